//! The blocks of a Markdown page.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

use super::block::{Block, Page, PageLine, lines};
use super::fence::{code_block, prose_and_fences};
use super::html;
use crate::pattern::pattern;

pub(super) fn read(text: &str) -> Page {
    let mut page = Page::default();
    let mut events = Parser::new(text).into_offset_iter().peekable();
    let mut prose_start = 0;
    while let Some((event, mut range)) = events.next() {
        let found = match event {
            _ if range.start < prose_start => continue,
            Event::Code(code) => {
                page.quotes.push(PageLine::new(&code, range));
                continue;
            }
            Event::Start(Tag::CodeBlock(kind)) => {
                let mut code = Vec::new();
                while let Some((_, part)) = events.next_if(|it| matches!(it.0, Event::Text(_))) {
                    code.extend(lines(text, part));
                }
                match kind {
                    CodeBlockKind::Fenced(info) => Vec::from_iter(code_block(code, &info)),
                    CodeBlockKind::Indented => Vec::from_iter(code_block(code, "")),
                }
            }
            Event::Start(Tag::HtmlBlock) => {
                range.end = end_of_pre(text, &range).unwrap_or(range.end);
                code_in_html(text, range.clone())
            }
            _ => continue,
        };
        page.blocks
            .extend(prose_and_fences(lines(text, prose_start..range.start)));
        page.blocks.extend(found);
        prose_start = range.end;
    }
    page.blocks
        .extend(prose_and_fences(lines(text, prose_start..text.len())));
    page
}

/// A blank line ends a block that starts with `<div>`, though a `<pre>` in it goes on.
fn end_of_pre(text: &str, block: &Range<usize>) -> Option<usize> {
    let tags = pattern!(r"(?i)</?pre[\s>]");
    let last = tags.find_iter(&text[block.clone()]).last()?;
    let next = tags.find_at(text, block.end)?;
    let goes_on = !last.as_str().starts_with("</") && next.as_str().starts_with("</");
    goes_on.then_some(next.end())
}

fn code_in_html(text: &str, range: Range<usize>) -> Vec<Block> {
    let mut found = html::read(text, range.clone()).blocks;
    let is_comment = text[range.clone()].trim_start().starts_with("<!--");
    if !is_comment && !found.iter().any(|block| block.is_code) {
        found = prose_and_fences(lines(text, range));
    }
    found.retain(|block| block.is_code);
    found
}
