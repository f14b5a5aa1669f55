//! The choices that shape a session.

use std::time::Duration;

#[derive(Clone, Debug)]
pub struct Settings {
    /// Repair nothing.
    pub strict: bool,
    pub width: usize,
    pub timeout: Option<Duration>,
    /// In bytes.
    pub memory: usize,
    /// A value that is too big to print shows its start, instead of failing.
    pub abridge: bool,
    /// The next three are literals, which stand in for `~zod`, the clock and fresh entropy.
    pub our: Option<String>,
    pub now: Option<String>,
    pub eny: Option<String>,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            strict: false,
            width: 80,
            timeout: None,
            memory: 2 << 30,
            abridge: false,
            our: None,
            now: None,
            eny: None,
        }
    }
}
