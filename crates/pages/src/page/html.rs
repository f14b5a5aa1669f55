//! The blocks of an HTML page: each `<pre>`, and the text between them.

use std::ops::Range;

use super::block::{Block, Markup, PageLine};
use crate::pattern::pattern;

/// The elements that start and end a line of text.
const LINE_ELEMENTS: &[&str] = &[
    "blockquote",
    "dd",
    "div",
    "dt",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
    "li",
    "p",
    "td",
    "tr",
];

/// The elements whose content a reader does not see as text.
const HIDDEN_ELEMENTS: &[&str] = &["button", "script", "style", "svg", "template", "title"];

pub(crate) fn blocks(text: &str, range: Range<usize>) -> Vec<Block> {
    let mut reader = Reader::default();
    let mut at = range.start;
    while let Some(character) = text[at..range.end].chars().next() {
        let rest = &text[at..range.end];
        let length = match character {
            '<' => tag(rest).map(|(name, closes, length)| {
                reader.tag(&name, closes, at);
                let hides = !closes && HIDDEN_ELEMENTS.contains(&name.as_str());
                let end = hides.then(|| rest.find(&format!("</{name}"))).flatten();
                end.unwrap_or(length)
            }),
            '&' => entity(rest).inspect(|length| {
                let decoded = html_escape::decode_html_entities(&rest[..*length]);
                reader.push(&decoded, at..at + length);
            }),
            _ => None,
        };
        at += length.unwrap_or_else(|| {
            let length = character.len_utf8();
            reader.character(&rest[..length], at);
            length
        });
    }
    reader.end_block(range.end);
    reader.blocks
}

pub(crate) fn escape(text: &str) -> String {
    html_escape::encode_text(text).into_owned()
}

/// The tags in replaced text that must stay for the page to nest as it did.
pub(crate) fn lasting_tags(text: &str) -> impl Iterator<Item = &str> {
    let mut open: Vec<(String, bool, &str)> = Vec::new();
    for (at, _) in text.match_indices('<') {
        let Some((name, closes, length)) = tag(&text[at..]) else {
            continue;
        };
        if closes && open.last().is_some_and(|last| last.0 == name && !last.1) {
            open.pop();
        } else if name != "br" {
            open.push((name, closes, &text[at..at + length]));
        }
    }
    open.into_iter().map(|(_, _, tag)| tag)
}

/// The tag or comment at the start of `text`: its name, whether it closes, and its length.
fn tag(text: &str) -> Option<(String, bool, usize)> {
    if text.starts_with("<!--") {
        let length = text.find("-->").map_or(text.len(), |end| end + 3);
        return Some((String::new(), false, length));
    }
    let closes = text.starts_with("</");
    let body = &text[1 + usize::from(closes)..];
    if !body.starts_with(|it: char| it.is_ascii_alphabetic() || it == '!' || it == '?') {
        return None;
    }
    let name = body.split(|it: char| !it.is_ascii_alphanumeric()).next()?;
    let mut quote = None;
    for (at, character) in text.char_indices().skip(1) {
        match (quote, character) {
            (None, '>') => return Some((name.to_ascii_lowercase(), closes, at + 1)),
            (None, '<') => break,
            (None, '"' | '\'') if text[..at].ends_with('=') => quote = Some(character),
            (Some(open), _) if open == character => quote = None,
            _ => {}
        }
    }
    None
}

fn entity(text: &str) -> Option<usize> {
    let head = &text[..text.floor_char_boundary(40)];
    Some(pattern!(r"\A&#?[A-Za-z0-9]+;").find(head)?.len())
}

#[derive(Default)]
struct Reader {
    blocks: Vec<Block>,
    lines: Vec<PageLine>,
    text: String,
    span: Option<Range<usize>>,
    in_pre: bool,
    /// Inside `<code>`, which a style sheet may lay out as `<pre>`.
    in_code: bool,
    uses_br: bool,
}

impl Reader {
    fn character(&mut self, text: &str, at: usize) {
        let keeps_space = self.in_pre || self.in_code;
        match text {
            "\n" if keeps_space => self.end_line(at),
            "\n" | " " | "\t" if !keeps_space && self.text.is_empty() => {}
            "\n" => self.push(" ", at..at + 1),
            _ => self.push(text, at..at + text.len()),
        }
    }

    fn push(&mut self, text: &str, span: Range<usize>) {
        self.text.push_str(text);
        self.span.get_or_insert(span.clone()).end = span.end;
    }

    fn tag(&mut self, name: &str, closes: bool, at: usize) {
        match name {
            "pre" => {
                self.end_block(at);
                self.in_pre = !closes;
            }
            "code" | "samp" => self.in_code = !closes,
            "br" => {
                self.uses_br = true;
                self.end_line(at);
            }
            _ if LINE_ELEMENTS.contains(&name) && self.span.is_some() => self.end_line(at),
            _ => {}
        }
    }

    fn end_line(&mut self, at: usize) {
        let span = self.span.take().unwrap_or(at..at);
        self.lines.push(PageLine::new(&self.text, span));
        self.text.clear();
    }

    fn end_block(&mut self, at: usize) {
        self.end_line(at);
        let plain_breaks = self.in_pre && !self.uses_br;
        self.uses_br = false;
        self.blocks.push(Block {
            lines: std::mem::take(&mut self.lines),
            is_code: self.in_pre,
            bare_prompts: true,
            markup: Markup::Html {
                line_break: if plain_breaks { "\n" } else { "<br>" },
            },
        });
    }
}
