//! The pages, with their thumbnails and zoom. Only those in sight are painted.

use super::paint::Placing;
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::report::draw::Page;
use egui::{
    Align2, Button, Color32, Key, Modifiers, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind, Ui, Vec2,
    WidgetInfo, vec2,
};

const SPACE: f32 = 16.0;
pub const THUMBNAIL_WIDTH: f32 = 84.0;
/// At this zoom a page has about its true size.
const TRUE_SIZE: f32 = 96.0 / 72.0;
const ZOOM_STEP: f32 = 1.25;

#[derive(Default)]
pub struct Preview {
    /// None fits a page to the view.
    zoom: Option<f32>,
    shown_zoom: f32,
    /// The corner of the view, and its size, as last shown.
    offset: Vec2,
    view: Vec2,
    page_width: f32,
    /// Where to scroll next, in points across and in pages down.
    wanted: Option<Vec2>,
    /// How many pages lie above the view, with a fraction.
    scrolled: f32,
    /// Position among the pages that are shown.
    current: usize,
    thumbnail_shown: usize,
}

fn size_of(page: &Page) -> Vec2 {
    vec2(page.width, page.height)
}

fn paint_page(ui: &Ui, page: &Page, rect: Rect) {
    ui.painter().rect_filled(rect, 0, Color32::WHITE);
    ui.painter().rect_stroke(
        rect,
        0,
        Stroke::new(1.0, Palette::of(ui).weak.gamma_multiply(0.5)),
        StrokeKind::Outside,
    );
    Placing { corner: rect.min, zoom: rect.width() / page.width }
        .paint(&ui.painter().with_clip_rect(rect), page);
}

impl Preview {
    pub fn go_to(&mut self, page: usize) {
        self.wanted = Some(vec2(self.offset.x, page as f32));
    }

    pub fn zoom_buttons(&mut self, ui: &mut Ui, tr: &Translator) {
        if ui.add(Button::selectable(self.zoom.is_none(), tr!(tr, "print-whole-page"))).clicked() {
            self.zoom = None;
            self.go_to(self.current);
        }
        if ui.button("+").accessible_name(tr!(tr, "print-zoom-in")).clicked() {
            self.zoom_by(ZOOM_STEP, self.view / 2.0);
        }
        ui.add_sized(
            [46.0, theme::ROW_HEIGHT],
            egui::Label::new(tr.percent(f64::from((100.0 * self.shown_zoom / TRUE_SIZE).round()) / 100.0)),
        );
        if ui.button("−").accessible_name(tr!(tr, "print-zoom-out")).clicked() {
            self.zoom_by(1.0 / ZOOM_STEP, self.view / 2.0);
        }
    }

    /// What lies at `pivot` in the view stays there.
    fn zoom_by(&mut self, factor: f32, pivot: Vec2) {
        let zoom = (self.shown_zoom * factor).clamp(0.25 * TRUE_SIZE, 5.0 * TRUE_SIZE);
        let factor = zoom / self.shown_zoom.max(f32::EPSILON);
        let indent = |width: f32| ((self.view.x - width) / 2.0).max(SPACE);
        let before = self.offset + pivot - vec2(indent(self.page_width), 0.0);
        let offset = before * factor + vec2(indent(self.page_width * factor), 0.0) - pivot;
        let pages = if self.offset.y > 0.0 { self.scrolled / self.offset.y / factor } else { 0.0 };
        self.zoom = Some(zoom);
        self.wanted = Some(vec2(offset.x, offset.y * pages));
    }

