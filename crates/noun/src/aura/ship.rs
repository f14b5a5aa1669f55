//! `@p` and `@q`: atoms spelled in syllables, scrambled or not.

use super::scanner::Scanner;
use super::scramble;
use super::syllables::{PREFIXES, SUFFIXES, Syllables};
use crate::Atom;
use crate::limits::{self, Stop};

/// Words of two syllables between one `--` and the next.
const WORDS_PER_BLOCK: usize = 4;

pub(super) fn write_ship(ship: &Atom, out: &mut Vec<u8>) -> Result<(), Stop> {
    let mut bytes = rescrambled(ship.clone(), scramble::conceal).to_bytes();
    if bytes.len() > 1 {
        bytes.resize(bytes.len().next_multiple_of(2), 0);
    }
    out.push(b'~');
    write_words(&bytes, "--", out)
}

pub(super) fn write_phonetic(value: &Atom, out: &mut Vec<u8>) -> Result<(), Stop> {
    out.extend(b".~");
    write_words(&value.to_bytes(), "-", out)
}

fn write_words(bytes: &[u8], between_blocks: &str, out: &mut Vec<u8>) -> Result<(), Stop> {
    limits::reserve(4 * bytes.len())?;
    let bytes = if bytes.is_empty() { &[0] } else { bytes };
    for (place, word) in bytes.chunks(2).enumerate().rev() {
        limits::check()?;
        if let Some(&high) = word.get(1) {
            out.extend(PREFIXES.spell(high));
        }
        out.extend(SUFFIXES.spell(word[0]));
        if place > 0 {
            out.extend(
                if place % WORDS_PER_BLOCK == 0 {
                    between_blocks
                } else {
                    "-"
                }
                .bytes(),
            );
        }
    }
    Ok(())
}

fn rescrambled(number: Atom, cipher: fn(u64) -> u64) -> Atom {
    number.as_u64().map_or(number, |small| cipher(small).into())
}

/// Reads what follows the sig of a ship's name.
pub(super) fn read_ship(s: &mut Scanner, may_be_padded: bool) -> Option<Atom> {
    let spelled = s
        .attempt(|s| read_long_name(s, may_be_padded))
        .or_else(|| Some(vec![read_lone_suffix(s)?]))?;
    Some(rescrambled(from_words(&spelled), scramble::reveal))
}

fn read_long_name(s: &mut Scanner, may_be_padded: bool) -> Option<Vec<u16>> {
    let mut words = vec![read_word(s)?];
    words.extend(std::iter::from_fn(|| s.after("-", read_word)).take(WORDS_PER_BLOCK - 1));
    while let Some(block) = s.after_break("--", read_block) {
        words.extend(block);
    }
    let is_padded = words[0] == 0 || (words.len() == 1 && words[0] <= 0xff);
    (!is_padded || (may_be_padded && matches!(words.len(), 1..=4 | 8))).then_some(words)
}

fn read_block(s: &mut Scanner) -> Option<[u16; WORDS_PER_BLOCK]> {
    Some([
        read_word(s)?,
        s.after("-", read_word)?,
        s.after("-", read_word)?,
        s.after("-", read_word)?,
    ])
}

/// Reads what follows the `.~` of a `@q`.
pub(super) fn read_phonetic(s: &mut Scanner) -> Option<Atom> {
    let mut words = vec![s.attempt(read_word).or_else(|| read_lone_suffix(s))?];
    words.extend(std::iter::from_fn(|| s.after_break("-", read_word)));
    Some(from_words(&words))
}

fn read_word(s: &mut Scanner) -> Option<u16> {
    Some(u16::from_be_bytes([
        read_syllable(s, &PREFIXES)?,
        read_syllable(s, &SUFFIXES)?,
    ]))
}

fn read_lone_suffix(s: &mut Scanner) -> Option<u16> {
    read_syllable(s, &SUFFIXES).map(u16::from)
}

fn read_syllable(s: &mut Scanner, table: &Syllables) -> Option<u8> {
    let mut letter = || s.take(|byte| byte.is_ascii_lowercase().then_some(byte));
    table.find(&[letter()?, letter()?, letter()?])
}

fn from_words(words: &[u16]) -> Atom {
    Atom::from_bytes(
        &words
            .iter()
            .rev()
            .flat_map(|word| word.to_le_bytes())
            .collect::<Vec<_>>(),
    )
}
