//! A gate of the built-in library, made to answer for the kernel's gate that does the same job.

use std::cell::RefCell;
use std::sync::OnceLock;

use nock::jets::{DOOR_SAMPLE, Jet, Outcome, Refusal};
use nock::{Error, Native};
use noun::{Noun, limits};
use rustc_hash::FxHashMap;

use crate::cores::built_in;

pub(super) const SAMPLE: u64 = 6;

pub(super) struct Twin {
    pub(super) wing: &'static str,
    /// Where the arguments lie, unless the gate has a jet, which then says.
    axes: &'static [u64],
    on_crash: OnCrash,
    jet: OnceLock<Option<Jet>>,
    /// Its body, once that is known to be a native, which needs no evaluator.
    native: OnceLock<Native>,
}

#[derive(Clone, Copy)]
pub(super) enum OnCrash {
    /// The crash stands. The built-in library crashes as a ship's jets do, which is often not as
    /// their Hoon would: that of `+sub` counts down first.
    Fail,
    /// The kernel's Hoon runs, as it does on a ship when the jet gives up.
    Decline,
}

thread_local! {
    /// Each built-in gate that has been called, by the address of its twin.
    static GATES: RefCell<FxHashMap<*const Twin, Noun>> = RefCell::default();
}

impl Twin {
    pub(super) const fn new(wing: &'static str, axes: &'static [u64], on_crash: OnCrash) -> Twin {
        Twin {
            wing,
            axes,
            on_crash,
            jet: OnceLock::new(),
            native: OnceLock::new(),
        }
    }

    /// The jet of the built-in gate, if it has one.
    #[inline]
    pub(super) fn jet(&self) -> Option<&Jet> {
        self.jet.get_or_init(|| prelude::jet(self.wing)).as_ref()
    }

    pub(super) fn axes(&self) -> &'static [u64] {
        self.jet().map_or(self.axes, |jet| jet.arguments)
    }

    pub(super) fn run(&'static self, arguments: &[&Noun]) -> Outcome {
        match self.jet().map(|jet| (jet.run)(arguments)) {
            None | Some(Err(Refusal::Declined)) => {}
            Some(outcome) => return outcome,
        }
        self.call(arguments)
            .map_err(|error| match (error, self.on_crash) {
                (Error::Crash(_), OnCrash::Decline) => Refusal::Declined,
                (error, _) => error.into(),
            })
    }

    #[inline(never)]
    fn call(&'static self, arguments: &[&Noun]) -> Result<Noun, Error> {
        // A native reads nothing of its core but the samples.
        let core = |sample: &Noun, context| Noun::cell(Noun::NULL, Noun::cell(sample, context));
        match (self.native.get(), self.axes(), arguments) {
            (Some(native), [SAMPLE], [sample]) => native(&core(sample, Noun::NULL)),
            (Some(native), [DOOR_SAMPLE, SAMPLE], [door, sample]) => {
                native(&core(sample, core(door, Noun::NULL)))
            }
            (_, axes, _) => {
                let mut edits = axes.iter().zip(arguments);
                let gate = edits.try_fold(self.gate()?, |gate, (&axis, &argument)| {
                    replaced(&gate, axis, argument.clone()).ok_or_else(Error::crash)
                })?;
                let battery = gate.head().ok_or_else(Error::crash)?.clone();
                nock::run(gate, &battery)
            }
        }
    }

    fn gate(&'static self) -> Result<Noun, Error> {
        let key = std::ptr::from_ref(self);
        if let Some(known) = GATES.with_borrow(|gates| gates.get(&key).cloned()) {
            return Ok(known);
        }
        let found = built_in(self.wing);
        // An interrupted search finds nothing.
        limits::check()?;
        let gate = found.ok_or_else(Error::crash)?;
        if let Some(native) = gate.head().and_then(native_of) {
            self.native.get_or_init(|| native);
        }
        GATES.with_borrow_mut(|gates| gates.insert(key, gate.clone()));
        Ok(gate)
    }
}

/// The native that `[11 [%native 1 name] 0 0]` stands for.
fn native_of(formula: &Noun) -> Option<Native> {
    let [rule, hint, _] = formula.as_tuple()?;
    let [tag, _, name] = hint.as_tuple()?;
    let is_native = rule.as_u64() == Some(11) && *tag == "native".into();
    prelude::native(&name.as_atom().filter(|_| is_native)?.text())
}

/// `whole` with `part` at `axis`.
fn replaced(whole: &Noun, axis: u64, part: Noun) -> Option<Noun> {
    if axis == 1 {
        return Some(part);
    }
    let sibling = whole.at(axis ^ 1)?;
    let parent = match axis % 2 {
        0 => Noun::cell(part, sibling),
        _ => Noun::cell(sibling, part),
    };
    replaced(whole, axis / 2, parent)
}
