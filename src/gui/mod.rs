//! The window.
//!
//! A screen is a small struct that implements [`shell::Screen`] and returns what
//! the user asked for. To add one, give it a [`commands::Command`], list that in
//! a menu, and open it in `App::run`. Screens share [`task`] for work that may
//! wait, [`notices`] for messages, [`fields`] for typed values, [`map`] for
//! painting a plan, and [`theme`] for every colour.

mod app;
mod commands;
mod dialogs;
mod dispatch;
mod fields;
mod filing;
mod grid;
mod guide;
#[cfg(test)]
mod harness;
#[cfg(feature = "benchmarks")]
pub mod headless;
mod import;
mod keeper;
mod lab;
mod map;
mod menu;
mod merge;
mod notices;
mod order;
mod picker;
mod plan;
mod print;
mod saw;
mod shell;
mod stock;
mod tabs;
mod task;
#[cfg(test)]
mod tests;
mod theme;
mod typeahead;
mod welcome;

use crate::files::home;
use crate::model::message::{Message, msg};
use app::App;
use picker::Picker;
use shell::Request;
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::path::PathBuf;

/// Opens the window with `files`, and returns when it is closed.
pub fn run(files: Vec<PathBuf>, language: Option<String>, warnings: Vec<Message>) -> Result<(), Message> {
    let viewport = egui::ViewportBuilder::default()
        .with_app_id("cutmap")
        .with_icon(
            eframe::icon_data::from_png_bytes(include_bytes!("../../assets/icon.png")).unwrap_or_default(),
        )
        .with_inner_size([1280.0, 680.0])
        .with_min_inner_size([640.0, 440.0])
        .with_maximized(true);
    let has_opened = Cell::new(false);
    let start = |creation: &eframe::CreationContext<'_>| {
        has_opened.set(true);
        // Some window managers ignore the wish while the window is still hidden.
        let ctx = &creation.egui_ctx;
        ctx.send_viewport_cmd(egui::ViewportCommand::Maximized(true));
        let mut app = App::new(ctx, home::folder(), language, Picker::system(ctx));
        warnings.into_iter().for_each(|warning| app.shell.notices.warn(warning));
        app.requests.extend(files.into_iter().map(Request::OpenFile));
        Ok(Box::new(app) as Box<dyn eframe::App>)
    };
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    match panic::catch_unwind(AssertUnwindSafe(|| eframe::run_native("Cutmap", options, Box::new(start)))) {
        Ok(Ok(())) => Ok(()),
        Ok(Err(error)) => Err(explain(&error)),
        Err(payload) if has_opened.get() => panic::resume_unwind(payload),
        // This is how the window's libraries report a system library that they cannot load.
        Err(_) => Err(msg!("win-no-library")),
    }
}

fn explain(error: &eframe::Error) -> Message {
    // Only the words of the error tell a missing library from a missing display.
    let words = error.to_string();
    match error {
        _ if words.contains("shared libraries") => msg!("win-no-library"),
        eframe::Error::Winit(_) | eframe::Error::WinitEventLoop(_) => msg!("win-no-display"),
        // What follows the colon is a dump of every setting that was asked for.
        _ => msg!("win-no-graphics", cause = words.split(": ConfigTemplate").next().unwrap_or_default()),
    }
}

/// Shows `text` in a message box of the system's, which needs no OpenGL.
pub fn alert(text: &str) {
    rfd::MessageDialog::new()
        .set_level(rfd::MessageLevel::Error)
        .set_title("Cutmap")
        .set_description(text)
        .show();
}
