//! HTML's syntax: its tags, its entities, and the text between them.

use std::borrow::Cow;
use std::ops::Range;

use html5gum::{DefaultEmitter, State, Token, Tokenizer};

pub(super) enum Piece {
    Tag(Tag),
    Text,
}

pub(super) struct Tag {
    /// In lower case.
    pub name: String,
    pub closes: bool,
    /// It closes itself, as `<svg/>` does.
    pub is_empty: bool,
}

/// The pieces of a part of the page, each with its place in the page.
pub(super) fn pieces(page: &str, range: Range<usize>) -> Vec<(Piece, Range<usize>)> {
    let emitter = DefaultEmitter::<usize>::new_with_span();
    let mut tokens = Tokenizer::new_with_emitter(&page[range.clone()], emitter);
    let tag = |name: &[u8], closes, is_empty| {
        let name = String::from_utf8_lossy(name).into_owned();
        Piece::Tag(Tag {
            name,
            closes,
            is_empty,
        })
    };
    let mut pieces = Vec::new();
    while let Some(Ok(token)) = tokens.next() {
        let (piece, span) = match token {
            Token::StartTag(it) => {
                match &it.name[..] {
                    _ if it.self_closing => {}
                    b"script" => tokens.set_state(State::ScriptData),
                    b"style" | b"title" | b"textarea" => tokens.set_state(State::RawText),
                    _ => {}
                }
                (tag(&it.name, false, it.self_closing), it.span)
            }
            Token::EndTag(it) => (tag(&it.name, true, false), it.span),
            Token::String(it) => (Piece::Text, it.span),
            _ => continue,
        };
        let place = |at: usize| page.floor_char_boundary((range.start + at).min(range.end));
        pieces.push((piece, place(span.start.min(span.end))..place(span.end)));
    }
    pieces
}

/// Text that has no tags, with its entities read.
pub(super) fn decode(text: &str) -> Cow<'_, str> {
    if !text.contains('&') {
        return text.into();
    }
    let mut tokens = Tokenizer::new_with_emitter(text, DefaultEmitter::<usize>::new_with_span());
    tokens.set_state(State::RcData);
    let strings = tokens.flatten().filter_map(|token| match token {
        Token::String(it) => Some(String::from_utf8_lossy(&it.value).into_owned()),
        _ => None,
    });
    strings.collect::<String>().into()
}

pub(super) fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

/// The tags in replaced text that must stay for the page to nest as it did.
pub(super) fn lasting(text: &str) -> impl Iterator<Item = &str> {
    let mut kept: Vec<(Tag, Range<usize>)> = Vec::new();
    for (piece, span) in pieces(text, 0..text.len()) {
        let Piece::Tag(tag) = piece else { continue };
        let opens_it = |(last, _): &(Tag, _)| last.name == tag.name && !last.closes;
        if tag.closes && kept.last().is_some_and(opens_it) {
            kept.pop();
        } else if tag.name != "br" {
            kept.push((tag, span));
        }
    }
    kept.into_iter().map(|(_, span)| &text[span])
}
