//! Printing on Windows, which takes no PDF: pages are drawn on the printer's device context.

mod device;
mod printers;

use crate::files::disk;
use crate::model::message::{Message, msg};
use crate::report::Document;
use device::Device;
use std::io;

pub struct Spooler {
    list: fn() -> Vec<String>,
}

impl Spooler {
    pub fn system() -> Spooler {
        Spooler { list: printers::names }
    }

    /// One without printers, whatever this machine has.
    #[cfg(test)]
    pub fn stand_in(_: &std::path::Path) -> Spooler {
        Spooler { list: Vec::new }
    }

    /// The default printer comes first. A machine that cannot print has none.
    pub fn printers(&self) -> Vec<String> {
        let (mut names, default) = ((self.list)(), printers::default_name());
        names.sort_by_key(|name| Some(name) != default.as_ref());
        names
    }

    pub fn print(&self, document: &Document, printer: &str, copies: u32) -> Result<(), Message> {
        let first = document.pages.first().ok_or_else(|| msg!("paper-no-pages"))?;
        let print = || -> io::Result<()> {
            let mut device = Device::start(printer, first, &super::job_name(document))?;
            // Not every driver makes or collates copies.
            (0..copies).flat_map(|_| &document.pages).try_for_each(|page| device.print(page))?;
            device.finish()
        };
        print().map_err(|error| msg!("paper-printer-failed", printer = printer, cause = disk::cause(&error)))
    }
}

/// Text as Windows takes it, with a zero at its end.
fn wide(text: &str) -> Vec<u16> {
    text.encode_utf16().chain([0]).collect()
}

/// Room that Windows fills with a structure, aligned for any of them.
fn buffer(bytes: usize) -> Vec<u64> {
    vec![0; bytes.div_ceil(size_of::<u64>())]
}

/// The calls used here give a positive number if they succeed.
fn succeeded(result: i32) -> io::Result<()> {
    if result > 0 { Ok(()) } else { Err(io::Error::last_os_error()) }
}
