//! Wings: `a.b`, `^a`, `+6`, `-<`, `&2`, `,` and `.`.

use nom::Parser;
use nom::multi::separated_list1;
use noun::aura::Form;
use noun::limits::{self, Stop};
use noun::{Atom, UBig};

use super::atoms::dime;
use super::input::{Input, Parsed};
use super::lexical::{name_or_buc, unlisted};
use crate::ast::{Limb, Wing};
use crate::error::Expected;

/// A run of carets with no name after it is read again from every second one, as `^^tail`.
const MOST_CARETS: usize = 10_000;

pub(super) fn wing<'a>(input: Input<'a>) -> Parsed<'a, Wing> {
    let dot = |input: Input<'a>| {
        let after = unlisted(b'.')(input)?;
        input.count_part().map(|()| after)
    };
    separated_list1(dot, limb).parse(input)
}

/// `a:b:c`
pub(super) fn chain(input: Input) -> Parsed<Vec<Wing>> {
    separated_list1(unlisted(b':'), wing).parse(input)
}

fn limb(input: Input) -> Parsed<Limb> {
    let numbered = input.peek_at(1).is_some_and(|byte| byte.is_ascii_digit());
    match input.peek() {
        Some(b',') => Ok((input.skip(1), Limb::Skip(0, None))),
        Some(b'.') => Ok((input.skip(1), Limb::Axis(Atom::small(1)))),
        Some(b'a'..=b'z' | b'$') => name_or_buc.map(Limb::Name).parse(input),
        Some(b'^') => {
            let (rest, carets) = input.run(|byte| byte == b'^');
            if carets.len() > MOST_CARETS {
                return input.allow(Err(Stop::Size));
            }
            name_or_buc
                .map(|name| Limb::Skip(carets.len() as u64, Some(name)))
                .parse(rest)
        }
        Some(b'+') if numbered => {
            dime(Form::Digits, input.skip(1)).map(|(rest, (_, axis))| (rest, Limb::Axis(axis)))
        }
        Some(b'&') if numbered => list_place(input, 2),
        Some(b'|') if numbered => list_place(input, 1),
        Some(b'&' | b'|') => input.skip(1).miss(Expected::Nothing),
        Some(b'+' | b'-') => Ok(lark(input)),
        _ => input.miss(Expected::Wing),
    }
}

/// As far as the longest lark reaches. Work on an axis takes a byte a step, and cannot be stopped.
const FURTHEST_PLACE: usize = 1 << 25;

/// `&n` is the nth item of a list and `|n` what follows it: two, or one, less than 2^(n+1).
fn list_place(input: Input, less: u8) -> Parsed<Limb> {
    let (rest, (_, place)) = dime(Form::Digits, input.skip(1))?;
    let bits = place
        .as_u64()
        .and_then(|place| usize::try_from(place).ok())
        .unwrap_or(usize::MAX);
    input.allow(match bits {
        0..=FURTHEST_PLACE => limits::reserve(bits),
        _ => Err(limits::Stop::Size),
    })?;
    Ok((
        rest,
        Limb::Axis(Atom::from((UBig::from(2u8) << bits) - less)),
    ))
}

/// Heads and tails in turn, written `-` and `+`, then `<` and `>`.
fn lark(input: Input) -> (Input, Limb) {
    let fits =
        |(step, byte): &(usize, &u8)| if step % 2 == 0 { b"-+" } else { b"<>" }.contains(byte);
    let steps = input.rest().iter().enumerate().take_while(fits).count();
    let mut axis = UBig::from(1u8) << steps;
    for (step, byte) in input.rest()[..steps].iter().enumerate() {
        if matches!(byte, b'+' | b'>') {
            axis.set_bit(steps - 1 - step);
        }
    }
    (input.skip(steps), Limb::Axis(axis.into()))
}
