//! A dialog that changes the store. It stays open, with the cause, if the change is refused.

use crate::gui::shell::Shell;
use crate::gui::shell::task::Task;
use crate::gui::widgets::dialog::{as_default, dialog, dialog_buttons};
use crate::gui::widgets::theme::{self, Palette, primary_button};
use crate::i18n::{Translator, tr};
use crate::model::message::Message;
use crate::shop::document::cells::Read;
use crate::shop::rack::{self, Change};
use egui::{Context, Key, Response, ScrollArea, TextEdit, Ui, vec2};
use std::path::Path;
use std::sync::Arc;

/// Is given the user's folder, on another thread, and tells what it did.
pub type Work = Arc<dyn Fn(&Path) -> rack::Result<Message> + Send + Sync>;

pub fn applying(change: Change) -> Work {
    Arc::new(move |home| Ok(change.apply(home)?.message))
}

/// The contents of a [`Dialog`].
pub trait Form {
    fn title(&self) -> Message;

    /// On the button that does it.
    fn verb(&self) -> Message {
        self.title()
    }

    fn show(&mut self, ui: &mut Ui, tr: &Translator);

    /// Or what is wrong with what was typed.
    fn work(&self, tr: &Translator) -> Read<Work>;
}

/// Work under way, or why the last was refused.
#[derive(Default)]
pub struct Attempt {
    task: Option<Task<Message>>,
    fault: Option<Message>,
}

impl Attempt {
    pub fn start(&mut self, ctx: &Context, home: &Path, work: Read<Work>) {
        let home = home.to_owned();
        self.fault = work.as_ref().err().cloned();
        self.task = work.ok().map(|work| Task::spawn(ctx, move || Ok(work(&home)?)));
    }

    pub fn is_running(&self) -> bool {
        self.task.is_some()
    }

    /// Whether the work has just succeeded, which the user is told.
    pub fn has_succeeded(&mut self, shell: &mut Shell) -> bool {
        let Some(result) = Task::finished(&mut self.task) else { return false };
        self.fault = result.map(|done| shell.notices.inform(done)).err();
        self.fault.is_none()
    }

    pub fn show_fault(&self, ui: &mut Ui, tr: &Translator) {
        self.fault.iter().for_each(|fault| faults(ui, std::slice::from_ref(fault), tr));
    }
}

pub fn faults(ui: &mut Ui, faults: &[Message], tr: &Translator) {
    theme::banner(Palette::of(ui).bad).show(ui, |ui| lines(ui, "faults", faults, 90.0, tr));
}

/// They scroll if they need more than `height`.
pub fn lines(ui: &mut Ui, id: &str, lines: &[Message], height: f32, tr: &Translator) {
    const MOST_LINES: usize = 300;
    let area = ScrollArea::vertical().id_salt(id).auto_shrink([false, true]);
    area.max_height(height).min_scrolled_height(height).show(ui, |ui| {
        lines.iter().take(MOST_LINES).for_each(|line| drop(ui.label(tr.say(line))));
        if lines.len() > MOST_LINES {
            ui.label("…");
        }
    });
}

pub struct Dialog {
    form: Box<dyn Form>,
    attempt: Attempt,
}

impl Dialog {
    pub fn new(form: Box<dyn Form>) -> Dialog {
        Dialog { form, attempt: Attempt::default() }
    }

    /// Once it closes, tells whether its work was done.
    pub fn show(&mut self, ctx: &Context, shell: &mut Shell) -> Option<bool> {
        if self.attempt.has_succeeded(shell) {
            ctx.request_repaint();
            return Some(true);
        }
        let tr = &shell.tr;
        let is_idle = !self.attempt.is_running();
        let mut submits = ctx.text_edit_focused() && ctx.input(|input| input.key_pressed(Key::Enter));
        let mut cancels = false;
        let title = tr.say(&self.form.title());
        let escaped = dialog(ctx, self.form.title().id, title.trim_end_matches('…'), 500.0, |ui| {
            let height = ctx.content_rect().height() - 200.0;
            ScrollArea::vertical()
                .max_height(height)
                .min_scrolled_height(height)
                .show(ui, |ui| self.form.show(ui, tr));
            self.attempt.show_fault(ui, tr);
            dialog_buttons(ui, |ui| {
                let verb = tr.say(&self.form.verb());
                submits |= as_default(ui.add_enabled(is_idle, primary_button(verb.trim_end_matches('…'))));
                cancels = ui.add_enabled(is_idle, egui::Button::new(tr!(tr, "win-cancel"))).clicked();
            });
        });
        if submits && is_idle {
            self.attempt.start(ctx, &shell.home, self.form.work(tr));
        }
        (is_idle && (escaped || cancels)).then_some(false)
    }
}

/// Asks before doing something.
pub struct Question {
    title: Message,
    lines: Vec<Message>,
    work: Work,
}

impl Question {
    pub fn new(
        title: Message,
        lines: Vec<Message>,
        work: impl Fn(&Path) -> rack::Result<Message> + Send + Sync + 'static,
    ) -> Question {
        Question { title, lines, work: Arc::new(work) }
    }
}

impl Form for Question {
    fn title(&self) -> Message {
        self.title.clone()
    }

    fn show(&mut self, ui: &mut Ui, tr: &Translator) {
        lines(ui, "question", &self.lines, 300.0, tr);
    }

    fn work(&self, _: &Translator) -> Read<Work> {
        Ok(self.work.clone())
    }
}

/// A field that is read when the form is sent.
pub struct Input {
    pub name: Message,
    pub text: String,
    had_focus: bool,
}

impl Input {
    pub fn new(name: Message, text: impl Into<String>) -> Input {
        Input { name, text: text.into(), had_focus: false }
    }

    pub fn field(&mut self, ui: &mut Ui, width: f32, tr: &Translator) -> Response {
        let edit = TextEdit::singleline(&mut self.text).desired_width(width).margin(vec2(6.0, 4.0));
        let mut output = edit.show(ui);
        let response = Response::clone(&output.response).accessible_name(tr.say(&self.name));
        if !std::mem::replace(&mut self.had_focus, response.has_focus()) && self.had_focus {
            output.state.cursor.set_char_range(Some(egui::text::CCursorRange::select_all_str(&self.text)));
            output.state.store(ui.ctx(), response.id);
        }
        response
    }

    /// A row of a [`grid`]: the name, the field, and what follows it.
    pub fn row(
        &mut self,
        ui: &mut Ui,
        width: f32,
        tr: &Translator,
        after: impl FnOnce(&mut Ui, &mut String),
    ) -> Response {
        ui.label(tr.say(&self.name));
        let row = ui.horizontal(|ui| {
            let response = self.field(ui, width, tr);
            after(ui, &mut self.text);
            response
        });
        ui.end_row();
        row.inner
    }

    pub fn read<T>(&self, read: impl FnOnce(&str) -> Read<T>) -> Read<T> {
        read(self.text.trim()).map_err(|cause| cause.at(self.name.clone()))
    }
}

pub fn grid(ui: &mut Ui, rows: impl FnOnce(&mut Ui)) {
    egui::Grid::new("form").num_columns(2).spacing(vec2(14.0, 6.0)).show(ui, rows);
}

/// Lets typing begin in this field when the form opens.
pub fn focus_once(field: &Response, is_due: &mut bool) {
    if *is_due && field.enabled() {
        field.request_focus();
        *is_due = !field.has_focus();
    }
}

/// What choosing a file has come to.
pub enum FileResult {
    Cancelled,
    Done(Message),
    Ask(Box<dyn Form + Send>),
}
