//! The work that the machine's loop calls out for: jets, large atoms and rare jobs.

use noun::{Atom, Noun};

use super::stack::Frame;
use super::{Fallible, crash};
use crate::code::{JetCall, Job};
use crate::jets::{MOST_ARGUMENTS, Refusal, Shortcut};
use crate::{Error, axis, host, memo};

#[inline(always)]
fn arguments<'a>(call: &'a JetCall, frame: &'a Frame) -> [&'a Noun; MOST_ARGUMENTS] {
    let mut values = [&call.jet.battery; MOST_ARGUMENTS];
    for (value, argument) in values.iter_mut().zip(&call.arguments) {
        *value = frame.read(argument);
    }
    values
}

#[inline(never)]
pub(super) fn run_jet(call: &JetCall, frame: Frame) -> Fallible<Noun> {
    call.jet
        .call(&arguments(call, &frame)[..call.arguments.len()])
}

#[cold]
#[inline(never)]
pub(super) fn ask_jet(call: &JetCall, frame: Frame) -> Fallible<bool> {
    loobean(&run_jet(call, frame)?)
}

/// Runs a jet whose first argument is `changed`.
#[inline(never)]
pub(super) fn update(call: &JetCall, mut changed: Noun, frame: Frame) -> Fallible<Noun> {
    let mut values = arguments(call, &frame);
    let values = &mut values[..call.arguments.len()];
    if let Shortcut::Update(update) = call.jet.jet.shortcut
        && update(&mut changed, &values[1..])
    {
        return Ok(changed);
    }
    values[0] = &changed;
    call.jet.call(values)
}

#[inline(always)]
pub(super) fn loobean(noun: &Noun) -> Fallible<bool> {
    match noun.as_direct() {
        Some(answer @ (0 | 1)) => Ok(answer == 0),
        _ => Err(crash()),
    }
}

#[cold]
#[inline(never)]
pub(super) fn increment(noun: &Noun) -> Fallible<Noun> {
    let mut words = [&noun.as_atom().ok_or_else(crash)?.words()[..], &[0]].concat();
    for word in &mut words {
        *word = word.wrapping_add(1);
        if *word != 0 {
            break;
        }
    }
    Ok(Atom::from_words(words).into())
}

#[inline(always)]
pub(super) fn perform(job: &Job, a: &Noun, b: &Noun) -> Fallible<Noun> {
    match job {
        Job::Native(native) => Ok(native(a)?),
        _ => perform_any(job, a, b),
    }
}

#[inline(never)]
fn perform_any(job: &Job, a: &Noun, b: &Noun) -> Fallible<Noun> {
    let unit = |found: Option<Noun>| found.map_or(Noun::NULL, |product| Noun::cell(0, product));
    match job {
        Job::Native(native) => return Ok(native(a)?),
        Job::MissingNative(name) => {
            return Err(Error::mean(Noun::from(&*format!("no native {}", name.text()))).into());
        }
        Job::ReadStopwatch => return Ok(host::microseconds().unwrap_or(0).into()),
        Job::Scry => return Ok(host::scry(a, b)?),
        Job::Slot(axis) => return a.slot(axis).cloned().ok_or_else(crash),
        Job::Edit(axis) => return axis::edit(a.clone(), axis, b.clone()).ok_or_else(crash),
        Job::Recall(formula) => return Ok(unit(memo::recall(a, formula))),
        Job::TryJets(jets) => {
            for jet in jets {
                match jet.try_on(a) {
                    Ok(product) => return Ok(unit(Some(product))),
                    Err(Refusal::Failed(error)) => return Err(error),
                    Err(Refusal::Declined) => {}
                }
            }
        }
        Job::Remember(formula) => memo::remember(a, formula, b),
        Job::Log => host::log(a),
        Job::LogTime => host::log_time(a, b),
    }
    Ok(Noun::NULL)
}
