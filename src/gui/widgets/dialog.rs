//! The frame of a dialog, and its buttons.

use super::theme;
use egui::{Align, Context, Id, Layout, Modal, Response, Ui};

/// A titled dialog in the middle of the window. Returns whether Escape was pressed.
pub fn dialog(ctx: &Context, id: &str, title: &str, width: f32, contents: impl FnOnce(&mut Ui)) -> bool {
    let modal = Modal::new(Id::unique(id)).frame(theme::dialog_frame(ctx)).show(ctx, |ui| {
        ui.set_width(width.min(ctx.content_rect().width() - 64.0));
        ui.heading(title);
        ui.add_space(6.0);
        contents(ui);
    });
    modal.is_top_modal
        && !modal.any_popup_open
        && ctx.input_mut(|input| input.consume_key(egui::Modifiers::NONE, egui::Key::Escape))
}

/// The last row of a dialog. Buttons are added from the right.
pub fn dialog_buttons(ui: &mut Ui, buttons: impl FnOnce(&mut Ui)) {
    ui.add_space(10.0);
    ui.horizontal(|ui| ui.with_layout(Layout::right_to_left(Align::Center), buttons));
}

/// Lets Enter press the button, until the user moves the focus.
pub fn as_default(button: Response) -> bool {
    if button.ctx.memory(|memory| memory.focused().is_none()) {
        button.request_focus();
    }
    button.clicked()
}
