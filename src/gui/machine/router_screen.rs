//! The screen that shows a router's path over each map, and saves it as G-code.

use super::path_view::{self, PathView};
use super::router_form::{self, RouterForm};
use super::saving;
use crate::export::gcode::{self, Holding, Router, Toolpath};
use crate::export::map_list::without_bars;
use crate::export::{self, MachineFormat};
use crate::files::disk;
use crate::gui::map::Tints;
use crate::gui::shell::task::Task;
use crate::gui::shell::{Request, Screen, Shell};
use crate::gui::widgets::fields::{banner_text, choice};
use crate::gui::widgets::theme::{self, Palette};
use crate::i18n::{Translator, tr};
use crate::model::length::Length;
use crate::model::material::Material;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::report::source::{Source, blank_name};
use crate::shop::document::Document;
use crate::shop::settings::MachineFiles;
use egui::{Button, CentralPanel, Context, Key, Label, Panel, RichText, ScrollArea, Ui};
use std::path::Path;
use std::sync::Arc;

const FORM_WIDTH: f32 = 400.0;

/// What the paths are made from, besides the plan.
#[derive(Clone, PartialEq)]
struct SetUp {
    router: Router,
    /// The materials that the order gives no thickness, each with the one that is typed here.
    thicknesses: Vec<(Material, Option<Length>)>,
}

/// The path over every map.
struct Paths {
    toolpaths: Vec<Toolpath>,
    /// For one sheet of each.
    minutes: Vec<f64>,
    warnings: Vec<Message>,
}

impl Paths {
    /// A bar has none.
    fn position(&self, map: usize) -> Option<usize> {
        self.toolpaths.iter().position(|toolpath| toolpath.map == map)
    }
}

impl SetUp {
    fn paths(&self, plan: &VerifiedPlan) -> Result<Paths, Message> {
        let (maps, bars) = without_bars(plan, 0..plan.plan().maps.len())?;
        let toolpaths = maps.into_iter().map(|index| {
            let typed = self.thicknesses.iter().find(|(material, _)| material == plan.material_of_map(index));
            Toolpath::of_map(plan, index, &self.router, typed.and_then(|&(_, thickness)| thickness))
        });
        let toolpaths: Vec<Toolpath> = toolpaths.collect::<Result<_, Message>>()?;
        let minutes = toolpaths.iter().map(|toolpath| toolpath.minutes(plan.job())).collect();
        Ok(Paths {
            warnings: gcode::warnings(&toolpaths).into_iter().chain(bars).collect(),
            minutes,
            toolpaths,
        })
    }
}

/// Which maps are to be saved.
#[derive(Clone, Copy)]
enum Maps {
    One(usize),
    All,
}

/// The router's settings beside the paths that they give.
pub struct RouterScreen {
    plan: Arc<VerifiedPlan>,
    name: String,
    /// Whose settings are shown. Empty in a shop that has named no router.
    machine: String,
    set_up: SetUp,
    map: usize,
    view: PathView,
    /// What `paths` or, while it runs, `routing` was asked for.
    asked: Option<SetUp>,
    routing: Option<Task<Paths>>,
    paths: Option<Result<Arc<Paths>, Message>>,
    /// Waits for the paths to catch up with the settings, so that the file holds what is shown.
    to_save: Option<Maps>,
    /// Ends with what to tell the user, or nothing if they cancel.
    saving: Option<Task<Option<Message>>>,
}

impl RouterScreen {
    /// `map` is the one to show first.
    pub fn new(shell: &Shell, plan: Arc<VerifiedPlan>, name: String, map: usize) -> RouterScreen {
        let machine = shell.settings.likeliest_router(plan.job());
        let mut thicknesses: Vec<(Material, Option<Length>)> = Vec::new();
        for material in (0..plan.plan().maps.len())
            .filter(|&index| !plan.is_bar(index))
            .map(|index| plan.material_of_map(index))
        {
            if material.thickness.is_none() && thicknesses.iter().all(|(known, _)| known != material) {
                thicknesses.push((material.clone(), None));
            }
        }
        RouterScreen {
            set_up: SetUp {
                router: MachineFiles::of(&shell.settings.sections).router(&machine),
                thicknesses,
            },
            map: map.min(plan.plan().maps.len() - 1),
            view: PathView { camera: Default::default(), tints: Tints::of(plan.job()) },
            plan,
            name,
            machine,
            asked: None,
            routing: None,
            paths: None,
            to_save: None,
            saving: None,
        }
    }

    fn good_paths(&self) -> Option<Arc<Paths>> {
        self.paths.as_ref()?.as_ref().ok().cloned()
    }

