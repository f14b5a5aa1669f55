//! A thread that stops a session's work on Ctrl-C, when it is cancelled, or when its time is up.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use engine::host::Guard;
use noun::limits::{self, Handle, Stop};

use crate::terminal::{indicator, signals, streams};

const TICK: Duration = Duration::from_millis(10);
const INDICATOR_DELAY: Duration = Duration::from_secs(1);
const STACK_BYTES: usize = 128 << 10;

/// Watches the thread that made it.
pub(super) struct Watchdog {
    shared: Arc<(Mutex<State>, Condvar)>,
    handle: Handle,
    /// Work that takes a while shows that it is running.
    indicate: bool,
    /// Stops the work as Ctrl-C does, while it is set.
    cancel: Arc<AtomicBool>,
}

#[derive(Default)]
struct State {
    work: Option<Work>,
    /// The thread waits to be woken, and does not tick.
    asleep: bool,
    dismissed: bool,
}

struct Work {
    started: Instant,
    timeout: Option<Duration>,
    indicate: bool,
    cancel: Arc<AtomicBool>,
}

impl Watchdog {
    pub fn new(indicate: bool, cancel: Arc<AtomicBool>) -> Watchdog {
        let watchdog = Watchdog {
            shared: Arc::default(),
            handle: limits::handle(),
            indicate,
            cancel,
        };
        let (shared, handle) = (Arc::clone(&watchdog.shared), watchdog.handle);
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
        if let Err(error) = thread.spawn(move || patrol(&shared, handle)) {
            streams::complain(format!("inputs cannot be stopped: {error}"));
        }
        watchdog
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.shared.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Guard for Watchdog {
    fn begin(&self, timeout: Option<Duration>) {
        let mut state = self.state();
        state.work = Some(Work {
            started: Instant::now(),
            timeout,
            indicate: self.indicate,
            cancel: Arc::clone(&self.cancel),
        });
        if state.asleep {
            self.shared.1.notify_one();
        }
    }

    fn end(&self) {
        // The thread raises only while it holds the lock and sees work, so none can follow this.
        self.state().work = None;
        self.handle.clear();
        // Otherwise what is shown there is someone else's, such as a build's progress.
        if self.indicate {
            indicator::hide();
        }
    }

    fn interrupted(&self) -> bool {
        signals::interrupted() || self.cancel.load(Ordering::Relaxed)
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        self.state().dismissed = true;
        self.shared.1.notify_one();
    }
}

fn patrol((state, alarm): &(Mutex<State>, Condvar), handle: Handle) {
    let mut state = state.lock().unwrap_or_else(PoisonError::into_inner);
    while !state.dismissed {
        match &state.work {
            Some(work) => inspect(work, handle),
            None => {
                state.asleep = true;
                state = alarm.wait(state).unwrap_or_else(PoisonError::into_inner);
                state.asleep = false;
            }
        }
        state = alarm
            .wait_timeout(state, TICK)
            .unwrap_or_else(PoisonError::into_inner)
            .0;
    }
}

fn inspect(work: &Work, handle: Handle) {
    let elapsed = work.started.elapsed();
    if signals::interrupted() || work.cancel.load(Ordering::Relaxed) {
        handle.raise(Stop::Interrupted);
    } else if work.timeout.is_some_and(|timeout| elapsed >= timeout) {
        handle.raise(Stop::Time);
    } else if work.indicate && elapsed >= INDICATOR_DELAY {
        indicator::show(elapsed);
    }
}
