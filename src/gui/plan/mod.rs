//! An order's plan on screen: its figures, its maps and its cuts.

mod bars;
mod canvas;
mod choices;
mod results;
mod scene;
mod side_list;
mod summary;

use super::map::Tints;
use super::map::thumbnail;

use super::map::camera::Camera;
use super::stock;
use super::widgets::fields::page_tab;
use super::widgets::theme::{self, Palette};
use crate::gui::widgets::fields::key_entry;
use crate::i18n::tr;
use crate::model::job::Job;
use crate::model::verified::VerifiedPlan;
use crate::report::steps::Steps;
use crate::shop::document::PlanResult;
use egui::{Frame, Id, Key, Modifiers, Panel, Ui};
pub use scene::{PlanEvent, Scene};

use std::ops::Range;
use std::sync::Arc;
pub use summary::headline;

const MOST_ORDERS_IN_KEY: usize = 12;

#[derive(Clone, Copy, PartialEq)]
enum Page {
    Maps,
    Summary,
    Results,
}

pub struct PlanView {
    id: Id,
    page: Page,
    pub map: usize,
    pub step: Option<usize>,
    pub camera: Camera,
    /// The choices, the figures and the other pages give their room to the map.
    pub shows_map_alone: bool,
    shown: Option<Arc<PlanResult>>,
    tints: Tints,
    /// Those of a merged run, with their colours.
    orders: Vec<(String, egui::Color32)>,
    tints_by_order: bool,
    /// The parts on the open map and how many of each, its steps, and the map that they were found for.
    contents: Vec<(usize, u32)>,
    steps: Steps,
    counted: Option<usize>,
    chosen_parts: Range<usize>,
    /// The lists have yet to scroll to the map or the step.
    has_moved: bool,
    /// The camera has yet to be set for this map.
    is_newly_opened: bool,
    wants_focus: bool,
    events: Vec<PlanEvent>,
}

impl PlanView {
    pub fn new(id: Id) -> PlanView {
        PlanView {
            id,
            page: Page::Maps,
            map: 0,
            step: None,
            camera: Camera::default(),
            shows_map_alone: false,
            shown: None,
            tints: Tints::default(),
            orders: Vec::new(),
            tints_by_order: false,
            contents: Vec::new(),
            steps: Steps::default(),
            counted: None,
            chosen_parts: 0..0,
            has_moved: false,
            is_newly_opened: true,
            wants_focus: false,
            events: Vec::new(),
        }
    }

    pub fn tints(&self) -> &Tints {
        &self.tints
    }

    pub fn focus(&mut self) {
        self.page = Page::Maps;
        self.wants_focus = true;
    }

    fn go_to(&mut self, map: usize, step: Option<usize>) {
        self.is_newly_opened |= map != self.map;
        self.map = map;
        self.step = step;
        self.has_moved = true;
    }

    fn tint(&mut self, job: &Job) {
        let (by_order, orders) = Tints::by_order(job);
        self.tints = if self.tints_by_order && orders.len() > 1 { by_order } else { Tints::of(job) };
        self.orders = orders;
    }

    fn show_order_key(&mut self, ui: &mut Ui, scene: &Scene<'_>) {
        if ui.checkbox(&mut self.tints_by_order, tr!(scene.tr, "book-colour-by-order")).changed() {
            self.tint(scene.plan().job());
        }
        for (name, colour) in self.orders.iter().filter(|_| self.tints_by_order).take(MOST_ORDERS_IN_KEY) {
            let sign = key_entry(ui, egui::RichText::new(format!("{name:.30}")));
            ui.painter().rect(
                sign.shrink(2.0),
                2,
                *colour,
                (1.0, theme::map::OUTLINE),
                egui::StrokeKind::Inside,
            );
        }
    }

    /// Keeps the view in step with a new plan and with the rows that are chosen in the table.
    fn follow(&mut self, scene: &Scene<'_>) {
        let maps = &scene.plan().plan().maps;
        if self.shown.as_ref().is_none_or(|shown| !Arc::ptr_eq(shown, scene.outcome)) {
            self.is_newly_opened |=
                self.shown.as_ref().is_none_or(|shown| !Arc::ptr_eq(&shown.order, &scene.outcome.order));
            self.shown = Some(scene.outcome.clone());
            self.tint(scene.plan().job());
            self.counted = None;
            self.map = self.map.min(maps.len().saturating_sub(1));
            self.step = None;
        }
        if self.chosen_parts != scene.chosen_parts {
            self.chosen_parts = scene.chosen_parts.clone();
            let holds =
                |&map: &usize| maps[map].parts.iter().any(|placed| scene.chosen_parts.contains(&placed.part));
            if let Some(map) = (self.map..maps.len()).chain(0..self.map).find(holds) {
                self.go_to(map, None);
            }
        }
    }

