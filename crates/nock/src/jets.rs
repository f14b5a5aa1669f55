//! Jets: Rust that stands in for a gate of the library, recognised by value.
//!
//! A jet fires only on a core that equals its example everywhere but in the samples, so it survives
//! `jam` and `cue`, and never fires on a changed battery or context.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use noun::limits::Stop;
use noun::{Atom, Noun};
use rustc_hash::FxHashMap;

use crate::expected::Expected;
use crate::machine::Machine;
use crate::{Error, axis, cache};

pub(crate) const MOST_ARGUMENTS: usize = 4;

/// The axis of a door's sample in a gate that the door made.
pub const DOOR_SAMPLE: u64 = 30;

#[derive(Clone, Copy)]
pub struct Jet {
    /// The axes of at most four arguments in the gate. Together they cover its whole sample, and for
    /// a gate in a door they include `DOOR_SAMPLE`.
    pub arguments: &'static [u64],
    pub run: fn(&[&Noun]) -> Outcome,
    pub shortcut: Shortcut,
}

/// A quicker way to a jet's product in its commonest cases. Most are for atoms that fit in a word.
#[derive(Clone, Copy)]
pub enum Shortcut {
    None,
    Add,
    Subtract,
    Decrement,
    /// Compares two atoms, giving these answers for less, equal and greater.
    Compare([bool; 3]),
    /// Any other function of two atoms. `None` leaves the case to the jet.
    Words(fn(u64, u64) -> Option<u64>),
    Update(Update),
}

/// `Shortcut::Words` for the commonest functions, which the evaluator knows and does without a call.
pub const MULTIPLY: Shortcut = Shortcut::Words(multiply);
pub const DIVIDE: Shortcut = Shortcut::Words(divide);
pub const REMAINDER: Shortcut = Shortcut::Words(remainder);

// Never in line, so that each has one address.
#[inline(never)]
fn multiply(a: u64, b: u64) -> Option<u64> {
    a.checked_mul(b)
}

#[inline(never)]
fn divide(a: u64, b: u64) -> Option<u64> {
    a.checked_div(b)
}

#[inline(never)]
fn remainder(a: u64, b: u64) -> Option<u64> {
    a.checked_rem(b)
}

/// `apply(a, b)`.
#[inline(always)]
pub(crate) fn on_words(apply: fn(u64, u64) -> Option<u64>, a: u64, b: u64) -> Option<u64> {
    let is = |known: fn(u64, u64) -> Option<u64>| std::ptr::fn_addr_eq(apply, known);
    match () {
        () if is(remainder) => a.checked_rem(b),
        () if is(multiply) => a.checked_mul(b),
        () if is(divide) => a.checked_div(b),
        () => apply(a, b),
    }
}

/// Turns a jet's first argument into its product, given the others. If it cannot, it changes nothing
/// and gives false.
pub type Update = fn(&mut Noun, &[&Noun]) -> bool;

/// For a jet whose arguments but the last are often constants. Given those, it may give a function
/// as in `Shortcut::Words`, and the number to pass it after the last argument.
#[doc(hidden)]
pub type Curry = fn(&[&Noun]) -> Option<(fn(u64, u64) -> Option<u64>, u16)>;

pub type Outcome = Result<Noun, Refusal>;

/// Why a jet gave no product.
#[derive(Debug)]
pub enum Refusal {
    /// The arguments are not what the jet handles, so the Hoon should run.
    Declined,
    Failed(Box<Error>),
}

impl From<Error> for Refusal {
    #[cold]
    fn from(error: Error) -> Refusal {
        Refusal::Failed(Box::new(error))
    }
}

impl From<Stop> for Refusal {
    #[cold]
    fn from(stop: Stop) -> Refusal {
        Error::Stop(stop).into()
    }
}

/// A jet, with the gate that it stands for.
pub(crate) struct Registered {
    pub(crate) jet: Jet,
    pub(crate) curry: Cell<Option<Curry>>,
    example: Noun,
    pub(crate) battery: Noun,
    /// All of the gate but its battery and the jet's arguments.
    pub(crate) context: Vec<Expected>,
}