    /// Collects finished work, and begins what is due.
    fn update(&mut self, ctx: &Context, shell: &mut Shell) {
        if let Some(paths) = Task::finished(&mut self.routing) {
            self.paths = Some(paths.map(Arc::new));
        }
        if let Some(Some(news)) =
            Task::finished(&mut self.saving).and_then(|result| shell.notices.report(result))
        {
            shell.notices.inform(news);
        }
        if self.routing.is_some() {
            return;
        }
        if self.asked.as_ref() != Some(&self.set_up) {
            let (set_up, plan) = (self.asked.insert(self.set_up.clone()).clone(), self.plan.clone());
            self.routing = Some(Task::spawn(ctx, move || set_up.paths(&plan)));
        } else if let Some((maps, paths)) = self.to_save.take().zip(self.good_paths()) {
            self.save(ctx, shell, maps, paths);
        }
    }

    fn save(&mut self, ctx: &Context, shell: &mut Shell, maps: Maps, paths: Arc<Paths>) {
        let files =
            MachineFiles { last_router: self.machine.clone(), ..MachineFiles::of(&shell.settings.sections) };
        files.keep_in(&mut shell.settings.sections);
        let (tr, picker, folder) = (shell.tr.clone(), shell.picker.clone(), shell.last_folder());
        let (plan, name) = (self.plan.clone(), self.name.clone());
        self.saving = Some(Task::spawn(ctx, move || {
            let settings = saving::whole_plan(&name);
            let source = Source::new(&plan, &tr, &settings);
            let write = |path: &Path, toolpath: &Toolpath| {
                disk::write(path, gcode::to_text(toolpath, &source).as_bytes())
            };
            let filter = saving::filter(MachineFormat::Gcode, &tr);
            let saved = match maps {
                Maps::One(map) => {
                    let at = paths.position(map).ok_or_else(|| msg!("machine-no-bars"))?;
                    let Some(path) =
                        picker.save(filter.0.clone(), filter, folder, &export::name_of_map(&name, map))
                    else {
                        return Ok(None);
                    };
                    write(&path, &paths.toolpaths[at]).map(|()| path)?
                }
                Maps::All => {
                    let Some(path) = picker.in_new_folder(filter, folder, &name)? else { return Ok(None) };
                    let mut toolpaths = paths.toolpaths.iter();
                    toolpaths.try_for_each(|toolpath| {
                        write(&export::file_of_map(&path, toolpath.map), toolpath)
                    })?;
                    path.with_file_name("")
                }
            };
            Ok(Some(msg!("print-saved", file = saved.as_path())))
        }));
    }

    fn form(&mut self, ui: &mut Ui, shell: &mut Shell) {
        let tr = &shell.tr;
        let names = shell.settings.router_names().into_iter().map(|name| (name.to_owned(), name.to_owned()));
        let names: Vec<(String, String)> = names.collect();
        if !names.is_empty() {
            let title = tr!(tr, "win-machine");
            router_form::row(ui, &title, |ui| {
                if let Some(machine) = choice(ui, &title, &self.machine, &names) {
                    self.set_up.router = MachineFiles::of(&shell.settings.sections).router(&machine);
                    self.machine = machine;
                }
            });
        }
        for (material, thickness) in &mut self.set_up.thicknesses {
            router_form::thickness(ui, tr, material, thickness);
        }
        let before = self.set_up.router.clone();
        RouterForm { router: &mut self.set_up.router, job: self.plan.job(), tr }.show(ui);
        if self.set_up.router != before {
            let mut files = MachineFiles::of(&shell.settings.sections);
            files.routers.insert(self.machine.clone(), self.set_up.router.clone());
            files.keep_in(&mut shell.settings.sections);
        }
    }

    /// `takes_keys` is false while the user types.
    fn map_bar(&mut self, ui: &mut Ui, tr: &Translator, takes_keys: bool) {
        let count = self.plan.plan().maps.len();
        for (sign, name, key, target) in [
            ("◀", tr!(tr, "router-previous-map"), Key::PageUp, self.map.checked_sub(1)),
            ("▶", tr!(tr, "router-next-map"), Key::PageDown, Some(self.map + 1).filter(|&next| next < count)),
        ] {
            let is_clicked =
                ui.add_enabled(target.is_some(), Button::new(sign)).accessible_name(name).clicked();
            if let Some(map) =
                target.filter(|_| is_clicked || takes_keys && ui.input(|input| input.key_pressed(key)))
            {
                (self.map, self.view.camera) = (map, Default::default());
            }
        }
        let map = &self.plan.plan().maps[self.map];
        ui.label(theme::bold(tr!(tr, "paper-map-of", map = self.map + 1, maps = count)));
        let material = tr.material(self.plan.material_of_map(self.map));
        let sheets = format!("{} × {} · {material}", map.count, blank_name(tr, self.plan.job(), map));
        ui.add(Label::new(sheets).truncate());
    }

