//! Equality of nouns, in time that follows their size in memory rather than their size as trees.

use rustc_hash::FxHashSet;

use crate::Noun;

/// How many cells are compared by plain recursion before the method for large nouns takes over.
const SMALL: u32 = 256;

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
    let (Some(a_mug), Some(b_mug)) = (a.mug_cache(), b.mug_cache()) else {
        return Some(false);
    };
    if a_mug.get() != b_mug.get() && a_mug.get() != 0 && b_mug.get() != 0 {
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

fn equal_large(a: &Noun, b: &Noun) -> bool {
    let mut pending = vec![(a, b)];
    // Remembering a pair costs far more than comparing it, so only some are remembered: enough that
    // no more than `STRIDE` steps are ever taken without adding to what is known.
    const STRIDE: u32 = 16;
    let mut met = FxHashSet::default();
    let mut steps = 0_u32;
    while let Some((a, b)) = pending.pop() {
        match at_a_glance(a, b) {
            Some(true) => continue,
            Some(false) => return false,
            None => steps = steps.saturating_add(1),
        }
        if steps >= STRIDE && (a.is_shared() || b.is_shared()) {
            if !met.insert((a.id(), b.id())) {
                continue;
            }
            steps = 0;
        }
        if let (Some((a_head, a_tail)), Some((b_head, b_tail))) = (a.as_cell(), b.as_cell()) {
            if !a_tail.same(b_tail) {
                pending.push((a_tail, b_tail));
            }
            pending.push((a_head, b_head));
        }
    }
    true
}
