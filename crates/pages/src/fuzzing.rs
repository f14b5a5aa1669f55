//! The page reader as the fuzzer calls it.

use crate::page::Format;
use crate::trial::Trial;

/// Finds the examples in each format, and checks that every line lies where it says.
pub fn read_page(bytes: &[u8]) {
    let Ok(text) = desk::text::decode(bytes) else {
        return;
    };
    for format in [Format::Markdown, Format::Html, Format::Text, Format::Hoon] {
        for line in format
            .read(&text)
            .blocks
            .iter()
            .flat_map(|block| &block.lines)
        {
            assert!(text.get(line.span.clone()).is_some());
        }
        drop(Trial::new(&text, format));
    }
}
