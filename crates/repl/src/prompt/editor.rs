//! The line editor: its keys, and reading one input with it.

use std::sync::atomic::{AtomicBool, Ordering};

use colored::Colorize;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{
    Cmd, ColorMode, CompletionType, ConditionalEventHandler, Config, Editor, Event, EventContext,
    EventHandler, KeyCode, KeyEvent, Modifiers, RepeatCount,
};

use super::helper::{Helper, SharedShell};
use crate::terminal::keyboard::{self, Mode};

const HISTORY_ENTRIES: usize = 10_000;

pub(super) type LineEditor<'a> = Editor<Helper<'a>, FileHistory>;

pub(super) fn new<'a>(shell: &'a SharedShell<'a>) -> rustyline::Result<LineEditor<'a>> {
    let config = Config::builder()
        .max_history_size(HISTORY_ENTRIES)?
        .completion_type(CompletionType::List)
        .completion_show_all_if_ambiguous(true)
        // The helper paints only when colour is wanted, but always hides a password.
        .color_mode(ColorMode::Forced)
        .build();
    let mut editor = Editor::with_config(config)?;
    editor.set_helper(Some(Helper::new(shell)));
    editor.bind_sequence(KeyEvent(KeyCode::Enter, Modifiers::ALT), Cmd::Newline);
    let tab = EventHandler::Conditional(Box::new(IndentOrComplete));
    editor.bind_sequence(KeyEvent(KeyCode::Tab, Modifiers::NONE), tab);
    let line_ends = EventHandler::Conditional(Box::new(OneLineEnd::default()));
    editor.bind_sequence(Event::Any, line_ends);
    Ok(editor)
}

/// Drops the lines that the editor has read ahead, which only a new editor is rid of.
pub(super) fn drop_unread<'a>(
    editor: &mut LineEditor<'a>,
    shell: &'a SharedShell<'a>,
) -> rustyline::Result<()> {
    let mut fresh = new(shell)?;
    std::mem::swap(fresh.history_mut(), editor.history_mut());
    *editor = fresh;
    Ok(())
}

/// One input, a reply, a bracketed paste, or a transcript that arrives whole.
pub(super) fn read(editor: &mut LineEditor, prompt: &str) -> rustyline::Result<String> {
    // The editor goes back to this mode for as long as the input runs.
    keyboard::set(Mode::Held);
    let read = editor.readline(&(prompt, prompt.bold().to_string()));
    match (read, editor.helper().and_then(Helper::take_transcript)) {
        (Err(ReadlineError::Eof), Some(transcript)) => Ok(transcript),
        (read, _) => read,
    }
}

/// Tab at the start of a later line indents, since there is nothing to complete.
struct IndentOrComplete;

impl ConditionalEventHandler for IndentOrComplete {
    fn handle(&self, _: &Event, _: RepeatCount, _: bool, context: &EventContext) -> Option<Cmd> {
        let (_, line) = context.line()[..context.pos()].rsplit_once('\n')?;
        line.trim_start()
            .is_empty()
            .then(|| Cmd::Insert(1, "  ".to_owned()))
    }
}

/// A paste may end its lines with CR and LF, which would be Enter twice.
#[derive(Default)]
struct OneLineEnd {
    after_return: AtomicBool,
}

impl ConditionalEventHandler for OneLineEnd {
    fn handle(&self, event: &Event, _: RepeatCount, _: bool, _: &EventContext) -> Option<Cmd> {
        let is = |byte| event.get(0) == Some(&KeyEvent::new(byte, Modifiers::NONE));
        let after_return = self.after_return.swap(is('\r'), Ordering::Relaxed);
        (after_return && is('\n')).then_some(Cmd::Noop)
    }
}
