//! Hints for a number, name, constant or path that is almost right.

use std::ops::Range;

use super::Advice;

/// Longer words are not echoed in a hint.
const LONGEST: usize = 80;

/// The run of bytes around `offset` that could belong to one literal or name.
fn word_at(text: &[u8], offset: usize) -> Range<usize> {
    let inside = |byte: &&u8| byte.is_ascii_alphanumeric() || b"-._~%".contains(byte);
    let before = text[..offset]
        .iter()
        .rev()
        .take(LONGEST)
        .take_while(inside)
        .count();
    let after = text[offset..]
        .iter()
        .take(LONGEST)
        .take_while(inside)
        .count();
    offset - before..offset + after
}

/// Digits with a dot before each group of `size`, counted from the right.
fn regroup(digits: &str, size: usize) -> String {
    let digits: Vec<char> = digits
        .chars()
        .filter(|c| !"._".contains(*c))
        .skip_while(|c| *c == '0')
        .collect();
    let groups: Vec<String> = digits.rchunks(size).rev().map(String::from_iter).collect();
    if groups.is_empty() {
        "0".to_owned()
    } else {
        groups.join(".")
    }
}

fn kebab_case(name: &str) -> String {
    let mut result = String::new();
    let mut after_lower = false;
    for letter in name.chars() {
        if letter.is_ascii_uppercase() && after_lower {
            result.push('-');
        }
        after_lower = letter.is_ascii_lowercase();
        result.push(if letter == '_' {
            '-'
        } else {
            letter.to_ascii_lowercase()
        });
    }
    result
}

fn number_hint(sign: &str, number: &str) -> String {
    let only = |digits: &str, allowed: fn(char) -> bool| {
        digits.chars().all(|c| allowed(c) || "._".contains(c))
    };
    let grouped = |size, words: &str, digits: &str| {
        let fixed = format!("{sign}{}{}", &number[..2], regroup(digits, size));
        format!("write `{fixed}`: no leading zeros, and {words}")
    };
    let digits = number.get(2..).unwrap_or_default();
    match number.get(..2) {
        Some("0x") if only(digits, |c| c.is_ascii_hexdigit()) => grouped(
            4,
            "lower-case digits with a dot before each group of four",
            &digits.to_lowercase(),
        ),
        Some("0x") => "the digits of a hexadecimal number are 0-9 and a-f".to_owned(),
        Some("0b") if only(digits, |c| c.is_digit(2)) => {
            grouped(4, "a dot before each group of four", digits)
        }
        Some("0b") => "the digits of a binary number are 0 and 1".to_owned(),
        Some("0v") if only(digits, |c| c.is_digit(32) && !c.is_uppercase()) => {
            grouped(5, "a dot before each group of five", digits)
        }
        Some("0v") => "the digits of a base-32 number are 0-9 and a-v".to_owned(),
        Some("0w") => {
            "a base-64 number has a dot before each group of five digits, as in `0w1.aZ-~0`"
                .to_owned()
        }
        Some("0i") => {
            "a number after `0i` is plain digits, with no dots and no leading zeros".to_owned()
        }
        Some("0c") => "a `0c` number is a Bitcoin address, whose checksum must be right".to_owned(),
        _ if number.contains('e') && only(number, |c| c.is_ascii_digit() || "e-".contains(c)) => {
            format!("a float begins with a dot: `.{sign}{number}`")
        }
        _ if number.ends_with('.') => {
            "a dot in a number is followed by three more digits".to_owned()
        }
        _ if !only(number, |c| c.is_ascii_digit()) => "a name cannot begin with a digit".to_owned(),
        _ => match number.split_once('.') {
            Some((_, fraction))
                if !fraction.is_empty() && !fraction.contains('.') && fraction.len() != 3 =>
            {
                format!(
                    "a float begins with a dot: `.{sign}{number}`; in a whole number, each dot is followed by three digits"
                )
            }
            _ if number.starts_with('0') => format!(
                "write `{sign}{}`: a number has no leading zeros",
                regroup(number, 3)
            ),
            _ => format!(
                "write `{sign}{}`: a number has a dot before each group of three digits",
                regroup(number, 3)
            ),
        },
    }
}

