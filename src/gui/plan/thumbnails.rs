//! The strip of small maps. Only those in sight are drawn.

use super::PlanView;
use super::scene::Scene;
use crate::gui::map::{MapPainter, Projection};
use crate::gui::widgets::theme::{self, Palette, SMALL_TEXT};
use crate::i18n::tr;
use egui::{Align2, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo, vec2};

const CARD: Vec2 = vec2(92.0, 82.0);
const CAPTION: f32 = 16.0;

impl PlanView {
    pub(super) fn show_thumbnails(&mut self, ui: &mut Ui, scene: &Scene<'_>, has_moved: bool) {
        let count = scene.outcome.summary.maps;
        ui.style_mut().always_scroll_the_only_direction = true;
        ScrollArea::horizontal().auto_shrink([false, true]).show_viewport(ui, |ui, sight| {
            let origin = ui.max_rect().min;
            let card = |index: usize| Rect::from_min_size(origin + vec2(index as f32 * CARD.x, 0.0), CARD);
            ui.set_min_size(vec2(CARD.x * count as f32, CARD.y));
            if has_moved {
                ui.scroll_to_rect(card(self.map).expand2(vec2(CARD.x / 2.0, 0.0)), None);
            }
            for index in (sight.left() / CARD.x) as usize..count.min((sight.right() / CARD.x) as usize + 1) {
                self.show_thumbnail(ui, scene, index, card(index).shrink2(vec2(2.0, 0.0)));
            }
        });
    }

    fn show_thumbnail(&mut self, ui: &Ui, scene: &Scene<'_>, index: usize, card: Rect) {
        let plan = scene.plan();
        let palette = Palette::of(ui);
        let painter = ui.painter();
        let map = &plan.plan().maps[index];
        let is_open = index == self.map;
        let response = ui.interact(card, self.id.with(("thumbnail", index)), Sense::CLICK);
        let name = || tr!(scene.tr, "map-numbered", number = index + 1);
        response.widget_info(|| WidgetInfo::selected(Role::Button, true, is_open, name()));
        if is_open || response.hovered() {
            let edge = if is_open { Stroke::new(1.5, palette.accent.ink) } else { Stroke::NONE };
            painter.rect(card, 5, palette.accent.ground, edge, StrokeKind::Inside);
        }
        let picture = card.with_max_y(card.bottom() - CAPTION + 3.0).shrink(6.0);
        let small = MapPainter {
            painter,
            plan,
            index,
            projection: Projection::fitting(map.blank(plan.job()), picture),
        };
        small.outline(&self.tints);
        if !scene.chosen_parts.is_empty() {
            small.highlight(|part| scene.chosen_parts.contains(&part));
        }
        let foot = card.shrink2(vec2(7.0, 2.0));
        painter.text(
            foot.left_bottom(),
            Align2::LEFT_BOTTOM,
            index + 1,
            theme::font(SMALL_TEXT),
            palette.text,
        );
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
        let response = response.on_hover_ui(|ui| {
            ui.label(theme::bold(name()));
            ui.label(scene.tr.material(plan.material_of_map(index)));
            ui.label(crate::report::source::blank_name(scene.tr, plan.job(), map));
        });
        if response.clicked() {
            self.go_to(index, None);
            self.wants_focus = true;
        }
    }
}
