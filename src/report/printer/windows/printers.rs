//! What Windows knows of its printers: their names and their drivers' settings.

use super::{buffer, succeeded};
use crate::report::draw::{POINTS_IN_MM, Page};
use crate::report::printer::known_paper;
use crate::report::settings::Paper;
use std::ptr::{null, null_mut};
use std::{io, slice};
use windows_sys::Win32::Graphics::Gdi::{
    DEVMODEW, DM_COPIES, DM_FORMNAME, DM_IN_BUFFER, DM_ORIENTATION, DM_OUT_BUFFER, DM_PAPERLENGTH,
    DM_PAPERSIZE, DM_PAPERWIDTH, DMORIENT_LANDSCAPE, DMORIENT_PORTRAIT, DMPAPER_A3, DMPAPER_A4,
    DMPAPER_LEGAL, DMPAPER_LETTER, DMPAPER_USER,
};
use windows_sys::Win32::Graphics::Printing::{
    ClosePrinter, DocumentPropertiesW, EnumPrintersW, GetDefaultPrinterW, OpenPrinterW,
    PRINTER_ENUM_CONNECTIONS, PRINTER_ENUM_LOCAL, PRINTER_HANDLE, PRINTER_INFO_4W,
};

pub fn names() -> Vec<String> {
    let (kinds, mut bytes, mut count) = (PRINTER_ENUM_LOCAL | PRINTER_ENUM_CONNECTIONS, 0, 0);
    // SAFETY: the first call only tells the size. The second fills `list` with `count` entries, whose names
    // lie in `list` too.
    unsafe {
        EnumPrintersW(kinds, null(), 4, null_mut(), 0, &mut bytes, &mut count);
        let mut list = buffer(bytes as usize);
        if EnumPrintersW(kinds, null(), 4, list.as_mut_ptr().cast(), bytes, &mut bytes, &mut count) == 0 {
            return Vec::new();
        }
        let entries: &[PRINTER_INFO_4W] = slice::from_raw_parts(list.as_ptr().cast(), count as usize);
        entries.iter().map(|entry| text_at(entry.pPrinterName)).collect()
    }
}

pub fn default_name() -> Option<String> {
    let mut name = [0_u16; 1024];
    let mut room = name.len() as u32;
    // SAFETY: `room` is the length of `name`, which a successful call ends with a zero.
    unsafe { (GetDefaultPrinterW(name.as_mut_ptr(), &mut room) != 0).then(|| text_at(name.as_ptr())) }
}

/// # Safety
/// `start` must point to text that ends with a zero.
unsafe fn text_at(start: *const u16) -> String {
    let letters = (0..).map(|index| unsafe { *start.add(index) });
    String::from_utf16_lossy(&letters.take_while(|&letter| letter != 0).collect::<Vec<u16>>())
}

/// A `DEVMODEW`, and the driver's own data after it.
pub struct DriverSettings(Vec<u64>);

impl DriverSettings {
    /// The user's preferences for the printer, with the paper of `page`. `printer` ends with a zero.
    pub fn new(printer: &[u16], page: &Page) -> io::Result<DriverSettings> {
        let (name, mut handle) = (printer.as_ptr(), PRINTER_HANDLE::default());
        // SAFETY: `settings` has the size that the driver asks for, and no less than a `DEVMODEW`. The handle
        // is open until the last call.
        unsafe {
            succeeded(OpenPrinterW(name, &mut handle, null()))?;
            let ask = |output: *mut DEVMODEW, input: *const DEVMODEW, mode: u32| -> io::Result<usize> {
                usize::try_from(DocumentPropertiesW(null_mut(), handle, name, output, input, mode))
                    .map_err(|_| io::Error::last_os_error())
            };
            let settings = ask(null_mut(), null(), 0).and_then(|bytes| {
                let mut settings = buffer(bytes.max(size_of::<DEVMODEW>()));
                let mode: *mut DEVMODEW = settings.as_mut_ptr().cast();
                ask(mode, null(), DM_OUT_BUFFER)?;
                choose_paper(&mut *mode, page);
                ask(mode, mode, DM_IN_BUFFER | DM_OUT_BUFFER).map(|_| DriverSettings(settings))
            });
            ClosePrinter(handle);
            settings
        }
    }

    pub fn as_ptr(&self) -> *const DEVMODEW {
        self.0.as_ptr().cast()
    }
}

fn choose_paper(mode: &mut DEVMODEW, page: &Page) {
    let paper = known_paper(page.width, page.height);
    let own_size = DM_PAPERWIDTH | DM_PAPERLENGTH;
    mode.dmFields = mode.dmFields & !(own_size | DM_FORMNAME) | DM_PAPERSIZE | DM_ORIENTATION | DM_COPIES;
    // SAFETY: a printer's settings use this member of the union, and it holds only numbers.
    let fields = unsafe { &mut mode.Anonymous1.Anonymous1 };
    let is_turned = paper.is_some() && page.width > page.height;
    fields.dmOrientation = if is_turned { DMORIENT_LANDSCAPE } else { DMORIENT_PORTRAIT } as i16;
    fields.dmCopies = 1;
    fields.dmPaperSize = match paper {
        Some(Paper::A4) => DMPAPER_A4,
        Some(Paper::A3) => DMPAPER_A3,
        Some(Paper::Letter) => DMPAPER_LETTER,
        Some(Paper::Legal) => DMPAPER_LEGAL,
        None => {
            let tenths_of_mm = |points: f32| (10.0 * points / POINTS_IN_MM).round() as i16;
            (fields.dmPaperWidth, fields.dmPaperLength) =
                (tenths_of_mm(page.width), tenths_of_mm(page.height));
            mode.dmFields |= own_size;
            DMPAPER_USER
        }
    } as i16;
}
