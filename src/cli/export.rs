//! `cutmap export PLAN --output FILE`

use super::arguments::{
    self, all, choice, file, one, one_of, path_value, required_path, switch, value, whole,
};
use super::console::{CommandResult, Console, Status};
use super::{machine_files, summary};
use crate::export::{self, Format, MachineFormat};
use crate::files::home;
use crate::i18n::{Translator, tr};
use crate::model::material::fold_name;
use crate::model::message::{Message, msg};
use crate::model::verified::VerifiedPlan;
use crate::report::label_settings::LabelStock;
use crate::report::labels::field_names;
use crate::report::presets::Presets;
use crate::report::quote::{self, QuoteSettings};
use crate::report::settings::{MARGINS_MM, TEXT_SIZES};
use crate::report::source::{Source, materials};
use crate::report::{PageRange, Settings, pdf};
use crate::shop;
use clap::{ArgAction, ArgMatches, Command};
use std::ops::RangeInclusive;

pub fn command(translator: &Translator) -> Command {
    let paper = [
        value("settings", "NAME", tr!(translator, "export-cli-settings")),
        value("paper", "SIZE", tr!(translator, "export-cli-paper")),
        value("orientation", "WAY", tr!(translator, "export-cli-orientation")),
        value("margin", "MM", tr!(translator, "export-cli-margin")),
        value("maps-per-page", "N", tr!(translator, "export-cli-maps-per-page")),
        value("pages", "RANGE", tr!(translator, "export-cli-pages")),
        switch("black-and-white", tr!(translator, "export-cli-black-and-white")),
        value("text-size", "PT", tr!(translator, "export-cli-text-size")),
        value("sections", "LIST", tr!(translator, "export-cli-sections")).value_delimiter(','),
        value("shop", "NAME", tr!(translator, "export-cli-shop")),
    ];
    let labels = [
        switch("labels", tr!(translator, "export-cli-labels")),
        value("label-sheet", "KIND", tr!(translator, "export-cli-label-sheet")),
        value("label-size", "WxH", tr!(translator, "export-cli-label-size")),
        value("label-grid", "CxR", tr!(translator, "export-cli-label-grid")),
        value("label-offset", "XxY", tr!(translator, "export-cli-label-offset")),
        value("label-gap", "XxY", tr!(translator, "export-cli-label-gap")),
        value("label-start", "N", tr!(translator, "export-cli-label-start")),
        value("label-fields", "LIST", tr!(translator, "export-cli-label-fields")).value_delimiter(','),
    ];
    Command::new("export")
        .about(tr!(translator, "export-cli-about"))
        .after_help(tr!(translator, "export-cli-examples"))
        .arg(file("plan", tr!(translator, "export-cli-plan")))
        .arg(path_value("output", tr!(translator, "export-cli-output")).short('o').required(true))
        .arg(value("material", "NAME", tr!(translator, "export-cli-material")).action(ArgAction::Append))
        .arg(value("map", "N", tr!(translator, "export-cli-map")).conflicts_with("material"))
        .arg(switch("each-map", tr!(translator, "export-cli-each-map")).conflicts_with("map"))
        .arg(
            switch("quote", tr!(translator, "quote-cli"))
                .conflicts_with_all(["labels", "material", "pages", "map", "each-map"]),
        )
        .args(paper)
        .args(labels)
        .args(machine_files::flags(MachineFormat::Ptx, translator))
        .args(machine_files::flags(MachineFormat::Gcode, translator))
}

/// What the output's ending asks for.
#[derive(Clone, Copy, PartialEq)]
enum Target {
    Document(Format),
    Machine(MachineFormat),
}

