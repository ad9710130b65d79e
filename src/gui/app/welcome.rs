//! What the window shows while no order is open.

use crate::gui::order_book::BookView;
use crate::gui::shell::commands::Command;
use crate::gui::shell::{Request, Shell};
use crate::gui::widgets::fields::note;
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::tr;
use egui::{Button, Panel, RichText, Ui, vec2};

const WIDTH: f32 = 420.0;

const BESIDE_BOOK: f32 = 290.0;

/// Once the shop has orders, they take most of the page.
pub fn show(ui: &mut Ui, shell: &mut Shell, book: &mut BookView) -> Vec<Request> {
    let mut requests = book.follow(ui.ctx(), shell);
    if book.is_empty() {
        requests.extend(ways_to_start(ui, shell, true));
    } else {
        let side = Panel::left("ways to start").frame(theme::bar(Palette::of(ui).panel)).resizable(false);
        requests.extend(side.exact_size(BESIDE_BOOK).show(ui, |ui| ways_to_start(ui, shell, false)).inner);
        requests.extend(book.show_orders(ui, shell));
    }
    requests
}

fn ways_to_start(ui: &mut Ui, shell: &Shell, is_alone: bool) -> Vec<Request> {
    let tr = &shell.tr;
    let mut requests = Vec::new();
    let spare = (ui.available_height() - 374.0 - 28.0 * shell.settings.recent.len() as f32).max(0.0);
    let above = if is_alone { spare * 0.4 } else { 16.0 };
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.vertical_centered(|ui| {
            ui.add_space(above);
            ui.label(RichText::new("Cutmap").font(theme::bold_font(34.0)).color(Palette::of(ui).accent.ink));
            ui.add(egui::Label::new(RichText::new(tr!(tr, "win-tagline")).weak()).wrap());
            ui.add_space(22.0);
            for command in
                [Command::New, Command::PasteList, Command::Open, Command::OpenSample, Command::Store]
            {
                let name = command.name(tr);
                let button =
                    if command == Command::New { theme::primary_button(name) } else { Button::new(name) };
                if command
                    .with_tooltip(
                        ui.add(button.min_size(vec2(ui.available_width().min(WIDTH * 0.75), 38.0))),
                        tr,
                    )
                    .clicked()
                {
                    requests.push(Request::Command(command));
                }
            }
            ui.add_space(6.0);
            note(ui, tr!(tr, "win-drop-hint"));
            if Command::Guide.with_tooltip(ui.link(Command::Guide.name(tr)), tr).clicked() {
                requests.push(Request::Command(Command::Guide));
            }
            if is_alone && !shell.settings.recent.is_empty() {
                ui.add_space(22.0);
                ui.label(theme::bold(tr!(tr, "win-recent")));
                ui.set_max_width(WIDTH);
                ui.spacing_mut().item_spacing.y = 2.0;
                requests.extend(recent_files(ui, shell));
            }
        });
    });
    requests
}

pub fn recent_files(ui: &mut Ui, shell: &Shell) -> Option<Request> {
    let mut request = None;
    for path in &shell.settings.recent {
        let name =
            Button::new(path.file_name().unwrap_or_default().to_string_lossy()).frame_when_inactive(false);
        if ui.add(name).on_hover_text(path.display().to_string()).clicked() {
            request = Some(Request::OpenFile(path.clone()));
        }
    }
    request
}
