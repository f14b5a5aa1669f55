//! Arithmetic on axes that fit in a word, and following axes into nouns.

use noun::{Atom, Noun};

/// How many steps from the root a nonzero axis is.
pub(crate) fn depth(axis: u64) -> u32 {
    axis.ilog2()
}

/// A nonzero axis, and then each that it lies beneath, up to the root.
pub(crate) fn ancestors(axis: u64) -> impl DoubleEndedIterator<Item = u64> {
    (0..depth(axis) + 1).map(move |steps| axis >> steps)
}

/// The axis of `inner` within `outer`, if it fits.
pub(crate) fn peg(outer: u64, inner: u64) -> Option<u64> {
    let steps = depth(inner);
    (steps <= outer.leading_zeros()).then(|| outer << steps | (inner ^ 1 << steps))
}

/// Where `axis` is within `outer`, if it is `outer` or lies beneath it.
pub(crate) fn within(outer: u64, axis: u64) -> Option<u64> {
    let steps = depth(axis).checked_sub(depth(outer))?;
    (axis >> steps == outer).then(|| axis & ((1 << steps) - 1) | 1 << steps)
}

/// Whether `axis` lies strictly beneath `outer`.
pub(crate) fn is_beneath(outer: u64, axis: u64) -> bool {
    axis != outer && within(outer, axis).is_some()
}

/// Whether the first step of an axis above 1 is to the tail, and the axis that is left after it.
pub(crate) fn first_step(axis: u64) -> (bool, u64) {
    let top = 1 << (depth(axis) - 1);
    (axis & top != 0, axis & (top - 1) | top)
}

/// An axis with its steps reversed, so that following it needs only shifts.
#[derive(Clone, Copy)]
pub(crate) struct Path(u64);

impl Path {
    pub(crate) fn to(axis: u64) -> Path {
        Path((0..depth(axis)).fold(1, |path, step| path << 1 | axis >> step & 1))
    }

    #[inline(always)]
    pub(crate) fn follow(self, mut noun: &Noun) -> Option<&Noun> {
        let mut steps = self.0;
        while steps > 1 {
            let (head, tail) = noun.as_cell()?;
            noun = if steps & 1 == 0 { head } else { tail };
            steps >>= 1;
        }
        Some(noun)
    }
}

/// `target` with `value` at `axis`, if it has that axis. Cells with one owner are changed in place.
pub(crate) fn edit(mut target: Noun, axis: &Atom, value: Noun) -> Option<Noun> {
    let mut place = &mut target;
    for step in (0..axis.bit_len().checked_sub(1)?).rev() {
        let (head, tail) = place.as_cell_mut()?;
        place = if axis.bit(step) { tail } else { head };
    }
    *place = value;
    Some(target)
}
