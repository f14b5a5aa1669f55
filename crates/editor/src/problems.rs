//! A file's errors, each at its place in the file.

use std::ops::Range;

use engine::{Diagnostic, Kind, Origin, Place};
use pages::{Format, Verdict};
use session::{Reply, Session, Settings, input};

use crate::document::Document;
use crate::location::{Home, Location};
use crate::mention::{line_around, next_code};

#[non_exhaustive]
pub struct Problem {
    pub range: Range<usize>,
    pub message: String,
    pub hint: Option<String>,
    /// Where the fault lies, if that is in another file.
    pub cause: Option<Location>,
    /// A range and the text for it, with which the error is known to go away.
    pub fix: Option<(Range<usize>, String)>,
}

impl Problem {
    /// `otherwise` is where it is shown if it has no place in this file.
    pub(crate) fn new(
        document: &Document,
        diagnostic: Diagnostic,
        otherwise: Range<usize>,
    ) -> Problem {
        let Diagnostic {
            message,
            hint,
            place,
            fix,
            ..
        } = diagnostic;
        let here = place.as_ref().and_then(|place| range_in(document, place));
        let cause = place.filter(|_| here.is_none()).and_then(|place| {
            let home = Home::Desk(place.file?.replace(desk::BUILT_IN, ""));
            Some(Location {
                home,
                text: place.text,
                range: place.start..place.end,
            })
        });
        let message = match &cause {
            Some(Location {
                home: Home::Desk(file),
                ..
            }) => format!("in {file}: {message}"),
            _ => message,
        };
        // A tall form is marked to the end of its first line only.
        let range = here.unwrap_or(otherwise);
        let range = range.start..range.end.min(line_around(&document.text, range.start).end);
        let fix = fix.and_then(|fix| Some((range_in(document, &fix.place)?, fix.replacement)));
        Problem {
            range,
            message,
            hint,
            cause,
            fix,
        }
    }
}

pub(crate) fn range_in(document: &Document, place: &Place) -> Option<Range<usize>> {
    (place.file.as_ref() == Some(&document.name)).then_some(())?;
    let line = line_start(&document.text, place.first_line);
    let text = document.text.get(line..)?;
    // A script's input starts on its line, after any indentation.
    let start = line
        + text
            .find(&*place.text)
            .filter(|at| !text[..*at].contains('\n'))?;
    Some(start + place.start..start + place.end)
}

pub(crate) fn first_code(document: &Document) -> Range<usize> {
    next_code(&document.text, 0)..document.text.len()
}

fn line_start(text: &str, number: usize) -> usize {
    text.split_inclusive('\n')
        .take(number.saturating_sub(1))
        .map(str::len)
        .sum()
}

/// Runs a script, and gives each input that fails; or a transcript, and each that answers otherwise.
pub(crate) fn in_script(
    document: &Document,
    settings: &Settings,
    open: pages::Open,
) -> Vec<Problem> {
    let text = &*document.text;
    let line = |number| line_start(text, number)..text.len();
    if pages::is_transcript(text) {
        let findings = pages::check(text, Format::Text, None, settings, open).into_iter();
        let wrong = findings
            .filter(|it| *it.verdict() == Verdict::Wrong)
            .map(|finding| {
                let message = format!(
                    "Dojo answers otherwise:\n{}",
                    finding.comparison.actual.join("\n")
                );
                Problem::new(
                    document,
                    Diagnostic::new(Kind::Request, message),
                    line(finding.line()),
                )
            });
        return wrong.collect();
    }
    let mut session: Session = open(settings.clone());
    let mut problems = Vec::new();
    for (first_line, text) in input::split(text, settings.strict) {
        let origin = Origin {
            file: Some(document.name.clone()),
            first_line,
        };
        let error = match session.enter(text, origin) {
            Reply::Answer(answer) => answer.error,
            _ => None,
        };
        let met_limit = error.as_ref().is_some_and(|it| it.kind == Kind::Limit);
        problems.extend(error.map(|it| Problem::new(document, it, line(first_line))));
        if met_limit {
            break;
        }
    }
    problems
}
