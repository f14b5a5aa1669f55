//! Cords and tapes, on one line or in blocks.

use nom::Parser;
use nom::multi::separated_list1;
use nom::sequence::preceded;
use noun::Atom;

use super::expression::{hoon_from, wide};
use super::input::{Input, Parsed};
use super::lexical::{
    comment, enclosed, is_printable, newline, skip_continuation, skip_gap, skip_spaces, spaced,
    token, unlisted,
};
use crate::ast::{Hoon, Rune, Woof};
use crate::error::Expected;

/// A backslash and one of `plain` or two hex digits, which only a cord may write in upper case.
pub(super) fn escape<'a>(input: Input<'a>, plain: &[u8], upper_case: bool) -> Parsed<'a, u8> {
    let digit = |ahead| {
        let byte = input
            .peek_at(ahead)
            .filter(|byte| upper_case || !byte.is_ascii_uppercase())?;
        char::from(byte).to_digit(16)
    };
    match (input.peek_at(1), digit(1), digit(2)) {
        (Some(byte), ..) if plain.contains(&byte) => Ok((input.skip(2), byte)),
        (_, Some(high), Some(low)) => Ok((input.skip(3), (high * 16 + low) as u8)),
        (_, Some(_), None) => input.skip(2).miss(Expected::Escape),
        _ => input.skip(1).miss(Expected::Escape),
    }
}

pub(super) fn cord(input: Input) -> Parsed<Atom> {
    let (rest, bytes) = input.opening(|input| {
        if input.sees("'''") {
            input.indented(block_cord)
        } else {
            line_cord(input)
        }
    })?;
    Ok((rest, Atom::from_bytes(&bytes)))
}

fn line_cord(input: Input) -> Parsed<Vec<u8>> {
    let (mut rest, ()) = token("'")(input)?;
    let mut bytes = Vec::new();
    loop {
        let next = if bytes.is_empty() {
            rest
        } else {
            skip_continuation(rest)
        };
        let (after, byte) = match next.peek() {
            Some(b'\\') => escape(next, b"\\'", true)?,
            Some(byte) if byte != b'\'' && is_printable(byte) => (next.skip(1), byte),
            _ => {
                next.note(Expected::Nothing);
                return Ok((token("'")(rest)?.0, bytes));
            }
        };
        bytes.push(byte);
        rest = after;
    }
}

fn block_cord(input: Input) -> Parsed<Vec<u8>> {
    let start = input.skip(3);
    let (mut rest, ()) = if start.sees(" ") {
        comment(skip_spaces(start))?
    } else {
        newline(start)?
    };
    let mut bytes = Vec::new();
    loop {
        let (end, line) = rest.run(is_printable);
        bytes.extend_from_slice(line);
        rest = newline(end)?.0;
        if rest.sees("'''") {
            return Ok((rest.skip(3), bytes));
        }
        bytes.push(b'\n');
    }
}

pub(super) fn woof(byte: u8) -> Woof {
    Woof::Byte(Atom::small(byte.into()))
}

/// `{a b}`
pub(super) fn interpolation(input: Input) -> Parsed<Hoon> {
    hoon_from(
        input,
        enclosed("{", spaced(wide), "}")
            .map(Rune::ColTar)
            .parse(input),
    )
}

/// One tape (`+soil`).
pub(super) fn tape(input: Input) -> Parsed<Vec<Woof>> {
    input.opening(|input| match input.sees("\"\"\"") {
        true => input.indented(|input| tape_contents(newline(input.skip(3))?.0, true)),
        false => tape_contents(token("\"")(input)?.0, false),
    })
}

/// What follows a tape's opening quotes, up to the end of its closing ones.
fn tape_contents(mut input: Input, block: bool) -> Parsed<Vec<Woof>> {
    let escaped: &[u8] = if block { b"\\{" } else { b"\\{\"" };
    let mut pieces = Vec::new();
    loop {
        let (rest, piece) = match input.peek() {
            Some(b'"') if !block => return Ok((input.skip(1), pieces)),
            Some(b'\\') => escape(input, escaped, false).map(|(rest, byte)| (rest, woof(byte)))?,
            Some(b'{') => interpolation.map(Woof::Hoon).parse(input)?,
            Some(byte) if is_printable(byte) => (input.skip(1), woof(byte)),
            _ if !block => return input.miss(Expected::Token("\"")),
            _ => match newline(input)?.0 {
                line if line.sees("\"\"\"") => return Ok((line.skip(3), pieces)),
                line => (line, woof(b'\n')),
            },
        };
        input.count_part()?;
        pieces.push(piece);
        input = rest;
    }
}

/// Tapes joined by dots, each after `prefix`.
pub(super) fn joined_tapes<'a>(prefix: &'static str, input: Input<'a>) -> Parsed<'a, Vec<Woof>> {
    let dot = |input| unlisted(b'.')(input).map(|(rest, ())| (skip_gap(rest), ()));
    let (rest, tapes) = separated_list1(dot, preceded(token(prefix), tape)).parse(input)?;
    Ok((rest, tapes.into_iter().flatten().collect()))
}
