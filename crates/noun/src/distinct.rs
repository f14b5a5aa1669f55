//! Numbers the distinct subtrees of a noun, for the serial forms that write each only once.

use rustc_hash::FxHashMap;

use crate::{Atom, Noun};

/// A subtree, with its halves given by their numbers.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Shape<'a> {
    Atom(&'a Atom),
    Cell(u32, u32),
}

/// Each distinct subtree once, after its halves, so that the whole noun is last.
///
/// Shapes are compared rather than nouns, since the mugs of a long repetitive list run in a cycle,
/// and comparing the tails that then collide would take quadratic time.
pub(crate) fn subtrees(root: &Noun) -> Vec<(Shape<'_>, &Noun)> {
    let mut found = Vec::new();
    let mut by_shape = FxHashMap::default();
    let mut by_identity = FxHashMap::default();
    let mut numbers: Vec<u32> = Vec::new();
    let mut pending = vec![(root, false)];
    while let Some((noun, halves_done)) = pending.pop() {
        if !halves_done
            && noun.is_shared()
            && let Some(&number) = by_identity.get(&noun.id())
        {
            numbers.push(number);
            continue;
        }
        if !halves_done && let Some((head, tail)) = noun.as_cell() {
            pending.extend([(noun, true), (tail, false), (head, false)]);
            continue;
        }
        let shape = noun.as_atom().map(Shape::Atom).unwrap_or_else(|| {
            let (tail, head) = (numbers.pop(), numbers.pop());
            Shape::Cell(head.unwrap_or(0), tail.unwrap_or(0))
        });
        let number = *by_shape.entry(shape).or_insert_with(|| {
            found.push((shape, noun));
            found.len() as u32 - 1
        });
        if noun.is_shared() {
            by_identity.insert(noun.id(), number);
        }
        numbers.push(number);
    }
    found
}
