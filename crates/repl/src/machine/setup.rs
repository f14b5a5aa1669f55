//! Starts sessions on this machine, as the flags ask.

use std::io::{self, IsTerminal};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use desk::Files;
use engine::Host;
use engine::host::Log;
use session::{Session, Settings};

use super::desks::Desks;
use super::host::System;
use super::watchdog::Watchdog;

/// All that is needed to start a session, on any thread.
#[derive(Clone)]
pub(crate) struct Setup {
    pub settings: Settings,
    pub desks: Desks,
}

impl Setup {
    /// A session that writes nothing itself: each answer holds its log.
    pub fn quiet_session(&self, settings: Settings) -> Session {
        self.session(settings, None, false)
    }

    /// A session that logs to standard error as it goes, and on a terminal shows that it is busy.
    /// No other kind writes to disk.
    pub fn live_session(&self, settings: Settings) -> Session {
        let session = self.session(settings, Some(Rc::new(System)), io::stderr().is_terminal());
        self.desks.open_for_writing(&session.desk);
        session
    }

    /// A quiet session on these files, whose work stops while `cancel` is set.
    pub fn cancellable_session(
        settings: Settings,
        files: Rc<dyn Files>,
        cancel: Arc<AtomicBool>,
    ) -> Session {
        Session::new(
            settings,
            host(None, Watchdog::new(false, cancel)),
            Some(files),
        )
    }

    fn session(&self, settings: Settings, log: Option<Rc<dyn Log>>, indicate: bool) -> Session {
        let host = host(log, Watchdog::new(indicate, Arc::default()));
        Session::new(settings, host, self.desks.files())
    }
}

fn host(log: Option<Rc<dyn Log>>, watchdog: Watchdog) -> Host {
    Host {
        clock: Rc::new(System),
        entropy: Rc::new(System),
        log,
        guard: Rc::new(watchdog),
    }
}
