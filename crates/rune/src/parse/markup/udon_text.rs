//! The text of an Udon paragraph or heading: emphasis, quotes, code, links and embedded Hoon.

use nom::Parser;
use nom::branch::alt;
use noun::aura::Form;
use noun::limits::with_stack;

use super::sail::{WIDE, embedded};
use super::{attribute, element, text_node};
use crate::ast::{Tuna, Woof};
use crate::error::Expected;
use crate::parse::atoms::{coin, special_constant};
use crate::parse::expression::wide;
use crate::parse::input::{Input, Parsed};
use crate::parse::lexical::{
    end_of_text, is_name_byte, is_printable, maybe, skip_spaces, unlisted,
};

/// Text that may yet join its neighbours, or finished nodes.
enum Piece {
    Text(Vec<u8>),
    Nodes(Vec<Tuna>),
}

type Pieces = Vec<Piece>;

fn text(bytes: &[u8]) -> Pieces {
    vec![Piece::Text(bytes.to_vec())]
}

fn node(node: Tuna) -> Pieces {
    vec![Piece::Nodes(vec![node])]
}

fn code(bytes: &[u8]) -> Pieces {
    node(element("code", Vec::new(), vec![text_node(bytes)]))
}

fn to_nodes(pieces: Pieces) -> Vec<Tuna> {
    let (mut nodes, mut run) = (Vec::new(), None::<Vec<u8>>);
    for piece in pieces {
        match piece {
            Piece::Text(text) => run.get_or_insert_default().extend(text),
            Piece::Nodes(more) => nodes.extend(
                run.take()
                    .map(|run| text_node(&run))
                    .into_iter()
                    .chain(more),
            ),
        }
    }
    nodes.extend(run.map(|run| text_node(&run)));
    nodes
}

fn is_white(byte: u8) -> bool {
    byte == b' ' || byte == b'\n'
}

pub(super) fn paragraph(input: Input) -> Parsed<Option<Tuna>> {
    let (rest, pieces) = all_words(input.run(is_white).0)?;
    Ok((
        rest,
        (!pieces.is_empty()).then(|| element("p", Vec::new(), to_nodes(pieces))),
    ))
}

pub(super) fn heading(input: Input) -> Parsed<Option<Tuna>> {
    let start = skip_spaces(input);
    let level = start.run(|byte| byte == b'#').1.len();
    if level > 6 {
        return start.skip(6).miss(Expected::Space);
    }
    let (rest, pieces) = all_words(start.skip(level).run(is_white).0)?;
    let (children, mut id) = (to_nodes(pieces), Vec::new());
    write_id(&children, &mut id);
    Ok((
        rest,
        Some(element(
            &format!("h{level}"),
            vec![attribute("id", &id)],
            children,
        )),
    ))
}

/// A heading's id is its fixed text in lower case, with a hyphen for each other byte.
fn write_id(nodes: &[Tuna], id: &mut Vec<u8>) {
    for node in nodes {
        let Tuna::Element(element) = node else {
            continue;
        };
        match &element.attributes[..] {
            [(_, text)] if element.name.is_null() => id.extend(
                text.iter()
                    .filter_map(|piece| match piece {
                        Woof::Byte(byte) => Some(
                            byte.as_u64()
                                .map(|byte| byte as u8)
                                .filter(u8::is_ascii_alphanumeric),
                        ),
                        Woof::Hoon(_) => None,
                    })
                    .map(|letter| letter.map_or(b'-', |letter| letter.to_ascii_lowercase())),
            ),
            _ => with_stack(|| write_id(&element.children, id)),
        }
    }
}

fn all_words(mut input: Input) -> Parsed<Pieces> {
    let mut pieces = Vec::new();
    while let (rest, Some(word)) = maybe(|input| Input::descend(input, word), input)? {
        pieces.extend(word);
        input = rest;
    }
    end_of_text(input).map(|(rest, ())| (rest, pieces))
}

fn word(input: Input) -> Parsed<Pieces> {
    let plain = |input| match Input::peek(input) {
        Some(byte) if is_white(byte) => Ok((input.run(is_white).0, text(b" "))),
        Some(byte) if is_printable(byte) => Ok((input.skip(1), text(&[byte]))),
        _ => input.miss(Expected::Nothing),
    };
    alt((
        marked,
        bare_hoon,
        (|input| embedded(WIDE, input)).map(node),
        plain,
    ))
    .parse(input)
}

