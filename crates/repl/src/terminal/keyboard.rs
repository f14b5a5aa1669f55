//! The modes in which the terminal hands over what is typed.

use std::time::Duration;

#[derive(Clone, Copy)]
pub(crate) enum Mode {
    /// Keys wait, unseen and unchanged, for the line editor. The terminal's own editing would show
    /// a hidden reply that is typed ahead, cut a long line short and swallow Ctrl-D.
    Held,
    /// The terminal gathers each line, and does not show it.
    Hidden,
}

/// What comes with no pause as long as this came together.
pub(crate) const PAUSE: Duration = Duration::from_millis(200);

/// Whether the terminal cannot move its cursor. These are the names that rustyline refuses.
pub(crate) fn is_dumb() -> bool {
    let names = ["dumb", "cons25", "emacs"];
    std::env::var("TERM").is_ok_and(|term| names.iter().any(|it| term.eq_ignore_ascii_case(it)))
}

pub(crate) use system::{discard, end_at_pause, has_more, restore, set};

// A terminal that refuses a mode still works, so no error is passed on.
#[cfg(unix)]
mod system {
    use std::io::stdin;
    use std::os::fd::AsFd;
    use std::sync::{Mutex, PoisonError};

    use nix::poll::{PollFd, PollFlags, poll};
    use nix::sys::termios::SpecialCharacterIndices::{VMIN, VTIME};
    use nix::sys::termios::{self, FlushArg, InputFlags, LocalFlags, SetArg, Termios};

    use super::{Mode, PAUSE};

    /// The modes as they were found, while they are changed.
    static FOUND: Mutex<Option<Termios>> = Mutex::new(None);

    fn change(edit: impl FnOnce(&mut Termios)) {
        if let Ok(mut modes) = termios::tcgetattr(stdin()) {
            edit(&mut modes);
            let _ = termios::tcsetattr(stdin(), SetArg::TCSANOW, &modes);
        }
    }

    pub(crate) fn set(mode: Mode) {
        change(|modes| {
            let mut found = FOUND.lock().unwrap_or_else(PoisonError::into_inner);
            found.get_or_insert_with(|| modes.clone());
            modes.local_flags -= LocalFlags::ECHO;
            if let Mode::Held = mode {
                modes.local_flags -= LocalFlags::ICANON;
                modes.input_flags -= InputFlags::ICRNL;
                modes.control_chars[VMIN as usize] = 1;
                modes.control_chars[VTIME as usize] = 0;
            }
        });
    }

    /// Undoes `set`.
    pub(crate) fn restore() {
        if let Some(found) = FOUND.lock().unwrap_or_else(PoisonError::into_inner).take() {
            change(|modes| *modes = found);
        }
    }

    /// Until the line editor returns, a pause reads as the end of input. False where it cannot.
    pub(crate) fn end_at_pause() -> bool {
        change(|modes| {
            modes.control_chars[VMIN as usize] = 0;
            modes.control_chars[VTIME as usize] = (PAUSE.as_millis() / 100) as u8;
        });
        true
    }

    /// Whether there is something to read before a pause is over, if that can be known.
    pub(crate) fn has_more() -> Option<bool> {
        let stdin = stdin();
        let mut watched = [PollFd::new(stdin.as_fd(), PollFlags::POLLIN)];
        Some(poll(&mut watched, PAUSE.as_millis() as u16).is_ok_and(|ready| ready > 0))
    }

    /// Drops what is typed and not yet read.
    pub(crate) fn discard() {
        let _ = termios::tcflush(stdin(), FlushArg::TCIFLUSH);
    }
}

/// A Windows console shows and edits nothing until it is read.
#[cfg(not(unix))]
mod system {
    pub(crate) fn set(_: super::Mode) {}

    pub(crate) fn restore() {}

    pub(crate) fn end_at_pause() -> bool {
        false
    }

    pub(crate) fn has_more() -> Option<bool> {
        None
    }

    pub(crate) fn discard() {}
}
