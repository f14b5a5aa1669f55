//! The blocks of a Hoon file: each run of lines that hold only a comment.

use engine::lexer::{self, Class};

use super::block::{Block, Markup, PageLine};

pub(super) fn blocks(text: &str) -> Vec<Block> {
    let mut blocks = Vec::new();
    let mut last_end = None;
    for comment in lexer::tokens(text).filter(|token| token.class == Class::Comment) {
        let before = text[..comment.start].trim_end_matches([' ', '\t']);
        if !before.is_empty() && !before.ends_with('\n') {
            continue;
        }
        if last_end.is_none_or(|end| end + 1 != before.len()) {
            blocks.push(Block {
                markup: Markup::Comment,
                ..Block::loose(Vec::new())
            });
        }
        let span = comment.start + "::".len()..comment.start + comment.text.len();
        last_end = Some(span.end);
        if let Some(block) = blocks.last_mut() {
            block.lines.push(PageLine::new(&text[span.clone()], span));
        }
    }
    blocks
}
