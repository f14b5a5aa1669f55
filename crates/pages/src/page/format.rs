//! The kinds of page, and telling them apart.

use std::path::Path;

use super::block::{Block, Page, lines};
use super::{comments, html, markdown};
use crate::pattern::pattern;

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Format {
    Markdown,
    Html,
    Text,
    /// A source file, with examples in its comments.
    Hoon,
}

impl Format {
    /// The format that a file's extension names, if it can hold examples at all.
    pub fn named(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "md" | "markdown" | "mdx" | "udon" => Some(Self::Markdown),
            "html" | "htm" | "xhtml" => Some(Self::Html),
            "txt" | "text" | "log" | "dojo" => Some(Self::Text),
            "hoon" => Some(Self::Hoon),
            _ => None,
        }
    }

    /// The format of a text whose name does not settle it.
    pub fn guess(text: &str) -> Self {
        if pattern!(r"(?m)^ {0,3}(```|~~~)").is_match(text) {
            Self::Markdown
        } else if pattern!(r"(?i)\A\s*<(!doctype|html|\?xml)|(?m:^\s*<pre[ >])").is_match(text) {
            Self::Html
        } else {
            Self::Text
        }
    }

    pub(crate) fn read(self, text: &str) -> Page {
        let mut page = match self {
            Self::Markdown => markdown::read(text),
            Self::Html => html::read(text, 0..text.len()),
            Self::Text => Page::plain(text, vec![Block::loose(lines(text, 0..text.len()))]),
            Self::Hoon => Page::plain(text, comments::blocks(text)),
        };
        let breaks: Vec<usize> = text.match_indices('\n').map(|(at, _)| at).collect();
        let lines = page.blocks.iter_mut().flat_map(|block| &mut block.lines);
        for line in lines.chain(&mut page.quotes) {
            line.number = 1 + breaks.partition_point(|at| *at < line.span.start);
        }
        page
    }
}
