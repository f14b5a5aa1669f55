//! Urbit's 31-bit hash of a noun (`+mug`), and the MurmurHash3 beneath it (`+muk`).

use std::hash::{Hash, Hasher};
use std::hint::select_unpredictable;

use crate::Noun;

/// A seed, and the mug to give if it and the seven after it all hash to zero.
type Seed = (u32, u32);
const ATOM_SEED: Seed = (0xcafe_babe, 0x7fff);
const CELL_SEED: Seed = (0xdead_beef, 0xfffe);

/// How deep plain recursion goes before a stack on the heap takes over.
const SHALLOW: u32 = 64;

#[inline(always)]
fn scramble(block: u32) -> u32 {
    block
        .wrapping_mul(0xcc9e_2d51)
        .rotate_left(15)
        .wrapping_mul(0x1b87_3593)
}

#[inline(always)]
fn absorb(state: u32, block: u32) -> u32 {
    (state ^ scramble(block))
        .rotate_left(13)
        .wrapping_mul(5)
        .wrapping_add(0xe654_6b64)
}

#[inline(always)]
fn finish(state: u32, length: u32) -> u32 {
    let state = state ^ length;
    let state = (state ^ state >> 16).wrapping_mul(0x85eb_ca6b);
    let state = (state ^ state >> 13).wrapping_mul(0xc2b2_ae35);
    state ^ state >> 16
}

/// The 32-bit MurmurHash3 of some bytes.
pub fn murmur3(seed: u32, bytes: &[u8]) -> u32 {
    let (blocks, rest) = bytes.as_chunks::<4>();
    let state = blocks.iter().fold(seed, |state, block| {
        absorb(state, u32::from_le_bytes(*block))
    });
    let last = rest
        .iter()
        .rev()
        .fold(0, |last, &byte| last << 8 | u32::from(byte));
    finish(state ^ scramble(last), bytes.len() as u32)
}

/// `murmur3` of the significant bytes of one word.
#[inline(always)]
fn murmur3_word(seed: u32, word: u64) -> u32 {
    let (low, high) = (word as u32, (word >> 32) as u32);
    let length = 8 - word.leading_zeros() / 8;
    let longer = select_unpredictable(
        length < 8,
        absorb(seed, low) ^ scramble(high),
        absorb(absorb(seed, low), high),
    );
    let state = select_unpredictable(length < 4, seed ^ scramble(low), longer);
    finish(state, length)
}

#[inline(always)]
fn nonzero((seed, fallback): Seed, hash: impl Fn(u32) -> u32) -> u32 {
    #[cold]
    #[inline(never)]
    fn retry(seed: u32, folded: impl Fn(u32) -> u32) -> Option<u32> {
        (seed + 1..seed + 8).map(folded).find(|&mug| mug != 0)
    }
    let folded = move |seed| {
        let hash = hash(seed);
        hash >> 31 ^ hash & 0x7fff_ffff
    };
    match folded(seed) {
        0 => retry(seed, folded).unwrap_or(fallback),
        mug => mug,
    }
}

#[inline]
fn of_cell(head: u32, tail: u32) -> u32 {
    // The head's mug is never zero, so it always fills its 32-bit block.
    nonzero(CELL_SEED, |seed| {
        murmur3_word(seed, u64::from(tail) << 32 | u64::from(head))
    })
}

impl Noun {
    /// The noun's hash, which is never zero. It is computed once for each object.
    #[inline(always)]
    pub fn mug(&self) -> u32 {
        self.mug_within(SHALLOW)
    }

    #[inline(always)]
    fn mug_within(&self, depth: u32) -> u32 {
        match self.as_direct() {
            Some(word) => nonzero(ATOM_SEED, |seed| murmur3_word(seed, word)),
            None => self.cached_mug().unwrap_or_else(|| compute(self, depth)),
        }
    }
}

#[inline(never)]
fn compute(noun: &Noun, depth: u32) -> u32 {
    let mug = match (noun.as_cell(), noun.as_atom()) {
        (Some(_), _) if depth == 0 => compute_deep(noun),
        (Some((head, tail)), _) => of_cell(head.mug_within(depth - 1), tail.mug_within(depth - 1)),
        (_, Some(atom)) => atom.with_bytes(|bytes| nonzero(ATOM_SEED, |seed| murmur3(seed, bytes))),
        (None, None) => unreachable!("a noun is a cell or an atom"),
    };
    noun.cache_mug(mug);
    mug
}

fn compute_deep(root: &Noun) -> u32 {
    let is_new = |noun: &&Noun| noun.is_cell() && noun.cached_mug().is_none();
    let mut pending = vec![root];
    let mut mug = 0;
    while let Some(&noun) = pending.last() {
        match noun.head().filter(is_new).or(noun.tail().filter(is_new)) {
            Some(child) => pending.push(child),
            None => {
                mug = noun.mug_within(1);
                pending.pop();
            }
        }
    }
    mug
}

impl Hash for Noun {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.as_direct().unwrap_or_else(|| self.mug().into()));
    }
}
