//! Tables that wrap their cells, stand in panels side by side, and continue with their header.

use super::draw::{Align, Colour, Frame, Page, Pen};
use super::flow::{Flow, GAP};
use super::font::{Font, LEAST_SIZE};

const SIDE_PADDING: f32 = 3.0;
const END_PADDING: f32 = 1.2;
const MOST_LINES: usize = 8;
/// Beyond this many, boxes are no help in counting, and one stands for all.
const MOST_BOXES: u32 = 12;
/// A short table is not spread over panels.
const LEAST_PANEL_ROWS: usize = 4;

#[derive(Clone, Debug)]
pub enum Cell {
    Plain(String),
    Bold(String),
    /// To tick, one for each piece.
    Boxes(u32),
}

#[derive(Clone, Debug)]
pub enum Row {
    Cells(Vec<Cell>),
    /// Spans the table, and is never left at the foot of a panel.
    Heading(String),
    /// Spans the table, and belongs to the row above it.
    Note(String),
}

pub struct Table {
    title: String,
    size: f32,
    aligns: Vec<Align>,
    header: Row,
    pub rows: Vec<Row>,
    /// Whether rows may run on in a second and third panel.
    pub panels: bool,
}

/// How a table is set in a room of some width.
struct Setting {
    panels: usize,
    panel_width: f32,
    widths: Vec<f32>,
    /// The spare room after each column.
    gaps: Vec<f32>,
}

impl Table {
    pub fn new(title: String, size: f32, columns: Vec<(String, Align)>) -> Table {
        let (header, aligns) = columns.into_iter().map(|(name, align)| (Cell::Plain(name), align)).unzip();
        Table {
            title,
            size: size.max(LEAST_SIZE),
            aligns,
            header: Row::Cells(header),
            rows: Vec::new(),
            panels: false,
        }
    }

    /// A table too wide for `width` takes smaller text before its cells are wrapped.
    pub fn set_size(&mut self, size: f32, width: f32) {
        self.size = size.max(LEAST_SIZE);
        let wanted: f32 = self.natural_widths().iter().sum();
        if wanted > width {
            self.size = (self.size * width / wanted).floor().max(size - 2.0).max(LEAST_SIZE);
        }
    }

    pub fn push(&mut self, cells: Vec<Cell>) {
        self.rows.push(Row::Cells(cells));
    }

    /// The columns that no row fills are left out.
    pub fn without_empty_columns(mut self) -> Table {
        let is_filled = |column: usize| self.column(column).any(|cell| self.cell_width(cell) > 0.0);
        let filled: Vec<bool> = (0..self.aligns.len()).map(is_filled).collect();
        fn keep<T>(items: &mut Vec<T>, filled: &[bool]) {
            let mut filled = filled.iter();
            items.retain(|_| filled.next() == Some(&true));
        }
        keep(&mut self.aligns, &filled);
        for row in self.rows.iter_mut().chain([&mut self.header]) {
            if let Row::Cells(cells) = row {
                keep(cells, &filled);
            }
        }
        self
    }

    /// With its title, in one piece.
    pub fn height(&self, width: f32) -> f32 {
        let setting = self.set(self.natural_widths(), width);
        let heights: Vec<f32> = self.rows.iter().map(|row| self.row_height(row, &setting)).collect();
        self.head_height(&setting) + self.balanced_height(&heights, 0, &setting, f32::MAX) + GAP
    }

    pub fn draw(&self, flow: &mut Flow<'_>) {
        let natural = self.natural_widths();
        let mut next = 0;
        let mut fresh = false;
        while next < self.rows.len() {
            let setting = self.set(natural.clone(), flow.room.width.max(1.0));
            let head = self.head_height(&setting);
            // No more rows than these can fit, so a long table is not measured again for every page.
            let most = setting.panels * (1 + (flow.room.height / self.size) as usize) + 2;
            let heights: Vec<f32> =
                self.rows[next..].iter().take(most).map(|row| self.row_height(row, &setting)).collect();
            if !fresh && head + heights.iter().take(2).sum::<f32>() > flow.room.height + 0.01 {
                fresh = flow.advance();
                continue;
            }
            let limit = self.balanced_height(&heights, next, &setting, flow.room.height - head);
            let mut block = flow.room.take_top(head + limit);
            flow.room.take_top(GAP);
            let title = block.take_top(self.title_height());
            flow.page().text(title, Align::Start, &self.title, Font::bold(self.size + 1.0));
            for count in self.split(&heights, next, setting.panels, limit) {
                self.draw_panel(
                    flow.page(),
                    block.take_left(setting.panel_width),
                    &self.rows[next..][..count],
                    &setting,
                );
                block.take_left(GAP);
                next += count;
            }
            fresh = false;
        }
    }

