//! Atoms as Hoon writes them.

use noun::Atom;
use noun::aura::{self, Coin};

/// The aura and the value of a text that is one atom.
pub fn read(text: &str) -> Option<(String, Atom)> {
    match aura::read(text.as_bytes())? {
        (Coin::Dime(aura, value), length) if length == text.len() => Some((aura.text(), value)),
        _ => None,
    }
}

/// An atom as a literal of an aura.
pub fn spell(aura: &str, value: &Atom) -> String {
    // Printing fails only when the input is being stopped, and then nothing reads the text.
    aura::print(&Coin::Dime(aura.into(), value.clone())).unwrap_or_default()
}
