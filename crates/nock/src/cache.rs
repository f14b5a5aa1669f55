//! Keeps the code of the formulas that have run, by their identity.

use std::cell::RefCell;
use std::rc::Rc;

use noun::{Noun, limits};
use rustc_hash::FxHashMap;

use crate::code::{Basis, Code};
use crate::versions::Versions;

/// Past this many operations all code is dropped, and what is still in use is compiled again.
const MOST_OPS: usize = 1_000_000;
/// What a piece of code weighs before its first operation, and what a call does.
const OVERHEAD_IN_OPS: usize = 16;

#[derive(Default)]
struct Cache {
    by_formula: FxHashMap<u64, Rc<Versions>>,
    all: Vec<Rc<Code>>,
    ops: usize,
    /// Some guard holds a user's value, which may since have been let go.
    holds_data: bool,
}

impl Drop for Cache {
    fn drop(&mut self) {
        // Links go round in circles.
        for site in self.all.iter().flat_map(|code| code.sites()) {
            site.links.take();
        }
    }
}

thread_local! {
    static CACHE: RefCell<Cache> = RefCell::default();
}

pub(crate) fn versions_of(formula: &Noun) -> Rc<Versions> {
    if let Some(known) = CACHE.with_borrow(|cache| cache.by_formula.get(&formula.id()).cloned()) {
        return known;
    }
    if CACHE.with_borrow(|cache| cache.ops > MOST_OPS) {
        clear();
    }
    let versions = Rc::new(Versions::new(formula));
    CACHE.with_borrow_mut(|cache| cache.by_formula.insert(formula.id(), versions.clone()));
    versions
}

pub(crate) fn has_run(formula: &Noun) -> bool {
    CACHE.with_borrow(|cache| cache.by_formula.contains_key(&formula.id()))
}

/// Takes charge of new code.
pub(crate) fn keep(code: Code) -> Rc<Code> {
    let code = Rc::new(code);
    CACHE.with_borrow_mut(|cache| {
        cache.ops += code.ops.len() + OVERHEAD_IN_OPS * (1 + code.sites().count());
        cache.holds_data |= (code.terms.guards.iter()).any(|guard| guard.basis != Basis::Code);
        cache.all.push(code.clone());
    });
    code
}

/// Lets go of users' values, if there is so much memory in nouns that they might matter.
pub(crate) fn release_data() {
    if limits::nouns_are_many() && CACHE.with_borrow(|cache| cache.holds_data) {
        clear();
    }
}

pub(crate) fn clear() {
    CACHE.take();
}