    fn column(&self, column: usize) -> impl Iterator<Item = &Cell> {
        self.rows
            .iter()
            .filter_map(move |row| if let Row::Cells(cells) = row { cells.get(column) } else { None })
    }

    fn font(&self, cell: &Cell) -> Font {
        if matches!(cell, Cell::Bold(_)) { Font::bold(self.size) } else { Font::regular(self.size) }
    }

    fn box_pitch(&self) -> f32 {
        1.1 * self.size
    }

    fn cell_width(&self, cell: &Cell) -> f32 {
        match cell {
            Cell::Plain(text) | Cell::Bold(text) => self.font(cell).width(text),
            Cell::Boxes(count) => box_count(*count) as f32 * self.box_pitch(),
        }
    }

    fn headings(&self) -> impl Iterator<Item = &Cell> {
        if let Row::Cells(cells) = &self.header { cells.iter() } else { [].iter() }
    }

    /// What each column needs for its cells, and for the words of its heading.
    fn natural_widths(&self) -> Vec<f32> {
        let natural = |(column, name): (usize, &Cell)| {
            let least =
                if let Cell::Plain(name) = name { Font::regular(self.size).widest_word(name) } else { 0.0 };
            self.column(column).map(|cell| self.cell_width(cell)).fold(least, f32::max) + 2.0 * SIDE_PADDING
        };
        self.headings().enumerate().map(natural).collect()
    }

    /// `widths` are the natural ones.
    fn set(&self, mut widths: Vec<f32>, width: f32) -> Setting {
        let total: f32 = widths.iter().sum();
        let most_panels = if self.panels { self.rows.len().div_ceil(LEAST_PANEL_ROWS).max(1) } else { 1 };
        let panels = (((width + GAP) / (total + GAP)) as usize).clamp(1, most_panels);
        let panel_width = (width + GAP) / panels as f32 - GAP;
        let mut spare = (panel_width - total).max(0.0);
        for (width, name) in widths.iter_mut().zip(self.headings()) {
            let lacking = self.cell_width(name) + 2.0 * SIDE_PADDING - *width;
            if (0.0..=spare).contains(&lacking) {
                *width += lacking;
                spare -= lacking;
            }
        }
        let cap = width_cap(&widths, panel_width);
        widths.iter_mut().for_each(|width| *width = width.min(cap));
        // Wide columns get the wide gaps, and a last column of figures ends at the edge.
        let before_gaps =
            widths.len() - usize::from(widths.len() > 1 && self.aligns.last() == Some(&Align::End));
        let share = spare / widths[..before_gaps].iter().sum::<f32>();
        Setting { panels, panel_width, gaps: widths.iter().map(|width| width * share).collect(), widths }
    }

    fn title_height(&self) -> f32 {
        1.7 * self.size
    }

    fn head_height(&self, setting: &Setting) -> f32 {
        self.title_height() + self.row_height(&self.header, setting)
    }

    fn note_lines(&self, text: &str, width: f32) -> Vec<String> {
        Font::bold(self.size).wrap(text, width - 2.0 * SIDE_PADDING, MOST_LINES)
    }

    fn row_height(&self, row: &Row, setting: &Setting) -> f32 {
        let lines = |(cell, width): (&Cell, &f32)| match cell {
            Cell::Plain(text) | Cell::Bold(text) => {
                self.font(cell).wrap(text, width - 2.0 * SIDE_PADDING, MOST_LINES).len()
            }
            Cell::Boxes(_) => 1,
        };
        let lines = match row {
            Row::Cells(cells) => cells.iter().zip(&setting.widths).map(lines).fold(1, usize::max),
            Row::Heading(_) => 1,
            Row::Note(text) => self.note_lines(text, setting.widths.iter().chain(&setting.gaps).sum()).len(),
        };
        lines as f32 * Font::regular(self.size).line_height() + 2.0 * END_PADDING
    }

