//! AES in the two modes that the library builds the others from.

use aes::cipher::{BlockCipherDecrypt, BlockCipherEncrypt, KeyInit};
use aes::{Aes128, Aes192, Aes256, Block};
use nock::Error;
use noun::{Noun, limits};

use super::sample::{arguments, array, atom, big_endian, from_big_endian, low_bytes, number, size};

const BLOCK_BYTES: usize = 16;

enum Cipher {
    Short(Aes128),
    Middle(Aes192),
    Long(Aes256),
}

impl Cipher {
    fn new(sized_key: &Noun) -> Result<Cipher, Error> {
        let key = big_endian(sized_key)?;
        Aes128::new_from_slice(&key)
            .map(Cipher::Short)
            .or_else(|_| Aes192::new_from_slice(&key).map(Cipher::Middle))
            .or_else(|_| Aes256::new_from_slice(&key).map(Cipher::Long))
            .map_err(|_| Error::crash())
    }

    fn encrypt(&self, plain: u128) -> u128 {
        let mut block = Block::from(plain.to_be_bytes());
        match self {
            Cipher::Short(cipher) => cipher.encrypt_block(&mut block),
            Cipher::Middle(cipher) => cipher.encrypt_block(&mut block),
            Cipher::Long(cipher) => cipher.encrypt_block(&mut block),
        }
        u128::from_be_bytes(block.into())
    }

    fn decrypt(&self, hidden: u128) -> u128 {
        let mut block = Block::from(hidden.to_be_bytes());
        match self {
            Cipher::Short(cipher) => cipher.decrypt_block(&mut block),
            Cipher::Middle(cipher) => cipher.decrypt_block(&mut block),
            Cipher::Long(cipher) => cipher.decrypt_block(&mut block),
        }
        u128::from_be_bytes(block.into())
    }
}

/// CBC over the blocks that the text fills, and at least one.
pub(super) fn block_chain(core: &Noun) -> Result<Noun, Error> {
    let [direction, key, vector, text] = arguments(core)?;
    let cipher = Cipher::new(key)?;
    let mut previous = u128::from_le_bytes(array(vector)?);
    let blocks = atom(text)?.bit_len().div_ceil(128).max(1);
    let mut bytes = low_bytes(blocks * BLOCK_BYTES, text)?;
    bytes.reverse();
    for block in bytes.as_chunks_mut().0 {
        limits::check()?;
        let input = u128::from_be_bytes(*block);
        *block = if direction.is_null() {
            previous = cipher.encrypt(input ^ previous);
            previous.to_be_bytes()
        } else {
            (cipher.decrypt(input) ^ std::mem::replace(&mut previous, input)).to_be_bytes()
        };
    }
    Ok(from_big_endian(bytes))
}

/// CTR, where only the counter's lowest `2^bloq` bits count.
pub(super) fn counter(core: &Noun) -> Result<Noun, Error> {
    let [key, bloq, length, start, text] = arguments(core)?;
    let (cipher, length) = (Cipher::new(key)?, size(length)?);
    if atom(text)?.bit_len().div_ceil(8) > length {
        return Err(Error::crash());
    }
    let counting = u128::MAX >> (128 - (1 << number(bloq)?.min(7)));
    let mut counter = u128::from_le_bytes(array(start)?);
    let mut bytes = low_bytes(length, text)?;
    bytes.reverse();
    for block in bytes.chunks_mut(BLOCK_BYTES) {
        limits::check()?;
        for (byte, key) in block.iter_mut().zip(cipher.encrypt(counter).to_be_bytes()) {
            *byte ^= key;
        }
        counter = (counter & !counting) | (counter.wrapping_add(1) & counting);
    }
    Ok(from_big_endian(bytes))
}
