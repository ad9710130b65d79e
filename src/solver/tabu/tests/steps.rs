use super::cases::{decoded, in_order, options, roll_problem, sheet_problem};
use crate::solver::problem::Problem;
use crate::solver::tabu::decode::{Decoder, DecoderKind};
use crate::solver::tabu::list::Orientations;
use crate::solver::tabu::memory::{NextStep, Region};
use crate::solver::tabu::moves::{Move, Neighbourhood};
use crate::solver::tabu::neighbour::{Neighbour, Origin};
use crate::solver::tabu::plan::{Place, Plan};
use crate::solver::tabu::score::{Score, Secondary, Weights};
use crate::solver::tabu::settings::Settings;
use std::rc::Rc;

/// Each place is a segment and an index.
fn member(kind: Neighbourhood, from: (usize, usize), to: (usize, usize)) -> Move {
    let [from, to] = [from, to].map(|(segment, index)| Place { segment, index });
    Move { kind, from, to, flips: [false; 2] }
}

/// Makes a move, and tells the score that was foreseen for it.
fn make(problem: &Problem, plan: &mut Plan, member: Move) -> Score {
    let mut neighbour = Neighbour::default();
    let mut decoder = Decoder::new(problem, DecoderKind::Sequential, false);
    let weights = Weights::new(problem);
    let score =
        neighbour.decode(&Origin::new(plan, &weights), member, f64::INFINITY, &mut decoder, &|| false);
    neighbour.apply(plan);
    score.unwrap()
}

#[test]
fn neighbourhoods_hold_each_real_change_once() {
    let mut problem = roll_problem(10, &[[1, 2], [3, 4], [5, 6], [7, 8], [20, 9]]);
    problem.items.iter_mut().skip(2).for_each(|item| item.may_turn = true);
    let plan = decoded(&problem, DecoderKind::Sequential, false);
    for (neighbourhood, size) in
        [(Neighbourhood::Swap, 10), (Neighbourhood::Shift, 16), (Neighbourhood::Turn, 2 + 5)]
    {
        let mut members = Vec::new();
        neighbourhood.list_members(&plan, &Orientations::new(&problem), &mut members);
        assert_eq!(members.len(), size);
        let mut lists = vec![plan.list()];
        for member in members {
            let mut changed = Vec::new();
            member.write(&plan, 0, &mut changed);
            assert!(!lists.contains(&changed));
            lists.push(changed);
        }
    }
}

#[test]
fn a_move_decodes_only_the_sheets_that_it_changes() {
    let problem = sheet_problem([10, 1], &[[6, 1], [3, 1], [8, 1], [7, 1]]);
    let before = decoded(&problem, DecoderKind::Sequential, false);
    let mut plan = before.clone();
    // The last piece drives the first out of its sheet, which then takes the place that it has left.
    let score = make(&problem, &mut plan, member(Neighbourhood::Shift, (2, 0), (0, 0)));
    assert_eq!(plan.list().iter().map(|entry| entry.item).collect::<Vec<_>>(), [3, 1, 2, 0]);
    assert!(plan.left_out.is_empty() && Rc::ptr_eq(&plan.sections[1], &before.sections[1]));
    assert_eq!(score, Origin::new(&plan, &Weights::new(&problem)).score);
}

#[test]
fn a_stalled_region_is_revisited_by_another_way_and_then_left() {
    let problem = roll_problem(10, &[[1, 1]; 4]);
    let chosen = [("local-list", "0.25"), ("intensify-after", "2"), ("diversify-after", "1")];
    let settings = Settings::new(&problem, &options(&chosen));
    let best = decoded(&problem, DecoderKind::Sequential, false);
    let mut plan = best.clone();
    let mut region = Region::new(&plan, 1.0, &settings);
    let step = |region: &mut Region, plan: &mut Plan, chosen: Move| {
        region.note(chosen, plan);
        make(&problem, plan, chosen);
        region.end_step(plan, 2.0, &settings)
    };
    let first = member(Neighbourhood::Shift, (0, 0), (0, 2));
    let second = member(Neighbourhood::Swap, (0, 0), (0, 3));
    assert_eq!(step(&mut region, &mut plan, first), NextStep::Continue);
    assert!(region.bans(member(Neighbourhood::Shift, (0, 2), (0, 0)).mark(&plan)));
    assert_eq!(step(&mut region, &mut plan, second), NextStep::Intensified);
    assert_eq!(plan, best);
    assert!(region.bans(first.mark(&plan)) && !region.bans(second.mark(&plan)));
    assert_eq!(step(&mut region, &mut plan, second), NextStep::Continue);
    assert_eq!(step(&mut region, &mut plan, first), NextStep::Diversify);
}

#[test]
fn secondary_scores_take_turns_and_break_ties() {
    let problem = sheet_problem([10, 1], &[[6, 1], [3, 1], [5, 1]]);
    let settings = Settings::new(&problem, &options(&[("secondary-period", "2")]));
    let overhang = Some(Secondary::Overhang);
    let moment = Some(Secondary::Moment);
    assert_eq!(
        [0, 1, 2, 3, 4].map(|step| settings.secondary(step)),
        [overhang, overhang, moment, moment, overhang]
    );
    let mut plan = decoded(&problem, DecoderKind::Sequential, false);
    let tight = Origin::new(&plan, &Weights::new(&problem)).score;
    let loose = make(&problem, &mut plan, member(Neighbourhood::Shift, (0, 1), (1, 0)));
    assert!(tight.compare(&loose, None).is_eq());
    assert!(tight.compare(&loose, overhang).is_lt() && tight.compare(&loose, moment).is_lt());
}

#[test]
fn a_piece_that_stays_out_comes_to_outweigh_a_larger_one() {
    let problem = roll_problem(10, &[[10, 10], [11, 10]]);
    let mut weights = Weights::new(&problem);
    let list = in_order(2);
    let is_lighter = |weights: &Weights<'_>| {
        let [small, large] = [&list[..1], &list[1..]].map(|left_out| {
            let mut score = Score::default();
            score.add_left_out(left_out, weights);
            score
        });
        small.compare(&large, None).is_lt()
    };
    assert!(is_lighter(&weights));
    let plan = Plan { left_out: list[..1].to_vec(), ..Plan::default() };
    (0..100).for_each(|_| weights.raise(&plan));
    assert!(!is_lighter(&weights));
    weights.reset();
    assert!(is_lighter(&weights));
}
