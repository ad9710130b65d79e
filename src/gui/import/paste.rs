//! Fetches a parts list from the clipboard, whichever widget has the keyboard.

use crate::gui::widgets::notices::Notices;
use crate::model::message::msg;
use egui::{Context, Event, ViewportCommand};

/// The clipboard's text comes as an event of a later frame. An empty clipboard sends none.
const FRAMES_WAITED: u32 = 4;

#[derive(Default)]
pub struct ListPaste {
    frames_left: u32,
}

impl ListPaste {
    pub fn ask(&mut self, ctx: &Context) {
        self.frames_left = FRAMES_WAITED;
        ctx.send_viewport_cmd(ViewportCommand::RequestPaste);
    }

    /// The text that was asked for, or if `takes_any`, whatever is pasted.
    pub fn take(&mut self, ctx: &Context, takes_any: bool, notices: &mut Notices) -> Option<String> {
        if self.frames_left == 0 && !takes_any {
            return None;
        }
        let is_paste = |event: &mut Event| matches!(event, Event::Paste(_));
        if let Some(Event::Paste(text)) = ctx.input_mut(|input| input.events.extract_if(.., is_paste).next())
        {
            self.frames_left = 0;
            return Some(text);
        }
        if self.frames_left == 1 {
            notices.refuse(msg!("win-clipboard-empty"));
        }
        if self.frames_left > 0 {
            self.frames_left -= 1;
            ctx.request_repaint();
        }
        None
    }
}
