//! What the screen holds between frames, and the way of an edit from a gesture into the document.

use super::held::Held;
use crate::gui::map::Tints;
use crate::gui::map::camera::Camera;
use crate::gui::shell::Shell;
use crate::gui::shell::task::Task;
use crate::model::edit::{Edit, Edited, Editor, Pieces, Scope, Sheet, strip_of};
use crate::model::geometry::Rect;
use crate::model::identity::SheetOfPlan;
use crate::model::job::Stock;
use crate::model::message::{Message, msg};
use crate::model::plan::CutMap;
use crate::model::verified::VerifiedPlan;
use crate::shop::document::{Document, PlanResult};
use crate::shop::rack;
use egui::{Context, Key};
use std::collections::{BTreeSet, VecDeque};
use std::sync::Arc;

/// Something on the open map.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Chosen {
    /// By its position among the map's parts.
    Part(usize),
    Leftover(Rect),
}

/// What an edit comes to for one sheet and, where a map is cut several times, for all.
pub struct Outcomes {
    pub edit: Edit,
    pub one: Result<Edited, Message>,
    pub all: Option<Result<Edited, Message>>,
}

pub struct EditScreen {
    pub(super) ctx: Context,
    pub(super) shown: Arc<PlanResult>,
    cut: Arc<BTreeSet<SheetOfPlan>>,
    pub(super) tints: Tints,
    /// The open one: a position among the maps, and on among the empty sheets.
    pub(super) sheet: usize,
    /// Added, and waiting for their first part.
    pub(super) empty_sheets: Vec<Stock>,
    pub(super) leftovers: Vec<Rect>,
    pub(super) chosen: Option<Chosen>,
    pub(super) held: Option<Held>,
    /// The part that waits for another to change places with.
    pub(super) swapping: Option<(usize, usize)>,
    /// Why the last gesture did nothing.
    pub(super) refusal: Option<Message>,
    /// What the last gesture did that the open map does not show.
    pub(super) report: Option<Message>,
    task: Option<Task<Outcomes>>,
    /// Until the user has said for which sheets.
    pub(super) question: Option<Outcomes>,
    pub(super) in_store: Vec<Stock>,
    reading_store: Option<Task<Vec<Stock>>>,
    pub(super) camera: Camera,
    /// The camera and the small maps have yet to follow to the open sheet.
    pub(super) is_newly_opened: bool,
    pub(super) wants_focus: bool,
    /// Keys that wait their turn, each with whether Shift was down.
    pub(super) typed: VecDeque<(Key, bool)>,
}

impl EditScreen {
    /// None without a plan that holds.
    pub fn new(ctx: &Context, shell: &Shell, document: &Document, map: usize) -> Option<EditScreen> {
        let plan = document.plan()?.clone();
        let home = shell.home.clone();
        let tints = Tints::of(plan.job());
        let mut screen = EditScreen {
            ctx: ctx.clone(),
            shown: document.outcome()?.clone(),
            cut: Arc::new(document.marks().cut.all.clone()),
            tints,
            sheet: map,
            empty_sheets: Vec::new(),
            leftovers: Vec::new(),
            chosen: None,
            held: None,
            swapping: None,
            refusal: None,
            report: None,
            task: None,
            question: None,
            in_store: Vec::new(),
            reading_store: Some(Task::spawn(ctx, move || Ok(rack::stock_to_add(&home, &plan)))),
            camera: Camera::default(),
            is_newly_opened: true,
            wants_focus: true,
            typed: VecDeque::new(),
        };
        screen.open(map);
        Some(screen)
    }

    pub(super) fn plan(&self) -> &VerifiedPlan {
        &self.shown.plan
    }

