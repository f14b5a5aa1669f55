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

/// What a packed noun has at some position.
enum Token {
    Cell,
    /// The position and length of its bits.
    Atom(usize, usize),
    /// The position of a noun that was written before.
    Reference(usize),
}

/// Reads the token at `at`, and moves past it. A position too large for a `usize` is `usize::MAX`.
#[inline(always)]
fn read_token(packed: &Atom, words: &[u64], at: &mut usize) -> Option<Token> {
    let tag = word_at(words, *at) & 0b11;
    let from = at.checked_add(1 + (tag & 1) as usize)?;
    if tag == 0b01 {
        *at = from;
        return Some(Token::Cell);
    }
    let (start, length) = read_length(words, from)?;
    *at = start.saturating_add(length);
    Some(match tag {
        0b11 => Token::Reference(slice(packed, start, length).as_u64()?.try_into().ok()?),
        _ => Token::Atom(start, length),
    })
}

/// Where the atom that is written with its length at `from` starts, and that length (`+rub`).
#[inline(always)]
fn read_length(words: &[u64], from: usize) -> Option<(usize, usize)> {
    let mut at = from;
    while word_at(words, at) == 0 {
        at = at.checked_add(64).filter(|&at| at / 64 < words.len())?;
    }
    let first_one = at + word_at(words, at).trailing_zeros() as usize;
    let length = match first_one - from {
        0 => return Some((from + 1, 0)),
        bits if bits < usize::BITS as usize - 1 => {
            let top = 1 << (bits - 1);
            top | word_at(words, first_one + 1) as usize & (top - 1)
        }
        _ => usize::MAX,
    };
    Some((from + 2 * (first_one - from), length))
}

/// The positions that a packed noun refers back to, in order. Only the nouns there need be kept.
fn referents(packed: &Atom, words: &[u64]) -> Option<Vec<usize>> {
    let (mut positions, mut at, mut unread) = (Vec::new(), 0, 1_usize);
    while unread > 0 {
        match read_token(packed, words, &mut at)? {
            Token::Cell => unread += 2,
            Token::Atom(..) => {}
            Token::Reference(position) => positions.push(position),
        }
        unread -= 1;
    }
    positions.sort_unstable();
    positions.dedup();
    Some(positions)
}

/// Unpacks a noun from an atom, unless the atom is not a packed noun.
pub fn cue(packed: &Atom) -> Option<Noun> {
    let words = &*packed.words();
    let referents = referents(packed, words)?;
    // The noun at each of those positions, once it is complete.
    let mut kept: Vec<Option<Noun>> = Vec::with_capacity(referents.len());
    // The cells being read: their place in `kept` if they have one, and their head if it is complete.
    let mut open: Vec<(Option<usize>, Option<Noun>)> = Vec::new();
    let mut at = 0;
    loop {
        let place = (referents.get(kept.len()) == Some(&at)).then_some(kept.len());
        kept.extend(place.map(|_| None));
        let (mut noun, mut place) = match read_token(packed, words, &mut at)? {
            Token::Cell => {
                open.push((place, None));
                continue;
            }
            Token::Atom(start, length @ ..=64) => {
                ((word_at(words, start) & low_mask(length)).into(), place)
            }
            Token::Atom(start, length) => (slice(packed, start, length).into(), place),
            Token::Reference(to) => (kept.get(referents.binary_search(&to).ok()?)?.clone()?, None),
        };
        loop {
            if let Some(place) = place {
                kept[place] = Some(noun.clone());
            }
            match open.last_mut() {
                None => return Some(noun),
                Some((_, head @ None)) => break *head = Some(noun),
                Some((cell, head)) => (noun, place) = (Noun::cell(head.take()?, noun), *cell),
            }
            open.pop();
        }
    }
}
