//! What the line editor asks while a person types: is it finished, what colour, what comes next.

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::time::{Duration, Instant};

use colored::Colorize;
use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::{Hint, Hinter};
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{CompletionType, Context};
use session::Candidate;
use session::input::{self, Command, Status};
use session::report::{is_command, safe};

use crate::shell::Shell;
use crate::terminal::{highlight, keyboard};

/// Keys that come closer together than this are pasted, not typed.
const KEYSTROKE: Duration = Duration::from_millis(20);

/// A text of fewer bytes is painted at each key, even as it is pasted.
const SHORT_TEXT: usize = 256;

/// The shell is the helper's while a line is edited, and the prompt's while it is answered.
pub(super) type SharedShell<'a> = RefCell<&'a mut Shell>;

pub(super) struct Helper<'a> {
    shell: &'a SharedShell<'a>,
    /// False for the last drawing of a line, which stays on the screen.
    mark_bracket: Cell<bool>,
    last_key: Cell<Instant>,
    /// The text so far, while a transcript arrives as keys. Only the pause after it shows its end.
    transcript: RefCell<Option<String>>,
}

impl<'a> Helper<'a> {
    pub fn new(shell: &'a SharedShell<'a>) -> Helper<'a> {
        Helper {
            shell,
            mark_bracket: Cell::new(true),
            last_key: Instant::now().into(),
            transcript: RefCell::default(),
        }
    }

    pub fn take_transcript(&self) -> Option<String> {
        self.transcript.take()
    }

    fn is_gathering(&self) -> bool {
        self.transcript.borrow().is_some()
    }
}

impl rustyline::Helper for Helper<'_> {}

impl Hinter for Helper<'_> {
    type Hint = Unfinished;

    fn hint(&self, text: &str, cursor: usize, _: &Context) -> Option<Unfinished> {
        // This is the one call that the editor makes after every change.
        if let Some(transcript) = &mut *self.transcript.borrow_mut() {
            text.clone_into(transcript);
            return None;
        }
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
        let (shell, text) = (self.shell.borrow(), context.input());
        let starts_transcript = || {
            let earlier = text.rsplit_once('\n').map_or("", |(earlier, _)| earlier);
            shell.question.is_none() && pages::is_transcript(text) && !pages::is_transcript(earlier)
        };
        if !self.is_gathering() && starts_transcript() && keyboard::end_at_pause() {
            self.transcript.replace(Some(text.to_owned()));
        }
        Ok(match !self.is_gathering() && is_finished(&shell, text) {
            true => ValidationResult::Valid(None),
            false => ValidationResult::Incomplete,
        })
    }
}

/// Whether Enter runs the text, rather than adding a line to it.
pub(super) fn is_finished(shell: &Shell, text: &str) -> bool {
    if shell.question.is_some() || pages::is_transcript(text) {
        return true;
    }
    let strict = shell.session.settings.strict;
    let last = input::split(text, strict).last();
    let last = last.map_or("", |(_, input)| input);
    input::status(Command::hoon_in(last), strict) != Status::Unfinished
}

impl Highlighter for Helper<'_> {
    fn highlight<'l>(&self, text: &'l str, cursor: usize) -> Cow<'l, str> {
        // A paste can hold anything, and the editor would send it on as it is.
        let visible = text.replace(|c| is_command(c) && c != '\t', "?");
        match &self.shell.borrow().question {
            Some(question) if question.visible => visible.into(),
            Some(_) => text.replace(|c| c != '\n', "*").into(),
            None => highlight::source(&visible, self.mark_bracket.get().then_some(cursor)).into(),
        }
    }

    fn highlight_candidate<'c>(&self, label: &'c str, _: CompletionType) -> Cow<'c, str> {
        safe(label)
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        hint.dimmed().to_string().into()
    }

    fn highlight_char(&self, text: &str, _: usize, kind: CmdKind) -> bool {
        self.mark_bracket.set(kind != CmdKind::ForcedRefresh);
        // Painting the whole text again for each key of a paste would take quadratic time.
        let is_pasted = self.last_key.replace(Instant::now()).elapsed() < KEYSTROKE;
        let is_due = kind != CmdKind::Other || !is_pasted || text.len() < SHORT_TEXT;
        colored::control::SHOULD_COLORIZE.should_colorize() && is_due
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
        // In a reply or a transcript a tab is only a character.
        if self.shell.borrow().question.is_some() || self.is_gathering() {
            let (display, replacement) = (String::new(), "\t".to_owned());
            return Ok((
                cursor,
                vec![Pair {
                    display,
                    replacement,
                }],
            ));
        }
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
