//! `@t`, `@ta`, `@tas` and `@c`: text, escaped to be safe in a URL.

use super::scanner::Scanner;
use super::{Fault, digits};
use crate::Atom;
use crate::limits;

/// Appends a code point as UTF-8. As in `+tuft`, surrogates pass and zero leaves nothing.
fn encode(point: u32, out: &mut Vec<u8>) {
    let (lead, trailing) = match point {
        0 => return,
        1..=0x7f => (point, 0),
        0x80..=0x7ff => (0xc0 | point >> 6, 1),
        0x800..=0xffff => (0xe0 | point >> 12, 2),
        _ => (0xf0 | point >> 18 & 7, 3),
    };
    out.push(lead as u8);
    out.extend(
        (0..trailing)
            .rev()
            .map(|place| 0x80 | (point >> (6 * place) & 0x3f) as u8),
    );
}

/// UTF-32, four little-endian bytes a character, as UTF-8 (`+tuft`).
pub fn to_utf8(utf32: &[u8]) -> Vec<u8> {
    let mut out = Vec::new();
    for word in utf32.chunks(4) {
        encode(
            word.iter()
                .rev()
                .fold(0, |point, &byte| point << 8 | u32::from(byte)),
            &mut out,
        );
    }
    out
}

/// The code points of UTF-8 that holds no control character but newline (`+taft`).
pub fn code_points(mut utf8: &[u8]) -> Result<Vec<u32>, Fault> {
    limits::reserve(4 * utf8.len())?;
    let (mut points, mut again) = (Vec::with_capacity(utf8.len()), Vec::new());
    while let Some(&lead) = utf8.first() {
        limits::check()?;
        let (length, mask) = match lead {
            b'\n' | b' '..=0x7f => (1, 0x7f),
            0..b' ' => {
                return Err(Fault::Invalid(
                    "text holds no control character but newline",
                ));
            }
            0x80..=0xdf => (2, 0x1f),
            0xe0..=0xef => (3, 0x0f),
            _ => (4, 0x07),
        };
        let (character, rest) = utf8.split_at(length.min(utf8.len()));
        let join = |point, &byte| point << 6 | u32::from(byte & 0x3f_u8);
        let point = character[1..].iter().fold(u32::from(lead & mask), join);
        again.clear();
        encode(point, &mut again);
        if again != character {
            return Err(Fault::Invalid("the text is not UTF-8"));
        }
        points.push(point);
        utf8 = rest;
    }
    Ok(points)
}

fn is_symbol_byte(byte: u8) -> bool {
    matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-')
}

/// Appends UTF-8 text in the characters of a knot (`+wood`).
pub fn write_escaped(utf8: &[u8], out: &mut Vec<u8>) -> Result<(), Fault> {
    for point in code_points(utf8)? {
        match u8::try_from(point) {
            Ok(byte) if is_symbol_byte(byte) => out.push(byte),
            Ok(b' ') => out.push(b'.'),
            Ok(byte @ (b'.' | b'~')) => out.extend([b'~', byte]),
            _ => {
                out.push(b'~');
                digits::write_word(point.into(), 16, 1, out);
                out.push(b'.');
            }
        }
    }
    Ok(())
}

/// Reads a term.
pub(super) fn read_symbol(s: &mut Scanner) -> Option<Atom> {
    s.peek().filter(u8::is_ascii_lowercase)?;
    Some(Atom::from_bytes(s.take_while(is_symbol_byte)))
}

/// Reads what follows the `~.` of a knot.
pub(super) fn read_knot(s: &mut Scanner) -> Atom {
    Atom::from_bytes(s.take_while(|byte| is_symbol_byte(byte) || b".~_".contains(&byte)))
}

/// Reads what follows the `~~` of a cord, as UTF-8.
pub(super) fn read_escaped(s: &mut Scanner) -> Vec<u8> {
    let mut utf8 = Vec::new();
    loop {
        utf8.extend(s.take_while(|byte| is_symbol_byte(byte) || byte == b'_'));
        if s.has(".") {
            utf8.push(b' ');
        } else if let Some(points) = s.after("~", read_code_points) {
            utf8.extend(to_utf8(&points.to_bytes()));
        } else if let Some(byte) = s.after("~", |s| s.take(|b| b"~.".contains(&b).then_some(b))) {
            utf8.push(byte);
        } else {
            return utf8;
        }
    }
}

/// Reads hexadecimal digits and a dot. `\` and `/` may carry the digits over a gap.
fn read_code_points(s: &mut Scanner) -> Option<Atom> {
    let digit = |s: &mut Scanner| s.take(|byte| digits::value_of(byte.to_ascii_lowercase(), 16));
    let mut values = vec![digit(s)?];
    while let Some(value) = digit(s).or_else(|| s.after_break("\\", |s| s.after("/", digit))) {
        values.push(value);
    }
    s.word(".")?;
    s.settle(digits::atom_from(&values, 16))
}

/// Reads what follows the `~-` of UTF-32 text.
pub(super) fn read_utf32(s: &mut Scanner) -> Option<Atom> {
    let points = code_points(&read_escaped(s));
    let bytes: Vec<u8> = s
        .settle(points)?
        .into_iter()
        .flat_map(u32::to_le_bytes)
        .collect();
    Some(Atom::from_bytes(&bytes))
}

/// Appends one of several coins, with no `_` left in it (`+wack`).
pub(super) fn write_nested(text: &[u8], out: &mut Vec<u8>) {
    for &byte in text {
        match byte {
            b'~' => out.extend(b"~~"),
            b'_' => out.extend(b"~-"),
            _ => out.push(byte),
        }
    }
}

/// Reads the text of one of several coins (`+wick`).
pub(super) fn read_nested(s: &mut Scanner) -> Option<Vec<u8>> {
    let mut text = Vec::new();
    loop {
        text.extend(s.take_while(|byte| is_symbol_byte(byte) || byte == b'.'));
        if !s.has("~") {
            return Some(text);
        }
        text.push(if s.has("-") {
            b'_'
        } else {
            s.word("~").map(|()| b'~')?
        });
    }
}
