//! The text in which an error lies, and edits to it.

use std::ops::Range;

use rune::ast::{Hoon, Span};

/// A text, as it was parsed.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    /// The `source` of its spans.
    pub id: u32,
    pub text: &'a str,
    /// Whether it is a file of a desk, and not an input to Dojo.
    pub is_file: bool,
}

/// New text for a range of bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub range: Range<usize>,
    pub text: String,
}

impl Edit {
    pub fn applied_to(&self, text: &str) -> Option<String> {
        let (before, after) = (text.get(..self.range.start)?, text.get(self.range.end..)?);
        Some([before, &self.text, after].concat())
    }

    /// Where an offset that is not before the edit's end has moved to.
    pub(crate) fn moved(&self, offset: usize) -> usize {
        (offset + self.text.len()).saturating_sub(self.range.len())
    }
}

pub(crate) fn is_name_char(letter: char) -> bool {
    letter.is_ascii_lowercase() || letter.is_ascii_digit() || letter == '-'
}

pub(crate) fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_lowercase()) && text.chars().all(is_name_char)
}

/// Whether code can stand inside brackets.
pub(crate) fn is_wide(code: &str) -> bool {
    !code.contains('\n') && !code.contains("  ")
}

impl<'a> Source<'a> {
    /// None for a span of another text, or of none.
    pub(crate) fn range(&self, span: Span) -> Option<Range<usize>> {
        let range = span.start as usize..(span.end as usize).min(self.text.len());
        let is_here = span.source == self.id && !span.is_none();
        (is_here && self.text.get(range.clone()).is_some()).then_some(range)
    }

    pub(crate) fn range_of(&self, hoon: &Hoon) -> Option<Range<usize>> {
        self.range(hoon.span())
    }

    pub(crate) fn text_of(&self, hoon: &Hoon) -> Option<&'a str> {
        Some(&self.text[self.range_of(hoon)?])
    }

    /// The line of an offset, without its line break.
    pub(crate) fn line_at(&self, offset: usize) -> Range<usize> {
        let (before, after) = self.text.split_at(self.text.floor_char_boundary(offset));
        let start = before.rfind('\n').map_or(0, |at| at + 1);
        start..before.len() + after.find('\n').unwrap_or(after.len())
    }

    /// Each place in `within` where the name stands as a name, outside comments.
    pub(crate) fn uses_of(&self, name: &str, within: Range<usize>) -> Vec<Range<usize>> {
        let found = self.text[within.clone()].match_indices(name);
        let ranges = found.map(|(at, _)| within.start + at..within.start + at + name.len());
        let is_whole = |range: &Range<usize>| {
            !self.text[..range.start].ends_with(|last| is_name_char(last) || "%@".contains(last))
                && !self.text[range.end..].starts_with(is_name_char)
        };
        let is_code = |range: &Range<usize>| {
            let before = &self.text[self.line_at(range.start).start..range.start];
            !before.contains("  ::") && !before.starts_with("::")
        };
        ranges
            .filter(is_whole)
            .take(MOST_USES)
            .filter(is_code)
            .collect()
    }

    /// The name of the arm whose `++` is the last one before an offset.
    pub(crate) fn arm_before(&self, offset: usize) -> Option<Range<usize>> {
        let start = self.text.get(..offset)?.rfind("++  ")? + 2;
        let start = self.text.len() - self.text[start..].trim_start().len();
        let rest = &self.text[start..];
        Some(start..start + rest.find(|it| !is_name_char(it)).unwrap_or(rest.len()))
    }
}

/// A name is sought in one expression, and its first uses there are the ones that matter.
const MOST_USES: usize = 32;
