//! Opens the window with a renderer that the system can run, or says what the system lacks.

use super::window::App;
use crate::files::home;
use crate::gui::shell::Request;
use crate::gui::shell::picker::Picker;
use crate::model::message::{Message, msg};
use eframe::Renderer;
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::path::PathBuf;

/// In the order in which they are tried. Windows has no OpenGL 2 in many virtual machines, nor over Remote Desktop.
const RENDERERS: &[Renderer] = &[
    Renderer::Glow,
    #[cfg(windows)]
    Renderer::Wgpu,
];

/// Why the window ended before its user closed it.
enum Failure {
    /// It never opened, and another renderer may do.
    Graphics(Message),
    Other(Message),
}

/// Opens the window with `files`, and returns when it is closed.
pub fn run(files: Vec<PathBuf>, language: Option<String>, warnings: Vec<Message>) -> Result<(), Message> {
    if lacks_keyboard_library() {
        return Err(msg!("win-no-library"));
    }
    let create = |ctx: &egui::Context| {
        let mut app = App::new(ctx, home::folder(), language.clone(), Picker::system(ctx));
        warnings.iter().for_each(|warning| app.shell.notices.warn(warning.clone()));
        app.requests.extend(files.iter().cloned().map(Request::OpenFile));
        app
    };
    with_first_that_works(RENDERERS, |renderer| open(renderer, create))
}

/// If none works, the first one's fault is told: a driver for it is what the user can install.
fn with_first_that_works<R: Copy>(
    renderers: &[R],
    mut open: impl FnMut(R) -> Result<(), Failure>,
) -> Result<(), Message> {
    let mut first_fault = None;
    for &renderer in renderers {
        match open(renderer) {
            Ok(()) => return Ok(()),
            Err(Failure::Other(cause)) => return Err(cause),
            Err(Failure::Graphics(cause)) => _ = first_fault.get_or_insert(cause),
        }
    }
    first_fault.map_or(Ok(()), Err)
}

fn open(renderer: Renderer, create: impl FnOnce(&egui::Context) -> App) -> Result<(), Failure> {
    let viewport = egui::ViewportBuilder::default()
        .with_app_id("cutmap")
        .with_icon(
            eframe::icon_data::from_png_bytes(include_bytes!("../../../assets/icon.png")).unwrap_or_default(),
        )
        .with_inner_size([1280.0, 680.0])
        .with_min_inner_size([640.0, 440.0])
        .with_maximized(true);
    let has_opened = Cell::new(false);
    let start = |creation: &eframe::CreationContext<'_>| {
        has_opened.set(true);
        // Some window managers ignore the wish while the window is still hidden.
        creation.egui_ctx.send_viewport_cmd(egui::ViewportCommand::Maximized(true));
        Ok(Box::new(create(&creation.egui_ctx)) as Box<dyn eframe::App>)
    };
    let options = eframe::NativeOptions { viewport, renderer, ..Default::default() };
    match panic::catch_unwind(AssertUnwindSafe(|| eframe::run_native("Cutmap", options, Box::new(start)))) {
        Ok(Ok(())) => Ok(()),
        Ok(Err(error)) => Err(match explain(&error) {
            Failure::Graphics(cause) if has_opened.get() => Failure::Other(cause),
            failure => failure,
        }),
        Err(payload) if has_opened.get() => panic::resume_unwind(payload),
        // A renderer panics on a driver that lacks a function which it takes for granted.
        Err(_) => Err(Failure::Graphics(msg!("win-no-graphics", cause = renderer.to_string()))),
    }
}

fn explain(error: &eframe::Error) -> Failure {
    // Only the words of the error tell a missing library from a missing display.
    let words = error.to_string();
    match error {
        _ if words.contains("shared libraries") => Failure::Other(msg!("win-no-library")),
        eframe::Error::Winit(_) | eframe::Error::WinitEventLoop(_) => Failure::Other(msg!("win-no-display")),
        _ => {
            // What follows the colon is a dump of every setting that was asked for.
            let cause = words.split(": ConfigTemplate").next().unwrap_or_default();
            Failure::Graphics(msg!("win-no-graphics", cause = cause))
        }
    }
}

/// winit panics without libxkbcommon. It takes Wayland before X11, which needs one library more.
#[cfg(all(unix, not(target_os = "macos")))]
fn lacks_keyboard_library() -> bool {
    let is_set = |name: &str| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    if is_set("WAYLAND_DISPLAY") || is_set("WAYLAND_SOCKET") {
        xkbcommon_dl::xkbcommon_option().is_none()
    } else {
        is_set("DISPLAY")
            && xkbcommon_dl::xkbcommon_option().and(xkbcommon_dl::x11::xkbcommon_x11_option()).is_none()
    }
}

#[cfg(any(windows, target_os = "macos"))]
fn lacks_keyboard_library() -> bool {
    false
}

/// Shows `text` in a message box of the system's, which needs no renderer.
pub fn alert(text: &str) {
    rfd::MessageDialog::new()
        .set_level(rfd::MessageLevel::Error)
        .set_title("Cutmap")
        .set_description(text)
        .show();
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How many renderers are tried when they end as `outcomes` do, and the message at the end.
    fn attempt(outcomes: [Result<(), Failure>; 2]) -> (usize, Option<&'static str>) {
        let mut left = outcomes.into_iter();
        let end = with_first_that_works(&[(); 2], |()| left.next().unwrap());
        (2 - left.len(), end.err().map(|message| message.id))
    }

    /// egui_kittest turns the feature on for every test, so only the manifest shows what the program gets.
    #[test]
    fn the_program_is_built_for_screen_readers() {
        let eframe = include_str!("../../../Cargo.toml").lines().find(|line| line.starts_with("eframe ="));
        assert!(eframe.unwrap().contains("\"accesskit\""));
    }

    #[test]
    fn only_a_fault_of_the_graphics_brings_the_next_renderer() {
        let no_opengl = || Err(explain(&eframe::Error::NoGlutinConfigs(Default::default(), "none".into())));
        assert_eq!(attempt([Ok(()), Ok(())]), (1, None));
        assert_eq!(attempt([no_opengl(), Ok(())]), (2, None));
        assert_eq!(attempt([no_opengl(), no_opengl()]), (2, Some("win-no-graphics")));
        let no_display = Err(Failure::Other(msg!("win-no-display")));
        assert_eq!(attempt([no_display, Ok(())]), (1, Some("win-no-display")));
    }
}
