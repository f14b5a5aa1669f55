//! A jet that is a call of the built-in library's gate, which may be a native or lead to one.

use std::cell::RefCell;
use std::rc::Rc;

use nock::jets::{Outcome, Refusal};
use nock::{Error, Native};
use noun::{Noun, limits};
use rustc_hash::FxHashMap;

use crate::cores::compile_text;

const FLOAT_DOORS: [&str; 4] = ["rh", "rs", "rd", "rq"];

/// What a stand-in calls.
pub(super) enum Callee {
    Gate(Noun),
    /// A door, and the formula that gets the gate from it.
    Door(Noun, Noun),
    /// The native behind a door's gate, for arms too brief to bear a second call.
    Native(Native),
}

thread_local! {
    static CALLEES: RefCell<FxHashMap<&'static str, Rc<Callee>>> = RefCell::default();
}

/// Calls the built-in gate at `wing`. The arguments are its sample, after that of its door if it
/// has one.
pub(super) fn call(wing: &'static str, arguments: &[&Noun]) -> Result<Noun, Error> {
    let known = CALLEES.with_borrow(|callees| callees.get(wing).cloned());
    let callee = match known {
        Some(callee) => callee,
        None => {
            let found = find(wing, arguments.len() > 1);
            // An interrupted search finds nothing.
            limits::check()?;
            let callee = Rc::new(found.ok_or_else(Error::crash)?);
            CALLEES.with_borrow_mut(|callees| callees.insert(wing, callee.clone()));
            callee
        }
    };
    let core =
        |battery: &Noun, sample, context: &Noun| Noun::cell(battery, Noun::cell(sample, context));
    match (&*callee, arguments) {
        (Callee::Gate(gate), &[sample]) => nock::call(gate, sample.clone()),
        (Callee::Door(door, arm), &[outer, sample]) => {
            let [battery, _, context] = door.as_tuple().ok_or_else(Error::crash)?;
            let gate = nock::run(core(battery, outer, context), arm)?;
            nock::call(&gate, sample.clone())
        }
        (Callee::Native(native), &[outer, sample]) => {
            let door = core(&Noun::NULL, outer, &Noun::NULL);
            native(&core(&Noun::NULL, sample, &door))
        }
        _ => Err(Error::crash()),
    }
}

pub(super) fn find(wing: &str, in_door: bool) -> Option<Callee> {
    let library = prelude::load();
    let evaluate = |wing| {
        let (ty, formula) = compile_text(&library.ty, wing)?;
        Some((ty, nock::run(library.value.clone(), &formula).ok()?))
    };
    if !in_door {
        return Some(Callee::Gate(evaluate(wing)?.1));
    }
    let (arm, door) = wing.split_once(':')?;
    if let Some(native) = prelude::native(wing).filter(|_| FLOAT_DOORS.contains(&door)) {
        return Some(Callee::Native(native));
    }
    let (ty, door) = evaluate(door)?;
    Some(Callee::Door(door, compile_text(&ty, arm)?.1))
}

/// A crash is left to the kernel's own Hoon, whose trace is a ship's.
pub(super) fn or_decline(product: Result<Noun, Error>) -> Outcome {
    product.map_err(|error| match error {
        Error::Crash(_) => Refusal::Declined,
        other => other.into(),
    })
}

/// A crash stands, where the Hoon would take long to repeat it or would repeat its effects.
pub(super) fn or_fail(product: Result<Noun, Error>) -> Outcome {
    Ok(product?)
}