    /// How many rows each panel takes. `heights` are those of the rows from `first` on.
    fn split(&self, heights: &[f32], first: usize, panels: usize, limit: f32) -> Vec<usize> {
        let mut counts = Vec::new();
        let mut done = 0;
        while counts.len() < panels && done < heights.len() {
            let mut left = limit + 0.01;
            let fits = |height: &&f32| {
                left -= **height;
                left >= 0.0
            };
            let mut count = heights[done..].iter().take_while(fits).count().max(1);
            count -= usize::from(count > 1 && matches!(self.rows[first + done + count - 1], Row::Heading(_)));
            counts.push(count);
            done += count;
        }
        counts
    }

    /// The least height, up to `most`, at which the panels hold all the rows.
    fn balanced_height(&self, heights: &[f32], first: usize, setting: &Setting, most: f32) -> f32 {
        let even = heights.iter().sum::<f32>() / setting.panels as f32;
        let mut limit = heights.iter().copied().fold(even, f32::max);
        while limit < most
            && self.split(heights, first, setting.panels, limit).iter().sum::<usize>() < heights.len()
        {
            limit += 2.0;
        }
        limit.min(most)
    }

    fn draw_panel(&self, page: &mut Page, mut room: Frame, rows: &[Row], setting: &Setting) {
        let header = room.take_top(self.row_height(&self.header, setting));
        self.draw_row(page, header, &self.header, setting);
        for row in rows {
            let frame = room.take_top(self.row_height(row, setting));
            self.draw_row(page, frame, row, setting);
            page.underline(frame, Pen::HAIRLINE);
        }
        page.underline(header, Pen::black(0.8));
    }

    fn draw_row(&self, page: &mut Page, mut frame: Frame, row: &Row, setting: &Setting) {
        let cells = match row {
            Row::Cells(cells) => cells,
            Row::Note(text) => {
                let lines = self.note_lines(text, setting.widths.iter().chain(&setting.gaps).sum());
                return page.lines(
                    &mut frame.inset(SIDE_PADDING, END_PADDING),
                    Align::End,
                    &lines,
                    Font::bold(self.size),
                );
            }
            Row::Heading(text) => {
                page.fill(frame, Colour::SHADE);
                return page.text(frame.inset(SIDE_PADDING, 0.0), Align::Start, text, Font::bold(self.size));
            }
        };
        for (column, (cell, align)) in cells.iter().zip(&self.aligns).enumerate() {
            let width = setting.widths[column];
            let mut room = frame.take_left(width).inset(SIDE_PADDING, END_PADDING);
            let font = self.font(cell);
            frame.take_left(setting.gaps[column]);
            match cell {
                Cell::Plain(text) | Cell::Bold(text) => {
                    let lines = font.wrap(text, room.width, MOST_LINES);
                    page.lines(&mut room, *align, &lines, font);
                }
                Cell::Boxes(count) => {
                    let mut line = room.take_top(font.line_height());
                    let all_fit = self.cell_width(cell) <= line.width + 0.01;
                    for _ in 0..if all_fit { box_count(*count) } else { 1 } {
                        let side = 0.85 * self.size;
                        page.outline(line.take_left(self.box_pitch()).centred(side, side), Pen::black(0.6));
                    }
                }
            }
        }
    }
}

fn box_count(pieces: u32) -> u32 {
    if pieces > MOST_BOXES { 1 } else { pieces }
}

/// The width that the widest columns are held to, so that all fit in `total`.
fn width_cap(widths: &[f32], total: f32) -> f32 {
    let mut sorted = widths.to_vec();
    sorted.sort_by(f32::total_cmp);
    let mut left = total;
    for (index, width) in sorted.iter().enumerate() {
        let share = left / (sorted.len() - index) as f32;
        if *width > share {
            return share;
        }
        left -= width;
    }
    f32::MAX
}
