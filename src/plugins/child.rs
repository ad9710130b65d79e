//! A plug-in's process. Threads serve its pipes, so nothing that it does can block the caller.

use super::group::{Group, Pipes};
use super::manifest::Plugin;
use super::protocol::{Reply, parse_reply};
use crate::files::disk;
use crate::model::limits;
use crate::model::message::{Message, msg};
use serde_json::Value;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::Command;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

/// Lines that may wait in either direction.
const BACKLOG: usize = 8;
/// How much of the end of its standard error a message quotes.
const QUOTED_BYTES: usize = 300;
/// How long a child that has closed its output is given to end and be heard.
const LAST_WORDS: Duration = Duration::from_millis(100);

/// Dropping it ends the process, and all that the process has started.
pub struct Child {
    process: Group,
    requests: SyncSender<Value>,
    replies: Receiver<Result<Reply, Message>>,
    complaints: Receiver<String>,
    replies_heard: usize,
}

impl Child {
    pub fn start(plugin: &Plugin) -> Result<Child, Message> {
        let mut command = Command::new(&plugin.program);
        command.args(&plugin.arguments).current_dir(&plugin.folder);
        let (process, Pipes { mut input, output, errors }) = Group::spawn(command).map_err(|error| {
            msg!("plugin-cannot-start", program = plugin.program.as_path(), cause = disk::cause(&error))
        })?;
        let (requests, waiting) = mpsc::sync_channel::<Value>(BACKLOG);
        let (heard, replies) = mpsc::sync_channel(BACKLOG);
        let (complained, complaints) = mpsc::channel();
        thread::spawn(move || {
            waiting.iter().try_for_each(|request| input.write_all(format!("{request}\n").as_bytes()))
        });
        thread::spawn(move || listen(BufReader::new(output), &heard));
        thread::spawn(move || complained.send(tail(errors)));
        Ok(Child { process, requests, replies, complaints, replies_heard: 0 })
    }

    /// A child that has stopped reading misses the request, which then shows as silence.
    pub fn send(&self, request: Value) {
        self.requests.try_send(request).ok();
    }

    /// None if it says nothing within `timeout`.
    pub fn receive(&mut self, timeout: Duration) -> Result<Option<Reply>, Message> {
        match self.replies.recv_timeout(timeout) {
            Ok(_) if self.replies_heard == limits::PLUGIN_LINES => Err(msg!("plugin-endless")),
            Ok(reply) => {
                self.replies_heard += 1;
                reply.map(Some)
            }
            Err(RecvTimeoutError::Timeout) => Ok(None),
            Err(RecvTimeoutError::Disconnected) => Err(self.exit_report()),
        }
    }

    fn exit_report(&mut self) -> Message {
        let deadline = Instant::now() + LAST_WORDS;
        let complaint = self.complaints.recv_timeout(LAST_WORDS).unwrap_or_default();
        while self.process.status().is_none() && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(2));
        }
        let status = self.process.status().map(|status| status.to_string());
        let details: Vec<String> =
            status.into_iter().chain([complaint]).filter(|text| !text.is_empty()).collect();
        msg!("plugin-crashed", details = details.join("; "))
    }
}

fn listen(mut output: impl BufRead, heard: &SyncSender<Result<Reply, Message>>) {
    let mut line = Vec::new();
    while output
        .by_ref()
        .take(limits::PLUGIN_LINE_BYTES)
        .read_until(b'\n', &mut line)
        .is_ok_and(|length| length > 0)
    {
        let reply = match line.len() as u64 {
            limits::PLUGIN_LINE_BYTES => Some(Err(msg!("plugin-endless"))),
            _ if line.trim_ascii().is_empty() => None,
            _ => Some(parse_reply(&line).map_err(|cause| {
                msg!("plugin-bad-line", line = printable(&line[..line.len().min(60)]), cause = cause)
            })),
        };
        if reply.is_some_and(|reply| heard.send(reply).is_err()) {
            return;
        }
        line.clear();
    }
}

fn tail(mut stream: impl Read) -> String {
    let mut kept = Vec::new();
    let mut chunk = [0; 4096];
    while let Ok(length @ 1..) = stream.read(&mut chunk) {
        kept.extend_from_slice(&chunk[..length]);
        kept.drain(..kept.len().saturating_sub(QUOTED_BYTES));
    }
    printable(&kept)
}

fn printable(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).replace(char::is_control, " ").trim().to_owned()
}
