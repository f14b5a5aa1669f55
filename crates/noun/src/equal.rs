//! Equality of nouns, in time that follows their size in memory rather than their size as trees.

use std::cell::RefCell;
use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::Noun;

/// How many cells are compared by plain recursion before the method for large nouns takes over.
const SMALL: u32 = 256;

/// A comparison of at least this many cells is worth remembering, with this many of its first pairs.
const COSTLY: usize = 1024;
const MOST_KEPT: usize = 8;
const TWIN_SLOTS: usize = 256;

thread_local! {
    /// Large nouns that were found equal. Vere makes such nouns one object, so programs count on a
    /// second comparison being free. Here a noun cannot change while it is borrowed.
    static TWINS: RefCell<Vec<Option<(Noun, Noun)>>> = const { RefCell::new(Vec::new()) };
}

/// Lets go of the nouns that are kept only because they were compared.
pub fn forget_comparisons() {
    let _ = TWINS.try_with(RefCell::take);
}

impl PartialEq for Noun {
    #[inline(always)]
    fn eq(&self, other: &Noun) -> bool {
        self.same(other)
            || (self.as_direct().is_none() && other.as_direct().is_none() && equal(self, other))
    }
}

impl Eq for Noun {}

#[inline(never)]
fn equal(a: &Noun, b: &Noun) -> bool {
    equal_small(a, b, &mut { SMALL }).unwrap_or_else(|| equal_large(a, b))
}

/// The answer, if it can be had without looking inside two cells.
#[inline(always)]
fn at_a_glance(a: &Noun, b: &Noun) -> Option<bool> {
    if a.same(b) {
        return Some(true);
    }
    if a.as_direct().or(b.as_direct()).is_some()
        || a.cached_mug()
            .zip(b.cached_mug())
            .is_some_and(|(a, b)| a != b)
    {
        return Some(false);
    }
    match (a.as_atom(), b.as_atom()) {
        (None, None) => None,
        (Some(a), Some(b)) => Some(a.big_words() == b.big_words()),
        _ => Some(false),
    }
}

/// Gives up when `budget` runs out.
fn equal_small<'a>(mut a: &'a Noun, mut b: &'a Noun, budget: &mut u32) -> Option<bool> {
    loop {
        if let Some(answer) = at_a_glance(a, b) {
            return Some(answer);
        }
        *budget = budget.checked_sub(1)?;
        let ((a_head, a_tail), (b_head, b_tail)) = (a.as_cell()?, b.as_cell()?);
        if !a_head.same(b_head) && !equal_small(a_head, b_head, budget)? {
            return Some(false);
        }
        (a, b) = (a_tail, b_tail);
    }
}

fn slot(a: &Noun, b: &Noun) -> usize {
    FxBuildHasher.hash_one(a.id() ^ b.id()) as usize % TWIN_SLOTS
}

fn are_twins(twins: &[Option<(Noun, Noun)>], a: &Noun, b: &Noun) -> bool {
    let kept = twins.get(slot(a, b)).and_then(Option::as_ref);
    kept.is_some_and(|(x, y)| x.same(a) && y.same(b) || x.same(b) && y.same(a))
}

fn equal_large(a: &Noun, b: &Noun) -> bool {
    TWINS.with_borrow_mut(|twins| {
        let Some(costly) = walk(a, b, twins) else {
            return false;
        };
        for (a, b) in costly.into_iter().rev() {
            twins.resize(TWIN_SLOTS, None);
            twins[slot(a, b)] = Some((a.clone(), b.clone()));
        }
        true
    })
}

/// Gives `None` if the nouns differ, and otherwise the pairs in them that are worth remembering.
fn walk<'a>(
    a: &'a Noun,
    b: &'a Noun,
    twins: &[Option<(Noun, Noun)>],
) -> Option<Vec<(&'a Noun, &'a Noun)>> {
    let mut pending = vec![(a, b)];
    // Remembering a pair costs far more than comparing it, so only some are remembered: enough that
    // no more than `STRIDE` steps are ever taken without adding to what is known.
    const STRIDE: usize = 16;
    let mut met = FxHashSet::default();
    let (mut steps, mut next_remembered) = (0, STRIDE);
    // The whole may be new each time, around large parts that are not.
    let mut outermost = vec![(a, b)];
    while let Some((a, b)) = pending.pop() {
        match at_a_glance(a, b) {
            Some(true) => continue,
            Some(false) => return None,
            None => steps += 1,
        }
        let is_shared = a.is_shared() || b.is_shared();
        if is_shared && are_twins(twins, a, b) {
            continue;
        }
        if is_shared && outermost.len() < MOST_KEPT {
            outermost.push((a, b));
        }
        if is_shared && steps >= next_remembered {
            if !met.insert((a.id(), b.id())) {
                continue;
            }
            next_remembered = steps + STRIDE;
        }
        if let (Some((a_head, a_tail)), Some((b_head, b_tail))) = (a.as_cell(), b.as_cell()) {
            if !a_tail.same(b_tail) {
                pending.push((a_tail, b_tail));
            }
            pending.push((a_head, b_head));
        }
    }
    outermost.retain(|_| steps >= COSTLY);
    Some(outermost)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn long_list(last: u64) -> Noun {
        Noun::list((0..5000).chain([last]).map(Noun::from))
    }

    fn is_remembered(a: &Noun, b: &Noun) -> bool {
        TWINS.with_borrow(|twins| are_twins(twins, a, b))
    }

    #[test]
    fn large_equal_parts_are_remembered_until_forgotten() {
        let (a, b, other) = (long_list(1), long_list(1), long_list(2));
        assert!(Noun::cell(0, &a) == Noun::cell(0, &b) && a != other);
        assert!(is_remembered(&b, &a) && !is_remembered(&a, &other));
        forget_comparisons();
        assert!(!a.is_shared() && !b.is_shared());
    }

    #[test]
    fn a_remembered_noun_that_is_changed_is_no_longer_equal() {
        let (mut a, b) = (long_list(1), long_list(1));
        assert!(a == b);
        *a.as_cell_mut().unwrap().0 = Noun::from(7);
        assert!(a != b);
    }
}
