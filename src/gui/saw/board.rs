//! The piece on the table, with the next cut, and where it lies in its sheet.

use crate::gui::print::Placing;
use crate::gui::widgets::theme;
use crate::i18n::{Translator, tr};
use crate::model::geometry::{Axis, Rect};
use crate::model::length::Length;
use crate::model::verified::VerifiedPlan;
use crate::report::draw::{Frame, Page};
use crate::report::map::{self, View};
use crate::report::steps::{Action, Step, Steps};
use crate::shop::sawing::{Book, Task};
use egui::{
    Align, Align2, Color32, Label, Layout, Painter, RichText, Sense, Stroke, StrokeKind, Ui, UiBuilder, Vec2,
    vec2,
};

/// Of a piece on a long roll, no more is shown than this many widths.
const LONGEST_IN_WIDTHS: u32 = 3;

/// What a picture was drawn for.
type Subject = (usize, Rect, Vec2);

#[derive(Default)]
pub struct Board(Option<(Subject, Page, View)>);

pub struct Scene<'a> {
    pub plan: &'a VerifiedPlan,
    pub tr: &'a Translator,
    pub book: &'a Book,
    pub steps: &'a Steps,
    pub task: Task,
    pub done: &'a [usize],
    /// 1 on a screen 768 high.
    pub scale: f32,
}

impl Scene<'_> {
    fn blank(&self) -> Rect {
        self.plan.plan().maps[self.book.map].blank(self.plan.job())
    }

    fn part(&self, at: usize) -> Rect {
        self.plan.plan().maps[self.book.map].parts[at].rect(self.plan.job())
    }

    fn window(&self) -> Rect {
        let (piece, focus) = match self.task {
            Task::Lay | Task::Count => (self.blank(), Length::ZERO),
            Task::Take(at) => (self.blank(), self.part(at).x),
            Task::Cut(index) => {
                let step = &self.steps.all[index];
                (step.pieces[0].1, step.lines[0].x)
            }
        };
        let width = self.blank().size.width;
        let longest = width * LONGEST_IN_WIDTHS;
        if !self.plan.job().stock[self.plan.plan().maps[self.book.map].stock].is_roll()
            || piece.size.length <= longest
        {
            return piece;
        }
        // The window moves in whole widths, so that it stands still for several parts.
        let start =
            Length(focus.0 / width.0 * width.0 - width.0 / 2).clamp(piece.x, piece.end(Axis::X) - longest);
        piece.with_span(Axis::X, start, start + longest)
    }
}

impl Board {
    /// Returns a part that is tapped in free cutting.
    pub fn show(&mut self, ui: &mut Ui, area: egui::Rect, scene: &Scene<'_>) -> Option<usize> {
        // Paper's text is enlarged this much.
        let zoom = 2.3 * scene.scale;
        let room = area.shrink(36.0 * scene.scale);
        let subject = (scene.book.first_sheet, scene.window(), room.size());
        let (_, page, view) = match &mut self.0 {
            Some(drawn) if drawn.0 == subject => drawn,
            slot => {
                let (page, view) = map::picture(
                    scene.plan,
                    scene.tr,
                    (scene.book.map, scene.book.copies.clone()),
                    subject.1,
                    (room.size() / zoom).into(),
                );
                slot.insert((subject, page, view))
            }
        };
        let painter = ui.painter_at(area);
        let placing = Placing { corner: room.min, zoom };
        painter.rect_filled(placing.rect(view.whole()), 0, Color32::WHITE);
        placing.paint(&painter, page);
        let on_screen = |rect: Rect| view.clip(rect).map(|seen| placing.rect(view.frame(seen)));
        if let Task::Cut(index) = scene.task {
            paint_cut(&painter, scene, &scene.steps.all[index], placing, view);
        }
        if scene.plan.is_sawn(scene.book.map) {
            return None;
        }
        for rect in scene.done.iter().filter_map(|&at| on_screen(scene.part(at))) {
            painter.rect_filled(rect, 0, Color32::from_white_alpha(215));
            let size = (0.7 * rect.size().min_elem()).clamp(8.0, 48.0).round();
            painter.text(
                rect.center(),
                Align2::CENTER_CENTER,
                "✔",
                theme::font(size),
                theme::map::OFFCUT_INK,
            );
        }
        if let Task::Take(at) = scene.task
            && let Some(rect) = on_screen(scene.part(at))
        {
            painter.rect_stroke(
                rect,
                0,
                Stroke::new(7.0 * scene.scale, theme::map::CUT),
                StrokeKind::Outside,
            );
        }
        let response = ui.interact(area, ui.scope_id().with("board"), Sense::CLICK);
        let tap = response.interact_pointer_pos().filter(|_| response.clicked())?;
        let parts = scene.plan.plan().maps[scene.book.map].parts.len();
        (0..parts).find(|&at| on_screen(scene.part(at)).is_some_and(|rect| rect.contains(tap)))
    }
}

