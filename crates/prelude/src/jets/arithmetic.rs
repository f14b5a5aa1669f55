//! Jets for arithmetic, comparison and bitwise logic.

use std::cmp::Ordering;

use nock::Error;
use nock::jets::Shortcut::{Add, Compare, Decrement, Subtract, Words};
use nock::jets::{DIVIDE, MULTIPLY, Outcome, REMAINDER, Refusal};
use noun::{Atom, Noun};

use super::natural::{self, by_length, reserve_bits};
use super::{Entry, ONE, TWO, atom, count, jet, or_decline, with};

pub(super) const JETS: &[Entry] = &[
    with(Add, jet("add", TWO, |x| add(x[0], x[1]))),
    with(Subtract, jet("sub", TWO, |x| subtract(x[0], x[1]))),
    with(
        Decrement,
        jet("dec", ONE, |x| subtract(x[0], &Noun::from(1))),
    ),
    with(MULTIPLY, jet("mul", TWO, |x| multiply(x[0], x[1]))),
    with(
        DIVIDE,
        jet("div", TWO, |x| Ok(divide(x[0], x[1])?.0.into())),
    ),
    with(
        REMAINDER,
        jet("mod", TWO, |x| Ok(divide(x[0], x[1])?.1.into())),
    ),
    jet("dvr", TWO, |x| {
        divide(x[0], x[1]).map(|(quotient, rest)| Noun::cell(quotient, rest))
    }),
    jet("pow", TWO, |x| power(atom(x[0])?, x[1])),
    with(
        Compare([true, false, false]),
        jet("lth", TWO, |x| Ok(order(x)?.is_lt().into())),
    ),
    with(
        Compare([true, true, false]),
        jet("lte", TWO, |x| Ok(order(x)?.is_le().into())),
    ),
    with(
        Compare([false, false, true]),
        jet("gth", TWO, |x| Ok(order(x)?.is_gt().into())),
    ),
    with(
        Compare([false, true, true]),
        jet("gte", TWO, |x| Ok(order(x)?.is_ge().into())),
    ),
    with(
        Words(|a, b| Some(a | b)),
        jet("con", TWO, |x| bitwise(x, |a, b| a | b)),
    ),
    with(
        Words(|a, b| Some(a & b)),
        jet("dis", TWO, |x| bitwise(x, |a, b| a & b)),
    ),
    with(
        Words(|a, b| Some(a ^ b)),
        jet("mix", TWO, |x| bitwise(x, |a, b| a ^ b)),
    ),
    jet("peg", TWO, |x| {
        Ok(nonzero(x[0])?.peg(nonzero(x[1])?).into())
    }),
];

/// An argument that the Hoon counts up to. It would never reach a cell, and to Nock that is a crash.
fn counted_to(noun: &Noun) -> Result<&Atom, Refusal> {
    noun.as_atom().ok_or_else(|| Error::crash().into())
}

fn nonzero(noun: &Noun) -> Result<&Atom, Refusal> {
    or_decline(noun.as_atom().filter(|atom| !atom.is_zero()))
}

fn add(a: &Noun, b: &Noun) -> Outcome {
    let b = counted_to(b)?;
    Ok(natural::add(atom(a)?, b)?.into())
}

fn subtract(a: &Noun, b: &Noun) -> Outcome {
    let a = counted_to(a)?;
    let b = or_decline(b.as_atom().filter(|&b| b <= a))?;
    Ok(natural::subtract(a, b)?.into())
}

fn multiply(a: &Noun, b: &Noun) -> Outcome {
    Ok(natural::multiply(counted_to(a)?, atom(b)?)?.into())
}

fn divide(a: &Noun, b: &Noun) -> Result<(Atom, Atom), Refusal> {
    or_decline((!b.is_null()).then_some(()))?;
    Ok(natural::divide(counted_to(a)?, atom(b)?)?)
}

fn order(pair: &[&Noun]) -> Result<Ordering, Refusal> {
    if pair[0].is_cell() {
        counted_to(pair[1])?;
    }
    Ok(atom(pair[0])?.cmp(atom(pair[1])?))
}

fn power(base: &Atom, exponent: &Noun) -> Outcome {
    reserve_bits(
        base.bit_len()
            .saturating_sub(1)
            .saturating_mul(count(exponent)?),
    )?;
    let exponent = atom(exponent)?;
    let mut power = Atom::small(1);
    for index in (0..exponent.bit_len()).rev() {
        power = natural::multiply(&power, &power)?;
        if exponent.bit(index) {
            power = natural::multiply(&power, base)?;
        }
    }
    Ok(power.into())
}

fn bitwise(pair: &[&Noun], combine: impl Fn(u64, u64) -> u64) -> Outcome {
    if let Some((a, b)) = pair[0].as_u64().zip(pair[1].as_u64()) {
        return Ok(combine(a, b).into());
    }
    let (long, short) = by_length(atom(pair[0])?, atom(pair[1])?);
    reserve_bits(long.bit_len())?;
    let (long, short) = (long.words(), short.words());
    let padded = short.iter().copied().chain(std::iter::repeat(0));
    Ok(Atom::from_words(
        long.iter()
            .zip(padded)
            .map(|(&a, b)| combine(a, b))
            .collect(),
    )
    .into())
}
