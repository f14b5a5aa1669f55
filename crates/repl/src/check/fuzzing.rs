//! The page reader as the fuzzer calls it.

use super::page::Format;
use super::trial::Trial;
use crate::text_file;

/// Finds the examples in each format, and checks that every line lies where it says.
pub(crate) fn read_page(bytes: &[u8]) {
    let Ok(text) = text_file::decode(bytes) else {
        return;
    };
    for format in [Format::Markdown, Format::Html, Format::Text] {
        for line in format.blocks(&text).iter().flat_map(|block| &block.lines) {
            assert!(text.get(line.span.clone()).is_some());
        }
        drop(Trial::new(&text, format));
    }
}
