//! The browser as a session's host. There is no other thread, so the work looks up now and then.

use std::rc::Rc;
use std::time::Duration;

use engine::Host;
use engine::host::{Clock, Entropy, Guard};
use noun::limits::{self, Stop};

use crate::imports;

struct Browser;

pub fn host() -> Host {
    let browser = Rc::new(Browser);
    Host {
        clock: browser.clone(),
        entropy: browser.clone(),
        log: None,
        guard: browser,
    }
}

pub fn now() -> Duration {
    Duration::from_secs_f64(imports::milliseconds_since_1970().max(0.0) / 1000.0)
}

impl Clock for Browser {
    fn since_1970(&self) -> Duration {
        now()
    }
}

impl Entropy for Browser {
    fn draw(&self) -> [u8; 64] {
        imports::entropy()
    }
}

impl Guard for Browser {
    fn begin(&self, timeout: Option<Duration>) {
        let deadline = timeout.and_then(|timeout| now().checked_add(timeout));
        limits::set_poll(Some(Rc::new(move || {
            if imports::wants_to_stop() {
                limits::handle().raise(Stop::Interrupted);
            } else if deadline.is_some_and(|deadline| now() >= deadline) {
                limits::handle().raise(Stop::Time);
            }
        })));
    }

    fn end(&self) {
        limits::set_poll(None);
        limits::handle().clear();
    }

    fn interrupted(&self) -> bool {
        imports::wants_to_stop()
    }
}
