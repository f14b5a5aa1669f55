//! Syntax errors whose cure can be tried: the text is edited, and parsed again.

pub(crate) mod habits;
mod nesting;
mod reading;

use rune::{Parser, SyntaxError};

use crate::explanation::Explanation;
use crate::source::Source;
use reading::Reading;

/// How far above the failure a misread line is sought.
const MOST_LINES: usize = 60;

/// A longer text is data, and gets no trials.
const LONGEST: usize = 512 << 10;

/// `grammar` reads a whole text, as it was asked to when `error` came of it.
pub fn syntax_error(
    error: &SyntaxError,
    source: Source,
    grammar: &dyn Fn(&Parser) -> bool,
) -> Explanation {
    let reading = Reading::new(source, grammar, error);
    let as_parsed = || Explanation {
        hint: error.hint.clone(),
        ..Explanation::new(&error.message)
    };
    if source.text.len() > LONGEST {
        return as_parsed().at(reading.marked.clone());
    }
    let misread = || {
        let lines = habits::lines_up_from(source, reading.offset).take(MOST_LINES);
        let mut slips = lines.flat_map(|line| habits::misread(&line));
        let (message, mend) = slips.find(|(_, mend)| reading.gets_further(&mend.edit))?;
        let range = mend.edit.range.clone();
        Some(Explanation::new(message).mended(mend).at(range))
    };
    let on_its_line = || {
        let line = habits::lines_up_from(source, reading.offset).next()?;
        let mut mends = habits::refused(source, &line, reading.offset).into_iter();
        let mend = mends.find(|mend| reading.gets_further(&mend.edit))?;
        Some(Explanation::new(&error.message).mended(mend))
    };
    let explanation = nesting::late_import(&reading)
        .or_else(misread)
        .or_else(on_its_line)
        .or_else(|| nesting::unclosed(&reading))
        .or_else(|| nesting::surplus(&reading))
        .or_else(|| nesting::cut_short(&reading))
        .unwrap_or_else(as_parsed);
    explanation.at(reading.marked.clone())
}
