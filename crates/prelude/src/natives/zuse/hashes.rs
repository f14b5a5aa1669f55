//! Hashes and checksums.

use nock::Error;
use noun::{Atom, Noun, limits};
use sha2::Digest;

use super::sample::{
    arguments, array, atom, big_endian, feed, from_big_endian, from_little_endian, little_endian,
    low_bytes, number, parts, sample, size,
};

const KECCAK_STATE_BITS: usize = 1600;
const BLAKE2B_MOST_BYTES: usize = 64;

fn digest<D: Digest>(message: &[u8]) -> Result<Vec<u8>, Error> {
    let mut hasher = D::new();
    feed(message, |chunk| hasher.update(chunk))?;
    Ok(hasher.finalize().to_vec())
}

/// `+shay`
pub(super) fn sha_256(core: &Noun) -> Result<Noun, Error> {
    let message = little_endian(sample(core)?)?;
    Ok(from_little_endian(&digest::<sha2::Sha256>(&message)?))
}

/// `+shal`
pub(super) fn sha_512(core: &Noun) -> Result<Noun, Error> {
    let message = little_endian(sample(core)?)?;
    Ok(from_little_endian(&digest::<sha2::Sha512>(&message)?))
}

pub(super) fn sha_1(core: &Noun) -> Result<Noun, Error> {
    digest::<sha1::Sha1>(&big_endian(sample(core)?)?).map(from_big_endian)
}

pub(super) fn ripemd_160(core: &Noun) -> Result<Noun, Error> {
    digest::<ripemd::Ripemd160>(&big_endian(sample(core)?)?).map(from_big_endian)
}

/// The sponge of FIPS 202. Hoon may choose any rate, and a digest of any number of bits.
pub(super) fn keccak(core: &Noun) -> Result<Noun, Error> {
    let [suffix, rate, capacity, bits, message] = arguments(core)?;
    let (rate, bits) = (number(rate)?, number(bits)?);
    if rate == 0 || rate % 8 != 0 || rate.saturating_add(number(capacity)?) != KECCAK_STATE_BITS {
        return Err(Error::crash());
    }
    let (rate, wanted) = (rate / 8, bits.div_ceil(8));
    limits::reserve(wanted.saturating_mul(3))?;

    let mut padded = little_endian(message)?;
    padded.extend(array::<1>(suffix)?);
    let length = padded.len().next_multiple_of(rate);
    padded.resize(length, 0);
    padded[length - 1] |= 0x80;

    let permutation = keccak::Keccak::new();
    let mut state = [0u64; 25];
    for block in padded.chunks(rate) {
        limits::check()?;
        for (index, byte) in block.iter().enumerate() {
            state[index / 8] ^= u64::from(*byte) << (index % 8 * 8);
        }
        permutation.with_f1600(|permute| permute(&mut state));
    }
    let mut output = Vec::new();
    while output.len() < wanted {
        limits::check()?;
        output.extend(state.iter().flat_map(|lane| lane.to_le_bytes()).take(rate));
        permutation.with_f1600(|permute| permute(&mut state));
    }
    output.truncate(wanted);
    output.reverse();
    Ok(noun::bits::slice(&Atom::from_bytes(&output), wanted * 8 - bits, bits).into())
}

pub(super) fn blake2b(core: &Noun) -> Result<Noun, Error> {
    let [message, key, length] = arguments(core)?;
    let [key_size, key] = parts(key)?;
    let mut key = low_bytes(number(key_size)?.min(BLAKE2B_MOST_BYTES), key)?;
    key.reverse();
    let mut hasher = blake2b_simd::Params::new()
        .hash_length(number(length)?.clamp(1, BLAKE2B_MOST_BYTES))
        .key(&key)
        .to_state();
    feed(&big_endian(message)?, |chunk| {
        hasher.update(chunk);
    })?;
    Ok(from_big_endian(hasher.finalize().as_bytes().to_vec()))
}

pub(super) fn blake3(core: &Noun) -> Result<Noun, Error> {
    let [mode, key, length, message] = arguments(core)?;
    let mut hasher = match atom(mode)?.text().as_str() {
        "plain" => blake3::Hasher::new(),
        "keyed" => blake3::Hasher::new_keyed(&array(key)?),
        _ => {
            let context = String::from_utf8(atom(key)?.to_bytes());
            blake3::Hasher::new_derive_key(&context.map_err(|_| Error::crash())?)
        }
    };
    feed(&little_endian(message)?, |chunk| {
        hasher.update(chunk);
    })?;
    let mut output = vec![0; size(length)?];
    let mut stream = hasher.finalize_xof();
    for chunk in output.chunks_mut(1 << 16) {
        limits::check()?;
        stream.fill(chunk);
    }
    Ok(from_little_endian(&output))
}

pub(super) fn adler32(core: &Noun) -> Result<Noun, Error> {
    let mut sum = adler2::Adler32::new();
    feed(&little_endian(sample(core)?)?, |chunk| {
        sum.write_slice(chunk)
    })?;
    Ok(u64::from(sum.checksum()).into())
}

pub(super) fn crc32(core: &Noun) -> Result<Noun, Error> {
    let mut sum = crc32fast::Hasher::new();
    feed(&little_endian(sample(core)?)?, |chunk| sum.update(chunk))?;
    Ok(u64::from(sum.finalize()).into())
}
