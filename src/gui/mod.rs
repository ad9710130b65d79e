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
mod fields;
mod filing;
mod grid;
#[cfg(test)]
mod harness;
#[cfg(feature = "benchmarks")]
pub mod headless;
mod import;
mod keeper;
mod lab;
mod map;
mod menu;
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
use std::path::PathBuf;

/// Opens the window with `files`, and returns when it is closed.
pub fn run(files: Vec<PathBuf>, language: Option<String>) -> Result<(), Message> {
    let viewport = egui::ViewportBuilder::default()
        .with_app_id("cutmap")
        .with_icon(
            eframe::icon_data::from_png_bytes(include_bytes!("../../assets/icon.png")).unwrap_or_default(),
        )
        .with_inner_size([1280.0, 680.0])
        .with_min_inner_size([640.0, 440.0])
        .with_maximized(true);
    let start = |creation: &eframe::CreationContext<'_>| {
        // Some window managers ignore the wish while the window is still hidden.
        let ctx = &creation.egui_ctx;
        ctx.send_viewport_cmd(egui::ViewportCommand::Maximized(true));
        let mut app = App::new(ctx, home::folder(), language, Picker::system(ctx));
        app.requests.extend(files.into_iter().map(Request::OpenFile));
        Ok(Box::new(app) as Box<dyn eframe::App>)
    };
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    eframe::run_native("Cutmap", options, Box::new(start)).map_err(|error| match error {
        eframe::Error::Winit(_) | eframe::Error::WinitEventLoop(_) => msg!("win-no-display"),
        error => msg!("win-no-graphics", cause = error.to_string()),
    })
}
