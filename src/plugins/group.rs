//! A process together with all that it starts: a process group, or a job on Windows.

use process_wrap::std::{ChildWrapper, CommandWrap};
use std::io;
use std::process::{ChildStderr, ChildStdin, ChildStdout, Command, ExitStatus, Stdio};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// None once the group is ended, after which its number may be another's.
type Shared = Arc<Mutex<Option<Box<dyn ChildWrapper>>>>;

static RUNNING: Mutex<Vec<Shared>> = Mutex::new(Vec::new());

/// Dropping it ends every process of the group.
pub struct Group(Shared);

/// The standard streams of a group's first process.
pub struct Pipes {
    pub input: ChildStdin,
    pub output: ChildStdout,
    pub errors: ChildStderr,
}

impl Group {
    /// A group of its own also keeps Ctrl-C for Cutmap, which then asks the child for its best plan.
    pub fn spawn(mut command: Command) -> io::Result<(Group, Pipes)> {
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut command = CommandWrap::from(command);
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        command
            .wrap(process_wrap::std::CreationFlags(windows::Win32::System::Threading::CREATE_NO_WINDOW))
            .wrap(process_wrap::std::JobObject);
        let mut process = command.spawn()?;
        let pipes = match (process.stdin().take(), process.stdout().take(), process.stderr().take()) {
            (Some(input), Some(output), Some(errors)) => Pipes { input, output, errors },
            _ => unreachable!("all three streams are piped"),
        };
        let shared = Arc::new(Mutex::new(Some(process)));
        lock(&RUNNING).push(shared.clone());
        Ok((Group(shared), pipes))
    }

    /// How the first process ended. None while it runs.
    pub fn status(&self) -> Option<ExitStatus> {
        lock(&self.0).as_mut()?.try_wait().ok()?
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        end(&self.0);
        lock(&RUNNING).retain(|other| !Arc::ptr_eq(other, &self.0));
    }
}

/// For when the program ends: a window that is closed does not wait for its searches to drop their groups.
pub fn end_all() {
    lock(&RUNNING).iter().for_each(end);
}

fn end(group: &Shared) {
    if let Some(mut process) = lock(group).take() {
        // Either fails only if all have ended already.
        process.start_kill().ok();
        process.wait().ok();
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;
    use std::io::{BufRead, BufReader, Read};

    #[test]
    fn the_end_of_the_program_ends_what_a_shell_has_started() {
        let mut command = Command::new("sh");
        command.args(["-c", "(echo started; sleep 30; echo survived) & wait"]);
        let (_group, pipes) = Group::spawn(command).unwrap();
        let mut output = BufReader::new(pipes.output);
        let mut text = String::new();
        output.read_line(&mut text).unwrap();
        end_all();
        output.read_to_string(&mut text).unwrap();
        assert_eq!(text, "started\n");
    }
}
