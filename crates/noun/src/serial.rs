//! Urbit's serial form of a noun: `+jam` and `+cue`.

use crate::bits::{Writer, low_mask, slice, word_at};
use crate::distinct::subtrees;
use crate::{Atom, Noun};

/// Packs a noun into an atom.
pub fn jam(noun: &Noun) -> Atom {
    let subtrees = subtrees(noun);
    // Only the whole noun is written at zero, and nothing refers back to that.
    let mut written_at = vec![0_u64; subtrees.len()];
    let mut out = Writer::default();
    let mut pending = vec![subtrees.len() as u32 - 1];
    while let Some(number) = pending.pop() {
        let subtree = &subtrees[number as usize];
        let earlier = written_at[number as usize];
        if earlier == 0 {
            written_at[number as usize] = out.position() as u64;
        }
        match subtree.noun.as_atom() {
            None if earlier == 0 => {
                out.push(0b01, 2);
                pending.extend([subtree.halves[1], subtree.halves[0]]);
            }
            Some(atom) if earlier == 0 || atom.bit_len() <= earlier.ilog2() as usize + 1 => {
                out.push(0, 1);
                write_with_length(&mut out, atom);
            }
            _ => {
                out.push(0b11, 2);
                write_with_length(&mut out, &earlier.into());
            }
        }
    }
    out.finish()
}

/// Writes the length of the length in unary, the length without its top bit, then the atom (`+mat`).
#[inline]
fn write_with_length(out: &mut Writer, atom: &Atom) {
    let length = atom.bit_len();
    let length_bits = (usize::BITS - length.leading_zeros()) as usize;
    out.push(1 << length_bits, length_bits + 1);
    out.push(length as u64, length_bits.saturating_sub(1));
    match atom.as_u64() {
        Some(word) => out.push(word, length),
        None => out.copy(atom, 0, length),
    }
}

/// Reads a length-prefixed atom at bit `from` (`+rub`), with the number of bits that it claims to
/// take. A claim too large for a `usize` is given as `usize::MAX`.
#[inline]
fn rub(packed: &Atom, words: &[u64], from: usize) -> Option<(usize, Atom)> {
    let mut at = from;
    while word_at(words, at) == 0 {
        at = at.checked_add(64).filter(|&at| at / 64 < words.len())?;
    }
    let first_one = at + word_at(words, at).trailing_zeros() as usize;
    let length = match first_one - from {
        0 => return Some((1, Atom::small(0))),
        bits if bits < usize::BITS as usize - 1 => {
            let top = 1 << (bits - 1);
            top | word_at(words, first_one + 1) as usize & (top - 1)
        }
        _ => usize::MAX,
    };
    let prefix = 2 * (first_one - from);
    let atom = match length {
        ..=64 => Atom::from(word_at(words, from + prefix) & low_mask(length)),
        _ => slice(packed, from + prefix, length),
    };
    Some((prefix.saturating_add(length), atom))
}

/// Unpacks a noun from an atom, unless the atom is not a packed noun.
pub fn cue(packed: &Atom) -> Option<Noun> {
    // Each atom and cell by its position, in order. An unfinished cell is a clone of `unfinished`.
    let mut seen: Vec<(usize, Noun)> = Vec::new();
    let unfinished = Noun::cell(0, 0);
    // The cells being read: their place in `seen`, and their head if it is complete.
    let mut open: Vec<(usize, Option<Noun>)> = Vec::new();
    let (mut at, words) = (0_usize, &*packed.words());
    loop {
        let tag = word_at(words, at);
        let mut noun = if tag & 1 == 0 {
            let (used, atom) = rub(packed, words, at.checked_add(1)?)?;
            seen.push((at, Noun::from(&atom)));
            at = (at + 1).saturating_add(used);
            Noun::from(atom)
        } else if tag & 2 == 0 {
            open.push((seen.len(), None));
            seen.push((at, unfinished.clone()));
            at += 2;
            continue;
        } else {
            let (used, place) = rub(packed, words, at + 2)?;
            at = (at + 2).saturating_add(used);
            let place = usize::try_from(place.as_u64()?).ok()?;
            let (_, noun) = &seen[seen.binary_search_by_key(&place, |entry| entry.0).ok()?];
            (!noun.same(&unfinished)).then(|| noun.clone())?
        };
        loop {
            match open.pop() {
                None => return Some(noun),
                Some((entry, None)) => break open.push((entry, Some(noun))),
                Some((entry, Some(head))) => {
                    noun = Noun::cell(head, noun);
                    seen[entry].1 = noun.clone();
                }
            }
        }
    }
}
