//! ChaCha. The crates fix the number of rounds when they are compiled, and Hoon does not.

use nock::Error;
use noun::{Noun, limits};

use super::sample::{arguments, array, atom, from_little_endian, little_endian, number};

/// The columns and then the diagonals of a 4 by 4 grid of words.
pub(super) const QUARTERS: [[usize; 4]; 8] = [
    [0, 4, 8, 12],
    [1, 5, 9, 13],
    [2, 6, 10, 14],
    [3, 7, 11, 15],
    [0, 5, 10, 15],
    [1, 6, 11, 12],
    [2, 7, 8, 13],
    [3, 4, 9, 14],
];

type State = [u32; 16];

fn initial_state(key: &[u8; 32], position: u128) -> State {
    let bytes = [b"expand 32-byte k", &key[..], &position.to_le_bytes()].concat();
    let (words, _) = bytes.as_chunks();
    std::array::from_fn(|index| u32::from_le_bytes(words[index]))
}

fn stir(mut state: State, rounds: usize) -> Result<State, Error> {
    if !rounds.is_multiple_of(2) {
        return Err(Error::mean("subtract-underflow".into()));
    }
    for _ in 0..rounds / 2 {
        limits::check()?;
        for [a, b, c, d] in QUARTERS {
            for (first, second) in [(16, 12), (8, 7)] {
                state[a] = state[a].wrapping_add(state[b]);
                state[d] = (state[d] ^ state[a]).rotate_left(first);
                state[c] = state[c].wrapping_add(state[d]);
                state[b] = (state[b] ^ state[c]).rotate_left(second);
            }
        }
    }
    Ok(state)
}

pub(super) fn crypt(core: &Noun) -> Result<Noun, Error> {
    let [rounds, key, nonce, counter, message] = arguments(core)?;
    let (rounds, key) = (number(rounds)?, array(key)?);
    let nonce = u128::from(u64::from_le_bytes(array(nonce)?)) << 64;
    let mut counter = u64::from_le_bytes(array(counter)?);
    let mut text = little_endian(message)?;
    for block in text.chunks_mut(64) {
        limits::check()?;
        let start = initial_state(&key, nonce | u128::from(counter));
        let words = stir(start, rounds)?.into_iter().zip(start);
        let stream = words.flat_map(|(end, start)| end.wrapping_add(start).to_le_bytes());
        block
            .iter_mut()
            .zip(stream)
            .for_each(|(byte, key)| *byte ^= key);
        counter = counter.wrapping_add(1);
    }
    Ok(Noun::cell(text.len() as u64, from_little_endian(&text)))
}

/// `+xchacha`: HChaCha makes a key of the nonce's first 16 bytes, and the rest is the new nonce.
pub(super) fn extend_nonce(core: &Noun) -> Result<Noun, Error> {
    let [rounds, key, nonce] = arguments(core)?;
    let start = initial_state(&array(key)?, u128::from_le_bytes(array(nonce)?));
    let end = stir(start, number(rounds)?)?;
    let ends = end[..4].iter().chain(&end[12..]);
    let key: Vec<u8> = ends.flat_map(|word| word.to_le_bytes()).collect();
    let rest = atom(nonce)?.with_bytes(|bytes| from_little_endian(bytes.get(16..).unwrap_or(&[])));
    Ok(Noun::cell(from_little_endian(&key), rest))
}
