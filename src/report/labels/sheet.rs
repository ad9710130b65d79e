//! Where the labels lie on a page.

use crate::model::message::{Message, msg};
use crate::report::draw::{Frame, POINTS_IN_MM};
use crate::report::label_settings::{Grid, HEIGHTS_MM, LabelSettings, LabelStock, WIDTHS_MM};
use crate::report::margins::Margins;
use crate::report::settings::Settings;

/// A page of labels.
pub struct LabelSheet {
    /// In points.
    pub size: [f32; 2],
    pub grid: Grid,
    /// What printers cannot reach, whether or not this one says so.
    margins: Margins,
}

impl LabelSheet {
    pub fn of(settings: &Settings) -> Result<LabelSheet, Message> {
        let LabelSettings { stock, grid, roll_mm, .. } = settings.labels;
        let on_paper = |size, grid| LabelSheet { size, grid, margins: Margins::OFFICE };
        let sheet = match stock.ready_made() {
            Some((paper, grid)) => on_paper(paper.size(), grid),
            None if stock == LabelStock::Custom => on_paper(settings.page_size(), grid),
            None => {
                let size = roll_mm.map(|side| side * POINTS_IN_MM);
                let grid = Grid { count: [1, 1], label_mm: roll_mm, offset_mm: [0.0; 2], gap_mm: [0.0; 2] };
                LabelSheet { size, grid, margins: Margins::of_roll(size) }
            }
        };
        let Grid { label_mm: [width, height], offset_mm, gap_mm, .. } = sheet.grid;
        if !WIDTHS_MM.contains(&width) || !HEIGHTS_MM.contains(&height) {
            let size = |width: &f32, height: &f32| format!("{width} × {height}");
            let (least, most) =
                (size(WIDTHS_MM.start(), HEIGHTS_MM.start()), size(WIDTHS_MM.end(), HEIGHTS_MM.end()));
            return Err(msg!("labels-bad-size", least = least, most = most));
        }
        let fits = |last: Frame| last.right() <= sheet.size[0] + 0.5 && last.bottom() <= sheet.size[1] + 0.5;
        let forward = offset_mm.iter().chain(&gap_mm).all(|&distance| distance >= 0.0);
        if forward && sheet.places() > 0 && fits(sheet.frame(sheet.places() - 1)) {
            Ok(sheet)
        } else {
            Err(msg!("labels-grid-too-large", paper = settings.paper.name()))
        }
    }

    pub fn places(&self) -> usize {
        usize::from(self.grid.count[0]) * usize::from(self.grid.count[1])
    }

    /// The part of the page that a printer with these margins can print on.
    pub fn printable(&self, printer: Margins) -> Frame {
        self.margins.max(printer).room(self.size)
    }

    /// Places are counted row by row, from 0.
    pub fn frame(&self, place: usize) -> Frame {
        let grid = self.grid;
        let columns = usize::from(self.grid.count[0]);
        let start = |axis: usize, before: usize| {
            grid.offset_mm[axis] + before as f32 * (grid.label_mm[axis] + grid.gap_mm[axis])
        };
        let [x, y, width, height] =
            [start(0, place % columns), start(1, place / columns), grid.label_mm[0], grid.label_mm[1]]
                .map(|mm| mm * POINTS_IN_MM);
        Frame::new(x, y, width, height)
    }
}