    fn bottom_bar(&mut self, ui: &mut Ui, tr: &Translator) {
        let is_ready = self.good_paths().is_some() && self.saving.is_none();
        let save_one = tr!(tr, "router-save-map");
        let save_one = if self.plan.plan().maps.len() == 1 {
            theme::primary_button(save_one)
        } else {
            if ui.add_enabled(is_ready, theme::primary_button(tr!(tr, "router-save-all"))).clicked() {
                self.to_save = Some(Maps::All);
            }
            Button::new(save_one)
        };
        if ui.add_enabled(is_ready, save_one).clicked() {
            self.to_save = Some(Maps::One(self.map));
        }
        let caution = RichText::new(tr!(tr, "machine-simulated-only")).color(Palette::of(ui).caution.ink);
        ui.add(Label::new(caution).wrap());
    }

    fn preview(&mut self, ui: &mut Ui, tr: &Translator, cut_sheets: Option<Message>) {
        let (palette, paths) = (Palette::of(ui), self.good_paths());
        if let Some(Err(cause)) = &self.paths {
            banner_text(ui, palette.bad, tr.say(cause));
        }
        if let Some(paths) = &paths {
            cut_sheets
                .iter()
                .chain(&paths.warnings)
                .for_each(|warning| banner_text(ui, palette.caution, tr.say(warning)));
        }
        let shown = paths.as_ref().and_then(|paths| Some((paths, paths.position(self.map)?)));
        if let Some((paths, at)) = shown {
            let maps = paths
                .toolpaths
                .iter()
                .map(|toolpath| &self.plan.plan().maps[toolpath.map])
                .zip(&paths.minutes);
            let all = tr.minutes(maps.map(|(map, minutes)| f64::from(map.count) * minutes).sum());
            let (sheet, passes) = (tr.minutes(paths.minutes[at]), paths.toolpaths[at].passes.len());
            ui.horizontal_wrapped(|ui| {
                ui.label(tr!(tr, "router-estimate", sheet = sheet, all = all, passes = passes));
                ui.add_space(12.0);
                path_view::key(ui, tr, self.set_up.router.holding == Holding::Tabs);
            });
        }
        self.view.show(ui, tr, &self.plan, self.map, shown.map(|(paths, at)| &paths.toolpaths[at]));
    }
}

impl Screen for RouterScreen {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, document: Option<&mut Document>) -> Vec<Request> {
        let (tr, palette) = (&shell.tr.clone(), Palette::of(ui));
        let takes_keys = !egui::Popup::is_any_open(ui.ctx()) && !ui.ctx().text_edit_focused();
        let mut leaves = takes_keys && ui.input(|input| input.key_pressed(Key::Escape));
        let bar = theme::bar(palette.panel);
        Panel::top("router-top").frame(bar).show(ui, |ui| {
            ui.horizontal(|ui| {
                ui.set_row_height(32.0);
                leaves |= ui
                    .button(format!("← {}", tr!(tr, "print-back")))
                    .accessible_name(tr!(tr, "print-back"))
                    .clicked();
                ui.heading(tr!(tr, "machine-format-gcode"));
                ui.add_space((FORM_WIDTH + 10.0 - ui.cursor().left()).max(8.0));
                self.map_bar(ui, tr, takes_keys);
            })
        });
        Panel::left("router-form").frame(bar).resizable(false).exact_size(FORM_WIDTH).show(ui, |ui| {
            ScrollArea::vertical().auto_shrink(false).show(ui, |ui| self.form(ui, shell));
        });
        // Between the form and the buttons, so that a field gives up its text before a click is acted on.
        self.update(ui.ctx(), shell);
        Panel::bottom("router-bottom")
            .frame(bar.inner_margin(10))
            .show(ui, |ui| ui.horizontal(|ui| self.bottom_bar(ui, tr)));
        let cut_sheets = document.as_deref().and_then(saving::warning_of_cut_sheets);
        CentralPanel::no_frame()
            .frame(theme::bar(palette.desk))
            .show(ui, |ui| self.preview(ui, tr, cut_sheets));
        if self.to_save.is_some() {
            ui.ctx().request_repaint();
        }
        // A failure to save must not go unseen.
        Vec::from_iter((leaves && self.saving.is_none()).then_some(Request::CloseScreen))
    }

    fn fills_window(&self) -> bool {
        true
    }
}
