//! Printing on Windows, which takes no PDF: pages are drawn on the printer's device context.

mod calls;
mod device;
mod printers;

use crate::files::disk;
use crate::model::message::{Message, msg};
use crate::report::draw::Document;
use crate::report::margins::Margins;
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
        let mut names = (self.list)();
        let default = printers::default_name();
        names.sort_by_key(|name| Some(name) != default.as_ref());
        names
    }

    /// What the printer says that it cannot reach of a page of this size.
    pub fn margins(&self, printer: &str, page: [f32; 2]) -> Margins {
        Device::open(printer, page, false).map(|device| device.margins()).unwrap_or_default()
    }

    pub fn print(&self, document: &Document, printer: &str, copies: u32) -> Result<(), Message> {
        let first = document.pages.first().ok_or_else(|| msg!("paper-no-pages"))?;
        let print = || -> io::Result<()> {
            let mut device = Device::open(printer, first.size(), document.one_sided)?;
            device.start(&document.job_name())?;
            // Not every driver makes or collates copies.
            (0..copies).flat_map(|_| &document.pages).try_for_each(|page| device.print(page))?;
            device.finish()
        };
        print().map_err(|error| msg!("paper-printer-failed", printer = printer, cause = disk::cause(&error)))
    }
}
