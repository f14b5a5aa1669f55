//! The four orders on nouns. Each says whether `a` may come before `b`, so is true of equal nouns.

use std::cmp::Ordering;

use crate::{Atom, Noun};

/// Alphabetical order (`+aor`): atoms before cells, and atoms by their bytes from the lowest.
pub fn aor(a: &Noun, b: &Noun) -> bool {
    by_first_difference(a, b, |a, b| a.with_bytes(|a| b.with_bytes(|b| a < b)))
}

/// Depth order (`+dor`): atoms before cells, and atoms by size.
pub fn dor(a: &Noun, b: &Noun) -> bool {
    by_first_difference(a, b, |a, b| a < b)
}

/// Mug order (`+gor`), by which sets and maps are searched.
#[inline]
pub fn gor(a: &Noun, b: &Noun) -> bool {
    by_hash(a.mug(), b.mug(), a, b)
}

/// Double mug order (`+mor`), by which sets and maps are balanced.
#[inline]
pub fn mor(a: &Noun, b: &Noun) -> bool {
    let twice = |noun: &Noun| Noun::from(u64::from(noun.mug())).mug();
    by_hash(twice(a), twice(b), a, b)
}

#[inline]
fn by_hash(a_hash: u32, b_hash: u32, a: &Noun, b: &Noun) -> bool {
    match a_hash.cmp(&b_hash) {
        Ordering::Equal => dor(a, b),
        order => order.is_lt(),
    }
}

fn by_first_difference<'a>(
    mut a: &'a Noun,
    mut b: &'a Noun,
    less: impl Fn(&Atom, &Atom) -> bool,
) -> bool {
    if a == b {
        return true;
    }
    while let (Some((a_head, a_tail)), Some((b_head, b_tail))) = (a.as_cell(), b.as_cell()) {
        // Mugs tell most unequal heads apart at once, which keeps a deep descent linear.
        let heads_equal = (!a_head.is_cell() || a_head.mug() == b_head.mug()) && a_head == b_head;
        (a, b) = if heads_equal {
            (a_tail, b_tail)
        } else {
            (a_head, b_head)
        };
    }
    match (a.as_atom(), b.as_atom()) {
        (Some(a), Some(b)) => less(a, b),
        (a, _) => a.is_some(),
    }
}