fn sig_hint(after_sig: &str) -> &'static str {
    let mut letters = after_sig.chars();
    match (letters.next(), letters.next()) {
        (Some('.'), _) => "a knot such as `~.abc` holds only a-z, 0-9 and `-._~`",
        (Some('~' | '-'), _) => {
            "after `~~` or `~-`, a character other than a-z, 0-9 and `-` is escaped, as `~41.` for A"
        }
        (Some('0'), second) if !matches!(second, Some('-' | '.')) => {
            "after `~0` stands the jam of a noun in base 32, and this is none"
        }
        (Some('0'..='9'), _) if after_sig.ends_with(['d', 'h', 'm', 's']) => {
            "in a span of time the unit comes first, as in `~m5` or `~h1.m30`"
        }
        (Some('0'..='9'), _) => {
            "a date is written `~2024.1.31`, or `~2024.1.31..23.59.00` with the time; months go from 1 to 12, and days from 1"
        }
        (Some('d' | 'h' | 'm' | 's'), Some('0'..='9')) => {
            "a span of time is written `~d1.h2.m3.s4`, each count without dots or leading zeros"
        }
        _ => {
            "this is no ship's name; a name is made of set syllables, with no leading `dozzod`, as in `~zod`, `~marzod` or `~sampel-palnet`"
        }
    }
}

fn dot_hint(after_dot: &str) -> &'static str {
    match after_dot.matches('.').count() {
        _ if after_dot.starts_with('_') => {
            "a tuple of atoms is written `._1_2__`, with two underscores at its end"
        }
        0 | 1 => {
            "a float is written `.1.5`, `.-2e3`, `.inf` or `.nan`: no leading zeros, and no `+` or `E` in the exponent"
        }
        _ => {
            "an IPv4 address is four numbers and an IPv6 address eight, without leading zeros, as in `.127.0.0.1`"
        }
    }
}

/// Advice for a failure at `offset`, if that is inside a word or at the end of one `cut_short`.
pub(super) fn advise(text: &[u8], offset: usize, cut_short: bool) -> Option<Advice> {
    let range = word_at(text, offset);
    if range.end == offset && !cut_short || range.len() > LONGEST {
        return None;
    }
    let word = std::str::from_utf8(&text[range.clone()]).ok()?;
    let bare = word.strip_prefix('%').unwrap_or(word);
    let unsigned = bare.trim_start_matches('-');
    let sign = &word[..word.len() - unsigned.len()];
    let begun = range.start < offset;
    let (kind, hint) = match unsigned.as_bytes() {
        [b'0'..=b'9', ..] if bare.starts_with("---") => (
            "number",
            "a signed number is `-1` if negative and `--1` if positive".to_owned(),
        ),
        [b'0'..=b'9', ..] if begun => ("number", number_hint(sign, unsigned)),
        [b'~', _, ..] if begun => ("constant", sig_hint(&unsigned[1..]).to_owned()),
        [b'.', b'0'..=b'9', ..] if begun && sign == "-" => (
            "constant",
            format!("a float's sign follows its dot: `.-{}`", &unsigned[1..]),
        ),
        [b'.', b'0'..=b'9' | b'-' | b'~' | b'_', ..] if begun => {
            ("constant", dot_hint(&unsigned[1..]).to_owned())
        }
        [first, ..]
            if first.is_ascii_alphabetic()
                && word.contains(|c: char| c.is_uppercase() || c == '_') =>
        {
            (
                "name",
                format!(
                    "names are lower case, with hyphens between words: `{}`",
                    kebab_case(word)
                ),
            )
        }
        _ => return None,
    };
    Some(Advice {
        hint,
        message: Some(format!("`{word}` is not a valid {kind}")),
        range: Some(range),
    })
}
