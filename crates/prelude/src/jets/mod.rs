//! Rust for the library's hot arms. Each gives exactly what its Hoon gives.
//!
//! A jet declines whatever would crash or is of the wrong shape, and the Hoon then has the last word.

mod arithmetic;
mod blocks;
mod floats;
mod lists;
mod natural;
mod nouns;
#[cfg(test)]
mod tests;
mod treaps;

use nock::jets::{Jet, Outcome, Refusal, Shortcut};
use noun::{Atom, Noun};

/// A jet, under the wing of its gate.
type Entry = (&'static str, Jet);

/// The axes of the arguments in a sample of one, two or three.
const ONE: &[u64] = &[6];
const TWO: &[u64] = &[12, 13];
const THREE: &[u64] = &[12, 26, 27];

pub(crate) fn entries() -> impl Iterator<Item = &'static Entry> {
    [
        arithmetic::JETS,
        blocks::JETS,
        floats::JETS,
        lists::JETS,
        nouns::JETS,
        treaps::JETS,
    ]
    .into_iter()
    .flatten()
}

/// Registers every jet on this thread. `example` gives the gate that a wing names in `library`.
pub(crate) fn install(library: &Noun, example: impl Fn(&str) -> Option<Noun>) {
    nock::settle(library);
    for (wing, jet) in entries() {
        let registered = example(wing).is_some_and(|gate| nock::jets::register(&gate, *jet));
        debug_assert!(
            registered,
            "the library has no marked gate that fits the jet {wing}"
        );
    }
    for &(wing, curry) in blocks::CURRIED {
        example(wing).inspect(|gate| nock::jets::add_curry(gate, curry));
    }
}

const fn jet(wing: &'static str, arguments: &'static [u64], run: fn(&[&Noun]) -> Outcome) -> Entry {
    (
        wing,
        Jet {
            arguments,
            run,
            shortcut: Shortcut::None,
        },
    )
}

const fn with(shortcut: Shortcut, (wing, jet): Entry) -> Entry {
    (wing, Jet { shortcut, ..jet })
}

#[inline]
fn or_decline<T>(found: Option<T>) -> Result<T, Refusal> {
    found.ok_or(Refusal::Declined)
}

#[inline]
fn atom(noun: &Noun) -> Result<&Atom, Refusal> {
    or_decline(noun.as_atom())
}

/// An atom as a count of things in memory, where anything too large is as good as the largest.
#[inline]
fn count(noun: &Noun) -> Result<usize, Refusal> {
    Ok(atom(noun)?
        .as_u64()
        .and_then(|word| word.try_into().ok())
        .unwrap_or(usize::MAX))
}

/// The items of a list that ends in null.
fn items(list: &Noun) -> Result<Vec<&Noun>, Refusal> {
    let mut items = list.items();
    let found = items.by_ref().collect();
    or_decline(items.rest().is_null().then_some(found))
}

fn number(count: usize) -> Noun {
    Noun::from(count as u64)
}
