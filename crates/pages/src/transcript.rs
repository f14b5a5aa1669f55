//! A transcript pasted at the prompt or given to `dojo run`: its inputs run in the user's subject.

use session::input::{self, Status};
use session::{Answer, Session};

use crate::finding::Finding;
use crate::other_ships::{Open, OtherShips};
use crate::page::Format;
use crate::prompt::Prompt;
use crate::trial::Trial;

/// Whether a text is a transcript, and not Hoon: a prompt comes before any input that Dojo takes.
pub fn is_transcript(text: &str) -> bool {
    let is_prompt = |line: &str| Prompt::read(line, true).is_some_and(|it| it.starts_input());
    let Some(first) = text.lines().position(is_prompt) else {
        return false;
    };
    let before = text.lines().take(first).collect::<Vec<_>>().join("\n");
    // A heading or a sentence may come first; but a `> ` can also be a line of Udon or of a cord.
    input::split(&before, false).all(|(_, input)| match input::status(input, false) {
        Status::Blank | Status::Invalid => true,
        Status::Complete | Status::Unfinished => input.starts_with(['#', '`']),
    })
}

/// Runs each input and reports it, for as long as `report` answers true. An input that was not
/// run, because the text is damaged, has no answer.
pub fn run_transcript(
    session: &mut Session,
    text: &str,
    open: Open,
    report: &mut dyn FnMut(&Finding, Option<&Answer>) -> bool,
) {
    let mut trial = Trial::new(text, Format::guess(text));
    let ships = OtherShips::new(session.settings.clone(), open);
    while let Some(at) = trial.run_next(session) {
        let finding = trial.judge(at, &trial.examples[at], &ships);
        if !report(&finding, trial.answer(at)) || session.interrupted() {
            break;
        }
    }
}
