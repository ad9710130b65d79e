//! The lines of JSON that pass between Cutmap and a plug-in.

use crate::files::json::{self, Field, Names, Object};
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::solver::{
    Bin, OptionKind, OptionSpec, Options, Pattern, Placed, Problem, Solution, UNLIMITED, X, Y,
};
use serde_json::{Value, json};

pub const VERSION: u32 = 1;

type Read<T> = Result<T, Message>;
type ReadReply = fn(&Object<'_>) -> Read<Reply>;

#[derive(Clone, Debug, PartialEq)]
pub enum Reply {
    Accepted {
        protocol: u32,
    },
    Declined(String),
    Progress {
        percent: u32,
    },
    Solution(Solution),
    /// Ends the answer to `prepare`, `compute` or `finalize`.
    Done,
}

const REPLIES: Names<ReadReply> = &[
    ("accepted", |reply| {
        Ok(Reply::Accepted { protocol: reply.required("protocol", |field| field.quantity())? })
    }),
    ("declined", |reply| reply.required("reason", |field| field.text()).map(Reply::Declined)),
    ("progress", |reply| {
        let percent: f64 = reply.required("percent", |field| field.parse(|| msg!("json-expected-number")))?;
        Ok(Reply::Progress { percent: percent.clamp(0.0, 100.0) as u32 })
    }),
    ("solution", |reply| {
        let patterns = reply.required("patterns", |list| list.objects(limits::PIECES as usize, pattern))?;
        Ok(Reply::Solution(Solution { patterns }))
    }),
    ("done", |_| Ok(Reply::Done)),
];

/// Members that this version does not know are passed over.
pub fn parse_reply(line: &[u8]) -> Read<Reply> {
    json::read(line, |reply| reply.required("type", |kind| kind.named(REPLIES))?(reply))
        .map(|loaded| loaded.value)
}

fn pattern(pattern: &Object<'_>) -> Read<Pattern> {
    let coordinate = |field: Field<'_>| field.whole(0, i64::MAX as u64);
    let piece = |piece: &Object<'_>| {
        Ok(Placed {
            item: piece.required("item", |field| field.whole(0, u32::MAX.into()))?,
            at: [piece.required("x", coordinate)?, piece.required("y", coordinate)?],
            turned: piece.or_default("turned", |field| field.switch())?,
        })
    };
    Ok(Pattern {
        bin: pattern.required("bin", |field| field.position())?,
        count: pattern.optional("count", |field| field.quantity())?.unwrap_or(1),
        pieces: pattern.required("pieces", |list| list.objects(limits::PIECES as usize, piece))?,
    })
}

pub fn validate(problem: &Problem, specs: &[OptionSpec], options: &Options) -> Value {
    let limited = |count: u32| Some(count).filter(|&count| count != UNLIMITED);
    let items = problem.items.iter().map(|item| json!({"length": item.size[X], "width": item.size[Y], "count": item.count, "may_turn": item.may_turn, "is_set": item.is_set}));
    let bin = |(index, bin): (usize, &Bin)| {
        let blocked = problem.rules.blocked_on(index).iter();
        let defects = blocked.map(|defect| json!({"start": defect.start, "end": defect.end}));
        json!({
            "length": bin.size[X], "width": bin.size[Y], "count": limited(bin.count), "cost": bin.cost,
            "roll": bin.is_roll, "new": bin.is_new, "turns_all": bin.turns_all,
            "defects": defects.collect::<Value>(),
        })
    };
    let value = |spec: &OptionSpec| match spec.kind {
        OptionKind::Integer { .. } => json!(options.integer(spec.id)),
        OptionKind::Number { .. } => json!(options.number(spec.id)),
        OptionKind::Switch { .. } => json!(options.switch(spec.id)),
        OptionKind::Choice(_) => json!(options.choice(spec.id)),
    };
    json!({
        "type": "validate",
        "protocol": VERSION,
        "options": specs.iter().map(|spec| (spec.id, value(spec))).collect::<Value>(),
        "problem": {
            "items": items.collect::<Value>(),
            "bins": problem.bins.iter().enumerate().map(bin).collect::<Value>(),
            "guillotine": problem.guillotine,
            "max_stages": limited(problem.max_stages),
            "first_axis": problem.first_axis.map(|axis| ["x", "y"][axis]),
            "thin_margins": (!problem.rules.thin.is_empty()).then_some([problem.rules.thin.start, problem.rules.thin.end]),
            "ranks_leftovers": problem.ranks_leftovers(),
        },
    })
}

