//! `cutmap export` for a beam saw or a router, and the writing of a file a map.

use super::arguments::{self, choice, one, one_of, switch, value, whole};
use super::console::{Console, Failure};
use crate::export::gcode::{self, Corner, Holding, Router, SPINDLE_SPEEDS, Setting, Toolpath};
use crate::export::{self, MachineFormat, ptx};
use crate::files::home;
use crate::i18n::{Translator, tr};
use crate::model::job::Job;
use crate::model::material::fold_name;
use crate::model::message::{Message, msg};
use crate::model::validate::{check_allowance, check_side};
use crate::report::source::Source;
use crate::shop::settings::{MachineFiles, Settings};
use clap::parser::ValueSource;
use clap::{Arg, ArgMatches};
use std::path::Path;

const LENGTH_FLAGS: [(&str, Setting); 5] = [
    ("tool", Setting::Tool),
    ("pass-depth", Setting::PassDepth),
    ("feed", Setting::Feed),
    ("plunge-feed", Setting::PlungeFeed),
    ("safe-height", Setting::SafeHeight),
];

pub fn flags(format: MachineFormat, translator: &Translator) -> Vec<Arg> {
    if format == MachineFormat::Ptx {
        return vec![switch("short-names", tr!(translator, "export-cli-short-names"))];
    }
    vec![
        value("machine", "NAME", tr!(translator, "export-cli-machine")),
        value("tool", "LENGTH", tr!(translator, "export-cli-tool")),
        value("depth", "LENGTH", tr!(translator, "export-cli-depth")),
        value("holding", "WAY", tr!(translator, "export-cli-holding")),
        value("origin", "CORNER", tr!(translator, "export-cli-origin")),
        value("pass-depth", "LENGTH", tr!(translator, "export-cli-pass-depth")),
        value("feed", "LENGTH", tr!(translator, "export-cli-feed")),
        value("plunge-feed", "LENGTH", tr!(translator, "export-cli-plunge-feed")),
        value("spindle", "RPM", tr!(translator, "export-cli-spindle")),
        value("safe-height", "LENGTH", tr!(translator, "export-cli-safe-height")),
    ]
}

/// A flag for one machine must not go unheeded in a file of another kind.
pub fn check_flags(
    matches: &ArgMatches,
    format: Option<MachineFormat>,
    translator: &Translator,
) -> Result<(), Message> {
    for other in [MachineFormat::Ptx, MachineFormat::Gcode].into_iter().filter(|&other| Some(other) != format)
    {
        let is_given =
            |flag: &Arg| matches.value_source(flag.get_id().as_str()) == Some(ValueSource::CommandLine);
        if let Some(flag) = flags(other, translator).into_iter().find(is_given) {
            return Err(
                msg!("export-flag-needs", ending = other.endings()[0]).at(format!("--{}", flag.get_id()))
            );
        }
    }
    Ok(())
}

pub fn write(
    format: MachineFormat,
    source: &Source<'_>,
    output: &Path,
    matches: &ArgMatches,
    console: &mut Console,
) -> Result<(), Failure> {
    let settings = console.accept(Settings::read(&home::folder()));
    if format == MachineFormat::Ptx {
        let file = ptx::write(
            source,
            matches.get_flag("short-names") || MachineFiles::of(&settings.sections).short_ptx_names,
        )?;
        console.warn_all(&file.warnings);
        console.write(output, &file.bytes)?;
    } else {
        let router = router(&settings, source.job, matches, console)?;
        write_gcode(source, &router, output, matches, console)?;
    }
    console.say(&msg!("machine-simulated-only"));
    Ok(())
}

fn write_gcode(
    source: &Source<'_>,
    router: &Router,
    output: &Path,
    matches: &ArgMatches,
    console: &mut Console,
) -> Result<(), Failure> {
    let thickness = one(matches, "depth", |text| arguments::length(text, &console.translator, check_side))?;
    let (maps, bars) = export::map_list::without_bars(source.plan, source.maps().map(|(index, _)| index))?;
    console.warn_all(bars.as_slice());
    let toolpaths = maps.into_iter().map(|index| Toolpath::of_map(source.plan, index, router, thickness));
    let with_advice = |cause: Message| {
        if cause.tells_of("gcode-no-thickness") { msg!("export-give-depth", cause = cause) } else { cause }
    };
    let toolpaths: Vec<Toolpath> = toolpaths.collect::<Result<_, Message>>().map_err(with_advice)?;
    console.warn_all(&gcode::warnings(&toolpaths));
    let program = |toolpath: &Toolpath| gcode::to_text(toolpath, source).into_bytes();
    match &toolpaths[..] {
        [] => return Err(msg!("export-no-maps").into()),
        [only] if matches.contains_id("map") => console.write(output, &program(only))?,
        all => write_each_map(
            all.iter().map(|toolpath| (toolpath.map, program(toolpath))),
            source,
            output,
            console,
        )?,
    }
    let minutes = toolpaths
        .iter()
        .map(|toolpath| toolpath.minutes(source.job) * f64::from(source.map(toolpath.map).count));
    let time = console.translator.minutes(minutes.sum());
    console.say(&msg!("export-cli-routing", tool = router.get(Setting::Tool, source.job), time = time));
    Ok(())
}

/// Names each file, since the user has not.
pub fn write_each_map(
    files: impl IntoIterator<Item = (usize, Vec<u8>)>,
    source: &Source<'_>,
    output: &Path,
    console: &mut Console,
) -> Result<(), Failure> {
    for (map, bytes) in files {
        let path = export::file_of_map(output, map);
        console.write(&path, &bytes)?;
        console.print(&path.display().to_string());
    }
    let beyond = export::file_of_map(output, source.plan.plan().maps.len());
    if beyond.exists() {
        console.warn_all(&[msg!("export-older-file").at(beyond.as_path())]);
    }
    Ok(())
}

/// The machine's saved settings, changed by the flags.
fn router(
    settings: &Settings,
    job: &Job,
    matches: &ArgMatches,
    console: &Console,
) -> Result<Router, Message> {
    let saved = |name: &str| {
        let names = settings.router_names();
        let found = names.iter().find(|own| fold_name(own) == fold_name(name));
        found.map(|&own| own.to_owned()).ok_or_else(|| one_of(names.iter().copied()))
    };
    let machine = one(matches, "machine", saved)?.unwrap_or_else(|| settings.likeliest_router(job));
    if !machine.is_empty() {
        console.say(&msg!("export-cli-machine-used", machine = &machine));
    }
    let mut router = MachineFiles::of(&settings.sections).router(&machine);
    for (flag, setting) in LENGTH_FLAGS {
        let read = |text: &str| {
            let length = arguments::length(text, &console.translator, check_allowance)?;
            setting.check(length).map(|()| length)
        };
        one(matches, flag, read)?.into_iter().for_each(|length| router.set(setting, length));
    }
    router.holding = one(matches, "holding", choice::<Holding>)?.unwrap_or(router.holding);
    router.origin = one(matches, "origin", choice::<Corner>)?.unwrap_or(router.origin);
    router.spindle = one(matches, "spindle", |text| whole(text, SPINDLE_SPEEDS))?.unwrap_or(router.spindle);
    Ok(router)
}
