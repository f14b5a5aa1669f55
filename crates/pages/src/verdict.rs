//! Compares what a page shows under an input with what Dojo answers.

use std::ops::Range;

use session::Answer;
use session::report::{self, Medium};

use crate::example::Example;
use crate::spelling::{self, Style};
use crate::{layout, page, shape};

#[derive(Clone, PartialEq, Debug)]
pub enum Verdict {
    Match,
    Restyled(Style),
    Wrong,
    Skipped(String),
}

impl Verdict {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Match => "match",
            Self::Restyled(_) => "restyled",
            Self::Wrong => "wrong",
            Self::Skipped(_) => "skipped",
        }
    }
}

pub struct Comparison {
    pub(crate) verdict: Verdict,
    /// Which of the lines below the input are its output.
    pub(crate) output: Range<usize>,
    pub expected: Vec<String>,
    pub actual: Vec<String>,
}

/// `next_log` is the log of the example after this one, which a ship prints above its input.
pub(crate) fn compare(example: &Example, answer: &Answer, next_log: &[String]) -> Comparison {
    let mut page: Vec<String> = example.below.iter().map(|it| example.shown(it)).collect();
    let end = page
        .iter()
        .rposition(|it| !it.is_empty())
        .map_or(0, |at| at + 1);
    page.truncate(end);
    let printed = answer.log.iter().chain(&answer.output);
    let logged: Vec<String> = printed
        .flat_map(|it| it.split('\n'))
        .map(String::from)
        .collect();
    let explained = explained(answer);
    // Some failures print none of Dojo's own lines, and a page that shows nothing claims success.
    let is_silent = !answer.ok() && answer.output.is_empty();
    let forms = [&explained, &logged, &answer.output];
    let forms = &forms[..if is_silent { 1 } else { forms.len() }];
    let showing = |page: &[String]| {
        forms.iter().copied().find_map(|printed| {
            let end = lines_showing(page, printed)?;
            (!goes_on(&page[end..], example.in_code)).then(|| (0..end, printed.clone()))
        })
    };
    let own = &page[..log_start(&page, next_log)];
    let (verdict, (output, actual)) = match showing(own).or_else(|| showing(&page)) {
        Some(found) => (Verdict::Match, found),
        None => {
            let output = extent(own, example.in_code, is_silent || !logged.is_empty());
            let shown = &own[output.clone()];
            let style = spelling::style(&example.input, shown, answer);
            let is_explained = shown.iter().any(|line| shape::is_explanation(line));
            let actual = if is_explained { explained } else { logged };
            let verdict = style.map_or(Verdict::Wrong, Verdict::Restyled);
            (verdict, (output, actual))
        }
    };
    Comparison {
        verdict,
        expected: page[output.clone()].to_vec(),
        output,
        actual,
    }
}

/// How many of the page's lines show `printed`. No two runs take the same time.
fn lines_showing(page: &[String], printed: &[String]) -> Option<usize> {
    let timeless = |lines: &[String]| -> Vec<String> {
        let lines = lines.iter().map(|it| shape::without_time(it).into_owned());
        lines.collect()
    };
    match printed.iter().any(|it| shape::without_time(it) != **it) {
        true => layout::lines_showing(&timeless(page), &timeless(printed)),
        false => layout::lines_showing(page, printed),
    }
}

/// All that the prompt prints for an answer, with this program's own notes and explanation.
fn explained(answer: &Answer) -> Vec<String> {
    let notes = answer
        .notes
        .iter()
        .map(|note| report::note(note, Medium::default()));
    let dojo = answer.log.iter().chain(&answer.output).cloned();
    let closing = answer
        .error
        .iter()
        .map(|it| report::diagnostic(it, Medium::default()))
        .chain(answer.question.iter().map(|it| it.prompt.clone()));
    let text = notes
        .chain(dojo)
        .chain(closing)
        .collect::<Vec<_>>()
        .join("\n");
    page::visible(&text).lines().map(String::from).collect()
}

/// For an example that was not run.
pub(crate) fn skip(example: &Example, reason: String) -> Comparison {
    let page: Vec<String> = example.below.iter().map(|it| example.shown(it)).collect();
    let output = extent(&page, example.in_code, false);
    Comparison {
        verdict: Verdict::Skipped(reason),
        expected: page[output.clone()].to_vec(),
        output,
        actual: Vec::new(),
    }
}

/// Where `log` starts, if the page ends with it.
fn log_start(page: &[String], log: &[String]) -> usize {
    // Another width can take more lines, but not without bound.
    let mut starts = (0..page.len()).rev().take(log.len() * 8);
    let ends_page = |at: &usize| lines_showing(&page[*at..], log) == Some(page.len() - at);
    starts.find(ends_page).unwrap_or(page.len())
}

/// Whether the lines after some output are more output, and not prose.
fn goes_on(rest: &[String], in_code: bool) -> bool {
    match rest.first() {
        None => false,
        Some(line) if in_code => !ends_output(line) && !shape::is_sentence(line),
        Some(line) => shape::is_output(line) || shape::is_explanation(line),
    }
}

fn ends_output(line: &str) -> bool {
    matches!(line.trim(), "" | ">" | "$" | "```")
        || shape::is_comment(line)
        || line.starts_with("$ ")
}

/// The lines that read as output, when they are not what Dojo prints.
fn extent(page: &[String], in_code: bool, prints: bool) -> Range<usize> {
    let start = match page.iter().position(|line| !line.is_empty()) {
        Some(at) if prints && shape::is_output(&page[at]) => at,
        _ => 0,
    };
    let mut nesting = shape::Nesting::default();
    let mut explains = false;
    let mut end = start;
    for (at, line) in page.iter().enumerate().skip(start) {
        explains |= shape::is_explanation(line);
        let belongs = if line.is_empty() {
            let next = page.get(at + 1).map_or("", String::as_str);
            if next.starts_with(' ') && (nesting.is_open() || explains) {
                continue;
            }
            false
        } else if nesting.is_open() {
            in_code || line.starts_with(' ') || !shape::is_prose(line)
        } else if ends_output(line) {
            false
        } else if in_code {
            at == start || explains || !shape::is_sentence(line) || !shape::is_output(&page[start])
        } else if at == start {
            shape::is_output(line) || (prints && !shape::is_prose(line))
        } else {
            shape::is_output(line) || shape::is_explanation(line) || line.starts_with(' ')
        };
        if !belongs {
            break;
        }
        nesting.read_line(line);
        end = at + 1;
    }
    start..end
}
