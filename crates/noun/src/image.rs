//! A flat form of a noun that loads far faster than `cue`, for data built along with the program.
//!
//! It is a count, then each distinct subtree after its halves, all in little-endian 32-bit fields.
//! A cell is its mug and the numbers of its head and tail. An atom is a zero, its length in bytes
//! and those bytes. It is not a format for users' files: it is trusted, and may change.

use crate::distinct::{Subtree, subtrees};
use crate::{Atom, Noun};

/// The image of a noun.
pub fn write(noun: &Noun) -> Vec<u8> {
    let subtrees = subtrees(noun);
    let mut image = (subtrees.len() as u32).to_le_bytes().to_vec();
    for Subtree {
        noun,
        halves: [head, tail],
        ..
    } in subtrees
    {
        match noun.as_atom() {
            None => {
                image.extend(
                    [noun.mug(), head, tail]
                        .map(u32::to_le_bytes)
                        .as_flattened(),
                );
            }
            Some(atom) => atom.with_bytes(|bytes| {
                image.extend([0, bytes.len() as u32].map(u32::to_le_bytes).as_flattened());
                image.extend(bytes);
            }),
        }
    }
    image
}

/// The noun of an image, in which equal subtrees are one object and every cell knows its mug.
///
/// # Panics
/// If `write` did not make the image.
pub fn read(mut image: &[u8]) -> Noun {
    let count = field(&mut image);
    let mut nouns: Vec<Noun> = Vec::with_capacity(count);
    for _ in 0..count {
        let (mug, first) = (field(&mut image), field(&mut image));
        let noun = if mug == 0 {
            Atom::from_bytes(image.split_off(..first).expect("the image is whole")).into()
        } else {
            Noun::cell(&nouns[first], &nouns[field(&mut image)])
        };
        if let Some(cache) = noun.mug_cache() {
            cache.set(mug as u32);
        }
        nouns.push(noun);
    }
    nouns.pop().expect("the image holds a noun")
}

#[inline]
fn field(image: &mut &[u8]) -> usize {
    let (bytes, rest) = image.split_first_chunk().expect("the image is whole");
    *image = rest;
    u32::from_le_bytes(*bytes) as usize
}