pub fn better(solution: &Solution) -> Value {
    let piece = |piece: &Placed| json!({"item": piece.item, "x": piece.at[X], "y": piece.at[Y], "turned": piece.turned});
    let pattern = |pattern: &Pattern| json!({"bin": pattern.bin, "count": pattern.count, "pieces": pattern.pieces.iter().map(piece).collect::<Value>()});
    json!({"type": "better", "patterns": solution.patterns.iter().map(pattern).collect::<Value>()})
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solver::MaterialProblem;
    use crate::testing::{job, seeded};
    use proptest::prelude::*;

    #[test]
    fn a_solution_comes_back_as_it_was_sent() {
        let pieces = vec![Placed { at: [1 << 50, 7], item: 3, turned: true }];
        let solution = Solution { patterns: vec![Pattern { bin: 2, count: 5, pieces }] };
        let line = better(&solution).to_string().replace("better", "solution");
        assert_eq!(parse_reply(line.as_bytes()), Ok(Reply::Solution(solution)));
    }

    #[test]
    fn the_replies_of_protocol_1_are_understood() {
        let lines = include_str!("../../tests/data/plugin-protocol-1.jsonl").lines();
        let replies: Vec<Reply> = lines.map(|line| parse_reply(line.as_bytes()).unwrap()).collect();
        let pieces = vec![Placed { at: [4, 0], item: 1, turned: true }];
        let solution = Reply::Solution(Solution { patterns: vec![Pattern { bin: 0, count: 2, pieces }] });
        let declined = Reply::Declined("no rolls".into());
        assert_eq!(
            replies,
            [
                Reply::Accepted { protocol: 1 },
                Reply::Progress { percent: 40 },
                solution,
                Reply::Done,
                declined
            ]
        );
    }

    fn number(usual: &'static str) -> impl Strategy<Value = String> {
        prop_oneof![16 => usual, 1 => "[2-9]", 1 => "-?[1-9][0-9]{1,20}", 1 => "[0-9]\\.[1-9]|-[1-9]|e|\\+-"]
    }

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn numbers_are_taken_only_if_they_are_a_layout_within_the_bin(
            [bin, count, item] in [number("0"), number("1"), number("0")],
            places in prop::array::uniform4(number("[0-7]")),
        ) {
            let job = job(r#"{"cutting": {"guillotine": false}, "stock": [{"length": 10, "width": 7}], "parts": [{"length": 4, "width": 3, "quantity": 2}]}"#);
            let problem = MaterialProblem::new(&job, &job.validate().unwrap()[0], &[None]).problem;
            prop_assert_eq!((problem.bins[0].size, problem.items[0].size), ([10, 7], [4, 3]));
            let [x1, y1, x2, y2] = &places;
            let line = format!(r#"{{"type": "solution", "patterns": [{{"bin": {bin}, "count": {count}, "pieces":
                [{{"item": {item}, "x": {x1}, "y": {y1}}}, {{"item": 0, "x": {x2}, "y": {y2}}}]}}]}}"#);
            let is_taken = matches!(parse_reply(line.as_bytes()), Ok(Reply::Solution(solution)) if solution.check(&problem).is_ok());
            let is_sound = (&bin[..], &count[..], &item[..]) == ("0", "1", "0") && match places.map(|text| text.parse::<u8>()) {
                [Ok(x1 @ ..=6), Ok(y1 @ ..=4), Ok(x2 @ ..=6), Ok(y2 @ ..=4)] => x1.abs_diff(x2) >= 4 || y1.abs_diff(y2) >= 3,
                _ => false,
            };
            prop_assert_eq!(is_taken, is_sound, "{}", line);
        }
    }
}
