//! The prompt: reading inputs from a person at a terminal.

mod complete;
mod helper;

use std::path::PathBuf;

use colored::Colorize;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{
    Cmd, ColorMode, CompletionType, Config, Editor, EventHandler, KeyCode, KeyEvent, Modifiers,
};

use crate::cli::{Exit, VERSION};
use crate::event::{self, Event};
use crate::shell::{Flow, Shell};
use crate::sources::Origin;
use crate::{console, draw, run, settings, signals, store};
use helper::{Helper, IndentOrComplete};

const HISTORY_ENTRIES: usize = 10_000;

type LineEditor<'a> = Editor<Helper<'a>, FileHistory>;

/// Answers inputs until the person leaves.
pub(crate) fn run(shell: &mut Shell, follow_terminal: bool) -> Exit {
    let bindings = shell.session.subject.bindings().len();
    let banner = format!("dojo {VERSION}. Type :help for help, and Ctrl-D to leave.");
    console::err(banner.dimmed().to_string());
    if bindings > 0 {
        console::err(draw::note("the session is back; :vars lists its bindings"));
    }
    let shell = std::cell::RefCell::new(shell);
    match editor(Helper::new(&shell)).and_then(|editor| converse(editor, &shell, follow_terminal)) {
        Ok(()) => Exit::Success,
        Err(error) => {
            console::complain(format!("cannot read from the terminal: {error}"));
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
        event::spell("p", &Event::new(&shell.borrow().session.settings).our)
    );
    loop {
        let question = shell.borrow().question.clone();
        let prompt = question.as_ref().map_or(usual_prompt.clone(), |question| {
            draw::safe(&question.prompt).into_owned()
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
                console::complain("that input is not UTF-8, and was dropped");
                continue;
            }
            Err(error) => return Err(error),
        };
        signals::forget();
        if let Some((columns, _)) = settings::terminal_size().filter(|_| follow_terminal) {
            shell.session.settings.width = columns;
        }
        let flow = match question {
            Some(_) => shell.enter(&text, Origin::default()),
            None => {
                history.add(&mut editor, &text);
                run::inputs(shell, &text, None, true)
            }
        };
        signals::forget();
        shell.save();
        if flow == Flow::Leave {
            return Ok(());
        }
    }
}

/// The history file, for as long as it works.
struct History(Option<PathBuf>);

impl History {
    fn open(editor: &mut LineEditor) -> History {
        let mut history = History(store::data_folder().map(|folder| folder.join("history")));
        history.attempt(|path| {
            if path.exists() {
                editor.load_history(path)
            } else {
                Ok(())
            }
        });
        history
    }

    /// Writes each input at once, so that none is lost if it never ends.
    fn add(&mut self, editor: &mut LineEditor, text: &str) {
        if !text.trim().is_empty() && editor.add_history_entry(text).is_ok_and(|added| added) {
            self.attempt(|path| {
                path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
                editor.append_history(path)
            });
        }
    }

    fn attempt(&mut self, work: impl FnOnce(&PathBuf) -> rustyline::Result<()>) {
        if let Some(path) = &self.0
            && let Err(error) = work(path)
        {
            console::err(draw::note(&format!(
                "history will not be kept: {}: {error}",
                path.display()
            )));
            self.0 = None;
        }
    }
}
