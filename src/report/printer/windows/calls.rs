//! What calls into Windows have in common.

use std::io;

/// Text as Windows takes it, with a zero at its end.
pub fn wide(text: &str) -> Vec<u16> {
    text.encode_utf16().chain([0]).collect()
}

/// Room that Windows fills with a structure, aligned for any of them.
pub fn buffer(bytes: usize) -> Vec<u64> {
    vec![0; bytes.div_ceil(size_of::<u64>())]
}

/// The calls used here give a positive number if they succeed.
pub fn succeeded(result: i32) -> io::Result<()> {
    if result > 0 { Ok(()) } else { Err(io::Error::last_os_error()) }
}
