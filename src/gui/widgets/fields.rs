//! Fields of a form. Each gives its new value once, when the user leaves it or presses Enter.

use super::theme::{self, Palette};
use crate::files::lengths::units::{CENTIMETRE, FOOT, INCH, METRE};
use crate::i18n::{Translator, tr};
use crate::model::length::{Length, Unit};
use crate::model::message::Message;
use crate::shop::document::UnitGuess;
use crate::shop::document::cells::{Read, Value, read_length};
use egui::{Align2, Button, Key, Response, RichText, Sense, Stroke, StrokeKind, TextEdit, Ui, vec2};

/// What has been typed and not yet taken.
#[derive(Clone, Default)]
struct Draft {
    text: String,
    /// The value that the text is to replace. If that changes, as by undo, the draft is dropped.
    replaces: String,
    fault: Option<Message>,
}

pub struct Field<'t> {
    tr: &'t Translator,
    name: String,
    width: f32,
    hint: String,
}

impl<'t> Field<'t> {
    /// `name` is what a screen reader calls the field. It is not drawn.
    pub fn new(tr: &'t Translator, name: impl Into<String>) -> Field<'t> {
        Field { tr, name: name.into(), width: 84.0, hint: String::new() }
    }

    pub fn width(self, width: f32) -> Field<'t> {
        Field { width, ..self }
    }

    pub fn hint(self, hint: String) -> Field<'t> {
        Field { hint, ..self }
    }

    /// A length, typed in any way that the tables accept, with the unit after the field.
    pub fn length(self, ui: &mut Ui, value: Length, check: fn(Length) -> Read<()>) -> Option<Length> {
        let tr = self.tr;
        let field = |ui: &mut Ui| {
            let new = self.show(ui, &Value::Length(value).typed(tr), |text| read_length(text, tr, check));
            ui.horizontal(|ui| ui.weak(unit_name(tr.unit(), tr)));
            new
        };
        ui.horizontal_top(field).inner
    }

    /// Text that `read` refuses stays in the field, marked with the reason.
    pub fn show<T>(self, ui: &mut Ui, value: &str, read: impl FnOnce(&str) -> Read<T>) -> Option<T> {
        let id = ui.next_auto_id().with(&self.name);
        let held = ui.data(|data| data.get_temp::<Draft>(id)).filter(|draft| draft.replaces == value);
        let mut draft =
            held.unwrap_or_else(|| Draft { text: value.to_owned(), replaces: value.to_owned(), fault: None });
        let mut new = None;
        ui.vertical(|ui| {
            // A table's column would otherwise squeeze the field to the width of its title.
            ui.set_min_width(self.width);
            let edit =
                TextEdit::singleline(&mut draft.text).id(id).desired_width(self.width).margin(vec2(6.0, 4.0));
            let mut output = edit.hint_text(self.hint).show(ui);
            let response = Response::clone(&output.response).accessible_name(self.name);
            if response.gained_focus() {
                output
                    .state
                    .cursor
                    .set_char_range(Some(egui::text::CCursorRange::select_all_str(&draft.text)));
                output.state.store(ui.ctx(), id);
            }
            let has_focus = ui.memory(|memory| memory.has_focus(id));
            if response.lost_focus() && ui.input(|input| input.key_pressed(Key::Escape)) {
                draft.text = value.to_owned();
            }
            if draft.text == value || response.changed() {
                draft.fault = None;
            }
            if draft.text != value && draft.fault.is_none() && !has_focus {
                match read(&draft.text) {
                    Ok(read) => (new, draft.text) = (Some(read), value.to_owned()),
                    Err(fault) => draft.fault = Some(fault),
                }
            }
            if let Some(fault) = &draft.fault {
                let ink = Palette::of(ui).bad.ink;
                ui.painter().rect_stroke(response.rect, 5, Stroke::new(1.5, ink), StrokeKind::Inside);
                ui.set_max_width(self.width.max(170.0));
                ui.add(egui::Label::new(RichText::new(self.tr.say(fault)).small().color(ink)).wrap());
            }
        });
        ui.data_mut(|data| data.insert_temp(id, draft));
        new
    }
}

pub fn unit_name(unit: Unit, tr: &Translator) -> String {
    match unit {
        Unit::Millimetre => tr!(tr, "win-unit-mm"),
        Unit::Inch => tr!(tr, "win-unit-in"),
    }
}

/// The full name of a unit that a list may be in.
pub fn unit_word(unit: Length, tr: &Translator) -> String {
    match unit {
        CENTIMETRE => tr!(tr, "import-dialog-centimetres"),
        METRE => tr!(tr, "import-dialog-metres"),
        INCH => tr!(tr, "import-dialog-inches"),
        FOOT => tr!(tr, "import-dialog-feet"),
        _ => tr!(tr, "import-dialog-millimetres"),
    }
}

/// Asks what sizes were meant in, and returns the answer. The last is the unit that they were read in.
pub fn unit_question(ui: &mut Ui, tr: &Translator, guess: &UnitGuess) -> Option<Length> {
    const ONE_LINE: f32 = 820.0;
    ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
    ui.label(
        RichText::new(tr!(tr, "win-meant-unit", size = tr.with_unit(guess.read_in).size(guess.example)))
            .color(Palette::of(ui).caution.ink),
    );
    if ui.max_rect().width() < ONE_LINE {
        ui.end_row();
    }
    let units = guess.units.iter().copied().chain([guess.read_in.length()]);
    units.fold(None, |chosen, unit| ui.button(unit_word(unit, tr)).clicked().then_some(unit).or(chosen))
}

