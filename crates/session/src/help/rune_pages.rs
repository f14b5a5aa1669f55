//! The help page of each rune, read from runes.md.

use super::markdown::{sections, unfenced};

/// Sections of `` ## `|=` bartis ``, a summary line, and then anything.
const PAGES: &str = include_str!("runes.md");

pub(crate) struct Rune {
    pub symbol: &'static str,
    pub name: &'static str,
    pub summary: &'static str,
    pub body: String,
}

pub(crate) fn runes() -> impl Iterator<Item = Rune> {
    sections(PAGES).filter_map(|(title, text)| {
        let (symbol, name) = title.split_once(' ')?;
        let (summary, body) = text.trim_start().split_once('\n')?;
        Some(Rune {
            symbol: symbol.trim_matches('`'),
            name,
            summary,
            body: unfenced(body),
        })
    })
}