    pub fn thumbnails(&mut self, ui: &mut Ui, pages: &[Page], tr: &Translator) {
        let Some(first) = pages.first() else { return };
        let size = size_of(first) * THUMBNAIL_WIDTH / first.width;
        let row = vec2(THUMBNAIL_WIDTH + 12.0, size.y + 26.0);
        let mut list = ScrollArea::vertical().id_salt("thumbnails").auto_shrink(false);
        if std::mem::replace(&mut self.thumbnail_shown, self.current) != self.current {
            let middle = (self.current as f32 + 0.5) * (row.y + ui.spacing().item_spacing.y);
            list = list.vertical_scroll_offset((middle - ui.available_height() / 2.0).max(0.0));
        }
        list.show_rows(ui, row.y, pages.len(), |ui, rows| {
            let palette = Palette::of(ui);
            for index in rows {
                let (rect, response) = ui.allocate_exact_size(row, Sense::click());
                let page = &pages[index];
                let open = index == self.current;
                response.widget_info(|| {
                    WidgetInfo::selected(Role::Button, true, open, tr!(tr, "print-page", page = page.number))
                });
                if open || response.hovered() || response.has_focus() {
                    ui.painter().rect_filled(rect, 5, palette.accent.ground);
                }
                paint_page(ui, page, Rect::from_min_size(rect.min + vec2(6.0, 6.0), size));
                let number = page.number.to_string();
                ui.painter().text(
                    rect.center_bottom(),
                    Align2::CENTER_BOTTOM,
                    number,
                    theme::font(theme::TEXT),
                    palette.text,
                );
                if response.clicked() {
                    self.thumbnail_shown = index;
                    self.go_to(index);
                }
            }
        });
    }

    pub fn pages(&mut self, ui: &mut Ui, pages: &[Page]) {
        let Some(first) = pages.first() else { return };
        let view = ui.available_rect_before_wrap();
        self.follow_input(ui, view, pages.len());
        let fitting = ((view.size() - Vec2::splat(2.0 * SPACE)) / size_of(first)).min_elem().max(0.05);
        self.shown_zoom = self.zoom.unwrap_or(fitting.min(2.0 * TRUE_SIZE));
        let size = size_of(first) * self.shown_zoom;
        let pitch = size.y + SPACE;
        let mut area = ScrollArea::both()
            .id_salt("pages")
            .auto_shrink(false)
            .scroll_source(egui::scroll_area::ScrollSource::ALL);
        if let Some(wanted) = self.wanted.take() {
            area = area.scroll_offset(vec2(wanted.x, wanted.y * pitch).max(Vec2::ZERO));
            ui.ctx().request_repaint();
        }
        let output = area.show_viewport(ui, |ui, sight| {
            let width = (size.x + 2.0 * SPACE).max(sight.width());
            // The last page, too, can come to the top.
            let height = (pages.len() - 1) as f32 * pitch + (pitch + SPACE).max(sight.height());
            let (_, whole) = ui.allocate_space(vec2(width, height));
            let in_sight =
                (sight.top() / pitch) as usize..pages.len().min((sight.bottom() / pitch) as usize + 1);
            for index in in_sight {
                let corner = whole.min + vec2((width - size.x) / 2.0, SPACE + index as f32 * pitch);
                paint_page(ui, &pages[index], Rect::from_min_size(corner, size));
            }
        });
        self.offset = output.state.clamped_offset();
        self.view = view.size();
        self.page_width = size.x;
        self.scrolled = self.offset.y / pitch;
        self.current =
            (((self.offset.y + view.height().min(pitch) / 2.0) / pitch) as usize).min(pages.len() - 1);
    }

    fn follow_input(&mut self, ui: &Ui, view: Rect, pages: usize) {
        let (pinch, pointer) = ui.input(|input| (input.zoom_delta(), input.pointer.hover_pos()));
        if let Some(pointer) = pointer.filter(|&pointer| pinch != 1.0 && view.contains(pointer)) {
            self.zoom_by(pinch, pointer - view.min);
        }
        let pressed = |key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        if pressed(Key::PageDown) {
            self.go_to((self.current + 1).min(pages - 1));
        } else if pressed(Key::PageUp) {
            self.go_to(self.current.saturating_sub(1));
        }
    }
}
