//! The blocks of an HTML page: each `<pre>`, and the text between them.

use std::ops::Range;

use super::block::{Block, Markup, Page, PageLine};
use super::tags::{self, Piece, Tag};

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

pub(super) fn read(text: &str, range: Range<usize>) -> Page {
    let mut reader = Reader::default();
    for (piece, span) in tags::pieces(text, range.clone()) {
        match piece {
            Piece::Tag(tag) => reader.tag(&tag, span.start),
            Piece::Text if reader.hidden.is_empty() => reader.text(text, span),
            Piece::Text => {}
        }
    }
    reader.end_block(range.end);
    reader.page
}

#[derive(Default)]
struct Reader {
    page: Page,
    lines: Vec<PageLine>,
    text: String,
    span: Option<Range<usize>>,
    in_pre: bool,
    /// Inside `<code>`, which a style sheet may lay out as `<pre>`.
    in_code: bool,
    uses_br: bool,
    /// The open elements that hide their text.
    hidden: Vec<String>,
    /// The text so far of a `<code>` in a sentence, and where it starts.
    quote: Option<(String, usize)>,
}

impl Reader {
    fn text(&mut self, page: &str, span: Range<usize>) {
        let keeps_space = self.in_pre || self.in_code;
        let mut end = span.start;
        for whole in page[span].split_inclusive('\n') {
            let mut line = whole.strip_suffix('\n').unwrap_or(whole);
            let line_end = end + line.len();
            end += whole.len();
            if !keeps_space && self.text.is_empty() {
                line = line.trim_start_matches([' ', '\t']);
            }
            if !line.is_empty() {
                self.push(&tags::decode(line), line_end - line.len()..line_end);
            }
            if line_end < end && keeps_space {
                self.end_line(line_end);
            } else if line_end < end && !self.text.is_empty() {
                self.push(" ", line_end..end);
            }
        }
    }

    fn push(&mut self, text: &str, span: Range<usize>) {
        self.text.push_str(text);
        if let Some((quote, _)) = &mut self.quote {
            quote.push_str(text);
        }
        self.span.get_or_insert(span.clone()).end = span.end;
    }

    fn tag(&mut self, tag: &Tag, at: usize) {
        let (name, closes) = (tag.name.as_str(), tag.closes);
        if name == "pre" {
            // An icon or a button that was left open must not hide the rest of the page.
            self.hidden.retain(|open| open == "template");
        }
        if HIDDEN_ELEMENTS.contains(&name) {
            match self.hidden.iter().rposition(|open| open == name) {
                Some(depth) if closes => self.hidden.truncate(depth),
                _ if closes || tag.is_empty => {}
                _ => self.hidden.push(tag.name.clone()),
            }
        }
        match name {
            _ if !self.hidden.is_empty() => {}
            "pre" => {
                self.end_block(at);
                self.in_pre = !closes;
            }
            "code" | "samp" | "kbd" | "tt" => {
                self.in_code = !closes;
                if let Some((quote, start)) = self.quote.take() {
                    self.page.quotes.push(PageLine::new(&quote, start..at));
                }
                self.quote = (!closes && !self.in_pre).then(|| (String::new(), at));
            }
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
        self.quote = None;
    }

    fn end_block(&mut self, at: usize) {
        self.end_line(at);
        let plain_breaks = self.in_pre && !self.uses_br;
        self.uses_br = false;
        self.page.blocks.push(Block {
            lines: std::mem::take(&mut self.lines),
            is_code: self.in_pre,
            bare_prompts: true,
            markup: Markup::Html {
                line_break: if plain_breaks { "\n" } else { "<br>" },
            },
        });
    }
}
