//! Argon2, from RFC 9106. No crate has the variant that Urbit's wallets use, so it is written here.

use nock::Error;
use noun::Noun;
use noun::limits::{self, Stop};

use super::sample::{arguments, big_endian, feed, from_big_endian, number, parts, size};

const BLOCK_WORDS: usize = 128;
const BLOCK_BYTES: usize = 8 * BLOCK_WORDS;
const SLICES: usize = 4;
const ARGON2I: usize = 1;
const ARGON2ID: usize = 2;
const ARGON2U: usize = 10;
/// From this version on, a later pass mixes into a block instead of replacing it.
const MIXING_VERSION: usize = 0x13;

type Block = [u64; BLOCK_WORDS];

struct Memory {
    variant: usize,
    version: usize,
    lanes: usize,
    passes: usize,
    /// The blocks in one slice of one lane.
    segment: usize,
    blocks: Vec<Block>,
}

pub(super) fn derive(core: &Noun) -> Result<Noun, Error> {
    let [costs, inputs] = arguments(core)?;
    let [length, variant, version, lanes, kibibytes, passes] = parts(costs)?;
    let mut seed = blake2b_simd::State::new();
    for cost in [lanes, length, kibibytes, passes, version, variant] {
        seed.update(&word(number(cost)?)?);
    }
    for input in parts::<4>(inputs)? {
        let bytes = big_endian(input)?;
        seed.update(&word(bytes.len())?);
        feed(&bytes, |chunk| {
            seed.update(chunk);
        })?;
    }
    let (length, lanes) = (size(length)?, number(lanes)?);
    let segment = (number(kibibytes)? / SLICES).checked_div(lanes);
    let Some(segment @ 2..) = segment else {
        return Err(Error::crash());
    };
    let count = segment * SLICES * lanes;
    limits::reserve(count.saturating_mul(BLOCK_BYTES))?;
    let mut memory = Memory {
        variant: number(variant)?,
        version: number(version)?,
        lanes,
        passes: number(passes)?,
        segment,
        blocks: vec![[0; BLOCK_WORDS]; count],
    };
    let last = memory.fill(seed.finalize().as_bytes())?;
    let bytes: Vec<u8> = last.iter().flat_map(|word| word.to_le_bytes()).collect();
    Ok(from_big_endian(long_hash(&bytes, length)?))
}

fn word(number: usize) -> Result<[u8; 4], Stop> {
    let number = u32::try_from(number).map_err(|_| Stop::Size)?;
    Ok(number.to_le_bytes())
}

/// The RFC's H': BLAKE2b stretched to any length.
fn long_hash(input: &[u8], length: usize) -> Result<Vec<u8>, Stop> {
    let mut output = Vec::with_capacity(length);
    let mut link = [&word(length)?, input].concat();
    loop {
        limits::check()?;
        let left = length - output.len();
        let hash = blake2b_simd::Params::new()
            .hash_length(left.clamp(1, 64))
            .hash(&link);
        if left <= 64 {
            output.extend(hash.as_bytes());
            return Ok(output);
        }
        link = hash.as_bytes().to_vec();
        output.extend(&link[..32]);
    }
}

impl Memory {
    /// Runs every pass, and gives the lanes' last blocks mixed together.
    fn fill(&mut self, seed: &[u8]) -> Result<Block, Stop> {
        let width = self.segment * SLICES;
        for lane in 0..self.lanes {
            for column in 0..2 {
                let bytes = long_hash(&[seed, &word(column)?, &word(lane)?].concat(), BLOCK_BYTES)?;
                let (words, _) = bytes.as_chunks();
                self.blocks[lane * width + column] =
                    std::array::from_fn(|index| u64::from_le_bytes(words[index]));
            }
        }
        for pass in 0..self.passes {
            for slice in 0..SLICES {
                for lane in 0..self.lanes {
                    self.fill_segment(pass, slice, lane)?;
                }
            }
        }
        let ends = self.blocks.iter().skip(width - 1).step_by(width);
        Ok(ends.fold([0; BLOCK_WORDS], |sum, block| xor(&sum, block)))
    }

    fn fill_segment(&mut self, pass: usize, slice: usize, lane: usize) -> Result<(), Stop> {
        let width = self.segment * SLICES;
        let ignores_data = match self.variant {
            ARGON2I => true,
            ARGON2ID => pass == 0 && slice < 2,
            ARGON2U => pass == 0 && slice < 3,
            _ => false,
        };
        let is_first = pass == 0 && slice == 0;
        let mut addresses = [0; BLOCK_WORDS];
        for index in 0..self.segment {
            limits::check()?;
            if ignores_data && index % BLOCK_WORDS == 0 {
                addresses = self.addresses([pass, lane, slice], index / BLOCK_WORDS + 1);
            }
            if is_first && index < 2 {
                continue;
            }
            let column = slice * self.segment + index;
            let previous = &self.blocks[lane * width + (column + width - 1) % width];
            let random = match ignores_data {
                true => addresses[index % BLOCK_WORDS],
                false => previous[0],
            };
            let other_lane = match is_first {
                true => lane,
                false => (random >> 32) as usize % self.lanes,
            };
            // The window holds the finished slices, and in this lane the slice so far.
            let (start, finished) = match pass {
                0 => (0, slice * self.segment),
                _ => ((slice + 1) * self.segment, width - self.segment),
            };
            let window = match other_lane == lane {
                true => finished + index - 1,
                false => finished - usize::from(index == 0),
            };
            let skewed = (random & 0xffff_ffff).pow(2) >> 32;
            let back = ((window as u64 * skewed) >> 32) as usize;
            let other = &self.blocks[other_lane * width + (start + window - 1 - back) % width];

            let mixed = compress(previous, other);
            let block = &mut self.blocks[lane * width + column];
            *block = match pass > 0 && self.version == MIXING_VERSION {
                true => xor(block, &mixed),
                false => mixed,
            };
        }
        Ok(())
    }

    /// A block of random numbers that depend only on a position and the costs.
    fn addresses(&self, position: [usize; 3], counter: usize) -> Block {
        let zero = [0; BLOCK_WORDS];
        let mut input = zero;
        let costs = [self.blocks.len(), self.passes, self.variant, counter];
        for (word, value) in input.iter_mut().zip(position.into_iter().chain(costs)) {
            *word = value as u64;
        }
        compress(&zero, &compress(&zero, &input))
    }
}

fn xor(one: &Block, other: &Block) -> Block {
    std::array::from_fn(|index| one[index] ^ other[index])
}

/// The RFC's G: permutes the rows, then the columns, of an 8 by 8 grid of pairs of words.
fn compress(one: &Block, other: &Block) -> Block {
    let sum = xor(one, other);
    let mut block = sum;
    for row in 0..8 {
        permute(&mut block, |index| row * 16 + index);
    }
    for column in 0..8 {
        permute(&mut block, |index| index / 2 * 16 + column * 2 + index % 2);
    }
    xor(&block, &sum)
}

fn permute(block: &mut Block, place: impl Fn(usize) -> usize) {
    let add = |x: u64, y: u64| {
        let product = (x & 0xffff_ffff) * (y & 0xffff_ffff);
        x.wrapping_add(y).wrapping_add(product.wrapping_mul(2))
    };
    for quarter in super::chacha::QUARTERS {
        let [a, b, c, d] = quarter.map(&place);
        for (first, second) in [(32, 24), (16, 63)] {
            block[a] = add(block[a], block[b]);
            block[d] = (block[d] ^ block[a]).rotate_right(first);
            block[c] = add(block[c], block[d]);
            block[b] = (block[b] ^ block[c]).rotate_right(second);
        }
    }
}
