//! The lines of JSON that pass between Cutmap and a plug-in.

use crate::files::json::{Context, Field, Names, Object};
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
    Context::read(line, |reply| reply.required("type", |kind| kind.named(REPLIES))?(reply))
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
    let items = problem.items.iter().map(|item| json!({"length": item.size[X], "width": item.size[Y], "count": item.count, "may_turn": item.may_turn}));
    let bin = |bin: &Bin| {
        json!({
            "length": bin.size[X], "width": bin.size[Y], "count": limited(bin.count), "cost": bin.cost,
            "roll": bin.is_roll, "new": bin.is_new, "turns_all": bin.turns_all,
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
            "bins": problem.bins.iter().map(bin).collect::<Value>(),
            "guillotine": problem.guillotine,
            "max_stages": limited(problem.max_stages),
            "first_axis": problem.first_axis.map(|axis| ["x", "y"][axis]),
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
    use crate::testing::{random_job, seeded};
    use proptest::prelude::*;

    #[test]
    fn a_solution_comes_back_as_it_was_sent() {
        let pieces = vec![Placed { at: [1 << 50, 7], item: 3, turned: true }];
        let solution = Solution { patterns: vec![Pattern { bin: 2, count: 5, pieces }] };
        let line = better(&solution).to_string().replace("better", "solution");
        assert_eq!(parse_reply(line.as_bytes()), Ok(Reply::Solution(solution)));
    }

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn any_numbers_are_refused_or_are_a_layout_within_its_bin(
            numbers in prop::collection::vec(prop_oneof![8 => "[0-2]", 2 => "-?[0-9]{1,20}", 1 => "[0-9.e+-]{1,6}"], 8)
        ) {
            let job = random_job(5, true, false);
            let problem = MaterialProblem::new(&job, &job.validate().unwrap()[0], &vec![None; job.stock.len()]).problem;
            let piece = |at: usize| format!(r#"{{"item": {}, "x": {}, "y": {}}}"#, numbers[at], numbers[at + 1], numbers[at + 2]);
            let line = format!(r#"{{"type": "solution", "patterns": [{{"bin": {}, "count": {}, "pieces": [{}, {}]}}]}}"#, numbers[0], numbers[1], piece(2), piece(5));
            if let Ok(Reply::Solution(solution)) = parse_reply(line.as_bytes()) && solution.check(&problem).is_ok() {
                let pattern = &solution.patterns[0];
                prop_assert!(pattern.reach(&problem)[X] <= problem.bins[pattern.bin].size[X]);
            }
        }
    }
}
