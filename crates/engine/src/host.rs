//! What a session is handed of the outside, besides files.

use std::rc::Rc;
use std::time::Duration;

pub trait Clock {
    fn since_1970(&self) -> Duration;
}

pub trait Entropy {
    fn draw(&self) -> [u8; 64];
}

/// Takes what `~&` and other hints print, a line at a time, while the work goes on.
pub trait Log {
    fn write(&self, line: &str);
}

/// Decides whether to stop. It stops work through the thread's `noun::limits::handle`.
pub trait Guard {
    /// Work starts, and may take this long.
    fn begin(&self, timeout: Option<Duration>);
    /// The work is over, and nothing may stop the thread until the next `begin`.
    fn end(&self);
    /// Whether the person has asked to stop, so that no more work should start.
    fn interrupted(&self) -> bool;
}

/// By default the clock stands at 1970, the entropy is zero and nothing stops the work.
#[derive(Clone)]
pub struct Host {
    pub clock: Rc<dyn Clock>,
    pub entropy: Rc<dyn Entropy>,
    /// Without one, each answer holds its log.
    pub log: Option<Rc<dyn Log>>,
    pub guard: Rc<dyn Guard>,
}

impl Default for Host {
    fn default() -> Host {
        let still = Rc::new(Still);
        Host {
            clock: still.clone(),
            entropy: still.clone(),
            log: None,
            guard: still,
        }
    }
}

struct Still;

impl Clock for Still {
    fn since_1970(&self) -> Duration {
        Duration::ZERO
    }
}

impl Entropy for Still {
    fn draw(&self) -> [u8; 64] {
        [0; 64]
    }
}

impl Guard for Still {
    fn begin(&self, _: Option<Duration>) {}

    fn end(&self) {}

    fn interrupted(&self) -> bool {
        false
    }
}
