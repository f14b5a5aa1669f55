//! What the line editor asks while a person types: is it finished, what colour, what comes next.

use std::borrow::Cow;
use std::cell::{Cell, RefCell};

use colored::Colorize;
use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::{Hint, Hinter};
use rustyline::history::FileHistory;
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{Cmd, ConditionalEventHandler, Context, Editor, Event, EventContext, RepeatCount};
use session::Candidate;
use session::input::{self, Command, Status};

use crate::shell::Shell;
use crate::terminal::highlight;

pub(super) type LineEditor<'a> = Editor<Helper<'a>, FileHistory>;

/// The shell is the helper's while a line is edited, and the prompt's while it is answered.
pub(super) type SharedShell<'a> = RefCell<&'a mut Shell>;

pub(super) struct Helper<'a> {
    shell: &'a SharedShell<'a>,
    /// False for the last drawing of a line, which stays on the screen.
    mark_bracket: Cell<bool>,
}

impl<'a> Helper<'a> {
    pub fn new(shell: &'a SharedShell<'a>) -> Helper<'a> {
        Helper {
            shell,
            mark_bracket: Cell::new(true),
        }
    }
}

impl rustyline::Helper for Helper<'_> {}

impl Hinter for Helper<'_> {
    type Hint = Unfinished;

    fn hint(&self, text: &str, cursor: usize, _: &Context) -> Option<Unfinished> {
        (cursor == text.len() && text.ends_with('\n')).then_some(Unfinished)
    }
}

/// Stands on an empty later line, which has no prompt to show that the input goes on.
pub(super) struct Unfinished;

impl Hint for Unfinished {
    fn display(&self) -> &str {
        "… Enter runs it once it is complete; Ctrl-C drops it"
    }

    fn completion(&self) -> Option<&str> {
        None
    }
}

impl Validator for Helper<'_> {
    fn validate(&self, context: &mut ValidationContext) -> rustyline::Result<ValidationResult> {
        let shell = self.shell.borrow();
        let (text, strict) = (context.input(), shell.session.settings.strict);
        if shell.question.is_some() || pages::is_transcript(text) {
            return Ok(ValidationResult::Valid(None));
        }
        let last = input::split(text, strict)
            .last()
            .map_or("", |(_, input)| input);
        Ok(match input::status(Command::hoon_in(last), strict) {
            Status::Unfinished => ValidationResult::Incomplete,
            _ => ValidationResult::Valid(None),
        })
    }
}

impl Highlighter for Helper<'_> {
    fn highlight<'l>(&self, text: &'l str, cursor: usize) -> Cow<'l, str> {
        match &self.shell.borrow().question {
            Some(question) if question.visible => text.into(),
            Some(_) => "*".repeat(text.chars().count()).into(),
            None => {
                // A paste can hold anything, and the editor would send it on as it is.
                let visible = text.replace(
                    |c: char| c.is_ascii_control() && c != '\n' && c != '\t',
                    "?",
                );
                highlight::source(&visible, self.mark_bracket.get().then_some(cursor)).into()
            }
        }
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        hint.dimmed().to_string().into()
    }

    fn highlight_char(&self, _: &str, _: usize, kind: CmdKind) -> bool {
        self.mark_bracket.set(kind != CmdKind::ForcedRefresh);
        colored::control::SHOULD_COLORIZE.should_colorize()
            || self.shell.borrow().question.is_some()
    }
}

impl Completer for Helper<'_> {
    type Candidate = Pair;

    fn complete(
        &self,
        text: &str,
        cursor: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<Pair>)> {
        if text.starts_with(":load ") || text.starts_with(":save ") {
            return FilenameCompleter::new().complete_path(text, cursor);
        }
        let (start, candidates) = self.shell.borrow_mut().session.complete(&text[..cursor]);
        let pair = |Candidate { text, label }| Pair {
            display: label,
            replacement: text,
        };
        Ok((start, candidates.into_iter().map(pair).collect()))
    }
}

/// Tab at the start of a later line indents, since there is nothing to complete.
pub(super) struct IndentOrComplete;

impl ConditionalEventHandler for IndentOrComplete {
    fn handle(&self, _: &Event, _: RepeatCount, _: bool, context: &EventContext) -> Option<Cmd> {
        let (_, line) = context.line()[..context.pos()].rsplit_once('\n')?;
        line.trim_start()
            .is_empty()
            .then(|| Cmd::Insert(1, "  ".to_owned()))
    }
}
