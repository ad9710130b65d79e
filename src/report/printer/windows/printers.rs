//! What Windows knows of its printers: their names and their drivers' settings.

use super::calls::{buffer, succeeded};
use crate::report::draw::POINTS_IN_MM;
use crate::report::paper::Paper;
use crate::report::printer::feed::Feed;
use std::ptr::{null, null_mut};
use std::{io, slice};
use windows_sys::Win32::Graphics::Gdi::{
    DEVMODEW, DM_COPIES, DM_DUPLEX, DM_FORMNAME, DM_IN_BUFFER, DM_ORIENTATION, DM_OUT_BUFFER, DM_PAPERLENGTH,
    DM_PAPERSIZE, DM_PAPERWIDTH, DMDUP_SIMPLEX, DMORIENT_LANDSCAPE, DMORIENT_PORTRAIT, DMPAPER_A3,
    DMPAPER_A4, DMPAPER_LEGAL, DMPAPER_LETTER, DMPAPER_USER,
};
use windows_sys::Win32::Graphics::Printing::{
    ClosePrinter, DocumentPropertiesW, EnumPrintersW, GetDefaultPrinterW, OpenPrinterW,
    PRINTER_ENUM_CONNECTIONS, PRINTER_ENUM_LOCAL, PRINTER_HANDLE, PRINTER_INFO_4W,
};
use windows_sys::Win32::Storage::Xps::{DC_PAPERS, DC_PAPERSIZE, DeviceCapabilitiesW};

/// Windows gives papers in tenths of a millimetre.
const POINTS_IN_UNIT: f32 = POINTS_IN_MM / 10.0;

pub fn names() -> Vec<String> {
    let kinds = PRINTER_ENUM_LOCAL | PRINTER_ENUM_CONNECTIONS;
    let mut bytes = 0;
    let mut count = 0;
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

/// The driver's number for each of its papers, and the sizes of those in points. `printer` ends with a zero.
fn papers(printer: &[u16]) -> (Vec<u16>, Vec<[f32; 2]>) {
    // SAFETY: asked with no room, the driver gives the length of a list. It is then given room for that many.
    unsafe {
        let ask = |list: u16, room: *mut u16| {
            usize::try_from(DeviceCapabilitiesW(printer.as_ptr(), null(), list, room, null())).unwrap_or(0)
        };
        let mut numbers = vec![0_u16; ask(DC_PAPERS, null_mut())];
        let mut sizes = vec![[0_i32; 2]; ask(DC_PAPERSIZE, null_mut())];
        if !numbers.is_empty() && !sizes.is_empty() {
            ask(DC_PAPERS, numbers.as_mut_ptr());
            ask(DC_PAPERSIZE, sizes.as_mut_ptr().cast());
        }
        (numbers, sizes.into_iter().map(|size| size.map(|side| side as f32 * POINTS_IN_UNIT)).collect())
    }
}

/// A `DEVMODEW`, and the driver's own data after it.
pub struct DriverSettings(Vec<u64>);

impl DriverSettings {
    /// The user's preferences for the printer, with the paper for `page`. `printer` ends with a zero.
    pub fn new(printer: &[u16], page: [f32; 2], one_sided: bool) -> io::Result<DriverSettings> {
        let (numbers, sizes) = papers(printer);
        let feed = Feed::of(page, &sizes);
        let listed =
            numbers.into_iter().zip(sizes).find(|(_, size)| *size == feed.size).map(|(number, _)| number);
        let name = printer.as_ptr();
        let mut handle = PRINTER_HANDLE::default();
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
                choose_paper(&mut *mode, feed, listed);
                if one_sided {
                    (*mode).dmFields |= DM_DUPLEX;
                    (*mode).dmDuplex = DMDUP_SIMPLEX;
                }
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

/// `listed` is the driver's number for the paper, if it has one.
fn choose_paper(mode: &mut DEVMODEW, feed: Feed, listed: Option<u16>) {
    let own_size = DM_PAPERWIDTH | DM_PAPERLENGTH;
    mode.dmFields = mode.dmFields & !(own_size | DM_FORMNAME) | DM_PAPERSIZE | DM_ORIENTATION | DM_COPIES;
    // SAFETY: a printer's settings use this member of the union, and it holds only numbers.
    let fields = unsafe { &mut mode.Anonymous1.Anonymous1 };
    fields.dmOrientation = if feed.is_turned { DMORIENT_LANDSCAPE } else { DMORIENT_PORTRAIT } as i16;
    fields.dmCopies = 1;
    fields.dmPaperSize = match (feed.paper, listed) {
        (Some(Paper::A4), _) => DMPAPER_A4,
        (Some(Paper::A3), _) => DMPAPER_A3,
        (Some(Paper::Letter), _) => DMPAPER_LETTER,
        (Some(Paper::Legal), _) => DMPAPER_LEGAL,
        (None, Some(number)) => number.into(),
        (None, None) => {
            [fields.dmPaperWidth, fields.dmPaperLength] =
                feed.size.map(|side| (side / POINTS_IN_UNIT).round() as i16);
            mode.dmFields |= own_size;
            DMPAPER_USER
        }
    } as i16;
}
