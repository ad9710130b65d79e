//! One print job on a Windows device context.

use super::calls::{succeeded, wide};
use super::printers::DriverSettings;
use crate::report::draw::{Page, Point};
use crate::report::margins::Margins;
use crate::report::printer::shapes::{Shape, shape};
use std::io;
use std::ptr::null;
use windows_sys::Win32::Foundation::POINT;
use windows_sys::Win32::Graphics::Gdi::{
    CreateDCW, CreateSolidBrush, DeleteDC, DeleteObject, GetDeviceCaps, GetStockObject, HDC, HORZRES,
    LOGPIXELSX, LOGPIXELSY, NULL_PEN, PHYSICALHEIGHT, PHYSICALOFFSETX, PHYSICALOFFSETY, PHYSICALWIDTH,
    PolyPolygon, SelectObject, SetPolyFillMode, VERTRES, WINDING,
};
use windows_sys::Win32::Storage::Xps::{AbortDoc, DOCINFOW, EndDoc, EndPage, StartDocW, StartPage};

const POINTS_IN_INCH: f32 = 72.0;

/// A job that is dropped unfinished is withdrawn, so that no half document is printed.
pub struct Device {
    /// Valid until the drop, which is what makes every call on it safe.
    context: HDC,
    is_printing: bool,
}

impl Device {
    /// For pages of one size, as all of a document's are.
    pub fn open(printer: &str, page: [f32; 2], one_sided: bool) -> io::Result<Device> {
        let printer = wide(printer);
        let settings = DriverSettings::new(&printer, page, one_sided)?;
        // SAFETY: the name ends with a zero, and the settings are the driver's own.
        let context = unsafe { CreateDCW(null(), printer.as_ptr(), null(), settings.as_ptr()) };
        succeeded(i32::from(!context.is_null()))?;
        Ok(Device { context, is_printing: false })
    }

    /// The driver gives its figures as the page is read, turned or not.
    pub fn margins(&self) -> Margins {
        let wider = |axis: [u32; 4]| {
            let [paper, before, printed, dots_in_inch] = axis.map(|index| self.capability(index));
            before.max(paper - before - printed) * POINTS_IN_INCH / dots_in_inch.max(1.0)
        };
        Margins {
            sides: wider([PHYSICALWIDTH, PHYSICALOFFSETX, HORZRES, LOGPIXELSX]),
            ends: wider([PHYSICALHEIGHT, PHYSICALOFFSETY, VERTRES, LOGPIXELSY]),
        }
    }

    pub fn start(&mut self, title: &str) -> io::Result<()> {
        let title = wide(title);
        let job = DOCINFOW {
            cbSize: size_of::<DOCINFOW>() as i32,
            lpszDocName: title.as_ptr(),
            ..DOCINFOW::default()
        };
        // SAFETY: `title` outlives the call.
        succeeded(unsafe { StartDocW(self.context, &job) })?;
        self.is_printing = true;
        Ok(())
    }

    pub fn print(&mut self, page: &Page) -> io::Result<()> {
        // SAFETY: only the context and a stock pen are used.
        unsafe {
            succeeded(StartPage(self.context))?;
            SelectObject(self.context, GetStockObject(NULL_PEN));
            SetPolyFillMode(self.context, WINDING);
        }
        let [across, down] = [LOGPIXELSX, LOGPIXELSY].map(|axis| self.capability(axis) / POINTS_IN_INCH);
        // The device counts from the corner of what it can print, and a page from the corner of the paper.
        let [left, top] = [PHYSICALOFFSETX, PHYSICALOFFSETY].map(|axis| self.capability(axis));
        let in_dots = |&[x, y]: &Point| POINT {
            x: (x * across - left).round() as i32,
            y: (y * down - top).round() as i32,
        };
        for command in &page.commands {
            self.fill(&shape(command, 1.0 / across.min(down)), in_dots)?;
        }
        // SAFETY: only the context is used.
        succeeded(unsafe { EndPage(self.context) })
    }

    pub fn finish(mut self) -> io::Result<()> {
        // SAFETY: only the context is used.
        succeeded(unsafe { EndDoc(self.context) })?;
        self.is_printing = false;
        Ok(())
    }

    fn capability(&self, index: u32) -> f32 {
        // SAFETY: only the context is used.
        unsafe { GetDeviceCaps(self.context, index as i32) as f32 }
    }

    fn fill(&self, shape: &Shape, in_dots: impl Fn(&Point) -> POINT) -> io::Result<()> {
        // Windows refuses the whole shape for one ring of a single point, which some letters have.
        let rings = || shape.rings.iter().filter(|ring| ring.len() > 2);
        let sizes: Vec<i32> = rings().map(|ring| ring.len() as i32).collect();
        if sizes.is_empty() {
            return Ok(());
        }
        let points: Vec<POINT> = rings().flatten().map(in_dots).collect();
        let [red, green, blue] = shape.colour.0;
        // SAFETY: `sizes` adds up to the length of `points`, and the brush is put away before it is deleted.
        unsafe {
            let brush = CreateSolidBrush(u32::from_le_bytes([red, green, blue, 0]));
            let former = SelectObject(self.context, brush);
            let filled =
                succeeded(PolyPolygon(self.context, points.as_ptr(), sizes.as_ptr(), sizes.len() as i32));
            SelectObject(self.context, former);
            DeleteObject(brush);
            filled
        }
    }
}

impl Drop for Device {
    fn drop(&mut self) {
        // SAFETY: the context is not used again.
        unsafe {
            if self.is_printing {
                AbortDoc(self.context);
            }
            DeleteDC(self.context);
        }
    }
}