    pub fn show(&mut self, ui: &mut Ui, scene: &Scene<'_>) -> Vec<PlanEvent> {
        self.follow(scene);
        // Parts that are not placed must stay in sight.
        if self.shows_map_alone && scene.outcome.summary.maps > 0 && scene.outcome.summary.unplaced == 0 {
            self.show_maps(ui, scene);
            return std::mem::take(&mut self.events);
        }
        let palette = Palette::of(ui);
        let tr = scene.tr;
        // Once a sheet is cut, another plan would only lead to cutting it twice.
        let choices = scene.document.choices();
        if choices.len() > 1
            && choices.iter().any(|choice| Arc::ptr_eq(choice, scene.outcome))
            && scene.marks.cut.all.is_empty()
        {
            let bar = Panel::top(self.id.with("choices")).frame(theme::bar(palette.panel));
            self.events.extend(bar.show(ui, |ui| choices::show(ui, scene)).inner);
        }
        Panel::top(self.id.with("figures")).frame(theme::bar(palette.paper)).show_separator_line(false).show(
            ui,
            |ui| {
                headline(ui, scene.outcome, tr);
                self.events
                    .extend(summary::unplaced(ui, scene).map(|part| PlanEvent::PartChosen(Some(part))));
            },
        );
        let frame = Frame::new().fill(palette.paper).inner_margin(egui::Margin::symmetric(4, 0));
        Panel::top(self.id.with("pages")).frame(frame).show(ui, |ui| {
            ui.horizontal(|ui| {
                ui.spacing_mut().item_spacing.x = 0.0;
                let results = tr!(tr, "win-page-results", count = scene.document.results().len());
                let maps = tr!(tr, "win-page-maps", count = scene.outcome.summary.maps);
                for (page, name) in [
                    (Page::Maps, maps),
                    (Page::Summary, tr!(tr, "win-page-summary")),
                    (Page::Results, results),
                ] {
                    if page_tab(ui, self.page == page, &name, None).clicked() {
                        self.page = page;
                    }
                }
                self.events.extend(
                    stock::plan_buttons(ui, scene.document, scene.history, tr).map(PlanEvent::Command),
                );
            });
        });
        let page = |ui: &mut Ui, contents: &mut dyn FnMut(&mut Ui)| {
            egui::CentralPanel::no_frame().frame(theme::bar(palette.paper)).show(ui, |ui| {
                egui::ScrollArea::both().auto_shrink(false).show(ui, contents);
            });
        };
        match self.page {
            Page::Maps if scene.outcome.summary.maps == 0 => {}
            Page::Maps => self.show_maps(ui, scene),
            Page::Summary => page(ui, &mut |ui| summary::tables(ui, scene)),
            Page::Results => {
                page(ui, &mut |ui| self.events.extend(results::table(ui, scene).map(PlanEvent::BringBack)))
            }
        }
        std::mem::take(&mut self.events)
    }

    fn show_maps(&mut self, ui: &mut Ui, scene: &Scene<'_>) {
        if ui.memory(|memory| memory.focused().map_or(scene.takes_keys, |id| id == self.id)) {
            self.take_keys(ui, scene.plan());
        }
        let palette = Palette::of(ui);
        let has_moved = std::mem::take(&mut self.has_moved);
        // A stack of bars shows all its maps already.
        if scene.outcome.summary.maps > 1
            && !scene.outcome.summary.has_only_bars()
            && ui.available_height() > 300.0
        {
            let strip = Panel::bottom(self.id.with("thumbnails")).frame(theme::bar(palette.panel));
            strip.show(ui, |ui| self.show_thumbnails(ui, scene, has_moved));
        }
        self.count_contents(scene.plan());
        let list = Panel::right(self.id.with("list")).resizable(false).exact_size(scene.list_width());
        list.frame(Frame::new().fill(palette.paper)).show(ui, |ui| self.show_side_list(ui, scene, has_moved));
        let canvas = egui::CentralPanel::no_frame().frame(Frame::new().fill(palette.desk));
        canvas.show(ui, |ui| self.show_canvas(ui, scene, has_moved));
        if self.has_moved {
            ui.ctx().request_repaint();
        }
    }

    fn show_thumbnails(&mut self, ui: &mut Ui, scene: &Scene<'_>, has_moved: bool) {
        let thumbnails = scene.thumbnails(&self.tints);
        let is_chosen = |part: usize| scene.chosen_parts.contains(&part);
        let is_chosen = (!scene.chosen_parts.is_empty()).then_some(&is_chosen as &dyn Fn(usize) -> bool);
        let mut clicked = None;
        thumbnail::strip(ui, scene.outcome.summary.maps, has_moved.then_some(self.map), |ui, index, rect| {
            if thumbnails.show(ui, (index, rect), index == self.map, is_chosen).clicked() {
                clicked = Some(index);
            }
        });
        if let Some(index) = clicked {
            self.go_to(index, None);
            self.wants_focus = true;
        }
    }

    fn count_contents(&mut self, plan: &VerifiedPlan) {
        if self.counted.replace(self.map) != Some(self.map) {
            self.contents = plan.plan().maps[self.map].part_counts().into_iter().collect();
            self.steps = Steps::of(plan, self.map);
        }
    }

    /// Arrows step through the cuts, and on into the next map. Without cuts they lead between maps.
    fn take_keys(&mut self, ui: &Ui, plan: &VerifiedPlan) {
        let pressed = |keys: &[Key]| {
            keys.iter().any(|&key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key)))
        };
        let map = self.map;
        let last_map = plan.plan().maps.len() - 1;
        let last_step = |map: usize| Steps::of(plan, map).all.len().checked_sub(1);
        let target = if pressed(&[Key::ArrowDown, Key::ArrowRight]) {
            match self.step {
                step if step < last_step(map) => (map, Some(step.map_or(0, |step| step + 1))),
                _ if map < last_map => (map + 1, None),
                step => (map, step),
            }
        } else if pressed(&[Key::ArrowUp, Key::ArrowLeft]) {
            match self.step {
                None if map > 0 => (map - 1, last_step(map - 1)),
                step => (map, step.and_then(|step| step.checked_sub(1))),
            }
        } else if pressed(&[Key::PageDown]) {
            ((map + 1).min(last_map), None)
        } else if pressed(&[Key::PageUp]) {
            (map.saturating_sub(1), None)
        } else if pressed(&[Key::End]) {
            (map, last_step(map))
        } else if pressed(&[Key::Home, Key::Escape]) {
            (map, None)
        } else {
            return;
        };
        self.go_to(target.0, target.1);
        self.wants_focus = true;
    }
}