pub fn run(matches: &ArgMatches, console: &mut Console) -> CommandResult {
    let input = required_path(matches, "plan");
    let output = required_path(matches, "output");
    arguments::check_output(output, input)?;
    let wants_labels =
        matches.get_flag("labels") || matches.ids().any(|id| id.as_str().starts_with("label-"));
    let target = match MachineFormat::of_file(output) {
        Some(machine) => Target::Machine(machine),
        None => Target::Document(Format::of_file(output)?),
    };
    let target = match target {
        Target::Document(Format::Pdf) if wants_labels => Target::Document(Format::Labels),
        _ if wants_labels => return Err(msg!("export-labels-need-pdf").at(output).into()),
        target => target,
    };
    machine_files::check_flags(matches, MachineFormat::of_file(output), &console.translator)?;
    if matches.get_flag("each-map")
        && !matches!(target, Target::Document(Format::Dxf) | Target::Machine(MachineFormat::Gcode))
    {
        return Err(msg!("export-flag-needs", ending = Format::Dxf.ending()).at("--each-map").into());
    }
    let plan = console.load_plan(input)?;
    if matches.get_flag("quote") {
        if target != Target::Document(Format::Pdf) {
            return Err(msg!("quote-needs-pdf").at(output).into());
        }
        let saved = shop::settings::Settings::read(&home::folder()).value.sections;
        let mut settings =
            one(matches, "settings", saved_settings)?.unwrap_or_else(|| Presets::of(&saved).current);
        apply_paper_flags(&mut settings, matches)?;
        let page =
            quote::page(&Source::new(&plan, &console.translator, &settings), &QuoteSettings::of(&saved))?;
        return console.write(output, &pdf::to_bytes(&page)).map(|()| Status::Done);
    }
    let mut settings = one(matches, "settings", saved_settings)?.unwrap_or_default();
    apply_paper_flags(&mut settings, matches)?;
    apply_label_flags(&mut settings, matches, &plan)?;
    choose_materials(&mut settings, matches, &plan)?;
    choose_map(&mut settings, matches, &plan)?;
    // A router's program names no offcut, so it uses up none of the rack's numbers.
    let plan = match target {
        Target::Machine(MachineFormat::Gcode) => plan,
        _ => console.accept(shop::rack::number_offcuts(&home::folder(), plan)),
    };
    let source = Source::new(&plan, &console.translator, &settings);
    match target {
        Target::Machine(format) => machine_files::write(format, &source, output, matches, console)?,
        Target::Document(format) if matches.get_flag("each-map") => {
            let files = export::each_map(&plan, format, &console.translator, &settings)?;
            machine_files::write_each_map(files, &source, output, console)?;
        }
        Target::Document(format) => {
            console.write(output, &export::to_bytes(&plan, format, &console.translator, &settings)?)?
        }
    }
    Ok(summary::report_unplaced(&plan, console))
}

fn saved_settings(name: &str) -> Result<Settings, Message> {
    let named = Presets::of(&shop::settings::Settings::read(&home::folder()).value.sections).named;
    let found = named.iter().find(|(own, _)| fold_name(own) == fold_name(name));
    found.map(|(_, settings)| settings.clone()).ok_or_else(|| one_of(named.keys().map(String::as_str)))
}

fn number(text: &str, range: RangeInclusive<f32>) -> Result<f32, Message> {
    let number = text.trim().replace(',', ".").parse().ok().filter(|number| range.contains(number));
    number.ok_or_else(|| {
        msg!("export-bad-number", least = f64::from(*range.start()), most = f64::from(*range.end()))
    })
}

/// `70x37`
fn pair<T>(text: &str, read: impl Fn(&str) -> Result<T, Message>) -> Result<[T; 2], Message> {
    let (across, down) = text.split_once(['x', 'X', '×', 'х']).ok_or_else(|| msg!("export-bad-pair"))?;
    Ok([read(across)?, read(down)?])
}

fn set<T>(setting: &mut T, value: Option<T>) {
    if let Some(value) = value {
        *setting = value;
    }
}