/// A word, or what begins with one of Udon's marks.
fn marked(input: Input) -> Parsed<Pieces> {
    let styled = |tag, mark| {
        let (rest, inside) = fenced(input, mark)?;
        Ok((
            rest,
            node(element(tag, Vec::new(), to_nodes(all_words(inside)?.1))),
        ))
    };
    match *input.rest() {
        [first, ..] if first.is_ascii_alphabetic() => {
            let (rest, word) = input.run(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
            Ok((rest, text(word)))
        }
        [b'\\', b'\n', ..] => Ok((input.skip(2), node(element("br", Vec::new(), Vec::new())))),
        [b'\\', byte, ..] if byte != b' ' && is_printable(byte) => {
            Ok((input.skip(2), text(&[byte])))
        }
        [b'*', ..] => styled("b", b'*'),
        [b'_', ..] => styled("i", b'_'),
        [b'"', ..] => {
            let (rest, inside) = fenced(input, b'"')?;
            let quoted = [
                text("“".as_bytes()),
                all_words(inside)?.1,
                text("”".as_bytes()),
            ];
            Ok((
                rest,
                vec![Piece::Nodes(to_nodes(
                    quoted.into_iter().flatten().collect(),
                ))],
            ))
        }
        [b'`', ..] => backticked(input.skip(1)),
        [b'+', b'+' | b'$' | b'*', b'a'..=b'z', ..] => {
            let (rest, _) = input.skip(2).run(|byte| is_name_byte(byte) || byte == b':');
            Ok((rest, code(input.text_to(rest))))
        }
        [b'[', ..] => {
            let (rest, (label, address)) = link(input)?;
            Ok((
                rest,
                node(element(
                    "a",
                    vec![attribute("href", address)],
                    to_nodes(all_words(label)?.1),
                )),
            ))
        }
        [b'!', b'[', ..] => {
            let (rest, (label, address)) = link(input.skip(1))?;
            let alt = label.peek().map(|_| attribute("alt", label.rest()));
            Ok((
                rest,
                node(element(
                    "img",
                    [attribute("src", address)].into_iter().chain(alt).collect(),
                    Vec::new(),
                )),
            ))
        }
        _ => input.miss(Expected::Nothing),
    }
}

/// The text between the byte at `input` and the next `close` that has no backslash.
fn fenced(input: Input, close: u8) -> Parsed<Input> {
    let mut end = input.skip(1);
    loop {
        end = match *end.rest() {
            [b'\\', byte, ..] if byte == close => end.skip(2),
            [byte, ..] if byte == close => return Ok((end.skip(1), input.skip(1).cut_at(end))),
            [byte, ..] if byte == b'\n' || is_printable(byte) => end.skip(1),
            _ => return end.miss(Expected::Nothing),
        };
    }
}

/// `[label](address)`
fn link<'a>(input: Input<'a>) -> Parsed<'a, (Input<'a>, &'a [u8])> {
    let (rest, label) = fenced(input, b']')?;
    let (rest, _) = rest.run(is_white);
    unlisted(b'(')(rest)?;
    fenced(rest, b')').map(|(rest, address)| (rest, (label, address.rest())))
}

fn backticked(mut input: Input) -> Parsed<Pieces> {
    let mut bytes = Vec::new();
    loop {
        let (length, byte) = match *input.rest() {
            [b'`', ..] => return Ok((input.skip(1), code(&bytes))),
            [b'\\', b'`', ..] => (2, b'`'),
            [byte, ..] if is_printable(byte) => (1, byte),
            _ => return input.miss(Expected::Nothing),
        };
        bytes.push(byte);
        input = input.skip(length);
    }
}

/// `#expression` or a constant, standing as a word of its own, which is shown as code.
fn bare_hoon(input: Input) -> Parsed<Pieces> {
    let (start, white) = input.run(is_white);
    if white.is_empty() && input.column() != 1 {
        return input.miss(Expected::Nothing);
    }
    let next = start.skip(1);
    let literal = |form, input| coin(form, input).map(|(rest, _)| rest);
    let (shown, rest) = match *start.rest() {
        [b'#', ..] => (next, wide(next)?.0),
        [b'0', second, ..] if second.is_ascii_alphanumeric() || second == b'-' => {
            (start, literal(Form::Unsigned, start)?)
        }
        [b'-' | b'.' | b'~', ..] => (start, literal(Form::Any, start)?),
        [b'%', b'$' | b'&' | b'|' | b'\'', ..] => (start, special_constant(next)?.0),
        [b'%', ..] => (start, literal(Form::Any, next)?),
        _ => return input.miss(Expected::Nothing),
    };
    if !rest.peek().is_some_and(is_white) {
        return rest.miss(Expected::Nothing);
    }
    let space = text(if white.is_empty() { b"" } else { b" " });
    Ok((
        rest,
        space.into_iter().chain(code(shown.text_to(rest))).collect(),
    ))
}
