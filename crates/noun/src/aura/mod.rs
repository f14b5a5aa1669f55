//! The text form of every aura, written (`+co`) and read (`+so`).

mod address;
mod base58;
mod coin;
mod date;
mod digits;
pub mod float;
mod integer;
mod scanner;
pub mod scramble;
mod ship;
pub mod syllables;
#[cfg(test)]
mod tests;
pub mod text;

use crate::limits::Stop;
use crate::{Atom, Noun};
use scanner::Scanner;

/// A value that has a text form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Coin {
    /// An aura, such as `ud`, and an atom.
    Dime(Atom, Atom),
    /// Any noun, written as its jam: `~0ph`.
    Blob(Noun),
    /// Several coins: `._1_2__`.
    Many(Vec<Coin>),
}

/// Why a value has no text, or a well-formed text has no value. The reference crashes on these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// The reason, as a sentence without its full stop.
    Invalid(&'static str),
    Stop(Stop),
}

impl From<Stop> for Fault {
    fn from(stop: Stop) -> Self {
        Fault::Stop(stop)
    }
}

/// A rule of the literal grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Any literal (`+nuck:so`).
    Any,
    /// `1.000`, `0xff` and the other unsigned bases (`+bisk:so`).
    Unsigned,
    /// `-1`, `--0xff` (`+tash:so`).
    Signed,
    /// What follows a dot: an address, float, flag, `@q` or several coins (`+perd:so`).
    AfterDot,
    /// The same, atoms only (`+zust:so`).
    AtomAfterDot,
    /// What follows a sig: a date, span, ship, text or blob (`+twid:so`).
    AfterSig,
    /// The same, atoms only (`+crub:so`).
    AtomAfterSig,
    /// A ship's name as Vere's `+slaw` takes it: a name of up to four words, or of eight, may also
    /// start with `doz` or `dozzod`.
    PaddedShip,
    /// Decimal digits without dots or leading zeros, as `@ud` (`+dim:ag`).
    Digits,
}

/// The outcome of reading a literal from the start of some text.
#[derive(Clone, Debug)]
pub struct Reading {
    /// The coin, and the number of bytes that it took.
    pub found: Option<(Coin, usize)>,
    /// The furthest offset that any alternative reached: where to point at a syntax error.
    pub reach: usize,
    /// Set when the text has a literal's shape but no value; `found` is then empty.
    pub fault: Option<Fault>,
}

/// Reads the longest literal of the given form that starts `text`.
pub fn scan(form: Form, text: &[u8]) -> Reading {
    let mut scanner = Scanner::new(text);
    let coin = coin::read(form, &mut scanner);
    scanner.finish(coin)
}

/// Reads any literal that starts `text`, with the number of bytes that it took (`+nuck:so`).
pub fn read(text: &[u8]) -> Option<(Coin, usize)> {
    scan(Form::Any, text).found
}

/// Appends an atom's text in the given aura. An unknown aura is written as plain hexadecimal.
pub fn write_atom(aura: &[u8], value: &Atom, out: &mut Vec<u8>) -> Result<(), Fault> {
    coin::write_atom(aura, value, out)
}

/// A coin's exact text (`+rend:co`), which for `@ta` and `@tas` may be any bytes.
pub fn print_bytes(coin: &Coin) -> Result<Vec<u8>, Fault> {
    let mut out = Vec::new();
    coin::write(coin, &mut out)?;
    Ok(out)
}

/// A coin's text for people to read. Text that is not valid in its aura is shown as a blob.
pub fn print(coin: &Coin) -> Result<String, Stop> {
    match print_bytes(coin) {
        Ok(bytes) => Ok(String::from_utf8_lossy(&bytes).into_owned()),
        Err(Fault::Stop(stop)) => Err(stop),
        Err(Fault::Invalid(_)) => print(&Coin::Blob(coin.to_noun())),
    }
}
