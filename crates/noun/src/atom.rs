//! Atoms as numbers, bytes, text and axes.

use std::cmp::Ordering;
use std::fmt;
use std::ops::Deref;

use ibig::UBig;

use crate::bits::Writer;
use crate::heap::bytes_of;
use crate::{Atom, Noun};

/// An atom's 64-bit words, least significant first, with no zero word at the top.
pub enum Words<'a> {
    One([u64; 1]),
    Many(&'a [u64]),
}

impl Deref for Words<'_> {
    type Target = [u64];

    #[inline]
    fn deref(&self) -> &[u64] {
        match self {
            Words::One(word) => word,
            Words::Many(words) => words,
        }
    }
}

impl Atom {
    /// The atom with these bytes, least significant first.
    pub fn from_bytes(bytes: &[u8]) -> Atom {
        let word = |chunk: &[u8]| match chunk.try_into() {
            Ok(whole) => u64::from_le_bytes(whole),
            Err(_) => chunk
                .iter()
                .rev()
                .fold(0, |word, &byte| word << 8 | u64::from(byte)),
        };
        if bytes.len() <= 8 {
            return Atom::from(word(bytes));
        }
        Atom::from_words(bytes.chunks(8).map(word).collect())
    }

    /// The words, least significant first. Zero has none.
    #[inline]
    pub fn words(&self) -> Words<'_> {
        match self.as_noun().as_direct() {
            Some(word) if word != 0 => Words::One([word]),
            _ => Words::Many(self.big_words()),
        }
    }

    /// Lends the bytes, least significant first, with no zero byte at the top.
    #[inline]
    pub fn with_bytes<T>(&self, read: impl FnOnce(&[u8]) -> T) -> T {
        read(&bytes_of(&self.words())[..self.bit_len().div_ceil(8)])
    }

    /// The bytes, least significant first, with no zero byte at the top.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.with_bytes(<[u8]>::to_vec)
    }

    /// The atom as a cord, with anything that is not UTF-8 replaced.
    pub fn text(&self) -> String {
        self.with_bytes(|bytes| String::from_utf8_lossy(bytes).into_owned())
    }

    pub fn to_ubig(&self) -> UBig {
        match self.as_u64() {
            Some(value) => UBig::from(value),
            None => UBig::from_le_bytes(bytes_of(self.big_words())),
        }
    }

    #[inline]
    pub fn as_u64(&self) -> Option<u64> {
        self.as_noun()
            .as_direct()
            .or_else(|| match self.big_words() {
                [word] => Some(*word),
                _ => None,
            })
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.as_noun().is_null()
    }

    /// How many bits it takes to write the atom.
    #[inline]
    pub fn bit_len(&self) -> usize {
        if let Some(word) = self.as_noun().as_direct() {
            return (u64::BITS - word.leading_zeros()) as usize;
        }
        let words = self.big_words();
        words
            .last()
            .map_or(0, |top| words.len() * 64 - top.leading_zeros() as usize)
    }

    #[inline]
    pub fn bit(&self, index: usize) -> bool {
        self.words()
            .get(index / 64)
            .is_some_and(|word| word >> (index % 64) & 1 == 1)
    }

    /// The axis of `inner` within the subtree at this axis (`+peg`). Zero is no axis, and gives zero.
    pub fn peg(&self, inner: &Atom) -> Atom {
        if self.is_zero() || inner.is_zero() {
            return Atom::small(0);
        }
        let steps = inner.bit_len() - 1;
        if let (Some(outer), Some(inner)) = (self.as_u64(), inner.as_u64())
            && steps <= outer.leading_zeros() as usize
        {
            return Atom::from(outer << steps | (inner ^ 1 << steps));
        }
        let mut axis = Writer::default();
        axis.copy(inner, 0, steps);
        axis.copy(self, 0, self.bit_len());
        axis.finish()
    }
}

impl From<&str> for Atom {
    fn from(text: &str) -> Atom {
        Atom::from_bytes(text.as_bytes())
    }
}

impl From<UBig> for Atom {
    fn from(value: UBig) -> Atom {
        Atom::from(&value)
    }
}

impl From<&UBig> for Atom {
    fn from(value: &UBig) -> Atom {
        match u64::try_from(value) {
            Ok(word) => Atom::from(word),
            Err(_) => Atom::from_bytes(&value.to_le_bytes()),
        }
    }
}

impl From<&Atom> for Noun {
    #[inline]
    fn from(atom: &Atom) -> Noun {
        atom.as_noun().clone()
    }
}

impl Ord for Atom {
    #[inline]
    fn cmp(&self, other: &Atom) -> Ordering {
        if let (Some(a), Some(b)) = (self.as_noun().as_direct(), other.as_noun().as_direct()) {
            return a.cmp(&b);
        }
        let (a, b) = (self.big_words(), other.big_words());
        a.len()
            .cmp(&b.len())
            .then_with(|| a.iter().rev().cmp(b.iter().rev()))
    }
}

impl PartialOrd for Atom {
    #[inline]
    fn partial_cmp(&self, other: &Atom) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// In plain decimal.
impl fmt::Display for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.to_ubig(), f)
    }
}

/// As a term if it looks like one, and otherwise in decimal.
impl fmt::Debug for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_term = |bytes: &[u8]| {
            bytes.len() > 2
                && bytes
                    .iter()
                    .all(|&byte| byte.is_ascii_lowercase() || byte == b'-')
        };
        if self.with_bytes(is_term) {
            write!(f, "%{}", self.text())
        } else {
            write!(f, "{self}")
        }
    }
}
