//! The four steps of a solver module, passed on to a child process.

use super::child::Child;
use super::manifest::Plugin;
use super::protocol::{self, Reply};
use crate::model::message::{Message, msg};
use crate::solver::{Control, Description, Module, Options, Problem, Random, Solution};
use rand::Rng;
use serde_json::json;
use std::time::{Duration, Instant};

/// A child that says nothing for this long has hung, unless its time is still running.
const SILENCE: Duration = Duration::from_secs(5);
/// How long it has to finish once it is told to stop.
const GRACE: Duration = Duration::from_millis(150);
const POLL: Duration = Duration::from_millis(10);

pub struct State<'p> {
    problem: &'p Problem,
    child: Result<Child, Message>,
    last: Option<Solution>,
}

impl Plugin {
    fn start(&self, problem: &Problem, options: &Options) -> Result<Child, Message> {
        let child = Child::start(self)?;
        child.send(protocol::validate(problem, &self.description.options, options));
        Ok(child)
    }
}

fn check_acceptance(reply: Reply) -> Result<(), Message> {
    match reply {
        Reply::Accepted { protocol: protocol::VERSION } => Ok(()),
        Reply::Accepted { protocol } => {
            Err(msg!("plugin-other-protocol", theirs = protocol, ours = protocol::VERSION))
        }
        Reply::Declined(reason) => Err(msg!("plugin-text", text = reason)),
        _ => Err(msg!("plugin-out-of-turn")),
    }
}

impl Module for Plugin {
    type State<'p> = State<'p>;

    fn describe(&self) -> Description {
        self.description.clone()
    }

    fn version(&self) -> &str {
        &self.version
    }

    fn validate(&self, problem: &Problem, options: &Options) -> Result<(), Message> {
        check_acceptance(self.start(problem, options)?.receive(SILENCE)?.ok_or_else(|| msg!("plugin-hung"))?)
    }

    /// The answers are awaited in `compute`, where the wait can be stopped.
    fn prepare<'p>(&self, problem: &'p Problem, options: &Options, mut random: Random) -> State<'p> {
        let child = self
            .start(problem, options)
            .inspect(|child| child.send(json!({"type": "prepare", "seed": random.next_u32()})));
        State { problem, child, last: None }
    }

    fn compute(&self, state: &mut State<'_>, control: &mut Control<'_>) {
        if let Err(cause) = exchange_messages(state, control) {
            control.fail(msg!("plugin-failed", name = self.description.name.clone(), cause = cause));
        }
    }

    fn finalize(&self, state: State<'_>) -> Option<Solution> {
        state.last
    }
}

/// The request whose answer is awaited.
#[derive(Clone, Copy, PartialEq)]
enum Step {
    Validate,
    Prepare,
    Compute,
    Finalize,
}

fn exchange_messages(
    State { problem, child, last }: &mut State<'_>,
    control: &mut Control<'_>,
) -> Result<(), Message> {
    let child = child.as_mut().map_err(|cause| cause.clone())?;
    let (time, iterations) = control.left();
    let mut step = Step::Validate;
    let mut heard = Instant::now();
    let mut stopped = None::<Instant>;
    loop {
        if stopped.is_none() && control.interrupted() {
            stopped = Some(Instant::now());
            child.send(json!({"type": "stop"}));
        }
        let may_be_silent = step == Step::Compute && time.is_some();
        if stopped.is_some_and(|since| since.elapsed() > GRACE) || !may_be_silent && heard.elapsed() > SILENCE
        {
            // One that is merely late has a plan to show, or has been cut short.
            let is_excused =
                stopped.is_some() && (last.is_some() || control.is_over() || step != Step::Compute);
            return if is_excused { Ok(()) } else { Err(msg!("plugin-hung")) };
        }
        let Some(reply) = child.receive(POLL)? else {
            if step == Step::Compute
                && let Some(best) = control.take_better()
            {
                child.send(protocol::better(&best.solution));
            }
            continue;
        };
        heard = Instant::now();
        match (step, reply) {
            (Step::Validate, reply) => step = check_acceptance(reply).map(|()| Step::Prepare)?,
            (Step::Prepare, Reply::Done) => {
                let seconds = control.left().0.map(|time| time.as_secs_f64());
                child.send(json!({"type": "compute", "seconds": seconds, "iterations": iterations}));
                step = Step::Compute;
            }
            (Step::Compute, Reply::Done) => {
                child.send(json!({"type": "finalize"}));
                step = Step::Finalize;
            }
            (Step::Finalize, Reply::Done) => {
                return last.as_ref().map(drop).ok_or_else(|| msg!("plugin-no-plan"));
            }
            (_, Reply::Progress { percent }) => control.report(percent),
            (Step::Compute | Step::Finalize, Reply::Solution(solution)) => {
                solution.check(problem).map_err(|cause| msg!("plugin-invalid-plan", cause = cause))?;
                control.offer(last.insert(solution).clone());
            }
            _ => return Err(msg!("plugin-out-of-turn")),
        }
    }
}
