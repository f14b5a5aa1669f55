//! A rough reading of Hoon as tokens, for text that need not parse: half-typed lines, say.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Comment,
    /// A cord or a tape, with its quotes.
    Text,
    Number,
    /// `%term`, `%.y` and other constants.
    Constant,
    /// Ships, dates and knots, which start with `~`.
    Coin,
    Aura,
    Rune,
    Name,
    Open,
    Close,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<'a> {
    pub class: Class,
    pub start: usize,
    pub text: &'a str,
}

/// Tokens that cover the whole text.
pub fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let rest = text.get(start..).filter(|rest| !rest.is_empty())?;
        let (class, length) = classify(rest.as_bytes());
        let token = Token {
            class,
            start,
            text: &rest[..rest.ceil_char_boundary(length)],
        };
        start += token.text.len();
        Some(token)
    })
}

/// Every word that could be a name, also inside tapes, where `{name}` is one.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !u8::try_from(c).is_ok_and(is_name_byte))
        .map(|word| word.trim_start_matches(|c: char| !c.is_ascii_lowercase()))
        .filter(|word| !word.is_empty())
}

/// Whether the text may reach into its subject by position (`.`, `+>`, `&3`, `!=`) and not only by
/// name. A wrong yes costs time only.
pub fn may_use_positions(text: &str) -> bool {
    let bytes = text.as_bytes();
    let in_word = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_alphanumeric);
    let after = |at: usize, set: &[u8]| at > 0 && set.contains(&bytes[at - 1]);
    let before = |at: usize, set: &[u8]| bytes.get(at + 1).is_some_and(|next| set.contains(next));
    bytes.iter().enumerate().any(|(at, byte)| match byte {
        b'.' => !in_word(at + 1) && !after(at, b"|%=^") || after(at, b"."),
        b'-' => !in_word(at + 1) && !after(at, b"|%?^:$"),
        b'+' => !before(at, b"(") && !after(at, b"%:?^"),
        b'&' | b'|' => before(at, b"123456789"),
        b'!' => before(at, b"="),
        _ => false,
    })
}

pub fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'-'
}

fn classify(rest: &[u8]) -> (Class, usize) {
    let run = |from: usize, keep: fn(u8) -> bool| {
        from + rest[from..].iter().take_while(|&&byte| keep(byte)).count()
    };
    let in_literal = |byte: u8| byte.is_ascii_alphanumeric() || b".-~".contains(&byte);
    match rest {
        [b':', b':', ..] => (Class::Comment, run(0, |byte| byte != b'\n')),
        [b'\'' | b'"', ..] => (Class::Text, quoted_length(rest)),
        [b'0'..=b'9', ..]
        | [b'-' | b'.', b'0'..=b'9', ..]
        | [b'-' | b'.', b'-' | b'~', b'0'..=b'9', ..] => (Class::Number, run(0, in_literal)),
        [b'a'..=b'z', ..] => (Class::Name, run(0, is_name_byte)),
        [b'%', b'.', b'y' | b'n', ..] => (Class::Constant, 3),
        [b'%', b'a'..=b'z' | b'0'..=b'9', ..] => (Class::Constant, run(1, is_name_byte)),
        [b'@', ..] => (Class::Aura, run(1, |byte| byte.is_ascii_alphabetic())),
        [b'(' | b'[' | b'{', ..] => (Class::Open, 1),
        [b')' | b']' | b'}', ..] => (Class::Close, 1),
        [b'=', b'=', ..] | [b'-', b'-', ..] => (Class::Rune, 2),
        [first, second] | [first, second, b' ' | b'\n' | b'(', ..]
            if b"|$%:.^;~=?!+/".contains(first) && b"|$%:.^;~=?!+/-_*&@<>,#".contains(second) =>
        {
            (Class::Rune, 2)
        }
        [b'~', b'a'..=b'z' | b'0'..=b'9' | b'.' | b'~' | b'-', ..] => {
            (Class::Coin, run(0, in_literal))
        }
        _ => (Class::Other, 1),
    }
}

/// The length of the quoted text at the start of `rest`; an open one runs to the end of its line.
fn quoted_length(rest: &[u8]) -> usize {
    let fence = [rest[0]; 3];
    if rest.starts_with(&fence) {
        let closing = rest[3..].windows(3).position(|window| window == fence);
        return closing.map_or(rest.len(), |at| at + 6);
    }
    let mut at = 1;
    while at < rest.len() && rest[at] != b'\n' {
        if rest[at] == rest[0] {
            return at + 1;
        }
        at += if rest[at] == b'\\' { 2 } else { 1 };
    }
    at.min(rest.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn literals_runes_and_names_are_told_apart() {
        let found: Vec<_> = tokens("?:(a-b ~zod 'é\\'' 0x1f)  ::  %no")
            .filter(|token| token.class != Class::Other)
            .map(|token| (token.class, token.text))
            .collect();
        let expected = [
            (Class::Rune, "?:"),
            (Class::Open, "("),
            (Class::Name, "a-b"),
            (Class::Coin, "~zod"),
            (Class::Text, "'é\\''"),
            (Class::Number, "0x1f"),
            (Class::Close, ")"),
            (Class::Comment, "::  %no"),
        ];
        assert_eq!(found, expected);
    }

    #[test]
    fn positions_are_noticed() {
        for text in [
            ".", "!>(.)", "-", "+>", "+3", "&2", "-<", "..add", "!=(a)", ".(a 1)",
        ] {
            assert!(may_use_positions(text), "{text}");
        }
        for text in ["=a-b +(1.000)", "p.q", "|-(a)", "%+  add  1  2"] {
            assert!(!may_use_positions(text), "{text}");
        }
    }

    proptest::proptest! {
        #[test]
        fn tokens_cover_any_text(text in "[ -~é\n]{0,40}") {
            let joined: String = tokens(&text).map(|token| token.text).collect();
            proptest::prop_assert_eq!(joined, text);
        }
    }
}
