//! Every gesture from the keyboard.

use super::state::{Chosen, EditScreen};
use crate::model::edit::{Edit, Place};
use crate::model::geometry::{Axis, Rect};
use egui::{Event, Key, Ui};

/// What can be done with the chosen part or leftover, by a key or a button.
#[derive(Clone, Copy, PartialEq)]
pub enum Action {
    Move,
    MoveStrip,
    Turn,
    Swap,
    PutAside,
    ToggleOffcut,
}

/// The nearest of `others` that lies beyond `from` in the direction of an arrow.
fn next_toward<T>(
    from: Rect,
    (axis, sign): (Axis, i64),
    others: impl Iterator<Item = (T, Rect)>,
) -> Option<T> {
    let centre = |rect: Rect, axis: Axis| (rect.start(axis) + rect.end(axis)).0 / 2;
    let ahead = others.filter(|&(_, rect)| (centre(rect, axis) - centre(from, axis)) * sign > 0);
    let distance = |rect: Rect| {
        let across = axis.other();
        let aside = (rect.start(across) - from.end(across)).max(from.start(across) - rect.end(across)).0;
        (
            aside >= 0,
            (centre(rect, axis) - centre(from, axis)).abs()
                + (centre(rect, across) - centre(from, across)).abs(),
        )
    };
    ahead.min_by_key(|&(_, rect)| distance(rect)).map(|(found, _)| found)
}

fn direction(key: Key) -> Option<(Axis, i64)> {
    match key {
        Key::ArrowLeft => Some((Axis::X, -1)),
        Key::ArrowRight => Some((Axis::X, 1)),
        Key::ArrowUp => Some((Axis::Y, -1)),
        Key::ArrowDown => Some((Axis::Y, 1)),
        _ => None,
    }
}

impl EditScreen {
    pub(super) fn act(&mut self, action: Action) {
        let map = self.sheet;
        match (action, self.chosen) {
            (Action::Move | Action::MoveStrip, Some(Chosen::Part(part))) => {
                self.pick_up(self.pieces_at(part, action == Action::MoveStrip), None)
            }
            (Action::Turn, Some(Chosen::Part(part))) => self.start(Edit::Turn((map, part))),
            (Action::Swap, Some(Chosen::Part(part))) => {
                self.cancel();
                self.swapping = Some((map, part));
            }
            (Action::PutAside, Some(Chosen::Part(part))) => {
                self.start(Edit::PutAside { map, parts: vec![part] })
            }
            (Action::ToggleOffcut | Action::Move, Some(Chosen::Leftover(rect))) => {
                self.start(Edit::ToggleOffcut(map, rect))
            }
            _ => {}
        }
    }

    /// Gives what the keyboard holds its first place on the open sheet: the nearest to where it lay.
    pub(super) fn settle_held(&mut self) {
        let Some(held) = self.held.as_mut().filter(|held| held.grip.is_none() && held.place.is_none()) else {
            return;
        };
        let rank = |place: &&Place| (place.rect.size != held.size(), place.rect.distance(held.bounds) as u64);
        held.place = held.places(self.sheet).and_then(|places| places.open.iter().min_by_key(rank)).copied();
    }

    fn take_arrow(&mut self, direction: (Axis, i64)) {
        if let Some(held) = &mut self.held {
            let Some((from, places)) = held.place.zip(held.places(self.sheet)) else { return };
            let same_way = places.open.iter().filter(|place| place.rect.size == from.rect.size);
            held.place =
                next_toward(from.rect, direction, same_way.map(|place| (*place, place.rect))).or(held.place);
        } else {
            self.chosen = match self.chosen.and_then(|chosen| self.rect_of(chosen)) {
                Some(from) => next_toward(from, direction, self.choices()).or(self.chosen),
                None => self.choices().min_by_key(|&(_, rect)| rect).map(|(chosen, _)| chosen),
            };
        }
    }

    fn put_down(&mut self) {
        let Some((held, to)) = self.held.as_ref().zip(self.sheet_at(self.sheet)) else { return };
        if let Some(place) = held.place {
            self.finish_move(Edit::Move(held.pieces.clone(), to, place));
        }
    }

    fn take_key(&mut self, key: Key, is_shifted: bool) {
        let is_holding = self.held.is_some();
        match key {
            _ if let Some(direction) = direction(key) => self.take_arrow(direction),
            Key::PageDown => self.open(self.sheet + 1),
            Key::PageUp => self.open(self.sheet.saturating_sub(1)),
            Key::Escape if is_holding || self.swapping.is_some() => self.cancel(),
            Key::Space | Key::Enter if is_holding => self.put_down(),
            Key::Space | Key::Enter if self.swapping.is_some() => self.choose(self.chosen),
            Key::Space | Key::Enter => self.act(if is_shifted { Action::MoveStrip } else { Action::Move }),
            Key::R if is_holding => self.turn_held(),
            Key::R => self.act(Action::Turn),
            Key::S => self.act(Action::Swap),
            Key::Delete | Key::Backspace => self.act(Action::PutAside),
            _ => {}
        }
    }

    /// A key waits while an edit or a place is being worked out, so that quick typing keeps its order.
    pub(super) fn take_keys(&mut self, ui: &Ui, is_for_canvas: bool) {
        const KEYS: [Key; 12] = [
            Key::ArrowLeft,
            Key::ArrowRight,
            Key::ArrowUp,
            Key::ArrowDown,
            Key::PageUp,
            Key::PageDown,
            Key::Space,
            Key::Enter,
            Key::R,
            Key::S,
            Key::Delete,
            Key::Backspace,
        ];
        let is_under_way = self.held.is_some() || self.swapping.is_some();
        ui.input_mut(|input| {
            input.events.retain(|event| match *event {
                Event::Key { key, physical_key, pressed: true, modifiers, .. } if !modifiers.command => {
                    // A Russian keyboard has no R.
                    let key =
                        [key].into_iter().chain(physical_key).find(|key| KEYS.contains(key)).unwrap_or(key);
                    let is_ours = is_for_canvas && KEYS.contains(&key) || key == Key::Escape && is_under_way;
                    self.typed.extend(is_ours.then_some((key, modifiers.shift)));
                    !is_ours
                }
                _ => true,
            })
        });
        while !self.is_busy() {
            self.look_at(self.sheet);
            self.settle_held();
            let is_finding = self.held.as_ref().is_some_and(|held| held.places(self.sheet).is_none());
            let is_ready = !is_finding || self.sheet_count() == 0;
            let Some((key, is_shifted)) = self.typed.pop_front_if(|_| is_ready) else { break };
            self.refusal = None;
            self.take_key(key, is_shifted);
        }
    }
}
