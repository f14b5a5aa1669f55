//! Follows a mismatch into a union. Dojo stops at the union, and prints all of it.

use builder::{Cause, Mismatch, Step, Type, TypeKind};

use super::facts::{bare, branches, head_of};

/// Each item of a list is one more union.
const MOST_UNIONS: usize = 32;

/// The mismatch within the case that was probably meant, with its path from the union.
pub(super) fn nearest(mismatch: &Mismatch) -> Option<Mismatch> {
    let deeper = |outer: &Mismatch| {
        let mut inner = within_union(outer)?;
        inner.path.splice(..0, outer.path.iter().cloned());
        Some(inner)
    };
    let steps = std::iter::successors(within_union(mismatch), deeper);
    steps.take(MOST_UNIONS).last()
}

fn within_union(mismatch: &Mismatch) -> Option<Mismatch> {
    let (need, have) = (bare(&mismatch.need_part), bare(&mismatch.have_part));
    let (TypeKind::Fork(_), TypeKind::Cell(tag, _)) = (need.kind(), have.kind()) else {
        return None;
    };
    let mut cases = branches(&need);
    cases.retain(|case| head_of(case).is_some());
    if cases.len() > 1 {
        let takes_tag = |head: Type| builder::nests(&head, tag).unwrap_or(false);
        cases.retain(|case| head_of(case).is_some_and(takes_tag));
    }
    let [case] = &cases[..] else { return None };
    match builder::require_nest(case, &have).err()?.cause() {
        Cause::Mismatch(inner) if !inner.path.contains(&Step::Core) => Some(inner.clone()),
        _ => None,
    }
}
