//! When `--update` must leave an example's output as it is.

use engine::Kind;

use crate::case::Case;
use crate::library::{self, Exposure};
use crate::lineage::unfound;
use crate::shape::{self, Nesting};
use crate::spelling::{self, Style};

/// `style` is that of a restyled example, and `varies` says that another ship answers otherwise.
pub(crate) fn reason_to_keep(
    case: &Case,
    style: Option<Style>,
    varies: bool,
) -> Option<&'static str> {
    let Case {
        expected, actual, ..
    } = case;
    let shows_layout = match case.lineage.exposure {
        Exposure::None => false,
        Exposure::Calls => library::shows_call(actual),
        Exposure::Battery | Exposure::Anything => true,
    };
    let is_unwritable = |it: char| it.is_control() || it == char::REPLACEMENT_CHARACTER;
    if let Some(reason) = of_failure(case, style.is_some()) {
        Some(reason)
    } else if style == Some(Style::CutShort) || spelling::has_omission(expected, actual) {
        Some("the page's output is cut short")
    } else if expected
        .iter()
        .any(|it| spelling::comment(it).is_some() || shape::is_comment(it))
    {
        Some("the page's output has a comment")
    } else if shows_layout || library::shows_core(actual) {
        Some("Dojo's output shows this program's library, which differs from a ship's")
    } else if varies {
        Some("Dojo's output depends on `now`, `eny` or `our`")
    } else if actual.iter().any(|line| line.contains(is_unwritable)) {
        Some("Dojo's output has bytes that are not text")
    } else if style.is_none() && has_other_text(case) {
        Some("the page's output does not read as Dojo's")
    } else {
        None
    }
}

/// A failure may replace only a failure of its own kind. Else the input is what is out of date.
fn of_failure(case: &Case, is_restyled: bool) -> Option<&'static str> {
    let problem = case.answer.error.as_ref()?;
    let shows = |test: fn(&str) -> bool| case.expected.iter().any(|line| test(line));
    if !shape::shows_failure(case.expected) {
        return Some("the input fails, and the page shows no failure");
    }
    let is_same_kind = match problem.kind {
        Kind::Syntax => false,
        _ if is_restyled => true,
        _ if unfound(case.answer).next().is_some() => shows(|line| line.contains("find")),
        kind => (kind == Kind::Compile) == shows(shape::is_compile_error),
    };
    (!is_same_kind && !shows(shape::is_explanation))
        .then_some("the input fails in another way than the page shows")
}

/// Whether the page has words where Dojo prints a value: an author's, or another program's.
fn has_other_text(case: &Case) -> bool {
    let is_words = |lines: &[String]| {
        let mut nesting = Nesting::default();
        lines.iter().any(|line| {
            let is_inside = nesting.is_open() || line.starts_with(' ');
            nesting.read_line(line);
            let is_own = shape::is_output(line) || shape::without_time(line) != **line;
            shape::is_sentence(line) || (!is_inside && !is_own && line.trim().contains(' '))
        })
    };
    // What stands under a silent input may be the rest of an input that does not parse.
    let is_code =
        case.actual.is_empty() && case.expected.first().is_some_and(|it| it.starts_with(' '));
    (is_code || is_words(case.expected))
        && !is_words(case.actual)
        && !case.expected.iter().any(|it| shape::is_explanation(it))
}
