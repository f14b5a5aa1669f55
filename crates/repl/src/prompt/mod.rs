//! The prompt: reading inputs from a person at a terminal.

mod helper;
mod history;

use colored::Colorize;
use engine::{Origin, literal};
use rustyline::error::ReadlineError;
use rustyline::{
    Cmd, ColorMode, CompletionType, Config, Editor, EventHandler, KeyCode, KeyEvent, Modifiers,
};
use session::report::safe;

use crate::exit::Exit;
use crate::shell::{Flow, Shell, inputs};
use crate::terminal::{messages, signals, size, streams};
use crate::version::VERSION;
use helper::{Helper, IndentOrComplete, LineEditor};
use history::History;

const HISTORY_ENTRIES: usize = 10_000;

/// Answers inputs until the person leaves.
pub(crate) fn run(shell: &mut Shell, follow_terminal: bool) -> Exit {
    let bindings = shell.session.count_bindings();
    let banner = format!("dojo {VERSION}. Type :help for help, and Ctrl-D to leave.");
    streams::err(banner.dimmed().to_string());
    if bindings > 0 {
        streams::err(messages::note(
            "the session is back; :vars lists its bindings",
        ));
    }
    let shell = std::cell::RefCell::new(shell);
    match editor(Helper::new(&shell)).and_then(|editor| converse(editor, &shell, follow_terminal)) {
        Ok(()) => Exit::Success,
        Err(error) => {
            streams::complain(format!("cannot read from the terminal: {error}"));
            Exit::Usage
        }
    }
}

fn editor(helper: Helper) -> rustyline::Result<LineEditor> {
    let config = Config::builder()
        .max_history_size(HISTORY_ENTRIES)?
        .completion_type(CompletionType::List)
        .completion_show_all_if_ambiguous(true)
        // The helper paints only when colour is wanted, but always hides a password.
        .color_mode(ColorMode::Forced)
        .build();
    let mut editor = Editor::with_config(config)?;
    editor.set_helper(Some(helper));
    editor.bind_sequence(KeyEvent(KeyCode::Enter, Modifiers::ALT), Cmd::Newline);
    let tab = EventHandler::Conditional(Box::new(IndentOrComplete));
    editor.bind_sequence(KeyEvent(KeyCode::Tab, Modifiers::NONE), tab);
    Ok(editor)
}

fn converse(
    mut editor: LineEditor,
    shell: &helper::SharedShell,
    follow_terminal: bool,
) -> rustyline::Result<()> {
    let mut history = History::open(&mut editor);
    let usual_prompt = format!(
        "{}:dojo> ",
        literal::spell("p", &shell.borrow().session.event().our)
    );
    loop {
        let question = shell.borrow().question.clone();
        let prompt = question.as_ref().map_or(usual_prompt.clone(), |question| {
            safe(&question.prompt).into_owned()
        });
        let read = editor.readline(&(&prompt, prompt.bold().to_string()));
        let shell = &mut *shell.borrow_mut();
        let text = match read {
            Ok(text) => text,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(ReadlineError::Interrupted) => {
                shell.abandon_question();
                continue;
            }
            Err(ReadlineError::Io(error)) if error.kind() == std::io::ErrorKind::InvalidData => {
                streams::complain("that input is not UTF-8, and was dropped");
                continue;
            }
            Err(error) => return Err(error),
        };
        signals::forget();
        if let Some((columns, _)) = size::columns_and_rows().filter(|_| follow_terminal) {
            shell.session.settings.width = columns;
        }
        let flow = match question {
            Some(_) => inputs::enter(shell, &text, Origin::default()),
            None => {
                history.add(&mut editor, &text);
                inputs::script(shell, &text, None, true)
            }
        };
        signals::forget();
        shell.save();
        if flow == Flow::Leave {
            return Ok(());
        }
    }
}
