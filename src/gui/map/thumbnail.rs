//! The strip of small maps, each with how far it has got. Only those in sight are drawn.

use super::{MapPainter, Projection, Tints};
use crate::gui::widgets::theme::{self, Palette, SMALL_TEXT};
use crate::i18n::{Translator, tr};
use crate::model::verified::VerifiedPlan;
use crate::report::source::blank_name;
use crate::shop::document::MapMarks;
use egui::{
    Align2, Color32, Id, Painter, Pos2, Rect, Response, Role, ScrollArea, Sense, Stroke, StrokeKind, Ui,
    Vec2, WidgetInfo, vec2,
};

const CARD: Vec2 = vec2(104.0, 82.0);
const CAPTION: f32 = 16.0;

/// Lays `count` cards side by side, and has `show` fill those in sight.
pub fn strip(ui: &mut Ui, count: usize, scroll_to: Option<usize>, mut show: impl FnMut(&Ui, usize, Rect)) {
    ui.style_mut().always_scroll_the_only_direction = true;
    ScrollArea::horizontal().auto_shrink([false, true]).show_viewport(ui, |ui, sight| {
        let origin = ui.max_rect().min;
        let card = |index: usize| Rect::from_min_size(origin + vec2(index as f32 * CARD.x, 0.0), CARD);
        ui.set_min_size(vec2(CARD.x * count as f32, CARD.y));
        if let Some(index) = scroll_to {
            ui.scroll_to_rect(card(index).expand2(vec2(CARD.x / 2.0, 0.0)), None);
        }
        for index in (sight.left() / CARD.x) as usize..count.min((sight.right() / CARD.x) as usize + 1) {
            show(ui, index, card(index).shrink2(vec2(2.0, 0.0)));
        }
    });
}

/// The ground of a card, and the room for its picture.
pub fn card(ui: &Ui, id: Id, rect: Rect, name: &str, is_open: bool) -> (Response, Rect) {
    let palette = Palette::of(ui);
    let response = ui.interact(rect, id, Sense::CLICK);
    response.widget_info(|| WidgetInfo::selected(Role::Button, true, is_open, name));
    if is_open || response.hovered() {
        let edge = if is_open { Stroke::new(1.5, palette.accent.ink) } else { Stroke::NONE };
        ui.painter().rect(rect, 5, palette.accent.ground, edge, StrokeKind::Inside);
    }
    (response, rect.with_max_y(rect.bottom() - CAPTION + 3.0).shrink(6.0))
}

/// The font has none.
fn paint_padlock(painter: &Painter, centre: Pos2, ink: Color32) {
    painter.circle_stroke(centre - vec2(0.0, 2.0), 2.6, Stroke::new(1.4, ink));
    painter.rect_filled(Rect::from_center_size(centre + vec2(0.0, 2.0), vec2(9.0, 7.0)), 1, ink);
}

/// The maps of one plan.
pub struct Thumbnails<'a> {
    pub plan: &'a VerifiedPlan,
    pub marks: &'a MapMarks,
    pub tints: &'a Tints,
    pub tr: &'a Translator,
}

impl Thumbnails<'_> {
    /// In words and with their colours: whether a map is cut, locked, or changed since printing.
    pub fn states(&self, index: usize, palette: &Palette) -> Vec<(String, Color32)> {
        let map = &self.plan.plan().maps[index];
        let cut = match self.marks.cut.count_on(index) {
            0 => None,
            cut if cut == map.count => Some(tr!(self.tr, "edit-state-cut")),
            cut => Some(tr!(self.tr, "rack-partly-cut", cut = cut, all = map.count)),
        };
        let is_changed = self.marks.changed_since_printing.contains(&index);
        let states = [
            cut.map(|cut| (format!("✓ {cut}"), palette.good.ink)),
            map.is_locked.then(|| (tr!(self.tr, "edit-state-locked"), palette.accent.ink)),
            is_changed.then(|| (format!("✎ {}", tr!(self.tr, "edit-state-changed")), palette.caution.ink)),
        ];
        states.into_iter().flatten().collect()
    }

    /// `is_chosen` is given positions in the job's list.
    pub fn show(
        &self,
        ui: &Ui,
        (index, rect): (usize, Rect),
        is_open: bool,
        is_chosen: Option<&dyn Fn(usize) -> bool>,
    ) -> Response {
        let Thumbnails { plan, marks, tr, .. } = *self;
        let palette = Palette::of(ui);
        let painter = ui.painter();
        let map = &plan.plan().maps[index];
        let name = tr!(tr, "map-numbered", number = index + 1);
        let (response, picture) = card(ui, ui.scope_id().with(index), rect, &name, is_open);
        let small = MapPainter {
            painter,
            plan,
            index,
            projection: Projection::fitting(map.blank(plan.job()), picture),
        };
        small.outline(self.tints);
        is_chosen.into_iter().for_each(|is_chosen| small.highlight(is_chosen));
        let foot = rect.shrink2(vec2(7.0, 2.0));
        let mut last = painter.text(
            foot.left_bottom(),
            Align2::LEFT_BOTTOM,
            index + 1,
            theme::font(SMALL_TEXT),
            palette.text,
        );
        let is_changed = marks.changed_since_printing.contains(&index);
        let signs =
            [("✓", palette.good.ink, marks.cut.count_on(index) > 0), ("✎", palette.caution.ink, is_changed)];
        for (sign, ink, _) in signs.into_iter().filter(|&(.., is_shown)| is_shown) {
            last = painter.text(
                last.right_bottom() + vec2(4.0, 0.0),
                Align2::LEFT_BOTTOM,
                sign,
                theme::bold_font(SMALL_TEXT),
                ink,
            );
        }
        if map.is_locked {
            paint_padlock(painter, last.right_center() + vec2(9.0, 0.0), palette.accent.ink);
        }
        if map.count > 1 {
            let times = format!("× {}", map.count);
            painter.text(
                foot.right_bottom(),
                Align2::RIGHT_BOTTOM,
                times,
                theme::bold_font(SMALL_TEXT),
                palette.accent.ink,
            );
        }
        response.on_hover_ui(|ui| {
            ui.label(theme::bold(name));
            ui.label(tr.material(plan.material_of_map(index)));
            ui.label(blank_name(tr, plan.job(), map));
            for (state, ink) in self.states(index, palette) {
                ui.colored_label(ink, state);
            }
        })
    }
}
