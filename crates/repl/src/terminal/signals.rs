//! Ctrl-C.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use crate::exit::Exit;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// How long a command has to wind down after Ctrl-C. One that is waiting for input never will.
const GRACE: Duration = Duration::from_millis(250);

/// What Ctrl-C ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ends {
    Input,
    Process,
}

pub(crate) fn install(ends: Ends) {
    // This fails where the caller has set the signal to be ignored, and so it stays ignored.
    let _ = ctrlc::try_set_handler(move || {
        INTERRUPTED.store(true, Ordering::Relaxed);
        if ends == Ends::Process {
            std::thread::sleep(GRACE);
            std::process::exit(Exit::Interrupted as i32);
        }
    });
}

/// Whether Ctrl-C has been pressed since the last `forget`.
pub(crate) fn interrupted() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}

pub(crate) fn forget() {
    INTERRUPTED.store(false, Ordering::Relaxed);
}
