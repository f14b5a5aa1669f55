//! Reading a native's sample, and atoms as bytes in either order.

use nock::Error;
use noun::limits::{self, Stop};
use noun::{Atom, Noun};

/// How many bytes are processed between two checks for an interrupt.
const CHUNK: usize = 1 << 16;

pub(super) fn sample(core: &Noun) -> Result<&Noun, Error> {
    core.at(6).ok_or_else(Error::crash)
}

pub(super) fn parts<const N: usize>(tuple: &Noun) -> Result<[&Noun; N], Error> {
    tuple.as_tuple().ok_or_else(Error::crash)
}

pub(super) fn arguments<const N: usize>(core: &Noun) -> Result<[&Noun; N], Error> {
    parts(sample(core)?)
}

pub(super) fn atom(noun: &Noun) -> Result<&Atom, Error> {
    noun.as_atom().ok_or_else(Error::crash)
}

/// A number, where any that is too large for a `usize` counts as the largest.
pub(super) fn number(noun: &Noun) -> Result<usize, Error> {
    let small = atom(noun)?.as_u64().and_then(|n| usize::try_from(n).ok());
    Ok(small.unwrap_or(usize::MAX))
}

/// A number of bytes that there is room for, twice: as a buffer and then as an atom.
pub(super) fn size(noun: &Noun) -> Result<usize, Error> {
    let size = number(noun)?;
    limits::reserve(size.saturating_mul(2))?;
    Ok(size)
}

/// The low `N` bytes of an atom, lowest first.
pub(super) fn array<const N: usize>(noun: &Noun) -> Result<[u8; N], Error> {
    let mut bytes = [0; N];
    fill(&mut bytes, atom(noun)?);
    Ok(bytes)
}

/// The low `size` bytes of an atom, lowest first.
pub(super) fn low_bytes(size: usize, noun: &Noun) -> Result<Vec<u8>, Error> {
    limits::reserve(size)?;
    let mut bytes = vec![0; size];
    fill(&mut bytes, atom(noun)?);
    Ok(bytes)
}

fn fill(buffer: &mut [u8], atom: &Atom) {
    atom.with_bytes(|bytes| {
        let shared = bytes.len().min(buffer.len());
        buffer[..shared].copy_from_slice(&bytes[..shared]);
    });
}

/// The bytes of a `[size atom]` whose first byte is the lowest, as in `$octs`.
pub(super) fn little_endian(sized: &Noun) -> Result<Vec<u8>, Error> {
    let [length, data] = parts(sized)?;
    low_bytes(size(length)?, data)
}

/// The bytes of a `[size atom]` whose first byte is the highest, as in `$byts`.
pub(super) fn big_endian(sized: &Noun) -> Result<Vec<u8>, Error> {
    let mut bytes = little_endian(sized)?;
    bytes.reverse();
    Ok(bytes)
}

pub(super) fn from_little_endian(bytes: &[u8]) -> Noun {
    Atom::from_bytes(bytes).into()
}

pub(super) fn from_big_endian(mut bytes: Vec<u8>) -> Noun {
    bytes.reverse();
    from_little_endian(&bytes)
}

/// Hands over `bytes` in pieces, so that a long computation can be interrupted.
pub(super) fn feed(bytes: &[u8], mut consume: impl FnMut(&[u8])) -> Result<(), Stop> {
    bytes.chunks(CHUNK).try_for_each(|chunk| {
        consume(chunk);
        limits::check()
    })
}
