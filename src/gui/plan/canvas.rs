//! The large map: zooming, dragging and pointing.

use super::PlanView;
use super::scene::{PlanEvent, Scene};
use crate::gui::map::camera::{Camera, Stage};
use crate::gui::map::probe::Target;
use crate::gui::map::{MapPainter, Projection};
use crate::gui::shell::commands::Command;
use crate::gui::widgets::fields::key_entry;
use crate::gui::widgets::theme::{self, Palette, map as colours};
use crate::i18n::tr;
use crate::report::marks::{PieceNote, SPARE_SIGN};
use crate::report::patterns::TURNED_SIGN;
use crate::report::source::blank_name;
use egui::{
    Align, Button, EventFilter, Key, Layout, Panel, Response, RichText, Role, Sense, Stroke, Ui, WidgetInfo,
    vec2,
};
use std::collections::BTreeSet;

const ZOOM_STEP: f64 = 1.5;

impl PlanView {
    pub(super) fn show_canvas(&mut self, ui: &mut Ui, scene: &Scene<'_>, has_moved: bool) {
        let bar = theme::bar(Palette::of(ui).desk);
        let top = Panel::top(self.id.with("title")).frame(bar).show_separator_line(false);
        let is_bar = scene.plan().is_bar(self.map);
        let mut zoom = if is_bar { 1.0 } else { top.show(ui, |ui| self.show_title(ui, scene)).inner };
        Panel::bottom(self.id.with("key"))
            .frame(bar)
            .show_separator_line(false)
            .show(ui, |ui| self.show_key(ui, scene));
        let plan = scene.plan();
        let canvas = ui.available_rect_before_wrap();
        let response = ui.interact(canvas, self.id, Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, tr!(scene.tr, "win-map")));
        if std::mem::take(&mut self.wants_focus) && !response.has_focus() || response.clicked() {
            response.request_focus();
            ui.memory_mut(|memory| memory.move_focus(egui::FocusDirection::None));
            ui.ctx().request_repaint();
        }
        let keys = EventFilter { horizontal_arrows: true, vertical_arrows: true, escape: true, tab: false };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(self.id, keys));
        if is_bar {
            return self.show_bars(ui, scene, has_moved);
        }
        if response.has_focus() {
            let presses = |key| ui.input(|input| input.num_presses(key)) as i32;
            zoom *= ZOOM_STEP.powi(presses(Key::Plus) + presses(Key::Equals) - presses(Key::Minus));
        }
        let stage = Stage::new(plan.plan().maps[self.map].blank(plan.job()), canvas);
        if std::mem::take(&mut self.is_newly_opened) {
            self.camera = Camera::opening(stage);
        }
        self.camera.follow_pointer(ui, &response, stage);
        if zoom != 1.0 {
            self.camera.zoom_about(stage, canvas.center(), zoom);
        }
        let step = self.step.map(|step| &self.steps.all[step]);
        if let Some(step) = step.filter(|_| has_moved) {
            let line = self.camera.projection(stage).frame(step.lines[0]);
            if !canvas.intersects(line) {
                self.camera.shift(stage, canvas.center() - line.center());
            }
        }
        let projection = self.camera.projection(stage);
        let painter = &ui.painter_at(canvas);
        self.paint(&MapPainter { painter, plan, index: self.map, projection }, scene);
        self.camera.show_scroll_bar(ui, self.id.with("along"), stage);
        self.point(response, scene, projection);
    }

    pub(super) fn paint(&self, map: &MapPainter<'_>, scene: &Scene<'_>) {
        map.detailed(&self.tints, scene.tr, theme::SMALL_TEXT);
        match self.step.filter(|_| map.index == self.map) {
            Some(step) => map.step(&self.steps.all[step]),
            None if scene.chosen_parts.is_empty() => {}
            None => map.highlight(|part| scene.chosen_parts.contains(&part)),
        }
    }

    pub(super) fn point(&mut self, response: Response, scene: &Scene<'_>, projection: Projection) {
        let Some(point) = response.hover_pos().filter(|_| !response.dragged()) else { return };
        let reach = projection.position(point + vec2(1.0, 0.0))[0] - projection.position(point)[0];
        let target = Target::at(scene.plan(), self.map, &self.steps, projection.position(point), reach);
        if response.double_clicked() {
            self.camera = Camera::default();
        } else if let (true, Some(Target::Cut(step))) = (response.clicked(), target) {
            self.go_to(self.map, Some(step));
        } else if response.clicked() {
            self.step = None;
            let part = if let Some(Target::Part(placed)) = target { Some(placed.part) } else { None };
            self.events.push(PlanEvent::PartChosen(part));
        }
        let Some(target) = target else { return };
        response.on_hover_ui_at_pointer(|ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            ui.set_max_width(360.0);
            for (index, line) in
                target.describe(scene.plan(), self.map, &self.steps, scene.tr).into_iter().enumerate()
            {
                ui.label(if index == 0 { theme::bold(line) } else { line.into() });
            }
        });
    }

    /// Returns the factor that the buttons ask to zoom by.
    fn show_title(&mut self, ui: &mut Ui, scene: &Scene<'_>) -> f64 {
        let plan = scene.plan();
        let tr = scene.tr;
        let map = &plan.plan().maps[self.map];
        let mut zoom = 1.0;
        ui.spacing_mut().item_spacing = vec2(4.0, 0.0);
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                if Command::FitMap.button(ui, tr, self.camera != Camera::default()) {
                    self.camera = Camera::default();
                }
                for (sign, name, factor) in [
                    ("+", tr!(tr, "win-zoom-in"), ZOOM_STEP),
                    ("−", tr!(tr, "win-zoom-out"), 1.0 / ZOOM_STEP),
                ] {
                    if ui.add(Button::new(sign)).on_hover_text(&name).accessible_name(name).clicked() {
                        zoom = factor;
                    }
                }
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    ui.label(theme::bold(tr!(
                        tr,
                        "paper-map-of",
                        map = self.map + 1,
                        maps = plan.plan().maps.len()
                    )));
                    if map.count > 1 {
                        let times = theme::bold(tr!(tr, "win-map-times", count = map.count));
                        ui.add(egui::Label::new(times.color(Palette::of(ui).accent.ink)).truncate());
                    }
                });
            });
        });
        let share = tr.percent(plan.part_area_of_map(self.map).share_of(map.blank(plan.job()).size.area()));
        let material =
            Some(plan.material_of_map(self.map)).filter(|material| **material != Default::default());
        let facts = [
            material.map(|material| tr.material(material)),
            Some(blank_name(tr, plan.job(), map)),
            Some(tr!(tr, "paper-yield-of", share = share).replace(' ', "\u{a0}")),
            Some(tr.minutes(plan.minutes_of_map(self.map)).replace(' ', "\u{a0}")),
        ];
        ui.add(egui::Label::new(facts.into_iter().flatten().collect::<Vec<String>>().join("  ·  ")).wrap());
        if self.orders.len() > 1 {
            ui.horizontal_wrapped(|ui| self.show_order_key(ui, scene));
        }
        let states = scene.thumbnails(&self.tints).states(self.map, Palette::of(ui));
        if !states.is_empty() {
            ui.horizontal_wrapped(|ui| {
                states.into_iter().for_each(|(state, ink)| _ = ui.colored_label(ink, state + "  "))
            });
        }
        zoom
    }

    fn show_key(&self, ui: &mut Ui, scene: &Scene<'_>) {
        let job = scene.plan().job();
        let tr = scene.tr;
        let map = &scene.plan().plan().maps[self.map];
        let mut keys = vec![(Some(colours::WASTE), colours::OUTLINE, tr!(tr, "paper-waste"))];
        keys.extend(
            (!map.offcuts.is_empty())
                .then(|| (Some(colours::OFFCUT), colours::OFFCUT_INK, tr!(tr, "paper-key-offcut"))),
        );
        let is_flawed = !job.stock[map.stock].defects.is_empty();
        keys.extend(is_flawed.then(|| (Some(colours::DEFECT), colours::CUT, tr!(tr, "flaws-defect"))));
        keys.extend(is_flawed.then(|| (None, colours::CUT, tr!(tr, "flaws-key-corner"))));
        let has_sets = !scene.plan().sets(self.map).is_empty();
        keys.extend(has_sets.then(|| (Some(egui::Color32::WHITE), colours::INK, tr!(tr, "match-key"))));
        let parts = || self.contents.iter().map(|&(part, _)| &job.parts[part]);
        let bands = parts().flat_map(|part| part.details.edges).flatten();
        for band in bands.collect::<BTreeSet<usize>>() {
            let name = tr!(tr, "paper-key-band", number = band + 1, name = &job.details.bands[band].name);
            keys.push((None, colours::band(band), name));
        }
        ui.spacing_mut().interact_size.y = 14.0;
        ui.horizontal_wrapped(|ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            ui.spacing_mut().item_spacing = vec2(6.0, 0.0);
            for (fill, edge, name) in keys {
                let sign = key_entry(ui, RichText::new(name).weak());
                let swatch = egui::Rect::from_center_size(sign.center(), vec2(sign.width(), 11.0));
                match fill {
                    Some(fill) => {
                        ui.painter().rect(swatch, 0, fill, Stroke::new(1.5, edge), egui::StrokeKind::Inside)
                    }
                    None => ui.painter().rect(
                        swatch.shrink2(vec2(0.0, 3.0)),
                        0,
                        edge,
                        Stroke::new(1.0, colours::OFFCUT),
                        egui::StrokeKind::Inside,
                    ),
                };
            }
            if map.parts.iter().any(|placed| placed.rotated) {
                ui.label(
                    RichText::new(format!("{TURNED_SIGN} {}   ", tr!(tr, "paper-key-turned"))).small().weak(),
                );
            }
            if parts().any(|part| !part.may_turn_on(&job.stock[map.stock])) {
                ui.label(RichText::new(format!("☰ {} ↔   ", tr!(tr, "paper-key-grain"))).small().weak());
            }
            if PieceNote::all(scene.plan(), self.map, 0).contains(&Some(PieceNote::Spare)) {
                ui.label(RichText::new(format!("{SPARE_SIGN} {}   ", tr!(tr, "spare-part"))).small().weak());
            }
            if parts().any(|part| part.details.finished.is_some()) {
                ui.label(RichText::new(tr!(tr, "paper-key-cut-sizes")).small().weak());
            }
        });
    }
}