/// The lines of the cuts, and a bar beside the piece from the fence to the blade.
fn paint_cut(painter: &Painter, scene: &Scene<'_>, step: &Step, placing: Placing, view: &View) {
    let axis = step.axis;
    let piece = placing.rect(view.whole());
    let (along, across) = (axis as usize, axis.other() as usize);
    let position = |line: &Rect| placing.corner[along] + placing.zoom * view.position(axis, line.start(axis));
    let point =
        |at: f32, side: f32| if axis == Axis::X { egui::pos2(at, side) } else { egui::pos2(side, at) };
    let reach = 30.0 * scene.scale;
    for blade in step.lines[..step.times()].iter().map(position) {
        let line = [point(blade, piece.min[across] - reach), point(blade, piece.max[across] + reach)];
        painter.line_segment(line, (13.0 * scene.scale, Color32::WHITE));
        painter.line_segment(line, (7.0 * scene.scale, theme::map::CUT));
    }
    let fence = match step.action {
        Action::Clean | Action::CleanFarEdge => return,
        Action::MeasureFarSide => piece.max[along],
        Action::Measure | Action::CutOffRoll => piece.min[along],
    };
    let side = piece.min[across] - 0.6 * reach;
    let stroke = Stroke::new(5.0 * scene.scale, theme::map::CUT);
    painter.line_segment([point(fence, side), point(position(&step.lines[0]), side)], stroke);
    painter.line_segment([point(fence, side - 0.4 * reach), point(fence, side + 0.4 * reach)], stroke);
}

/// The whole sheet in small, with the piece marked, under a caption.
pub fn show_locator(ui: &mut Ui, area: egui::Rect, scene: &Scene<'_>) {
    // A sheet that has only been trimmed would fill the picture.
    if scene.window().size.area().share_of(scene.blank().size.area()) > 0.95 {
        return;
    }
    let (caption, area) = area.split_top_bottom_at_y(area.top() + 26.0 * scene.scale);
    let text = RichText::new(tr!(scene.tr, "saw-locator")).font(theme::font(18.0 * scene.scale)).weak();
    ui.scope_builder(UiBuilder::new().max_rect(caption).layout(Layout::top_down(Align::Max)), |ui| {
        ui.add(Label::new(text).extend())
    });
    let painter = ui.painter();
    let view = View::fitted(scene.blank(), Frame::new(0.0, 0.0, area.width(), area.height()));
    let placing = Placing { corner: area.right_top() - vec2(view.whole().width, 0.0), zoom: 1.0 };
    let piece = placing.rect(view.frame(scene.window()));
    painter.rect(
        placing.rect(view.whole()),
        0,
        theme::map::WASTE,
        (1.0, theme::map::OUTLINE),
        StrokeKind::Outside,
    );
    painter.rect_filled(
        egui::Rect::from_center_size(piece.center(), piece.size().max(Vec2::splat(3.0))),
        0,
        theme::map::SELECTED,
    );
}