    pub(super) fn editor(&self) -> Editor<'_> {
        Editor { plan: self.plan(), cut: &self.cut }
    }

    /// None while an empty sheet is open.
    pub(super) fn map(&self) -> Option<&CutMap> {
        self.plan().plan().maps.get(self.sheet)
    }

    pub(super) fn sheet_count(&self) -> usize {
        self.plan().plan().maps.len() + self.empty_sheets.len()
    }

    pub(super) fn sheet_at(&self, position: usize) -> Option<Sheet> {
        match position.checked_sub(self.plan().plan().maps.len()) {
            None => Some(Sheet::Map(position)),
            Some(empty) => self.empty_sheets.get(empty).map(|stock| Sheet::Empty(stock.clone().into())),
        }
    }

    /// Whether every sheet of the open map is cut.
    pub(super) fn is_cut(&self) -> bool {
        self.map().is_some_and(|map| {
            map.copies().all(|copy| self.cut.contains(&SheetOfPlan { map: self.sheet, copy }))
        })
    }

    /// An edit is being worked out, or waits for an answer.
    pub(super) fn is_busy(&self) -> bool {
        self.task.is_some() || self.question.is_some()
    }

    pub(super) fn open(&mut self, sheet: usize) {
        let sheet = sheet.min(self.sheet_count().saturating_sub(1));
        self.is_newly_opened |= sheet != self.sheet;
        self.sheet = sheet;
        self.chosen = None;
        self.leftovers = self.map().map(|_| self.editor().leftovers(sheet)).unwrap_or_default();
        self.held.iter_mut().for_each(|held| held.place = None);
        self.wants_focus = true;
    }

    /// Keeps in step with the document, whose plan undo changes too, and takes what other threads have found.
    pub(super) fn follow(&mut self, document: &mut Document) {
        if let Some(stock) = Task::finished(&mut self.reading_store) {
            self.in_store = stock.unwrap_or_default();
        }
        match Task::finished(&mut self.task) {
            Some(Ok(Outcomes { edit, one, all: None })) => self.take(document, &edit, one),
            Some(Ok(Outcomes { one: Err(refusal), all: Some(Err(_)), .. }) | Err(refusal)) => {
                self.refusal = Some(refusal)
            }
            Some(Ok(outcomes)) => self.question = Some(outcomes),
            None => {}
        }
        if let Some(result) = document.outcome().filter(|result| !Arc::ptr_eq(result, &self.shown)) {
            self.shown = result.clone();
            self.cut = Arc::new(document.marks().cut.all.clone());
            self.held = None;
            self.swapping = None;
            self.open(self.sheet);
        }
    }

    pub(super) fn take(&mut self, document: &mut Document, edit: &Edit, outcome: Result<Edited, Message>) {
        let Edited { plan, map } = match outcome {
            Ok(edited) => edited,
            Err(refusal) => return self.refusal = Some(refusal),
        };
        // After a drop on a small map the next part is likely to come from the same sheet.
        let maps = &plan.plan().maps;
        let stays = matches!(edit, Edit::Move(_, to, _) if Some(to) != self.sheet_at(self.sheet).as_ref())
            && self.map().is_some_and(|open| open.count == 1)
            && maps.len() >= self.plan().plan().maps.len();
        let chosen = match edit {
            Edit::Move(..) | Edit::Turn(_) if !stays => {
                maps.get(map).map(|map| Chosen::Part(map.parts.len() - 1))
            }
            Edit::ToggleOffcut(..) | Edit::Lock(..) => self.chosen,
            _ => None,
        };
        if let (Edit::Fill(_), Some(before)) = (edit, self.map()) {
            let from_tray = (self.shown.summary.unplaced - plan.summary().unplaced) as usize;
            let from_maps = (maps[map].parts.len() - before.parts.len()).saturating_sub(from_tray);
            self.report = Some(msg!("edit-filled", aside = from_tray, moved = from_maps));
        }
        if let Edit::Move(_, Sheet::Empty(stock), _) = edit {
            self.empty_sheets
                .iter()
                .position(|empty| *empty == **stock)
                .map(|used| self.empty_sheets.remove(used));
        }
        document.edit_plan(plan);
        self.follow(document);
        self.open(if stays { self.sheet } else { map });
        self.chosen = chosen;
    }

    pub(super) fn start(&mut self, edit: Edit) {
        self.cancel();
        if self.is_busy() {
            return;
        }
        let plan = self.shown.plan.clone();
        let cut = self.cut.clone();
        self.task = Some(Task::spawn(&self.ctx, move || {
            let editor = Editor { plan: &plan, cut: &cut };
            let is_repeated = edit.maps().into_iter().any(|map| plan.plan().maps[map].count > 1);
            let all = is_repeated.then(|| editor.apply(&edit, Scope::AllSheets));
            Ok(Outcomes { one: editor.apply(&edit, Scope::OneSheet), all, edit })
        }));
    }

    /// Ends a move or a swap that is under way.
    pub(super) fn cancel(&mut self) {
        self.held = None;
        self.swapping = None;
        self.refusal = None;
        self.report = None;
        self.wants_focus = true;
    }

    pub(super) fn pick_up(&mut self, pieces: Pieces, grip: Option<[f64; 2]>) {
        self.cancel();
        if let Pieces::OnMap { map, .. } = pieces {
            self.refusal = self.editor().check_open(map).err();
        }
        if self.refusal.is_none() && !self.is_busy() {
            self.held = Some(Held::new(pieces.clone(), self.editor().bounds(&pieces), grip));
        }
    }

    /// A part of the open map, or the whole strip that it is in. A matched part brings its set.
    pub(super) fn pieces_at(&self, part: usize, is_strip: bool) -> Pieces {
        let strip = is_strip.then(|| strip_of(self.plan().tree(self.sheet), part)).flatten();
        Pieces::OnMap {
            map: self.sheet,
            parts: self.editor().with_sets(self.sheet, &strip.unwrap_or(vec![part])),
        }
    }

    pub(super) fn turn_held(&mut self) {
        let Some(held) = &self.held else { return };
        let pieces = self.editor().placements(&held.pieces);
        let job = self.plan().job();
        let stock = self.map().map(|map| &job.stock[map.stock]);
        if job.parts[pieces[0].part].matched.is_some() {
            self.refusal = Some(msg!("edit-matched", part = job.part_name(pieces[0].part)));
        } else if pieces.len() > 1 {
            self.refusal = Some(msg!("edit-strip-does-not-turn"));
        } else if stock.is_some_and(|stock| !job.parts[pieces[0].part].may_turn_on(stock)) {
            self.refusal = Some(msg!("edit-grain", part = job.part_name(pieces[0].part)));
        } else if let Some(held) = &mut self.held {
            held.is_turned = !held.is_turned;
            held.place = None;
        }
    }

    /// Finds the places of what is held on a sheet, on another thread.
    pub(super) fn look_at(&mut self, position: usize) {
        let Some((sheet, held)) = self.sheet_at(position).zip(self.held.as_mut()) else { return };
        let plan = self.shown.plan.clone();
        let cut = self.cut.clone();
        held.look_at(position, |pieces| {
            Task::spawn(&self.ctx, move || Ok(Editor { plan: &plan, cut: &cut }.places(&pieces, &sheet)))
        });
    }

    /// Chooses something, which ends a swap if it is a part.
    pub(super) fn choose(&mut self, chosen: Option<Chosen>) {
        match (self.swapping, chosen) {
            (Some(first), Some(Chosen::Part(part))) if first != (self.sheet, part) => {
                self.start(Edit::Swap([first, (self.sheet, part)]))
            }
            _ => self.cancel(),
        }
        self.chosen = chosen;
    }

    pub(super) fn rect_of(&self, chosen: Chosen) -> Option<Rect> {
        match chosen {
            Chosen::Part(at) => Some(self.map()?.parts.get(at)?.rect(self.plan().job())),
            Chosen::Leftover(rect) => Some(rect),
        }
    }

    /// Everything on the open map that can be chosen, the parts first.
    pub(super) fn choices(&self) -> impl Iterator<Item = (Chosen, Rect)> {
        let parts = (0..self.map().map_or(0, |map| map.parts.len())).map(Chosen::Part);
        let all = parts.chain(self.leftovers.iter().copied().map(Chosen::Leftover));
        all.filter_map(|chosen| Some((chosen, self.rect_of(chosen)?)))
    }
}
