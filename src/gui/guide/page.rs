//! Shows the blocks of one chapter.

use super::book::Book;
use super::chapters::{Block, Span, Style};
use crate::gui::shell::task::Task;
use crate::gui::widgets::fields::section;
use crate::gui::widgets::theme::{self, Palette};
use crate::model::message::msg;
use egui::text::LayoutJob;
use egui::{
    ColorImage, Context, Frame, Image, Label, Stroke, TextFormat, TextureHandle, TextureOptions, Ui, vec2,
};
use std::collections::HashMap;

const TEXT: f32 = 15.0;
const LINE_HEIGHT: f32 = 21.0;
const MARK_WIDTH: f32 = 20.0;
/// Of a table's width.
const FIRST_COLUMN_SHARE: f32 = 0.36;

/// Holds the chapter's pictures, which are unpacked on another thread when first shown.
#[derive(Default)]
pub struct Page {
    pictures: HashMap<String, (Task<TextureHandle>, Option<TextureHandle>)>,
}

impl Page {
    pub fn show(&mut self, ui: &mut Ui, block: &Block, book: &Book) {
        match block {
            Block::Heading(title) => section(ui, title.clone()),
            Block::Paragraph(spans) => text(ui, spans, ui.available_width()),
            Block::Item(mark, spans) => {
                ui.horizontal_top(|ui| {
                    text(ui, &[Span { text: mark.clone(), style: Style::Bold }], MARK_WIDTH);
                    text(ui, spans, ui.available_width());
                });
            }
            Block::Table(rows) => rows.iter().for_each(|cells| table_row(ui, cells)),
            Block::Picture { path, description } => {
                let (task, texture) = self
                    .pictures
                    .entry(path.clone())
                    .or_insert_with(|| (unpack(ui.ctx(), book.picture(path).unwrap_or_default()), None));
                *texture = texture.take().or_else(|| task.poll()?.ok());
                if let Some(texture) = texture {
                    let size =
                        texture.size_vec2() * ((ui.available_width() - 2.0) / texture.size_vec2().x).min(1.0);
                    let image = Image::new((texture.id(), size)).alt_text(description);
                    Frame::new().stroke(Stroke::new(1.0, Palette::of(ui).weak)).show(ui, |ui| ui.add(image));
                }
            }
        }
    }
}

fn unpack(ctx: &Context, png: &'static [u8]) -> Task<TextureHandle> {
    let context = ctx.clone();
    Task::spawn(ctx, move || {
        let picture = eframe::icon_data::from_png_bytes(png).map_err(|_| msg!("win-task-failed"))?;
        let size = [picture.width as usize, picture.height as usize];
        let image = ColorImage::from_rgba_unmultiplied(size, &picture.rgba);
        Ok(context.load_texture("guide", image, TextureOptions::LINEAR))
    })
}

fn table_row(ui: &mut Ui, cells: &[Vec<Span>]) {
    ui.spacing_mut().item_spacing.y = 2.0;
    ui.horizontal_top(|ui| {
        for (column, cell) in cells.iter().enumerate() {
            let share = if column == 0 { FIRST_COLUMN_SHARE } else { 1.0 / (cells.len() - column) as f32 };
            text(ui, cell, share * ui.available_width());
        }
    });
    ui.separator();
}

fn text(ui: &mut Ui, spans: &[Span], width: f32) {
    let palette = Palette::of(ui);
    let mut job = LayoutJob::default();
    for span in spans {
        let font = if span.style == Style::Bold { theme::bold_font(TEXT) } else { theme::font(TEXT) };
        let colour = if span.style == Style::Code { palette.accent.ink } else { palette.text };
        job.append(
            &span.text,
            0.0,
            TextFormat { line_height: Some(LINE_HEIGHT), ..TextFormat::simple(font, colour) },
        );
    }
    ui.allocate_ui_with_layout(vec2(width, 0.0), egui::Layout::default(), |ui| {
        ui.set_width(width);
        ui.add(Label::new(job).wrap());
    });
}
