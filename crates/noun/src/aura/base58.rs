//! `@uc`: Bitcoin's base 58, with its four-byte checksum.

use super::digits;
use super::scanner::Scanner;
use crate::Atom;
use crate::limits::Stop;
use sha2::{Digest, Sha256};

const ALPHABET: &[u8; 58] = b"123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";

/// A version byte and a 160-bit hash. Shorter values are padded to this length.
const ADDRESS_BYTES: usize = 21;

/// The little-endian payload, with its checksum as the four lowest bytes.
fn with_checksum(payload: &[u8]) -> Atom {
    let mut message = payload.to_vec();
    message.resize(payload.len().max(ADDRESS_BYTES), 0);
    message.reverse();
    let hash = Sha256::digest(Sha256::digest(message));
    Atom::from_bytes(&[&[hash[3], hash[2], hash[1], hash[0]], payload].concat())
}

pub(super) fn write(value: &Atom, out: &mut Vec<u8>) -> Result<(), Stop> {
    let payload = value.to_bytes();
    out.extend(b"0c");
    out.resize(
        out.len() + ADDRESS_BYTES.saturating_sub(payload.len()),
        b'1',
    );
    let start = out.len();
    digits::write(&with_checksum(&payload), 58, out)?;
    for digit in &mut out[start..] {
        *digit = ALPHABET[usize::from(digits::value_of(*digit, 58).unwrap_or_default())];
    }
    Ok(())
}

/// Reads what follows `0c`.
pub(super) fn read(s: &mut Scanner) -> Option<Atom> {
    let value_of = |byte| {
        (0u8..)
            .zip(ALPHABET)
            .find(|&(_, &digit)| digit == byte)
            .map(|hit| hit.0)
    };
    let values: Vec<u8> = std::iter::from_fn(|| s.take(value_of)).collect();
    let whole = s.settle(digits::atom_from(&values, 58))?;
    let bytes = whole.to_bytes();
    let payload = bytes.get(4..).unwrap_or_default();
    (with_checksum(payload) == whole).then(|| Atom::from_bytes(payload))
}
