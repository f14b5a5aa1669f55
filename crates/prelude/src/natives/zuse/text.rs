//! Cords as lines, and bytes as hexadecimal.

use nock::Error;
use noun::{Noun, limits};

use super::sample::{atom, big_endian, from_little_endian, sample};

/// `+to-wain`
pub(super) fn split_lines(core: &Noun) -> Result<Noun, Error> {
    let text = atom(sample(core)?)?.to_bytes();
    if text.is_empty() {
        return Ok(Noun::NULL);
    }
    let text = text.strip_suffix(b"\n").unwrap_or(&text);
    let mut lines = text.rsplit(|byte| *byte == b'\n');
    lines.try_fold(Noun::NULL, |later, line| {
        limits::check()?;
        Ok(Noun::cell(from_little_endian(line), later))
    })
}

/// `+en:base16`
pub(super) fn hexadecimal(core: &Noun) -> Result<Noun, Error> {
    let bytes = big_endian(sample(core)?)?;
    limits::reserve(bytes.len().saturating_mul(4))?;
    let nibbles = bytes.iter().flat_map(|byte| [byte >> 4, byte & 0xf]);
    let digits: Vec<u8> = nibbles
        .map(|nibble| b"0123456789abcdef"[usize::from(nibble)])
        .collect();
    Ok(from_little_endian(&digits))
}
