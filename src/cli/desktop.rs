//! What differs when the program is started by its icon, and not from a terminal.

/// Closes the console that Windows opened for this process alone. Returns whether nobody reads standard error.
///
/// The program stays a console program, because a shell waits only for those, and gets their exit status.
/// From Windows 11 24H2 on, the manifest keeps that console from opening at all.
#[cfg(windows)]
pub fn leave_console() -> bool {
    use windows_sys::Win32::System::Console::{FreeConsole, GetConsoleProcessList};
    let mut users = [0_u32; 2];
    // SAFETY: the list has the room that is stated. Writing to a freed console fails harmlessly.
    unsafe {
        let is_alone = GetConsoleProcessList(users.as_mut_ptr(), users.len() as u32) < 2;
        if is_alone {
            FreeConsole();
        }
        is_alone
    }
}

/// Only Windows opens a console unasked. Returns whether nobody reads standard error.
#[cfg(not(windows))]
pub fn leave_console() -> bool {
    use std::io::IsTerminal;
    // Desktops set one of these for what they launch; a script gets no message box to wait on.
    let marks = ["DESKTOP_STARTUP_ID", "XDG_ACTIVATION_TOKEN", "__CFBundleIdentifier"];
    !std::io::stderr().is_terminal() && marks.iter().any(|name| std::env::var_os(name).is_some())
}
