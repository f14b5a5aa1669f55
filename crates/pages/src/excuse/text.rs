//! Excuses in the page's own text: it is damaged, incomplete, or not Dojo's.

use engine::Kind;
use engine::lexer::{self, Class};
use session::input::Command;

use crate::case::Case;
use crate::example::Example;
use crate::library;
use crate::pattern::pattern;

/// Why an input is not even run.
pub(crate) fn of_input(example: &Example) -> Option<&'static str> {
    if Command::read(&example.input).is_some_and(|it| !it.is_about_agents()) {
        return Some("it is a command of the prompt, which may read or write files");
    }
    damage(&example.input)
}

/// Why a wrong example is no evidence against its page.
pub(crate) fn of_difference(case: &Case) -> Option<String> {
    if let Some(program) = &case.example.after_launch_of {
        return Some(format!("it belongs to another program, `{program}`"));
    }
    let is_unread = case
        .answer
        .error
        .as_ref()
        .is_some_and(|it| it.kind == Kind::Syntax);
    let reason = match is_unread {
        true => of_unread(case.example),
        false => None,
    };
    reason.or_else(|| of_output(case)).map(String::from)
}

fn of_unread(example: &Example) -> Option<&'static str> {
    // Shell commands and log lines start with a word. So does a call without its brackets.
    let word = pattern!(r"\A([a-z][a-z0-9-]*):? ").captures(&example.input);
    if word.is_some_and(|word| !library::has_arm(&word[1])) {
        return Some("it is not an input of Dojo's");
    }
    let code = lexer::tokens(&example.input)
        .filter(|it| !matches!(it.class, Class::Text | Class::Comment));
    let code: String = code.map(|it| it.text).collect();
    let has_gap = pattern!(r"\.\.\.|…|<[a-zA-Z][a-zA-Z _-]+>").is_match(&code);
    (example.unfinished || has_gap).then_some("the page does not give the whole input")
}

fn of_output(case: &Case) -> Option<&'static str> {
    let misread = |lines: &[String]| {
        let text = lines.join("\n");
        let is_recoded = pattern!("â€|[ÂÃ][\u{80}-\u{bf}]").is_match(&text);
        let recoded = "the page is damaged: UTF-8 was saved as if it were Windows-1252";
        damage(&text).or(is_recoded.then_some(recoded))
    };
    // A page may list inputs alone, and most leave out a ship's `>=`.
    let may_show_nothing = (case.syntax.is_command && case.answer.ok())
        || (!case.example.in_transcript && case.syntax.binds.is_none());
    misread(case.expected)
        .filter(|_| misread(case.actual).is_none())
        .or((case.expected.is_empty() && may_show_nothing).then_some("the page shows no output"))
}

/// Damage to a page's text that cannot be undone.
fn damage(text: &str) -> Option<&'static str> {
    if pattern!("\\[email[ \u{a0}]protected\\]").is_match(text) {
        Some("the page is damaged: a mail filter replaced some text with \"[email protected]\"")
    } else if text.contains(char::REPLACEMENT_CHARACTER) {
        Some("the page is damaged: a character was lost when it was saved")
    } else {
        None
    }
}
