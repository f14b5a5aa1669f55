//! The system's clock and entropy, and standard error as the log.

use std::hash::{BuildHasher, RandomState};
use std::time::{Duration, SystemTime};

use engine::host::{Clock, Entropy, Log};
use session::report::safe;

use crate::terminal::streams;

pub(super) struct System;

impl Clock for System {
    fn since_1970(&self) -> Duration {
        SystemTime::UNIX_EPOCH.elapsed().unwrap_or(Duration::ZERO)
    }
}

impl Entropy for System {
    fn draw(&self) -> [u8; 64] {
        let mut bytes = [0; 64];
        if getrandom::fill(&mut bytes).is_err() {
            // A sandbox may forbid the call; the standard library's hash keys still differ by run.
            bytes.fill_with(|| RandomState::new().hash_one(0) as u8);
        }
        bytes
    }
}

impl Log for System {
    fn write(&self, line: &str) {
        streams::err(safe(line));
    }
}
