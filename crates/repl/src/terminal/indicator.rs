//! The line that shows that an input is still running.

use std::io::{self, Write};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use colored::Colorize;

/// The tenth of a second that the indicator shows, while it is on the screen.
static SHOWN: Mutex<Option<u128>> = Mutex::new(None);

const CLEAR_LINE: &str = "\r\x1b[K";

/// Draws or redraws the indicator on standard error, which must be a terminal.
pub(crate) fn show(elapsed: Duration) {
    let mut shown = SHOWN.lock().unwrap_or_else(PoisonError::into_inner);
    let tenths = elapsed.as_millis() / 100;
    if shown.replace(tenths) != Some(tenths) {
        let text = format!("running, {:.1} s (Ctrl-C stops it)", elapsed.as_secs_f64());
        write(&format!("{CLEAR_LINE}{}", text.dimmed()));
    }
}

/// Shows other words in its place.
pub(crate) fn say(text: &str) {
    let mut shown = SHOWN.lock().unwrap_or_else(PoisonError::into_inner);
    *shown = Some(u128::MAX);
    write(&format!("{CLEAR_LINE}{}", text.dimmed()));
}

/// Takes the indicator off the screen, if it is there.
pub(crate) fn hide() {
    if SHOWN
        .lock()
        .unwrap_or_else(PoisonError::into_inner)
        .take()
        .is_some()
    {
        write(CLEAR_LINE);
    }
}

fn write(text: &str) {
    // The indicator is a courtesy: a terminal that refuses it loses nothing.
    let _ = io::stderr().write_all(text.as_bytes());
}
