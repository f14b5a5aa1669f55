//! A transcript pasted at the prompt or given to `dojo run`: its inputs run in the user's subject.

use colored::Colorize;

use super::example::Prompt;
use super::page::Format;
use super::report::difference;
use super::trial::Trial;
use super::verdict::Verdict;
use crate::answer::Answer;
use crate::draw::safe;
use crate::line::{self, Status};
use crate::session::Session;
use crate::{script, signals};

/// One input of a transcript, after it ran.
pub(crate) struct Replayed<'a> {
    pub(crate) line: usize,
    pub(crate) input: &'a str,
    /// None for an input that was not run, because the text is damaged.
    pub(crate) answer: Option<&'a Answer>,
    /// How the output compares with the transcript's, ready to print. None if neither has any.
    pub(crate) mark: Option<String>,
    /// It printed something else, or failed where the transcript does not.
    pub(crate) is_wrong: bool,
}

/// Whether a text is a transcript, and not Hoon: a prompt comes before any input that Dojo takes.
pub(crate) fn is_transcript(text: &str) -> bool {
    let is_prompt = |line: &str| Prompt::read(line, true).is_some_and(|it| it.starts_input());
    let Some(first) = text.lines().position(is_prompt) else {
        return false;
    };
    let before = text.lines().take(first).collect::<Vec<_>>().join("\n");
    // A heading or a sentence may come first; but a `> ` can also be a line of Udon or of a cord.
    script::inputs(&before, false).all(|(_, input)| match line::status(input, false) {
        Status::Blank | Status::Invalid => true,
        Status::Complete | Status::Unfinished => input.starts_with(['#', '`']),
    })
}

/// Runs each input and reports it, for as long as `report` answers true.
pub(crate) fn run_transcript(
    session: &mut Session,
    text: &str,
    report: &mut dyn FnMut(Replayed) -> bool,
) {
    let mut trial = Trial::new(text, Format::guess(text));
    let settings = session.settings.clone();
    while let Some(at) = trial.run_next(session) {
        let finding = trial.judge(at, &settings);
        let answer = trial.answer(at);
        let comparison = &finding.comparison;
        let mark = match finding.verdict() {
            _ if finding.example.is_setup => None,
            Verdict::Match if comparison.expected.is_empty() => None,
            Verdict::Match => Some("✓ matches".green().to_string()),
            Verdict::Restyled(style) => Some(format!("✓ {}", style.describe()).green().to_string()),
            Verdict::Skipped(_) if answer.is_some() && comparison.expected.is_empty() => None,
            Verdict::Skipped(why) => {
                Some(format!("not compared: {}", safe(why)).cyan().to_string())
            }
            Verdict::Wrong => {
                let title = "✗ the transcript (-) differs from Dojo (+)".red();
                Some(format!("{title}\n{}", difference(comparison).join("\n")))
            }
        };
        let go_on = report(Replayed {
            line: finding.example.line,
            input: &finding.example.input,
            answer,
            mark,
            is_wrong: *finding.verdict() == Verdict::Wrong,
        });
        if !go_on || signals::interrupted() {
            break;
        }
    }
}
