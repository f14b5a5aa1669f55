//! Reads and checks the values of flags.

use std::path::PathBuf;
use std::time::Duration;

use engine::literal;

use crate::machine::store;

pub(super) fn folder(text: &str) -> Result<PathBuf, &'static str> {
    Some(PathBuf::from(text))
        .filter(|path| path.is_dir())
        .ok_or("there is no such folder")
}

pub(super) fn session_name(text: &str) -> Result<String, &'static str> {
    let rule =
        "a name is up to 100 letters, digits, `-`, `_` and `.`, and starts with a letter or digit";
    store::is_valid_name(text)
        .then(|| text.to_owned())
        .ok_or(rule)
}

pub(super) fn seconds(text: &str) -> Result<Duration, &'static str> {
    let number = text
        .parse()
        .ok()
        .and_then(|number| Duration::try_from_secs_f64(number).ok());
    number.ok_or("expected a number of seconds, such as 5 or 0.5")
}

/// A bare number is megabytes.
pub(super) fn size(text: &str) -> Result<usize, &'static str> {
    /// The library alone takes a good part of this.
    const LEAST: usize = 32 << 20;
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let shift = match unit.to_ascii_lowercase().as_str() {
        "k" | "kb" | "kib" => Some(10),
        "" | "m" | "mb" | "mib" => Some(20),
        "g" | "gb" | "gib" => Some(30),
        _ => None,
    };
    let (number, shift) = number
        .trim()
        .parse::<f64>()
        .ok()
        .zip(shift)
        .ok_or("expected a size, such as 512M or 2G")?;
    Some((number * f64::from(1 << shift)) as usize)
        .filter(|&bytes| bytes >= LEAST)
        .ok_or("the least is 32M")
}

pub(super) fn ship(text: &str) -> Result<String, &'static str> {
    with_aura(text, "p").ok_or("expected a ship's name, such as ~zod or ~sampel-palnet")
}

pub(super) fn date(text: &str) -> Result<String, &'static str> {
    with_aura(text, "da").ok_or("expected a date, such as ~2025.1.1 or ~2025.1.1..12.30.00")
}

pub(super) fn entropy(text: &str) -> Result<String, &'static str> {
    literal::read(text)
        .map(|_| text.to_owned())
        .ok_or("expected a Hoon number, such as 42, 1.000 or 0v1f")
}

/// The leading `~` is optional, since a shell may take it for a home folder.
fn with_aura(text: &str, aura: &str) -> Option<String> {
    let literal = format!("~{}", text.strip_prefix('~').unwrap_or(text));
    (literal::read(&literal)?.0 == aura).then_some(literal)
}
