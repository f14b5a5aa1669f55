//! Answers kept between builds, and the freeing of types that nothing uses.

use std::cell::RefCell;
use std::mem::ManuallyDrop;

use noun::Noun;
use rune::ast::Hoon;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::types::{self, Type};

#[derive(Default)]
pub(crate) struct Memo {
    pub(crate) nests: FxHashMap<(Type, Type), bool>,
    /// A hold and a type that have a value in common.
    pub(crate) overlapping: FxHashSet<(Type, Type)>,
    pub(crate) refaced: FxHashMap<(Type, Type), Type>,
    /// Wet arms that passed their check on a core, or are being checked on it.
    pub(crate) rechecked: FxHashSet<(Type, Hoon)>,
    /// The one value of a type, where it has only one.
    pub(crate) constants: FxHashMap<Type, Option<Noun>>,
    pub(crate) settled: FxHashMap<Type, Type>,
    pub(crate) decoded: FxHashMap<Noun, Type>,
    /// How many expressions have been compiled since this was emptied.
    pub(crate) expressions: usize,
}

thread_local! {
    // Never dropped: freeing each entry would only delay the exit.
    static MEMO: ManuallyDrop<RefCell<Memo>> = ManuallyDrop::default();
}

pub(crate) fn with<T>(access: impl FnOnce(&mut Memo) -> T) -> T {
    MEMO.with(|memo| access(&mut memo.borrow_mut()))
}

/// After a failure, checks that were assumed to pass can no longer be trusted.
pub(crate) fn forget_rechecks() {
    with(|memo| memo.rechecked = FxHashSet::default());
}

/// Frees the types that are out of use, once enough have piled up. Call it between builds.
pub fn tidy() {
    if types::sweep_is_due(with(|memo| memo.expressions)) {
        tidy_now();
    }
}

/// As [`tidy`], for a caller that has just let go of much.
#[doc(hidden)]
pub fn tidy_now() {
    drop(with(std::mem::take));
    types::sweep();
    crate::rewritten::sweep();
    // Most of the code is that of constants that were folded once.
    nock::forget_code();
}
