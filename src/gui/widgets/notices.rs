//! Messages to the user, in a corner of the window.

use super::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::message::Message;
use egui::{Align2, Area, Button, Context, Id, Order, RichText, vec2};

const SECONDS_SHOWN: f64 = 5.0;
const POSTED: &str = "posted-notices";
const MOST_SHOWN: usize = 4;
/// The bars at the bottom, with their totals and buttons, stay in sight.
const FOOT: f32 = 56.0;
const TEXT_WIDTH: f32 = 345.0;

#[derive(Clone, Copy, PartialEq)]
enum Weight {
    Done,
    Refusal,
    Warning,
    Error,
}

struct Notice {
    weight: Weight,
    message: Message,
    since: Option<f64>,
}

/// Warnings and errors stay until they are dismissed.
#[derive(Default)]
pub struct Notices(Vec<Notice>);

impl Notices {
    /// Says that something went well. It fades by itself.
    pub fn inform(&mut self, message: Message) {
        self.add(Weight::Done, message);
    }

    /// Says why a command cannot be done now. It fades by itself.
    pub fn refuse(&mut self, message: Message) {
        self.add(Weight::Refusal, message);
    }

    pub fn warn(&mut self, message: Message) {
        self.add(Weight::Warning, message);
    }

    pub fn error(&mut self, message: Message) {
        self.add(Weight::Error, message);
    }

    /// Warns from any thread.
    pub fn post(ctx: &Context, message: Message) {
        ctx.data_mut(|data| data.get_temp_mut_or_default::<Vec<Message>>(Id::unique(POSTED)).push(message));
        ctx.request_repaint();
    }

    /// The value, or nothing after showing the error.
    pub fn report<T>(&mut self, result: Result<T, Message>) -> Option<T> {
        result.map_err(|message| self.error(message)).ok()
    }

    fn add(&mut self, weight: Weight, message: Message) {
        self.0.retain(|notice| notice.message != message);
        self.0.push(Notice { weight, message, since: None });
    }

    pub fn show(&mut self, ctx: &Context, tr: &Translator) {
        let posted = ctx.data_mut(|data| data.remove_temp::<Vec<Message>>(Id::unique(POSTED)));
        posted.into_iter().flatten().for_each(|message| self.warn(message));
        self.0.retain_mut(|notice| {
            let left = *notice.since.get_or_insert(ctx.time()) + SECONDS_SHOWN - ctx.time();
            let fades = matches!(notice.weight, Weight::Done | Weight::Refusal);
            if fades {
                ctx.request_repaint_after_secs(left.max(0.0) as f32);
            }
            !fades || left > 0.0
        });
        if ctx.input(|input| input.key_pressed(egui::Key::Escape)) {
            self.0.clear();
        }
        if self.0.is_empty() {
            return;
        }
        let mut dismissed = None;
        let area = Area::new(Id::unique("notices"))
            .order(Order::Tooltip)
            .anchor(Align2::RIGHT_BOTTOM, vec2(-14.0, -FOOT));
        area.show(ctx, |ui| {
            let palette = Palette::of(ui);
            for (index, notice) in self.0.iter().enumerate().skip(self.0.len().saturating_sub(MOST_SHOWN)) {
                let (tone, sign) = match notice.weight {
                    Weight::Done => (palette.good, "✓"),
                    Weight::Refusal | Weight::Warning => (palette.caution, "⚠"),
                    Weight::Error => (palette.bad, "⚠"),
                };
                theme::banner(tone).shadow(ui.visuals().popup_shadow).show(ui, |ui| {
                    ui.horizontal_top(|ui| {
                        ui.label(RichText::new(sign).color(tone.ink));
                        ui.vertical(|ui| {
                            ui.set_width(TEXT_WIDTH);
                            ui.label(tr.say(&notice.message));
                        });
                        let close =
                            ui.add(Button::new("✕").frame(false)).accessible_name(tr!(tr, "win-dismiss"));
                        dismissed = dismissed.or(close.clicked().then_some(index));
                    });
                });
            }
        });
        dismissed.map(|index| self.0.remove(index));
    }
}