fn apply_paper_flags(settings: &mut Settings, matches: &ArgMatches) -> Result<(), Message> {
    let maps_per_page = |text: &str| {
        text.trim()
            .parse()
            .ok()
            .filter(|maps| [1, 2, 4].contains(maps))
            .ok_or_else(|| one_of(["1", "2", "4"].into_iter()))
    };
    set(&mut settings.paper, one(matches, "paper", choice)?);
    set(&mut settings.orientation, one(matches, "orientation", choice)?);
    set(&mut settings.margin_mm, one(matches, "margin", |text| number(text, MARGINS_MM))?);
    set(&mut settings.maps_per_page, one(matches, "maps-per-page", maps_per_page)?);
    set(&mut settings.selection.pages, one(matches, "pages", PageRange::parse)?);
    set(&mut settings.text_size, one(matches, "text-size", |text| number(text, TEXT_SIZES))?);
    set(&mut settings.shop, matches.get_one("shop").cloned());
    settings.colour &= !matches.get_flag("black-and-white");
    if matches.contains_id("sections") {
        settings.sections = all(matches, "sections", choice)?.into_iter().collect();
    }
    if matches.contains_id("lang") {
        settings.language = None;
    }
    Ok(())
}

fn apply_label_flags(
    settings: &mut Settings,
    matches: &ArgMatches,
    plan: &VerifiedPlan,
) -> Result<(), Message> {
    let millimetres = |name| one(matches, name, |text| pair(text, |text| number(text, 0.0..=1000.0)));
    let count =
        one(matches, "label-grid", |text| pair(text, |text| whole(text, 1..=99).map(|count| count as u8)))?;
    let size = millimetres("label-size")?;
    let offset = millimetres("label-offset")?;
    let gap = millimetres("label-gap")?;
    let labels = &mut settings.labels;
    set(&mut labels.stock, one(matches, "label-sheet", choice)?);
    if count.is_some() || offset.is_some() || gap.is_some() {
        // A ready-made sheet is the starting point of the grid that changes it.
        if let Some((paper, grid)) = labels.stock.ready_made() {
            labels.grid = grid;
            set(&mut settings.paper, (!matches.contains_id("paper")).then_some(paper));
        }
        labels.stock = LabelStock::Custom;
    } else if size.is_some() && labels.stock != LabelStock::Custom {
        labels.stock = LabelStock::Roll;
    }
    set(&mut labels.grid.count, count);
    set(&mut labels.grid.label_mm, size);
    set(&mut labels.grid.offset_mm, offset);
    set(&mut labels.grid.gap_mm, gap);
    set(&mut labels.roll_mm, size);
    if matches.contains_id("label-fields") {
        let mut hidden = field_names(plan.job());
        let known = |name: &str| match hidden.iter().find(|own| fold_name(own) == fold_name(name)) {
            None if !name.is_empty() => Err(one_of(hidden.iter().map(String::as_str))),
            found => Ok(found.cloned()),
        };
        let shown = all(matches, "label-fields", known)?;
        hidden.retain(|name| !shown.contains(&Some(name.clone())));
        labels.hidden_fields = hidden;
    }
    let start = one(matches, "label-start", |text| whole(text, 1..=9999))?;
    set(&mut settings.selection.labels_used, start.map(|start| start as usize - 1));
    Ok(())
}

fn choose_map(settings: &mut Settings, matches: &ArgMatches, plan: &VerifiedPlan) -> Result<(), Message> {
    let map = one(matches, "map", |text| arguments::map_position(text, plan.plan().maps.len()))?;
    settings.selection.maps = map.map(|map| [map].into());
    Ok(())
}

fn choose_materials(
    settings: &mut Settings,
    matches: &ArgMatches,
    plan: &VerifiedPlan,
) -> Result<(), Message> {
    let materials = materials(plan);
    let known = |name: &str| {
        let found = materials.iter().any(|material| material.key().name == fold_name(name));
        let names = materials.iter().map(|material| material.name.as_str()).filter(|name| !name.is_empty());
        if found { Ok(fold_name(name)) } else { Err(one_of(names)) }
    };
    let chosen = all(matches, "material", known)?;
    if !chosen.is_empty() {
        let keys = materials.iter().map(|material| material.key());
        settings.selection.materials_left_out = keys.filter(|key| !chosen.contains(&key.name)).collect();
    }
    Ok(())
}
