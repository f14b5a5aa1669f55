//! Diagnostics, notes and prose, in this terminal's width and colours.

use engine::Diagnostic;
use session::report::{self, Medium};

use super::size;

pub(crate) fn diagnostic(diagnostic: &Diagnostic) -> String {
    report::diagnostic(diagnostic, medium())
}

pub(crate) fn note(text: &str) -> String {
    report::note(text, medium())
}

pub(crate) fn prose(text: &str) -> String {
    report::wrap(text, 0, medium())
}

fn medium() -> Medium {
    Medium {
        columns: size::columns_and_rows().map(|(columns, _)| columns),
        coloured: colored::control::SHOULD_COLORIZE.should_colorize(),
    }
}
