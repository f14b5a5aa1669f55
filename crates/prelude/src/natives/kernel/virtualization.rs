//! Running Nock so that its crash is a result. A limit or an interrupt is never caught.

use std::cell::Cell;
use std::rc::Rc;

use nock::{Crash, Error};
use noun::Noun;
use noun::limits::descend;
use pretty::Tank;

use super::{DOOR_SAMPLE, SAMPLE, SAMPLE_HEAD, SAMPLE_TAIL, is_yes, part};
use crate::trace_tanks;

/// The tags of a `$tone`.
const DONE: u64 = 0;
const BLOCKED: u64 = 1;
const CRASHED: u64 = 2;

/// Runs a formula in which any scry is an ordinary crash.
pub(crate) fn run_without_scry(subject: Noun, formula: &Noun) -> Result<Noun, Error> {
    descend(|| nock::run_with_scry(subject, formula, Rc::new(|_, _| Err(Error::crash()))))
}

pub(super) fn mink(core: &Noun) -> Result<Noun, Error> {
    let (subject, formula) = part(core, SAMPLE_HEAD)?
        .as_cell()
        .ok_or_else(Error::crash)?;
    let gate = part(core, SAMPLE_TAIL)?.clone();
    // What +mink gives if the scry gate ends the run: a block, or the gate's own failure.
    let ending = Rc::new(Cell::new(None));
    let answer = {
        let ending = Rc::clone(&ending);
        move |reference: &Noun, path: &Noun| {
            if !gate.is_cell() {
                return Err(Error::crash());
            }
            let question = Noun::cell(reference, path);
            let end = match nock::call(&gate, question.clone()) {
                Ok(reply) => match reply.tail().map(Noun::tail) {
                    Some(Some(value)) => return Ok(value.clone()),
                    Some(None) => {
                        let trace = vec![("hunk".into(), question)];
                        return Err(Error::Crash(Crash { trace, site: None }));
                    }
                    None => Ok(Noun::cell(BLOCKED, path)),
                },
                Err(error) => Err(error),
            };
            ending.set(Some(end));
            Err(Error::crash())
        }
    };
    let ran = descend(|| nock::run_with_scry(subject.clone(), formula, Rc::new(answer)));
    ending.take().unwrap_or_else(|| {
        Ok(match caught(ran)? {
            Ok(product) => Noun::cell(DONE, product),
            Err(crash) => {
                let frames = crash
                    .trace
                    .into_iter()
                    .map(|(tag, clue)| Noun::cell(tag, clue));
                Noun::cell(CRASHED, Noun::list(frames))
            }
        })
    })
}

pub(super) fn mook(core: &Noun) -> Result<Noun, Error> {
    if part(core, SAMPLE_HEAD)?.as_u64() != Some(CRASHED) {
        return part(core, SAMPLE).cloned();
    }
    let frame = |frame: &Noun| Some((frame.head()?.as_atom()?.clone(), frame.tail()?.clone()));
    let trace = part(core, SAMPLE_TAIL)?
        .items()
        .map(frame)
        .collect::<Option<_>>();
    let crash = Crash {
        trace: trace.ok_or_else(Error::crash)?,
        site: None,
    };
    Ok(Noun::cell(CRASHED, tang(&crash)?))
}

pub(super) fn trap_to_unit(core: &Noun) -> Result<Noun, Error> {
    Ok(run_trap(core)?.map_or(Noun::NULL, |product| Noun::cell(Noun::NULL, product)))
}

pub(super) fn trap_to_each(core: &Noun) -> Result<Noun, Error> {
    Ok(match run_trap(core)? {
        Ok(product) => Noun::cell(true, product),
        Err(crash) => Noun::cell(false, tang(&crash)?),
    })
}

fn run_trap(core: &Noun) -> Result<Result<Noun, Crash>, Error> {
    let trap = part(core, SAMPLE)?;
    let Some(arm) = trap.head() else {
        return Ok(Err(Crash::default()));
    };
    caught(match is_yes(core, DOOR_SAMPLE)? {
        true => descend(|| nock::run(trap.clone(), arm)),
        false => run_without_scry(trap.clone(), arm),
    })
}

/// Separates a crash, which Hoon may see, from the errors that pass through it.
fn caught(ran: Result<Noun, Error>) -> Result<Result<Noun, Crash>, Error> {
    match ran {
        Err(Error::Crash(crash)) => Ok(Err(crash)),
        other => other.map(Ok),
    }
}

fn tang(crash: &Crash) -> Result<Noun, Error> {
    let tanks = trace_tanks(crash)?;
    Ok(Noun::list(
        tanks
            .iter()
            .map(Tank::to_noun)
            .collect::<Result<Vec<_>, _>>()?,
    ))
}
