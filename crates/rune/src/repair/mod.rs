//! Repairs text that no ship would parse but that has one obvious meaning.
//!
//! Stray characters are mended first. Then a lenient run of the real parser proposes the gaps to
//! widen and the cores to write tall, and a strict run confirms the result.

mod characters;

use std::fmt;
use std::ops::Range;

use crate::{Options, Parser};

/// A kind of damage that [`repair`] undoes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Repair {
    /// One space stood where a gap belongs.
    Gaps,
    NoBreakSpaces,
    CurlyQuotes,
    Tabs,
    /// A core was written in a wide form, which Hoon lacks.
    WideCore,
    /// Several spaces stood where [`Parser::space`] wants one.
    ExtraSpaces,
}

impl fmt::Display for Repair {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Repair::Gaps => "one space where a gap belongs",
            Repair::NoBreakSpaces => "no-break spaces",
            Repair::CurlyQuotes => "curly quotes",
            Repair::Tabs => "tabs",
            Repair::WideCore => "a core written wide",
            Repair::ExtraSpaces => "a gap where one space belongs",
        })
    }
}

/// Text that a ship would take, and what was wrong with the original.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Repaired {
    pub text: String,
    pub repairs: Vec<Repair>,
    /// For each edit in order, where it ends in `text`, and the bytes gained up to there.
    growth: Vec<(usize, isize)>,
}

impl Repaired {
    /// Where an offset into the repaired text lies in the text that was repaired.
    pub fn offset_in(&self, original: &str, offset: usize) -> usize {
        let before = &self.growth[..self.growth.partition_point(|(end, _)| *end <= offset)];
        let gained = before.last().map_or(0, |(_, gained)| *gained);
        // Edits touch only ASCII, and a stray character is replaced by one character.
        let letters = self.text[..self.text.floor_char_boundary(offset)]
            .chars()
            .count();
        let letter = original
            .char_indices()
            .nth(letters.saturating_add_signed(-gained));
        letter.map_or(original.len(), |(at, _)| at)
    }
}

/// One change that the lenient parser proposes.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Edit {
    pub range: Range<usize>,
    pub text: &'static str,
    pub repair: Repair,
}

/// The text with its damage undone, such that `grammar` accepts it. `None` if `grammar` accepts the
/// text as it is, or if no repair helps.
pub fn repair(
    text: &str,
    options: &Options,
    grammar: impl Fn(&Parser) -> bool,
) -> Option<Repaired> {
    let original = Parser::new(text.as_bytes(), options);
    if grammar(&original) || original.stopped() {
        return None;
    }
    let accepts = |text: &str| grammar(&Parser::new(text.as_bytes(), options));
    let characters::Mended {
        text,
        mut repairs,
        tabs,
    } = characters::mend(text);
    if !repairs.is_empty() && accepts(&text) {
        return apply(&text, &[], repairs);
    }
    let lenient = Parser::new_lenient(text.as_bytes(), options);
    if !grammar(&lenient) {
        return None;
    }
    let mut edits = lenient.edits();
    edits.sort_by_key(|edit| (edit.range.start, edit.range.end));
    edits.dedup();
    let was_tab = |edit: &&Edit| tabs.binary_search(&edit.range.start).is_ok();
    repairs.extend(
        edits
            .iter()
            .filter(|edit| !was_tab(edit))
            .map(|edit| edit.repair),
    );
    repairs.sort();
    repairs.dedup();
    apply(&text, &edits, repairs).filter(|repaired| accepts(&repaired.text))
}

/// Whether more lines could complete `text` such that [`repair`] or `grammar` takes it.
pub fn unfinished_after_repair(
    text: &str,
    options: &Options,
    grammar: impl Fn(&Parser) -> bool,
) -> bool {
    let text = characters::mend(text).text;
    let lenient = Parser::new_lenient(text.as_bytes(), options);
    !grammar(&lenient) && lenient.error().unfinished
}

/// Applies sorted edits. Of two that overlap, the first wins.
fn apply(text: &str, edits: &[Edit], repairs: Vec<Repair>) -> Option<Repaired> {
    let mut result = String::new();
    let mut growth = Vec::new();
    let mut copied = 0;
    for edit in edits {
        if edit.range.start >= copied {
            result.push_str(text.get(copied..edit.range.start)?);
            result.push_str(edit.text);
            copied = edit.range.end;
            growth.push((result.len(), result.len() as isize - copied as isize));
        }
    }
    result.push_str(text.get(copied..)?);
    Some(Repaired {
        text: result,
        repairs,
        growth,
    })
}
