//! The window without a screen, for measuring the CPU that a frame takes.

use super::window::App;
use crate::gui::shell::picker::Picker;
use crate::shop::document::Document;
use egui::{Context, CursorIcon, Event, Pos2, RawInput, Rect, vec2};
use std::path::PathBuf;

pub struct Headless {
    ctx: Context,
    app: App,
    cursor: CursorIcon,
}

impl Headless {
    /// `home` stands in for the user's folder.
    pub fn new(document: Document, home: PathBuf) -> Headless {
        let ctx = Context::default();
        let mut app = App::new(&ctx, home, Some("en".to_owned()), Picker::system(&ctx));
        app.add_document(document);
        Headless { ctx, app, cursor: CursorIcon::Default }
    }

    pub fn is_dragging(&self) -> bool {
        self.cursor == CursorIcon::Grabbing
    }

    /// Everything up to the triangles that the graphics card is given, at 1920 × 1080.
    pub fn frame(&mut self, events: Vec<Event>) {
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(1920.0, 1080.0)));
        let mut output =
            self.ctx.run_ui(RawInput { screen_rect, events, ..RawInput::default() }, |ui| self.app.show(ui));
        std::hint::black_box(
            self.ctx.tessellate(std::mem::take(&mut output.shapes), output.pixels_per_point),
        );
        self.cursor = output.platform_output.cursor_icon;
        output.drop_without_applying_deltas();
    }
}
