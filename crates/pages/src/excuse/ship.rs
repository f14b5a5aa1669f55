//! Excuses in what a ship has and this program lacks: its state, its clock, its runtime, its library.

use engine::Kind;
use session::Answer;

use crate::case::Case;
use crate::layout::outline;
use crate::library::{self, Exposure};
use crate::pattern::pattern;
use crate::{shape, spelling};

/// Why a failure says nothing of the page.
pub(crate) fn of_failure(answer: &Answer) -> Option<String> {
    let problem = answer.error.as_ref()?;
    (problem.needs_ship || problem.kind == Kind::Limit).then(|| problem.message.clone())
}

/// With no desk, the files and agents that an input asks about can only be a ship's.
pub(crate) fn of_state(case: &Case, has_desk: bool) -> Option<&'static str> {
    let has_run = (case.answer.error.as_ref()).is_none_or(|it| it.kind != Kind::Syntax);
    let reason = "it shows a ship's own files, agents or state, and there is no desk here";
    (case.lineage.asks_ship && has_run && !has_desk).then_some(reason)
}

/// The value under a report must still be right.
pub(crate) fn of_report(case: &Case) -> Option<&'static str> {
    let last = case
        .expected
        .last()
        .filter(|_| case.syntax.asks_for_report)?;
    let ends_in_value = shape::is_output(last) && !shape::is_error(last) && !last.ends_with('}');
    let (page, value) = (case.expected.join("\n"), case.answer.output.join("\n"));
    let ends_in_it = outline(&page).ends_with(&format!(" {}", outline(&value)));
    (case.answer.ok() && (ends_in_it || !ends_in_value))
        .then_some("it shows a report of a ship's runtime")
}

pub(crate) fn of_layout(case: &Case) -> Option<&'static str> {
    let compiles = (case.answer.error.as_ref()).is_none_or(|it| it.kind == Kind::Crash);
    let is_layout = match case.lineage.exposure {
        Exposure::None => false,
        Exposure::Calls => {
            library::shows_call(case.actual) && library::differ_in_axes(case.expected, case.actual)
        }
        Exposure::Battery => compiles && !is_atom_for_cell(case),
        // The type of a gate has been compared with its context left aside.
        Exposure::Anything => compiles && !outline(&case.actual.join("\n")).starts_with("#t/<1."),
    };
    is_layout.then_some("it shows how the library is laid out, which differs from a ship's")
}

/// Whether the page shows an atom where Dojo has a formula, which no layout explains.
fn is_atom_for_cell(case: &Case) -> bool {
    let is_cell = |lines: &[String]| lines.iter().any(|it| it.contains('['));
    is_cell(case.actual) && !is_cell(case.expected) && !spelling::has_omission(case.expected, &[])
}

/// Whether another clock, entropy or ship gives another answer.
pub(crate) fn varies(answer: &Answer, others: &[Answer]) -> bool {
    let log = |answer: &Answer| {
        answer
            .log
            .iter()
            .map(|it| shape::without_time(it).into_owned())
            .collect::<Vec<_>>()
    };
    others
        .iter()
        .any(|it| it.output != answer.output || log(it) != log(answer))
}

/// Whether the page may be some ship's answer: what all of them agree on, it must show too.
pub(crate) fn fits_some_ship(case: &Case, others: &[Answer]) -> bool {
    let answers = || others.iter().chain([case.answer]);
    if !answers().all(Answer::ok) || spelling::has_omission(case.expected, case.actual) {
        return true;
    }
    if shape::shows_failure(case.expected) {
        return false;
    }
    let shown = parts(case.expected);
    let said: Vec<_> = answers().map(|it| parts(&it.output)).collect();
    if said.iter().any(|it| it.len() != shown.len()) {
        return true;
    }
    let sigil = |part: &str| {
        pattern!(r#"\A(0[xvwb]|[~.%'"]?)"#)
            .find(part)
            .map(|it| it.as_str().to_string())
    };
    shown.iter().enumerate().all(|(at, part)| {
        let first = &said[0][at];
        match said.iter().all(|it| it[at] == *first) {
            true => part == first,
            false => said.iter().any(|it| sigil(&it[at]) == sigil(part)),
        }
    })
}

/// The faces and atoms of printed output.
fn parts(lines: &[String]) -> Vec<String> {
    let text = spelling::without_cores(&lines.join("\n"));
    let part = pattern!(r#""(\\.|[^"\\])*"|'(\\.|[^'\\])*'|~\[|[^\s\[\]{}=/]+"#);
    part.find_iter(&text)
        .map(|it| it.as_str().to_string())
        .collect()
}
