//! What `.fuzz/run` does with any bytes. Each check panics unless the reader refuses them with a
//! message, or gives something that is written and read back the same. It tells which it was.

#[cfg(test)]
mod tests;

use crate::files::import::{self, Options};
use crate::files::lengths::{length_hint, parse_size, parse_typed, parse_written};
use crate::files::{job, plan};
use crate::i18n::Translator;
use crate::model::job::Job;
use crate::model::length::Unit;
use crate::model::message::Message;
use crate::model::validate::check_side;
use crate::model::verified::verify;
use crate::plugins::protocol::{self, Reply};
use crate::shop::document::Snapshot;
use crate::solver::{BestFound, MaterialProblem};
use std::sync::{Arc, LazyLock};

type Check = fn(&[u8]) -> bool;

pub const READERS: [(&str, Check); 5] =
    [("lengths", lengths), ("list", list), ("job", order), ("plan", solved), ("reply", reply)];

static ENGLISH: LazyLock<Translator> = LazyLock::new(|| Translator::new("en"));
static RUSSIAN: LazyLock<Translator> = LazyLock::new(|| Translator::new("ru"));

fn accepted<T>(read: Result<T, Message>) -> Option<T> {
    read.inspect_err(|fault| assert_ne!(ENGLISH.say(fault), fault.id)).ok()
}

fn lengths(bytes: &[u8]) -> bool {
    let text = String::from_utf8_lossy(bytes);
    assert!(length_hint(&text).is_none_or(|seen| seen.amount.is_finite()));
    let mut read = Vec::new();
    for (language, unit) in
        [(&ENGLISH, Unit::Millimetre), (&RUSSIAN, Unit::Millimetre), (&ENGLISH, Unit::Inch)]
    {
        let translator = language.with_unit(unit);
        let mark = translator.decimal_mark();
        read.extend(accepted(parse_typed(&text, unit, mark)));
        read.extend(parse_written(&text, unit.length(), None));
        read.extend(parse_size(&text, unit, mark).into_iter().flat_map(|size| [size.length, size.width]));
        for &length in read.iter().filter(|&&length| check_side(length).is_ok()) {
            let plain = length.to_decimal(unit);
            assert_eq!(parse_written(&plain, unit.length(), Some('.')), Ok(length));
            let shown = translator.length(length);
            assert!(shown.starts_with('≈') || parse_typed(&shown, unit, mark) == Ok(length), "{shown}");
        }
    }
    !read.is_empty()
}

fn assert_comes_back(order: &Job) {
    let again = job::parse(&job::to_bytes(order)).expect("a job that is written can be read");
    assert_eq!((&again.value, again.warnings), (order, Vec::new()));
}

fn list(bytes: &[u8]) -> bool {
    let Some(loaded) = accepted(import::parse(bytes, &Options::default())) else { return false };
    loaded.value.validate().expect("a list gives a sound job");
    assert_comes_back(&loaded.value);
    true
}

/// A job as the command line reads it, and as the window does.
fn order(bytes: &[u8]) -> bool {
    if let Ok(opened) = crate::files::document::parse(bytes) {
        let saved = Snapshot::read(opened.value).to_bytes();
        let again = crate::files::document::parse(&saved).expect("a saved order opens");
        assert_eq!(again.warnings, []);
    }
    let Some(loaded) = accepted(job::parse(bytes)) else { return false };
    assert_comes_back(&loaded.value);
    accepted(loaded.value.validate()).is_some()
}

fn solved(bytes: &[u8]) -> bool {
    let Some(verified) = accepted(plan::parse(bytes).and_then(|file| file.value.verified())) else {
        return false;
    };
    let summary = verified.summary();
    assert_eq!(u64::from(summary.placed + summary.unplaced), verified.job().piece_count());
    assert!(summary.waste_area().0 >= 0);
    let again = plan::parse(&plan::to_bytes(&verified)).and_then(|file| file.value.verified());
    let again = again.expect("a plan that is written can be read");
    assert_eq!((again.plan(), again.job()), (verified.plan(), verified.job()));
    true
}

/// A plug-in's solution that is taken as sound must become a plan that verifies.
fn reply(bytes: &[u8]) -> bool {
    static JOBS: LazyLock<[Arc<Job>; 2]> = LazyLock::new(|| {
        [r#""max_stages": 2, "first_cut": "rip""#, r#""guillotine": false"#].map(|cutting| {
            let text = format!(
                r#"{{"cutting": {{{cutting}, "kerf": 1, "trim": 1}}, "offcuts": {{"min_length": 2}},
                    "stock": [{{"length": 11, "width": 9, "quantity": 2}}, {{"kind": "roll", "width": 8}}],
                    "parts": [{{"length": 3, "width": 2, "quantity": 9}}, {{"length": 1, "width": 1, "quantity": 9}},
                              {{"length": 4, "width": 1, "quantity": 3, "rotate": false}}]}}"#
            );
            Arc::new(job::parse(text.as_bytes()).expect("the job is sound").value)
        })
    });
    let Some(reply) = accepted(protocol::parse_reply(bytes)) else { return false };
    let Reply::Solution(solution) = reply else { return true };
    let line = protocol::better(&solution).to_string().replace("better", "solution");
    assert_eq!(protocol::parse_reply(line.as_bytes()), Ok(Reply::Solution(solution.clone())));
    let is_sound = |job: &&Arc<Job>| {
        let groups = job.validate().expect("the job is sound");
        let translation = MaterialProblem::new(job, &groups[0], &[Some(2), None]);
        let checked = accepted(solution.check(&translation.problem)).map(|()| {
            let outcome = BestFound::of(&translation.problem, solution.clone());
            verify(Arc::clone(job), translation.plan(&outcome)).expect("a sound solution verifies");
        });
        checked.is_some()
    };
    JOBS.iter().filter(is_sound).count() > 0
}
