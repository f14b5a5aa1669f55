//! `our`, `now` and `eny`: what a ship would tell each input.

use std::hash::{BuildHasher, RandomState};
use std::time::{Duration, SystemTime};

use noun::Atom;
use noun::aura::{self, Coin};

use crate::settings::Settings;

/// `~1970.1.1` in seconds; a `@da` counts them in its upper 64 bits.
const UNIX_EPOCH_SECONDS: u64 = 0x8000_000c_ce9e_0d80;

#[derive(Clone)]
pub(crate) struct Event {
    pub our: Atom,
    pub now: Atom,
    pub eny: Atom,
}

impl Event {
    /// The values of the flags, and otherwise `~zod`, the clock and fresh entropy.
    pub fn new(settings: &Settings) -> Event {
        let given = |flag: &Option<String>| Some(literal(flag.as_ref()?)?.1);
        Event {
            our: given(&settings.our).unwrap_or_default(),
            now: given(&settings.now).unwrap_or_else(clock),
            eny: given(&settings.eny).unwrap_or_else(entropy),
        }
    }
}

/// The aura and the value of a text that is one atom.
pub(crate) fn literal(text: &str) -> Option<(String, Atom)> {
    match aura::read(text.as_bytes())? {
        (Coin::Dime(aura, value), length) if length == text.len() => Some((aura.text(), value)),
        _ => None,
    }
}

/// An atom as a literal of an aura.
pub(crate) fn spell(aura: &str, value: &Atom) -> String {
    // Printing fails only when the input is being stopped, and then nothing reads the text.
    aura::print(&Coin::Dime(aura.into(), value.clone())).unwrap_or_default()
}

fn clock() -> Atom {
    let since = SystemTime::UNIX_EPOCH.elapsed().unwrap_or(Duration::ZERO);
    // A ship's clock ticks 65,536 times a second.
    let ticks = (u128::from(since.subsec_nanos()) << 16) / 1_000_000_000;
    let seconds = u128::from(UNIX_EPOCH_SECONDS + since.as_secs());
    Atom::from_bytes(&(seconds << 64 | ticks << 48).to_le_bytes())
}

fn entropy() -> Atom {
    let mut bytes = [0; 64];
    if getrandom::fill(&mut bytes).is_err() {
        // A sandbox may forbid the call; the standard library's hash keys still differ by run.
        bytes.fill_with(|| RandomState::new().hash_one(0) as u8);
    }
    Atom::from_bytes(&bytes)
}
