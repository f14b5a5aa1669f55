//! A page as blocks of lines that may hold examples, each line with its place in the file.

mod html;
mod markdown;

use std::borrow::Cow;
use std::ops::Range;
use std::path::Path;

use super::pattern;
use crate::text_file::Edit;

#[derive(Clone, Copy, PartialEq, Debug)]
pub(super) enum Format {
    Markdown,
    Html,
    Text,
}

impl Format {
    /// The format that a file's extension names, if it is a page at all.
    pub(super) fn named(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "md" | "markdown" | "mdx" | "udon" => Some(Self::Markdown),
            "html" | "htm" | "xhtml" => Some(Self::Html),
            "txt" | "text" | "log" | "dojo" => Some(Self::Text),
            _ => None,
        }
    }

    /// The format of a text whose name does not settle it.
    pub(super) fn guess(text: &str) -> Self {
        if pattern!(r"(?m)^ {0,3}(```|~~~)").is_match(text) {
            Self::Markdown
        } else if pattern!(r"(?i)\A\s*<(!doctype|html|\?xml)|(?m:^\s*<pre[ >])").is_match(text) {
            Self::Html
        } else {
            Self::Text
        }
    }

    pub(super) fn blocks(self, text: &str) -> Vec<Block> {
        let mut blocks = match self {
            Self::Markdown => markdown::blocks(text),
            Self::Html => html::blocks(text, 0..text.len()),
            Self::Text => vec![Block::loose(lines(text, 0..text.len()))],
        };
        let breaks: Vec<usize> = text.match_indices('\n').map(|(at, _)| at).collect();
        for line in blocks.iter_mut().flat_map(|block| &mut block.lines) {
            line.number = 1 + breaks.partition_point(|at| *at < line.span.start);
        }
        blocks
    }
}

/// A run of lines that an example cannot reach out of.
pub(super) struct Block {
    pub(super) lines: Vec<Line>,
    /// Markup says that this is code, so prose does not share it.
    pub(super) is_code: bool,
    /// A bare `> ` is Dojo's prompt here, and not a quotation or another program's.
    pub(super) bare_prompts: bool,
    pub(super) markup: Markup,
}

impl Block {
    fn loose(lines: Vec<Line>) -> Self {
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
pub(super) enum Markup {
    None,
    Html { line_break: &'static str },
}

#[derive(Clone, Debug)]
pub(super) struct Line {
    pub(super) number: usize,
    /// What a reader sees: no markup, no terminal escapes and no trailing space.
    pub(super) text: String,
    /// Where that lies in the file.
    pub(super) span: Range<usize>,
}

impl Line {
    fn new(text: &str, span: Range<usize>) -> Self {
        Self {
            number: 0,
            text: visible(text).trim_end().to_string(),
            span,
        }
    }
}

/// The text without a terminal's escapes and characters of no width.
pub(super) fn visible(text: &str) -> Cow<'_, str> {
    match text.contains(['\x1b', '\u{200b}', '\u{feff}']) {
        true => pattern!("\x1b\\[[0-9;?]*[A-Za-z]|\u{200b}|\u{feff}").replace_all(text, ""),
        false => text.into(),
    }
}

fn lines(text: &str, range: Range<usize>) -> Vec<Line> {
    let mut start = range.start;
    let line = |whole: &str| {
        let content = whole.strip_suffix('\n').unwrap_or(whole);
        let span = start..start + content.len();
        start += whole.len();
        Line::new(content, span)
    };
    text[range].split_inclusive('\n').map(line).collect()
}

/// Where an example lies in its file: enough to write other output under it.
#[derive(Clone, Debug)]
pub(super) struct Site {
    pub(super) markup: Markup,
    pub(super) prompt_start: usize,
    pub(super) indent: String,
    pub(super) input_end: usize,
}

impl Site {
    /// The edit that puts `new` in the place of the output lines `old`.
    pub(super) fn rewrite(&self, text: &str, old: &[Line], new: &[String]) -> Edit {
        let (line_break, escape): (String, fn(&str) -> String) = match self.markup {
            Markup::Html { line_break } => (line_break.into(), html::escape),
            Markup::None => {
                // Markdown's containers repeat on each line: `>` as it is, a list's mark as spaces.
                let before = &text[..self.prompt_start];
                let margin = before.rsplit('\n').next().unwrap_or_default().chars();
                let repeat = |it| if matches!(it, '>' | '\t') { it } else { ' ' };
                let line_break = std::iter::once('\n').chain(margin.map(repeat)).collect();
                (line_break, str::to_string)
            }
        };
        let indented = |line: &String| escape(format!("{}{line}", self.indent).trim_end());
        let new: Vec<String> = new.iter().map(indented).collect();
        let end = old.last().map_or(self.input_end, |line| line.span.end);
        let (start, lead) = match old.first() {
            _ if new.is_empty() => (self.input_end, ""),
            Some(first) => (first.span.start, ""),
            None => (self.input_end, line_break.as_str()),
        };
        let mut replacement = format!("{lead}{}", new.join(&line_break));
        if let Markup::Html { .. } = self.markup {
            replacement.extend(html::lasting_tags(&text[start..end]));
        }
        Edit {
            range: start..end,
            text: replacement,
        }
    }
}
