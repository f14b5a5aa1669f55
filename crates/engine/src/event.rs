//! `our`, `now` and `eny`: what a ship would tell each input.

use std::time::Duration;

use noun::Atom;

/// `~1970.1.1` in seconds; a `@da` counts them in its upper 64 bits.
const UNIX_EPOCH_SECONDS: u64 = 0x8000_000c_ce9e_0d80;

#[derive(Clone)]
pub struct Event {
    pub our: Atom,
    pub now: Atom,
    pub eny: Atom,
}

impl Event {
    /// The `@da` that lies this long after the start of 1970.
    pub fn date(since_1970: Duration) -> Atom {
        // A ship's clock ticks 65,536 times a second.
        let ticks = (u128::from(since_1970.subsec_nanos()) << 16) / 1_000_000_000;
        let seconds = u128::from(UNIX_EPOCH_SECONDS + since_1970.as_secs());
        Atom::from_bytes(&(seconds << 64 | ticks << 48).to_le_bytes())
    }
}
