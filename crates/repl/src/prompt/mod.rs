//! The prompt: reading inputs from a person at a terminal.

mod editor;
mod helper;
mod history;
mod plain;

use colored::Colorize;
use rustyline::error::ReadlineError;
use session::input;
use session::report::safe;

use crate::exit::Exit;
use crate::kernel;
use crate::shell::{Flow, Shell, inputs};
use crate::terminal::{keyboard, messages, signals, size, streams};
use helper::SharedShell;
use history::History;

/// Answers inputs until the person leaves.
pub(crate) fn run(shell: &mut Shell, follow_terminal: bool) -> Exit {
    let bindings = shell.session.count_bindings();
    let version = kernel::version();
    let banner = format!("dojo {version}. Type :help for help, and Ctrl-D to leave.");
    streams::err(banner.dimmed().to_string());
    if bindings > 0 {
        streams::err(messages::note(
            "the session is back; :vars lists its bindings",
        ));
    }
    let ended = converse(&SharedShell::new(shell), follow_terminal);
    keyboard::restore();
    match ended {
        Ok(()) => Exit::Success,
        Err(error) => {
            streams::complain(format!("cannot read from the terminal: {error}"));
            Exit::Usage
        }
    }
}

fn converse<'a>(shared: &'a SharedShell<'a>, follow_terminal: bool) -> rustyline::Result<()> {
    let mut editor = editor::new(shared)?;
    let mut history = History::open(&mut editor);
    loop {
        let prompt = prompt(&shared.borrow());
        let read = match keyboard::is_dumb() {
            true => plain::read(&shared.borrow(), &prompt),
            false => editor::read(&mut editor, &prompt),
        };
        signals::forget();
        let shell = &mut *shared.borrow_mut();
        let text = match read {
            Ok(text) => text,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(ReadlineError::Interrupted) => {
                shell.abandon_question();
                continue;
            }
            Err(ReadlineError::Io(error)) if error.kind() == std::io::ErrorKind::InvalidData => {
                // What follows may begin in the middle of an input.
                keyboard::discard();
                streams::complain("that input is not UTF-8; it and what came with it were dropped");
                continue;
            }
            Err(error) => return Err(error),
        };
        if let Some((columns, _)) = size::columns_and_rows().filter(|_| follow_terminal) {
            shell.session.settings.width = columns;
        }
        let flow = answer(shell, &text, |text| history.add(&mut editor, text));
        if signals::interrupted() {
            editor::drop_unread(&mut editor, shared)?;
        }
        signals::forget();
        shell.save();
        if flow == Flow::Leave {
            return Ok(());
        }
    }
}

fn prompt(shell: &Shell) -> String {
    let question = shell.question.as_ref().map(|it| it.prompt.clone());
    safe(&question.unwrap_or_else(|| shell.session.prompt())).into_owned()
}

/// Runs what was entered, and has it remembered unless it holds a hidden reply.
fn answer(shell: &mut Shell, text: &str, mut remember: impl FnMut(&str)) -> Flow {
    if shell.question.is_some() {
        return inputs::reply(shell, text);
    }
    let strict = shell.session.settings.strict;
    // One input is remembered first, so that it is not lost if it never ends.
    let is_single = !pages::is_transcript(text) && input::split(text, strict).nth(1).is_none();
    if is_single {
        remember(text);
    }
    let hidden_before = shell.hidden_replies;
    let flow = inputs::script(shell, text, None, true);
    if !is_single && shell.hidden_replies == hidden_before {
        remember(text);
    }
    flow
}
