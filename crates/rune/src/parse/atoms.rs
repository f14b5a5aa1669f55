//! Literal atoms. `noun::aura` reads their text; this fits its readings into the grammar.

use noun::aura::{self, Coin, Fault, Form};
use noun::limits::{Stop, descend};
use noun::{Atom, Noun, UBig};

use super::input::{Input, Miss, Parsed};
use super::lexical::skip_continuation;
use super::strings::cord;
use crate::ast::{Hoon, Rune, Span, Term};
use crate::error::{Expected, Refusal};

pub(super) fn coin(form: Form, input: Input) -> Parsed<Coin> {
    let reading = aura::scan(form, input.rest());
    let reach = input.skip(reading.reach);
    let used = reading.found.as_ref().map_or(0, |(_, used)| *used);
    reach.note(if reading.reach > used {
        Expected::MoreLiteral
    } else {
        Expected::Nothing
    });
    match (reading.fault, reading.found) {
        (Some(Fault::Stop(stop)), _) => input.allow(Err(stop)),
        (Some(Fault::Invalid(reason)), _) => {
            input
                .refuse_outright::<()>(reach, Refusal::Literal(reason))
                .ok();
            Err(nom::Err::Failure(Miss))
        }
        (None, Some((coin, used))) => Ok((input.skip(used), coin)),
        (None, None) => Err(nom::Err::Error(Miss)),
    }
}

/// A single atom, with its aura.
pub(super) fn dime(form: Form, input: Input) -> Parsed<(Term, Atom)> {
    match &coin(form, input)? {
        (rest, Coin::Dime(aura, value)) => Ok((*rest, (aura.clone(), value.clone()))),
        (rest, _) => rest.miss(Expected::Nothing),
    }
}

/// What follows the `%` of a constant, if it is an atom that `+nuck` does not read.
pub(super) fn special_constant(input: Input) -> Parsed<(Term, Atom)> {
    let (aura, value) = match input.peek() {
        Some(b'$') => ("tas", 0),
        Some(b'&') => ("f", 0),
        Some(b'|') => ("f", 1),
        Some(b'\'') => return cord(input).map(|(rest, text)| (rest, ("t".into(), text))),
        _ => return input.miss(Expected::Nothing),
    };
    Ok((input.skip(1), (aura.into(), Atom::small(value))))
}

/// What follows the `%` of a constant atom.
pub(super) fn constant(input: Input) -> Parsed<(Term, Atom)> {
    match input.peek() {
        Some(b'$' | b'&' | b'|' | b'\'') => special_constant(input),
        _ => dime(Form::Any, input),
    }
}

/// Decimal digits with no dots (`+dem`).
pub(super) fn digits(input: Input) -> Parsed<Atom> {
    let (mut rest, mut next, mut text) = (input, input, String::new());
    while let Some(digit @ b'0'..=b'9') = next.peek() {
        text.push(char::from(digit));
        rest = next.skip(1);
        next = skip_continuation(rest);
    }
    match text.parse::<UBig>() {
        Ok(number) => Ok((rest, number.into())),
        Err(_) => input.miss(Expected::Number),
    }
}

/// A literal as an expression: a constant if `fixed`, or else of its aura's whole type (`+jock`).
pub(super) fn literal<'a>(form: Form, fixed: bool, input: Input<'a>) -> Parsed<'a, Rune> {
    let (rest, coin) = coin(form, input)?;
    Ok((
        rest,
        input.allow(coin_to_rune(&coin, fixed, input.span_to(rest)))?,
    ))
}

fn coin_to_rune(coin: &Coin, fixed: bool, span: Span) -> Result<Rune, Stop> {
    Ok(match coin {
        Coin::Dime(aura, value) if fixed => Rune::Rock(aura.clone(), value.into()),
        Coin::Dime(aura, value) => Rune::Sand(aura.clone(), value.into()),
        Coin::Blob(noun) if fixed => Rune::Rock(Term::default(), noun.clone()),
        Coin::Blob(noun) => noun_to_rune(noun)?,
        Coin::Many(coins) => {
            let item =
                |coin| descend(|| Ok::<_, Stop>(Hoon::new(coin_to_rune(coin, fixed, span)?, span)));
            Rune::ColTar(coins.iter().map(item).collect::<Result<_, _>>()?)
        }
    })
}

fn noun_to_rune(noun: &Noun) -> Result<Rune, Stop> {
    match noun.as_cell() {
        Some((head, tail)) => descend(|| {
            Ok(Rune::Pair(
                noun_to_rune(head)?.into(),
                noun_to_rune(tail)?.into(),
            ))
        }),
        None => Ok(Rune::Sand(Term::default(), noun.clone())),
    }
}
