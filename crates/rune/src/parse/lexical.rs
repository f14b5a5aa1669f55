//! Fixed tokens, names, brackets and white space.

use nom::Parser;
use nom::combinator::opt;
use nom::multi::separated_list1;
use noun::Atom;

use super::input::{Input, Miss, Parsed};
use crate::error::Expected;
use crate::repair::{Edit, Repair};

/// A nom parser over our input.
pub(crate) trait Rule<'a, T>: Parser<Input<'a>, Output = T, Error = Miss> {}

impl<'a, T, P: Parser<Input<'a>, Output = T, Error = Miss>> Rule<'a, T> for P {}

/// Exactly this text. It fails at the first byte that differs.
pub(crate) fn token<'a>(text: &'static str) -> impl Fn(Input<'a>) -> Parsed<'a, ()> + Copy {
    move |input| {
        let same = text
            .bytes()
            .zip(input.rest())
            .take_while(|(a, b)| a == *b)
            .count();
        match same {
            _ if same == text.len() => Ok((input.skip(same), ())),
            0 => input.miss(Expected::Token(text)),
            _ => {
                input.note(Expected::Token(text));
                input.skip(same).miss(Expected::RestOf(text))
            }
        }
    }
}

/// Whether a byte may stand in a string or a comment (`+prn`).
pub(crate) fn is_printable(byte: u8) -> bool {
    byte >= b' ' && byte != 0x7f
}

pub(crate) fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'-'
}

/// A lower-case name (`+sym`).
pub(crate) fn name(input: Input) -> Parsed<Atom> {
    if !input.peek().is_some_and(|byte| byte.is_ascii_lowercase()) {
        return input.miss(Expected::Name);
    }
    let (rest, text) = input.run(is_name_byte);
    Ok((rest, Atom::from_bytes(text)))
}

/// A name, or `$` for the empty one.
pub(crate) fn name_or_buc(input: Input) -> Parsed<Atom> {
    match input.peek() {
        Some(b'$') => Ok((input.skip(1), Atom::default())),
        _ => name(input),
    }
}

/// `%name`
pub(crate) fn term(input: Input) -> Parsed<Atom> {
    name(token("%")(input)?.0)
}

/// `@` and the letters of an aura, which may be none.
pub(crate) fn aura(input: Input) -> Parsed<Atom> {
    let (start, ()) = token("@")(input)?;
    let (rest, _) = start.run(|byte| byte.is_ascii_lowercase());
    let (rest, _) = rest.run(|byte| byte.is_ascii_uppercase());
    Ok((rest, Atom::from_bytes(start.text_to(rest))))
}

/// `inside` between two tokens.
pub(crate) fn enclosed<'a, T>(
    open: &'static str,
    mut inside: impl Rule<'a, T>,
    close: &'static str,
) -> impl FnMut(Input<'a>) -> Parsed<'a, T> {
    move |input| {
        let (rest, ()) = token(open)(input)?;
        input.opening(|_| {
            let (rest, value) = inside.parse(rest)?;
            Ok((token(close)(rest)?.0, value))
        })
    }
}

/// One or more of `item`, a space between each two.
pub(crate) fn spaced<'a, T>(item: impl Rule<'a, T>) -> impl Rule<'a, Vec<T>> {
    separated_list1(space, item)
}

/// One space (an "ace").
pub(crate) fn space(input: Input) -> Parsed<()> {
    match input.peek() {
        Some(b' ') => Ok((input.skip(1), ())),
        _ => input.miss(Expected::Space),
    }
}

pub(crate) fn skip_spaces(input: Input) -> Input {
    input.run(|byte| byte == b' ').0
}

/// A line break and, inside a block, the next line's indentation. An empty line needs none.
pub(crate) fn newline(input: Input) -> Parsed<()> {
    if input.peek() != Some(b'\n') {
        return input.miss(Expected::Newline);
    }
    let line = input.skip(1);
    let indent = input.mode.indent as usize;
    match line.rest().get(..indent) {
        Some(margin) if margin.iter().all(|byte| *byte == b' ') => Ok((line.skip(indent), ())),
        _ if matches!(line.peek(), None | Some(b'\n')) => Ok((line, ())),
        _ => input.miss(Expected::Indentation),
    }
}

/// `::` and the rest of its line, with the line break (`+vul`).
pub(crate) fn comment(input: Input) -> Parsed<()> {
    match (input.peek(), input.peek_at(1)) {
        (Some(b':'), Some(b':')) => newline(input.run(is_printable).0),
        (Some(b':'), _) => input.skip(1).miss(Expected::Nothing),
        _ => input.miss(Expected::Nothing),
    }
}

