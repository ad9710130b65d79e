//! The papers of a CUPS printer, with their margins. No command of CUPS tells those, so its library is asked.

use crate::report::draw::POINTS_IN_MM;
use crate::report::margins::Margins;
use libloading::Library;
use std::ffi::{CString, c_char, c_int, c_uint, c_void};
use std::ptr::{null, null_mut};
use std::sync::LazyLock;

/// One paper as it passes through the printer, in points.
#[derive(Clone, Copy, Debug)]
pub struct Medium {
    pub size: [f32; 2],
    pub margins: Margins,
}

/// `cups_size_t`, in hundredths of a millimetre.
#[repr(C)]
struct CupsSize {
    name: [c_char; 128],
    width: c_int,
    length: c_int,
    bottom: c_int,
    left: c_int,
    right: c_int,
    top: c_int,
}

type Handle = *mut c_void;

/// Loaded when it is first needed, so that the program starts without CUPS. It is never unloaded, because
/// it cleans up after each thread that has used it.
static LIBRARY: LazyLock<Option<Library>> = LazyLock::new(|| {
    let name = if cfg!(target_os = "macos") { "/usr/lib/libcups.2.dylib" } else { "libcups.so.2" };
    // SAFETY: it is the system's own, and does nothing as it loads that depends on this program.
    unsafe { Library::new(name) }.ok()
});

/// None without the library, or if the printer does not say.
pub fn of_printer(printer: &str) -> Vec<Medium> {
    let (Some(library), Ok(printer)) = (LIBRARY.as_ref(), CString::new(printer)) else { return Vec::new() };
    ask(library, &printer).unwrap_or_default()
}

fn ask(library: &Library, printer: &CString) -> Result<Vec<Medium>, libloading::Error> {
    type FindPrinter = unsafe extern "C" fn(Handle, *const c_char, *const c_char) -> Handle;
    type CopyInfo = unsafe extern "C" fn(Handle, Handle) -> Handle;
    type CountMedia = unsafe extern "C" fn(Handle, Handle, Handle, c_uint) -> c_int;
    type GetMedium = unsafe extern "C" fn(Handle, Handle, Handle, c_int, c_uint, *mut CupsSize) -> c_int;
    // SAFETY: the signatures are those of `cups/cups.h`. Each call takes a null connection for the usual
    // server, and answers a null printer or null information with nothing. Both are freed after their last use.
    unsafe {
        let find_printer = library.get::<FindPrinter>(b"cupsGetNamedDest")?;
        let copy_info = library.get::<CopyInfo>(b"cupsCopyDestInfo")?;
        let count_media = library.get::<CountMedia>(b"cupsGetDestMediaCount")?;
        let get_medium = library.get::<GetMedium>(b"cupsGetDestMediaByIndex")?;
        let free_info = library.get::<unsafe extern "C" fn(Handle)>(b"cupsFreeDestInfo")?;
        let free_printers = library.get::<unsafe extern "C" fn(c_int, Handle)>(b"cupsFreeDests")?;

        let printer = find_printer(null_mut(), printer.as_ptr(), null());
        let info = copy_info(null_mut(), printer);
        let medium = |index: c_int| {
            let mut size: CupsSize = std::mem::zeroed();
            (get_medium(null_mut(), printer, info, index, 0, &mut size) != 0).then(|| in_points(&size))
        };
        let media = (0..count_media(null_mut(), printer, info, 0)).filter_map(medium).collect();
        free_info(info);
        free_printers(1, printer);
        Ok(media)
    }
}

fn in_points(size: &CupsSize) -> Medium {
    let points = |hundredths: c_int| hundredths as f32 / 100.0 * POINTS_IN_MM;
    Medium {
        size: [size.width, size.length].map(points),
        margins: Margins {
            sides: points(size.left.max(size.right)),
            ends: points(size.top.max(size.bottom)),
        },
    }
}
