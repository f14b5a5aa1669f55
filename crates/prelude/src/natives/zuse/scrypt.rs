//! The scrypt key derivation of RFC 7914.

use nock::Error;
use noun::Noun;
use noun::limits::{self, Stop};

use super::sample::{arguments, from_little_endian, low_bytes, number, parts, size};

/// The reference crashes on costs that need more memory than this.
const MOST_MEMORY: usize = 1 << 30;
/// The crate cannot be interrupted, so it gets no more bytes to mix than take some seconds.
const MOST_WORK: usize = 1 << 30;

/// `+hsl`
pub(super) fn derive(core: &Noun) -> Result<Noun, Error> {
    let [password, password_size, salt, salt_size, costs] = arguments(core)?;
    let [cost, block_size, lanes, length] = parts(costs)?;
    let (cost, block_size, lanes) = (number(cost)?, number(block_size)?, number(lanes)?);
    let block_bytes = block_size.saturating_mul(128);
    let memory = block_bytes.saturating_mul(cost.saturating_add(lanes).saturating_sub(1));
    if !cost.is_power_of_two() || block_size == 0 || lanes == 0 || memory > MOST_MEMORY {
        return Err(Error::crash());
    }
    let length = size(length)?;
    let work = block_bytes.saturating_mul(cost).saturating_mul(lanes);
    if work.max(length.saturating_mul(4)) > MOST_WORK {
        return Err(Stop::Size.into());
    }
    limits::reserve(memory + length)?;

    // The bound on memory keeps both numbers far below 2^32.
    let costs = scrypt::Params::new(cost.ilog2() as u8, block_size as u32, lanes as u32)
        .map_err(|_| Error::crash())?;
    let password = low_bytes(size(password_size)?, password)?;
    let salt = low_bytes(size(salt_size)?, salt)?;
    let mut key = vec![0; length];
    if length > 0 {
        scrypt::scrypt(&password, &salt, &costs, &mut key).map_err(|_| Error::crash())?;
    }
    Ok(from_little_endian(&key))
}
