//! Gives a labelled gate of the kernel the built-in library's Rust.

mod table;

use std::cell::RefCell;
use std::rc::Rc;

use nock::jets::{DOOR_SAMPLE, Jet, Outcome, Refusal, Shortcut};
use nock::{Error, Native};
use noun::{Noun, limits};
use rustc_hash::FxHashMap;

use crate::compile_text;
use table::{Entry, GROUPS};

const SAMPLE: u64 = 6;

/// What a stand-in calls.
enum Callee {
    Gate(Noun),
    /// A door, and the formula that gets the gate from it.
    Door(Noun, Noun),
    /// The native behind a door's gate, for arms too brief to bear a second call.
    Native(Native),
}

thread_local! {
    static CALLEES: RefCell<FxHashMap<&'static str, Rc<Callee>>> = RefCell::default();
}

/// Every label that can have a jet, such as `one/two/by/put`.
pub fn jet_labels() -> impl Iterator<Item = String> {
    GROUPS.iter().flat_map(|(parent, entries)| {
        let label = move |entry: &Entry| format!("{parent}/{}", entry.name);
        entries.iter().map(label)
    })
}

/// Whether `name` is the end of the label or of its parent's: `put`, `by/put` and `by` all name
/// `one/two/by/put`.
pub fn is_named(label: &str, name: &str) -> bool {
    let parent = label.rsplit_once('/').map_or("", |(parent, _)| parent);
    [label, parent].iter().any(|label| {
        let before = label.strip_suffix(name);
        before.is_some_and(|before| before.is_empty() || before.ends_with('/'))
    })
}

/// Makes this thread run the label's jet for gates like `example`, and says whether there is one.
pub(crate) fn attach(label: &str, example: &Noun) -> bool {
    jet_for(label).is_some_and(|jet| nock::jets::register(example, jet))
}

fn jet_for(label: &str) -> Option<Jet> {
    let (parent, name) = label.rsplit_once('/')?;
    let groups = GROUPS.iter().filter(|(known, _)| *known == parent);
    let entry = (groups.flat_map(|(_, entries)| *entries)).find(|entry| entry.name == name)?;
    prelude::jet(entry.wing).or_else(|| {
        let (arguments, run) = entry.stand_in?;
        Some(Jet {
            arguments,
            run,
            shortcut: Shortcut::None,
        })
    })
}

/// Calls the built-in gate at `wing`. The arguments are its sample, after that of its door if it
/// has one.
fn call(wing: &'static str, arguments: &[&Noun]) -> Result<Noun, Error> {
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

fn find(wing: &str, in_door: bool) -> Option<Callee> {
    let library = prelude::load();
    let evaluate = |wing| {
        let (ty, formula) = compile_text(&library.ty, wing)?;
        Some((ty, nock::run(library.value.clone(), &formula).ok()?))
    };
    if !in_door {
        return Some(Callee::Gate(evaluate(wing)?.1));
    }
    let (arm, door) = wing.split_once(':')?;
    if let Some(native) = prelude::native(wing).filter(|_| table::FLOAT_DOORS.contains(&door)) {
        return Some(Callee::Native(native));
    }
    let (ty, door) = evaluate(door)?;
    Some(Callee::Door(door, compile_text(&ty, arm)?.1))
}

/// A crash is left to the kernel's own Hoon, whose trace is a ship's.
fn or_decline(product: Result<Noun, Error>) -> Outcome {
    product.map_err(|error| match error {
        Error::Crash(_) => Refusal::Declined,
        other => other.into(),
    })
}

/// A crash stands, where the Hoon would take long to repeat it or would repeat its effects.
fn or_fail(product: Result<Noun, Error>) -> Outcome {
    Ok(product?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_stand_in_is_in_the_built_in_library() {
        for entry in GROUPS.iter().flat_map(|(_, entries)| *entries) {
            let found = match entry.stand_in {
                Some((arguments, _)) => find(entry.wing, arguments.len() > 1).is_some(),
                None => prelude::jet(entry.wing).is_some(),
            };
            assert!(found, "{}", entry.wing);
        }
    }

    #[test]
    fn a_name_is_whole_segments_at_the_end_of_a_label_or_of_its_parent() {
        let names = ["put", "by/put", "by", "one/two/by/put", "ut", "two", ""];
        let named = names.map(|name| is_named("one/two/by/put", name));
        assert_eq!(named, [true, true, true, true, false, false, false]);
    }
}
