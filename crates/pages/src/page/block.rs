//! Blocks of lines that may hold examples, each line with its place in the file.

use std::borrow::Cow;
use std::ops::Range;

use crate::pattern::pattern;

/// What a page holds, whatever its format.
#[derive(Default)]
pub(crate) struct Page {
    pub(crate) blocks: Vec<Block>,
    /// The bits of code in its sentences, such as Markdown has between backticks.
    pub(crate) quotes: Vec<PageLine>,
}

impl Page {
    /// A page with no markup, whose prose may still have backticks.
    pub(super) fn plain(text: &str, blocks: Vec<Block>) -> Self {
        let mut quotes = Vec::new();
        for line in blocks.iter().flat_map(|block| &block.lines) {
            // Hoon's casts have backticks too, but text follows the second at once.
            let quote = pattern!(r"(?:\A|[\s(])`([^`]+)`(?:\z|[\s.,:;)])");
            for found in quote.captures_iter(&text[line.span.clone()]) {
                let Some(code) = found.get(1) else { continue };
                let start = line.span.start + code.start();
                quotes.push(PageLine::new(code.as_str(), start..start + code.len()));
            }
        }
        Self { blocks, quotes }
    }
}

/// A run of lines that an example cannot reach out of.
pub(crate) struct Block {
    pub(crate) lines: Vec<PageLine>,
    /// Markup says that this is code, so prose does not share it.
    pub(crate) is_code: bool,
    /// A bare `> ` is Dojo's prompt here, and not a quotation or another program's.
    pub(crate) bare_prompts: bool,
    pub(crate) markup: Markup,
}

impl Block {
    pub(super) fn loose(lines: Vec<PageLine>) -> Self {
        Self {
            lines,
            is_code: false,
            bare_prompts: true,
            markup: Markup::None,
        }
    }
}

/// How a block's text is spelled in its file.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Markup {
    None,
    /// Each line starts with `::`.
    Comment,
    Html {
        line_break: &'static str,
    },
}

#[derive(Clone, Debug)]
pub(crate) struct PageLine {
    pub(crate) number: usize,
    /// What a reader sees: no markup, no terminal escapes and no trailing space.
    pub(crate) text: String,
    /// Where that lies in the file.
    pub(crate) span: Range<usize>,
}

impl PageLine {
    pub(super) fn new(text: &str, span: Range<usize>) -> Self {
        Self {
            number: 0,
            text: visible(text).trim_end().to_string(),
            span,
        }
    }
}

/// The text without a terminal's escapes and characters of no width.
pub(crate) fn visible(text: &str) -> Cow<'_, str> {
    match text.contains(['\x1b', '\u{200b}', '\u{feff}']) {
        true => pattern!("\x1b\\[[0-9;?]*[A-Za-z]|\u{200b}|\u{feff}").replace_all(text, ""),
        false => text.into(),
    }
}

pub(super) fn lines(text: &str, range: Range<usize>) -> Vec<PageLine> {
    let mut start = range.start;
    let line = |whole: &str| {
        let content = whole.strip_suffix('\n').unwrap_or(whole);
        let span = start..start + content.len();
        start += whole.len();
        PageLine::new(content, span)
    };
    text[range].split_inclusive('\n').map(line).collect()
}