/// A drop-down list. Returns a newly chosen value.
pub fn choice<T: Clone + PartialEq>(
    ui: &mut Ui,
    name: &str,
    value: &T,
    choices: &[(T, String)],
) -> Option<T> {
    let shown = choices.iter().find(|(choice, _)| choice == value).map_or("", |(_, text)| text);
    let mut chosen = None;
    let arrow = |ui: &Ui, rect: egui::Rect, visuals: &egui::style::WidgetVisuals, _| {
        ui.painter().text(
            rect.right_center(),
            Align2::RIGHT_CENTER,
            "▾",
            theme::font(theme::TEXT),
            visuals.text_color(),
        );
    };
    let list = egui::ComboBox::from_id_salt(ui.next_auto_id())
        .selected_text(shown)
        .icon(arrow)
        .width(50.0)
        .show_ui(ui, |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            for (choice, text) in choices {
                if ui.selectable_label(choice == value, text).clicked() {
                    chosen = Some(choice.clone());
                    ui.close();
                }
            }
        });
    list.response.accessible_name(name);
    chosen.filter(|chosen| chosen != value)
}

/// One of a row of page headings, underlined if it is the open one.
pub fn page_tab(ui: &mut Ui, open: bool, text: &str, flag: Option<egui::Color32>) -> Response {
    let palette = Palette::of(ui);
    let colour = if open { palette.accent.ink } else { palette.text };
    let galley = ui.painter().layout_no_wrap(text.to_owned(), theme::font(theme::TEXT), colour);
    let (rect, response) = ui.allocate_exact_size(vec2(galley.size().x + 18.0, 32.0), Sense::click());
    response.widget_info(|| egui::WidgetInfo::selected(egui::Role::Tab, true, open, text));
    if response.hovered() || response.has_focus() {
        ui.painter().rect_filled(rect.shrink2(vec2(0.0, 3.0)), 5, palette.accent.ground);
    }
    if open {
        ui.painter().hline(rect.x_range().shrink(4.0), rect.bottom() - 1.5, Stroke::new(2.5, colour));
    }
    if let Some(flag) = flag {
        ui.painter().circle_filled(rect.right_top() + vec2(-4.0, 9.0), 3.5, flag);
    }
    ui.painter().galley(
        Align2::CENTER_CENTER.align_size_within_rect(galley.size(), rect).min,
        galley,
        colour,
    );
    response
}

/// Begins the top row of a screen that hides the orders. Returns whether to go back to them.
pub fn screen_title(ui: &mut Ui, title: String, tr: &Translator) -> bool {
    ui.set_row_height(32.0);
    let leave = ui.button(format!("◀ {}", tr!(tr, "rack-back"))).on_hover_text("Esc").clicked();
    ui.heading(title);
    leave
}

/// Its text counts as it is typed.
pub fn search_field(ui: &mut Ui, text: &mut String, hint: String, width: f32) -> Response {
    ui.add(TextEdit::singleline(text).hint_text(&hint).desired_width(width).margin(vec2(6.0, 4.0)))
        .accessible_name(hint)
}

/// Gives the keyboard to the next control that is added.
pub fn focus_next(ui: &Ui) {
    ui.memory_mut(|memory| {
        memory.stop_text_input();
        memory.move_focus(egui::FocusDirection::Next);
    });
}

pub fn section(ui: &mut Ui, title: String) {
    ui.add_space(10.0);
    ui.label(theme::bold(title));
}

/// A wrapped line of explanation.
pub fn note(ui: &mut Ui, text: String) {
    ui.add(egui::Label::new(RichText::new(text).small().weak()).wrap());
}

/// A text on a ground of `tone`, across the whole width.
pub fn banner_text(ui: &mut Ui, tone: theme::Tone, text: String) {
    theme::banner(tone).show(ui, |ui| {
        ui.set_width(ui.available_width());
        ui.add(egui::Label::new(text).wrap());
    });
}

/// An entry of a key, which never wraps apart. Returns the place of its sign.
pub fn key_entry(ui: &mut Ui, name: RichText) -> egui::Rect {
    const SIGN: f32 = 16.0;
    let galley = egui::WidgetText::from(name.small()).into_galley(
        ui,
        Some(egui::TextWrapMode::Extend),
        0.0,
        egui::TextStyle::Small,
    );
    let (rect, response) = ui.allocate_exact_size(galley.size() + vec2(SIGN + 10.0, 4.0), Sense::hover());
    response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Label, true, galley.text()));
    ui.painter().galley(rect.min + vec2(SIGN + 4.0, 2.0), galley, Palette::of(ui).text);
    rect.with_max_x(rect.left() + SIGN)
}

pub fn remove_button(ui: &mut Ui, tr: &Translator) -> bool {
    let name = tr!(tr, "win-remove");
    ui.add(Button::new("✕").frame_when_inactive(false)).on_hover_text(&name).accessible_name(name).clicked()
}

/// One line of text within `rect`, cut short with an ellipsis. Returns whether it was cut.
pub fn paint_line(
    painter: &egui::Painter,
    rect: egui::Rect,
    align: Align2,
    text: &str,
    format: (egui::FontId, egui::Color32),
) -> bool {
    let mut job = egui::text::LayoutJob::simple_singleline(text.to_owned(), format.0, format.1);
    job.wrap = egui::text::TextWrapping::truncate_at_width(rect.width());
    let galley = painter.layout_job(job);
    let elided = galley.elided;
    painter.galley(align.align_size_within_rect(galley.size(), rect).min, galley, format.1);
    elided
}