/// One space, line break, or comment that `comment` accepts.
fn blank_unit<'a>(input: Input<'a>, comment: fn(Input<'a>) -> Parsed<'a, ()>) -> Parsed<'a, ()> {
    match input.peek() {
        Some(b' ') => Ok((input.skip(1), ())),
        Some(b':') => comment(input),
        _ => newline(input),
    }
}

fn skip_blank_with<'a>(
    mut input: Input<'a>,
    comment: fn(Input<'a>) -> Parsed<'a, ()>,
) -> Input<'a> {
    while let Ok((rest, ())) = blank_unit(skip_spaces(input), comment) {
        input = rest;
    }
    skip_spaces(input)
}

/// Any white space and comments (`+gaw`).
pub(crate) fn skip_blank(input: Input) -> Input {
    skip_blank_with(input, comment)
}

/// A gap whose comments are those that `comment` accepts.
pub(crate) fn gap_with<'a>(
    input: Input<'a>,
    comment: fn(Input<'a>) -> Parsed<'a, ()>,
) -> Parsed<'a, ()> {
    let (first, expected) = match input.peek() {
        Some(b' ') => (input.skip(1), Expected::SecondSpace),
        _ => (input, Expected::Gap),
    };
    match blank_unit(first, comment) {
        Ok((rest, ())) => Ok((skip_blank_with(rest, comment), ())),
        Err(_) => first.miss(expected),
    }
}

/// A gap that no repair may supply, for the places where a gap is optional.
pub(crate) fn true_gap(input: Input) -> Parsed<()> {
    gap_with(input, comment)
}

/// Two or more spaces, a line break or a comment, and all the white space after it. A repair takes
/// one space too.
pub(crate) fn gap(input: Input) -> Parsed<()> {
    match true_gap(input) {
        Err(_) if input.lenient() && input.peek() == Some(b' ') && !input.sees(" ::") => {
            input.propose(Edit {
                range: input.at()..input.at() + 1,
                text: "  ",
                repair: Repair::Gaps,
            });
            Ok((input.skip(1), ()))
        }
        result => result,
    }
}

/// A gap if there is one (`+gay`).
pub(crate) fn skip_gap(input: Input) -> Input {
    true_gap(input).map_or(input, |(rest, ())| rest)
}

/// Skips a `\`, a gap and a `/`, which continue a long cord or number on another line (`+gon`).
pub(crate) fn skip_continuation(input: Input) -> Input {
    if input.peek() != Some(b'\\') {
        return input;
    }
    token("/")(skip_gap(input.skip(1))).map_or(input, |(rest, ())| rest)
}

/// The `==` that ends a tall rune with any number of children.
pub(crate) fn closer(input: Input) -> Parsed<()> {
    token("==")(gap(input)?.0)
}

pub(crate) fn end_of_text(input: Input) -> Parsed<()> {
    match input.peek() {
        None => Ok((input, ())),
        Some(_) => input.miss(Expected::End),
    }
}

/// Runs `rule` if it matches. Unlike a miss, a limit still ends the parse.
pub(crate) fn maybe<'a, T>(rule: impl Rule<'a, T>, input: Input<'a>) -> Parsed<'a, Option<T>> {
    opt(rule).parse(input)
}

/// A byte that is never the only way to go on, so that no error message need list it.
pub(crate) fn unlisted<'a>(byte: u8) -> impl Fn(Input<'a>) -> Parsed<'a, ()> + Copy {
    move |input| {
        if input.peek() == Some(byte) {
            Ok((input.skip(1), ()))
        } else {
            input.miss(Expected::Nothing)
        }
    }
}

/// The parentheses of a form such as `+(a)`, whose sign also has a meaning alone.
pub(crate) fn after_sign<'a, T>(
    inside: impl Rule<'a, T>,
) -> impl FnMut(Input<'a>) -> Parsed<'a, T> {
    let mut parenthesised = enclosed("(", inside, ")");
    move |input| unlisted(b'(')(input).and_then(|_| parenthesised(input))
}

/// An optional gap, and the end of the text.
pub(crate) fn last_gap(input: Input) -> Parsed<()> {
    let rest = skip_gap(input);
    if rest.sees(" ") && rest.peek_at(1).is_some() {
        rest.skip(1).note(Expected::End);
    }
    end_of_text(rest)
}
