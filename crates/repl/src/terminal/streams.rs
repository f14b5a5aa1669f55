//! Standard output and standard error, and what happens when they cannot be written.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use session::report::safe;

use super::{indicator, keyboard};
use crate::exit::Exit;

/// Writes a line to standard output.
pub(crate) fn out(line: impl AsRef<str>) {
    indicator::hide();
    if let Err(error) = write_line(&mut io::stdout().lock(), line.as_ref()) {
        give_up(&error);
    }
}

/// Writes a line to standard error. If that fails there is nowhere left to say so.
pub(crate) fn err(line: impl AsRef<str>) {
    indicator::hide();
    let written = write_line(&mut io::stderr().lock(), line.as_ref());
    if written.is_err_and(|error| error.kind() == ErrorKind::BrokenPipe) {
        leave(Exit::ClosedPipe);
    }
}

/// Reports a fault that is not an input's own, such as an unreadable file.
pub(crate) fn complain(message: impl Display) {
    err(format!("dojo: {}", safe(&message.to_string())));
}

/// One write for the text and its newline, so that lines from two streams do not interleave.
fn write_line(stream: &mut impl Write, line: &str) -> io::Result<()> {
    stream.write_all([line, "\n"].concat().as_bytes())?;
    stream.flush()
}

fn give_up(error: &io::Error) -> ! {
    // A reader that has seen enough, such as `head`, wants no message.
    if error.kind() == ErrorKind::BrokenPipe {
        leave(Exit::ClosedPipe);
    }
    complain(format!("cannot write to standard output: {error}"));
    leave(Exit::Usage)
}

fn leave(exit: Exit) -> ! {
    keyboard::restore();
    std::process::exit(exit as i32)
}