thread_local! {
    static BY_BATTERY: RefCell<FxHashMap<Noun, Vec<Rc<Registered>>>> = RefCell::default();
}

/// Makes `jet` stand for gates like `example` on this thread, and says whether the example has the
/// shape that the jet needs.
#[must_use]
pub fn register(example: &Noun, jet: Jet) -> bool {
    let fixed: &[u64] = if jet.arguments.contains(&DOOR_SAMPLE) {
        &[14, 31]
    } else {
        &[7]
    };
    register_by(example, jet, fixed)
}

/// Like `register`, for a gate that need equal its example only in its battery and at the axes
/// `fixed`.
#[must_use]
pub fn register_by(example: &Noun, jet: Jet, fixed: &[u64]) -> bool {
    let expected = |&axis| Some(Expected::new(axis, example.at(axis)?.clone()));
    let (Some(battery), Some(context)) = (example.head(), fixed.iter().map(expected).collect())
    else {
        return false;
    };
    if jet.arguments.len() > MOST_ARGUMENTS
        || jet.arguments.iter().any(|&axis| example.at(axis).is_none())
    {
        return false;
    }
    let registered = Rc::new(Registered {
        jet,
        curry: Cell::new(None),
        example: example.clone(),
        battery: battery.clone(),
        context,
    });
    BY_BATTERY.with_borrow_mut(|jets| jets.entry(battery.clone()).or_default().push(registered));
    cache::clear();
    true
}

/// Gives the jet that has just been registered for `example` a quicker way.
#[doc(hidden)]
pub fn add_curry(example: &Noun, curry: Curry) {
    standing_for(example).inspect(|found| found.curry.set(Some(curry)));
}

/// The shortcut of the jet that stands for `gate`, if one does.
pub fn shortcut_of(gate: &Noun) -> Shortcut {
    standing_for(gate).map_or(Shortcut::None, |found| found.jet.shortcut)
}

fn standing_for(gate: &Noun) -> Option<Rc<Registered>> {
    let mut candidates = for_battery(gate.head()?).into_iter();
    candidates.find(|candidate| candidate.has_context(gate))
}

pub(crate) fn for_battery(battery: &Noun) -> Vec<Rc<Registered>> {
    BY_BATTERY.with_borrow(|jets| jets.get(battery).cloned().unwrap_or_default())
}

impl Registered {
    #[inline]
    fn has_context(&self, core: &Noun) -> bool {
        self.context.iter().all(|part| part.is_in(core))
    }

    /// Whether `core` is the jet's gate, with all its arguments.
    pub(crate) fn stands_for(&self, core: &Noun) -> bool {
        self.has_context(core)
            && core.head() == Some(&self.battery)
            && self
                .jet
                .arguments
                .iter()
                .all(|&axis| core.at(axis).is_some())
    }

    /// Runs the jet for its formula on `core`, or declines if the core is not its gate.
    pub(crate) fn try_on(&self, core: &Noun) -> Outcome {
        if !self.stands_for(core) {
            return Err(Refusal::Declined);
        }
        let mut arguments = [core; MOST_ARGUMENTS];
        for (argument, &axis) in arguments.iter_mut().zip(self.jet.arguments) {
            *argument = core.at(axis).ok_or(Refusal::Declined)?;
        }
        (self.jet.run)(&arguments[..self.jet.arguments.len()])
    }

    /// Calls the gate on `arguments`, with no core unless the jet declines.
    #[inline(always)]
    pub(crate) fn call(&self, arguments: &[&Noun]) -> Result<Noun, Box<Error>> {
        match (self.jet.run)(arguments) {
            Ok(product) => Ok(product),
            Err(Refusal::Failed(error)) => Err(error),
            Err(Refusal::Declined) => self.call_hoon(arguments),
        }
    }

    #[cold]
    fn call_hoon(&self, arguments: &[&Noun]) -> Result<Noun, Box<Error>> {
        let mut core = self.example.clone();
        for (&axis, &argument) in self.jet.arguments.iter().zip(arguments) {
            core = axis::edit(core, &Atom::from(axis), argument.into()).ok_or_else(Error::crash)?;
        }
        Ok(Machine::new().run_plainly(core, &self.battery)?)
    }
}
