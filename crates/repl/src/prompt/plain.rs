//! Reading from a terminal that cannot move its cursor, and so has no line editor.

use std::io::{self, Write};

use rustyline::error::ReadlineError;

use super::helper::is_finished;
use crate::shell::Shell;
use crate::terminal::keyboard::{self, Mode};
use crate::terminal::signals;

/// One input, a reply, or a transcript that arrives whole.
pub(super) fn read(shell: &Shell, prompt: &str) -> rustyline::Result<String> {
    let hidden = shell.wants_hidden_reply();
    if hidden {
        keyboard::set(Mode::Hidden);
    }
    show(prompt)?;
    let text = gather(shell);
    keyboard::restore();
    if hidden || text.is_err() {
        show("\n")?;
    }
    text
}

fn show(text: &str) -> io::Result<()> {
    io::stdout().write_all(text.as_bytes())?;
    io::stdout().flush()
}

fn gather(shell: &Shell) -> rustyline::Result<String> {
    let mut text = line()?;
    while !is_finished(shell, &text) {
        text = text + "\n" + &line()?;
    }
    if shell.question.is_none() && pages::is_transcript(&text) {
        while keyboard::has_more() == Some(true) {
            text = text + "\n" + &line()?;
        }
    }
    Ok(text)
}

fn line() -> rustyline::Result<String> {
    // A read would start again after Ctrl-C, so the wait is done here.
    while keyboard::has_more() == Some(false) {
        if signals::interrupted() {
            return Err(ReadlineError::Interrupted);
        }
    }
    let mut line = String::new();
    match io::stdin().read_line(&mut line)? {
        0 => Err(ReadlineError::Eof),
        _ => Ok(line.trim_end_matches(['\n', '\r']).to_owned()),
    }
}
