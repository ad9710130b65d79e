//! A toolpath as lines of G-code.

use super::router::{LINE_CHARS, Setting};
use super::toolpath::{Move, SPIN_UP_SECONDS, Toolpath};
use crate::export::plain_text::plain;
use crate::i18n::tr;
use crate::model::decimal::format_scaled;
use crate::model::job::Job;
use crate::model::length::{Length, Unit};
use crate::report::source::{Source, blank_name};

pub fn to_text(toolpath: &Toolpath, source: &Source<'_>) -> String {
    let (job, words, router) = (source.job, &source.words, &toolpath.router);
    let map = source.map(toolpath.map);
    let mut program = Program { job, toolpath, lines: Vec::new(), words: Default::default() };
    let tool = router.get(Setting::Tool, job);
    let title = tr!(
        words,
        "export-map-title",
        map = toolpath.map + 1,
        count = map.count,
        blank = blank_name(words, job, map),
        material = source.plan.material_of_map(toolpath.map)
    );
    for text in
        [source.order_name(), title, tr!(words, "gcode-set-up", tool = tool, thickness = toolpath.thickness)]
    {
        program.comment("Cutmap:", &text);
    }
    program.modes();
    if program.block(&router.start_block) {
        // The block may have changed them.
        program.modes();
    }
    // Alone, as the cutter may be anywhere.
    let lift = format!("G0{}", program.word(Letter::Z, router.get(Setting::SafeHeight, job)));
    program.lines.extend([lift, format!("M3 S{}", router.spindle), format!("G4 P{SPIN_UP_SECONDS}")]);
    for (number, outline) in (1..).zip(&toolpath.outlines) {
        program.comment(
            &format!("{number}/{}", toolpath.outlines.len()),
            &words.say(&job.part_name(outline.part)),
        );
        toolpath.moves(outline).into_iter().for_each(|next| program.go(next));
    }
    program.lines.push("M5".to_owned());
    program.block(&router.end_block);
    if !program.lines.last().is_some_and(|last| ["M2", "M02", "M30"].contains(&last.as_str())) {
        program.lines.push("M2".to_owned());
    }
    program.lines.join("\n") + "\n"
}

/// The letters whose values hold until they are given again.
#[derive(Clone, Copy, Debug)]
enum Letter {
    X,
    Y,
    Z,
    F,
}

/// The program as it grows.
struct Program<'a> {
    job: &'a Job,
    toolpath: &'a Toolpath,
    lines: Vec<String>,
    /// The last word of each [`Letter`].
    words: [String; 4],
}

impl Program<'_> {
    /// LinuxCNC obeys comments that begin with certain words, so `lead` is never a user's text.
    fn comment(&mut self, lead: &str, text: &str) {
        self.lines.push(format!("({lead} {})", plain(text, LINE_CHARS - lead.len() - 3)));
    }

    fn modes(&mut self) {
        let unit = if self.job.unit == Unit::Inch { "G20" } else { "G21" };
        self.lines.push(format!("G17 G90 G94 G40 {unit}"));
    }

    /// Returns whether it has any line.
    fn block(&mut self, block: &str) -> bool {
        self.lines.extend(block.lines().map(str::trim).filter(|line| !line.is_empty()).map(str::to_owned));
        !block.trim().is_empty()
    }

    /// With a space before it, or nothing if the machine has that value already.
    fn word(&mut self, letter: Letter, value: Length) -> String {
        let places = if self.job.unit == Unit::Inch { 4 } else { 3 };
        let word =
            format!(" {letter:?}{}", format_scaled(value.0.into(), self.job.unit.length().0.into(), places));
        let before = std::mem::replace(&mut self.words[letter as usize], word.clone());
        if before == word { String::new() } else { word }
    }

    fn go(&mut self, Move { to: [x, y], z, feed }: Move) {
        let router = &self.toolpath.router;
        let [sign_x, sign_y] = router.origin.signs();
        let place = [(Letter::X, Length(x.0 * sign_x)), (Letter::Y, Length(y.0 * sign_y)), (Letter::Z, z)];
        let place = place.map(|(letter, value)| self.word(letter, value)).concat();
        let line = match feed {
            _ if place.is_empty() => return,
            Setting::RapidFeed => format!("G0{place}"),
            _ => format!("G1{place}{}", self.word(Letter::F, router.get(feed, self.job))),
        };
        self.lines.push(line);
    }
}
