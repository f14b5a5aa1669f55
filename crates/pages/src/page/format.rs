//! The kinds of page, and telling them apart.

use std::path::Path;

use super::block::{Block, lines};
use super::{html, markdown};
use crate::pattern::pattern;

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Format {
    Markdown,
    Html,
    Text,
}

impl Format {
    /// The format that a file's extension names, if it is a page at all.
    pub fn named(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "md" | "markdown" | "mdx" | "udon" => Some(Self::Markdown),
            "html" | "htm" | "xhtml" => Some(Self::Html),
            "txt" | "text" | "log" | "dojo" => Some(Self::Text),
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

    pub(crate) fn blocks(self, text: &str) -> Vec<Block> {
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
