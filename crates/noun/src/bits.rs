//! Reading runs of bits out of atoms, and joining them into new ones.

use crate::Atom;

/// The 64 bits of `words` that begin at bit `from`, with zeros past the end.
#[inline]
pub fn word_at(words: &[u64], from: usize) -> u64 {
    let word = |index: usize| words.get(index).copied().unwrap_or(0);
    match (from / 64, from % 64) {
        (index, 0) => word(index),
        (index, shift) => word(index) >> shift | word(index + 1) << (64 - shift),
    }
}

/// A word with its lowest `count` bits set.
#[inline]
pub fn low_mask(count: usize) -> u64 {
    if count >= 64 {
        u64::MAX
    } else {
        (1 << count) - 1
    }
}

/// The `count` bits of `atom` that begin at bit `from`.
#[inline]
pub fn slice(atom: &Atom, from: usize, count: usize) -> Atom {
    let count = count.min(atom.bit_len().saturating_sub(from));
    if count <= 64 {
        return Atom::from(word_at(&atom.words(), from) & low_mask(count));
    }
    let mut writer = Writer::with_capacity(count);
    writer.copy(atom, from, count);
    writer.finish()
}

/// Builds an atom from its low bits up.
#[derive(Default)]
pub struct Writer {
    words: Vec<u64>,
    position: usize,
}

impl Writer {
    pub fn with_capacity(bits: usize) -> Writer {
        Writer {
            words: Vec::with_capacity(bits.div_ceil(64)),
            position: 0,
        }
    }

    /// How many bits have been written.
    pub fn position(&self) -> usize {
        self.position
    }

    /// Appends the lowest `count` bits of `word`, at most 64.
    #[inline]
    pub fn push(&mut self, word: u64, count: usize) {
        let (word, used) = (word & low_mask(count), self.position % 64);
        match self.words.last_mut() {
            Some(last) if used > 0 => {
                *last |= word << used;
                if used + count > 64 {
                    self.words.push(word >> (64 - used));
                }
            }
            _ if count > 0 => self.words.push(word),
            _ => {}
        }
        self.position += count;
    }

    /// Appends `count` zeros.
    pub fn skip(&mut self, count: usize) {
        self.position += count;
        self.words.resize(self.position.div_ceil(64), 0);
    }

    /// Appends the `count` bits of `atom` that begin at bit `from`.
    pub fn copy(&mut self, atom: &Atom, from: usize, count: usize) {
        let words = atom.words();
        let mut copied = 0;
        if self.position.is_multiple_of(64) && from.is_multiple_of(64) {
            let rest = words.get(from / 64..).unwrap_or_default();
            let whole = &rest[..rest.len().min(count / 64)];
            self.words.extend_from_slice(whole);
            copied = whole.len() * 64;
            self.position += copied;
        }
        for done in (copied..count).step_by(64) {
            self.push(
                word_at(&words, from.saturating_add(done)),
                (count - done).min(64),
            );
        }
    }

    pub fn finish(self) -> Atom {
        Atom::from_words(self.words)
    }
}
