//! Nock formulas, with the small simplifications that the reference makes as it joins them.

use std::collections::BTreeMap;

use noun::{Atom, Noun, bits};
use smallvec::SmallVec;

use crate::Result;

pub(crate) fn op(code: u64, argument: impl Into<Noun>) -> Noun {
    Noun::cell(code, argument)
}

pub(crate) fn op2(code: u64, first: impl Into<Noun>, second: impl Into<Noun>) -> Noun {
    op(code, Noun::cell(first, second))
}

pub(crate) fn slot(axis: &Atom) -> Noun {
    op(0, axis)
}

pub(crate) fn constant(value: impl Into<Noun>) -> Noun {
    op(1, value)
}

pub(crate) fn crash() -> Noun {
    op(0, Noun::NULL)
}

pub(crate) fn argument_of(code: u64, formula: &Noun) -> Option<&Noun> {
    let (head, argument) = formula.as_cell()?;
    (head.as_u64() == Some(code)).then_some(argument)
}

pub(crate) fn as_slot(formula: &Noun) -> Option<&Atom> {
    argument_of(0, formula)?
        .as_atom()
        .filter(|axis| !axis.is_zero())
}

fn is_identity(formula: &Noun) -> bool {
    as_slot(formula).and_then(Atom::as_u64) == Some(1)
}

fn is_crash(formula: &Noun) -> bool {
    argument_of(0, formula).is_some_and(Noun::is_null)
}

fn is_flag(formula: &Noun, flag: bool) -> bool {
    argument_of(1, formula).and_then(Noun::as_u64) == Some(u64::from(!flag))
}

/// The cell of two products (`+cons`).
pub(crate) fn pair(head: Noun, tail: Noun) -> Noun {
    match (argument_of(1, &head), argument_of(1, &tail)) {
        (Some(head), Some(tail)) => constant(Noun::cell(head, tail)),
        _ => Noun::cell(head, tail),
    }
}

/// `second` on the product of `first` (`+comb`).
pub(crate) fn compose(first: Noun, second: Noun) -> Noun {
    if let Some(outer) = as_slot(&first) {
        if let Some(inner) = as_slot(&second) {
            let merged = slot(&outer.peg(inner));
            nock::copy_mark(&second, &merged);
            return merged;
        }
        let operands = argument_of(2, &second).and_then(Noun::as_cell);
        if let Some((Some(subject), Some(code))) = operands.map(|(a, b)| (as_slot(a), as_slot(b))) {
            return op2(2, slot(&outer.peg(subject)), slot(&outer.peg(code)));
        }
        return op2(7, first, second);
    }
    match first.as_cell() {
        Some((pushed, rest)) if pushed.is_cell() && is_identity(rest) => op2(8, pushed, second),
        _ if is_identity(&second) => first,
        _ => op2(7, first, second),
    }
}

/// `+cond`
pub(crate) fn branch(test: Noun, yes: Noun, no: Noun) -> Noun {
    if is_flag(&test, true) {
        yes
    } else if is_flag(&test, false) {
        no
    } else if is_crash(&test) {
        test
    } else {
        op2(6, test, Noun::cell(yes, no))
    }
}

/// `+flip`
pub(crate) fn not(test: Noun) -> Noun {
    branch(test, constant(false), constant(true))
}

/// `+flan`
pub(crate) fn and(left: Noun, right: Noun) -> Noun {
    decided_by(false, &left, &right).unwrap_or_else(|| branch(left, right, constant(false)))
}

/// `+flor`
pub(crate) fn or(left: Noun, right: Noun) -> Noun {
    decided_by(true, &left, &right).unwrap_or_else(|| branch(left, constant(true), right))
}

/// The one operand that is enough, for an operator that stops at `decisive`.
fn decided_by(decisive: bool, left: &Noun, right: &Noun) -> Option<Noun> {
    let wins = |a: &Noun, b: &Noun| is_flag(a, decisive) || is_flag(b, !decisive) || is_crash(a);
    if left == right || wins(left, right) {
        Some(left.clone())
    } else {
        wins(right, left).then(|| right.clone())
    }
}

pub(crate) fn is_cell_at(axis: &Atom) -> Noun {
    op(3, slot(axis))
}

pub(crate) fn is_value_at(value: impl Into<Noun>, axis: &Atom) -> Noun {
    op2(5, constant(value), slot(axis))
}

pub(crate) fn head_of(axis: &Atom) -> Atom {
    axis.peg(&Atom::small(2))
}

pub(crate) fn tail_of(axis: &Atom) -> Atom {
    axis.peg(&Atom::small(3))
}

/// The turns from the root to an axis: `true` is a tail.
pub(crate) type Turns = SmallVec<[bool; 32]>;

pub(crate) fn turns(axis: &Atom) -> Turns {
    let places = (0..axis.bit_len().saturating_sub(1)).rev();
    match axis.as_u64() {
        Some(word) => places.map(|at| word >> at & 1 == 1).collect(),
        None => places.map(|at| axis.bit(at)).collect(),
    }
}

pub(crate) fn axis_of(turns: &[bool]) -> Atom {
    if turns.len() < 63 {
        return turns
            .iter()
            .fold(1u64, |axis, &turn| axis << 1 | u64::from(turn))
            .into();
    }
    let mut axis = bits::Writer::with_capacity(turns.len() + 1);
    turns
        .iter()
        .rev()
        .chain([&true])
        .for_each(|&turn| axis.push(u64::from(turn), 1));
    axis.finish()
}

/// The noun at `target` with the edits made (`+hike`). Edits to both halves of a cell become one,
/// and of two that overlap only the outer is made.
pub(crate) fn edited(target: &Atom, edits: Vec<(Atom, Noun)>) -> Result<Noun> {
    match &edits[..] {
        [] => return Ok(slot(target)),
        [(axis, value)] => return Ok(op2(10, Noun::cell(axis, value), slot(target))),
        _ => {}
    }
    let mut kept: BTreeMap<Vec<bool>, Noun> = BTreeMap::new();
    for (axis, mut value) in edits.into_iter().rev() {
        noun::limits::check()?;
        let mut place = turns(&axis).to_vec();
        if kept
            .keys()
            .any(|other| !other.is_empty() && place.starts_with(other))
        {
            continue;
        }
        kept.retain(|other, _| !other.starts_with(&place));
        while let Some(turn) = place.pop() {
            let Some(other) = kept.remove(&[&place[..], &[!turn]].concat()) else {
                place.push(turn);
                break;
            };
            value = if turn {
                pair(other, value)
            } else {
                pair(value, other)
            };
        }
        kept.insert(place, value);
    }
    let mut edits: Vec<_> = kept
        .into_iter()
        .map(|(place, value)| (axis_of(&place), value))
        .collect();
    edits.sort_by(|(a, _), (b, _)| a.cmp(b));
    Ok(edits
        .into_iter()
        .fold(slot(target), |whole, (axis, value)| {
            op2(10, Noun::cell(axis, value), whole)
        }))
}
