//! Atoms to and from their digits in any base, most significant first.

use crate::Atom;
use crate::limits::{self, Stop};
use ibig::UBig;
use ibig::ops::DivRem;

/// The digit characters of every base but 58.
pub(super) const ALPHABET: &[u8; 64] =
    b"0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-~";

/// One big division or product cannot be interrupted, so this keeps each to about a second.
const MOST_BITS_TO_DIVIDE: usize = 1 << 24;

/// The value of a digit character, if it is below `base`.
pub(super) fn value_of(byte: u8, base: u8) -> Option<u8> {
    let value = match byte {
        b'0'..=b'9' => byte - b'0',
        b'a'..=b'z' => byte - b'a' + 10,
        b'A'..=b'Z' => byte - b'A' + 36,
        b'-' => 62,
        b'~' => 63,
        _ => return None,
    };
    (value < base).then_some(value)
}

/// Appends the digit characters of `value`, padded with zeros to `width`.
pub(super) fn write_word(mut value: u64, base: u8, width: usize, out: &mut Vec<u8>) {
    let start = out.len();
    while value != 0 || out.len() - start < width {
        out.push(ALPHABET[(value % u64::from(base)) as usize]);
        value /= u64::from(base);
    }
    out[start..].reverse();
}

/// Appends the digit characters of `value`: at least one, and no leading zero.
pub(super) fn write(value: &Atom, base: u8, out: &mut Vec<u8>) -> Result<(), Stop> {
    if let Some(word) = value.as_u64() {
        write_word(word, base, 1, out);
        return Ok(());
    }
    let bits = value.bit_len();
    let bits_per_digit = base.ilog2() as usize;
    limits::reserve(2 * bits / bits_per_digit)?;
    if base.is_power_of_two() {
        return write_bit_fields(&value.to_bytes(), bits, bits_per_digit, out);
    }
    if bits > MOST_BITS_TO_DIVIDE {
        return Err(Stop::Size);
    }
    let mut powers = vec![word_power(base)];
    while let Some(last) = powers.last().filter(|last| 2 * last.bit_len() - 1 <= bits) {
        limits::check()?;
        powers.push(last * last);
    }
    write_halves(value.to_ubig(), base, &powers, false, out)
}

fn write_bit_fields(
    bytes: &[u8],
    bits: usize,
    width: usize,
    out: &mut Vec<u8>,
) -> Result<(), Stop> {
    for index in (0..bits.div_ceil(width)).rev() {
        if index % 4096 == 0 {
            limits::check()?;
        }
        let (byte, shift) = (index * width / 8, index * width % 8);
        let pair = u16::from_le_bytes([bytes[byte], bytes.get(byte + 1).copied().unwrap_or(0)]);
        out.push(ALPHABET[usize::from(pair >> shift) & ((1 << width) - 1)]);
    }
    Ok(())
}

/// Divides and conquers. `value` is below the square of the last power.
fn write_halves(
    value: UBig,
    base: u8,
    powers: &[UBig],
    padded: bool,
    out: &mut Vec<u8>,
) -> Result<(), Stop> {
    let Some((power, smaller)) = powers.split_last() else {
        let word = u64::try_from(&value).expect("below the first power, which is a word");
        write_word(
            word,
            base,
            if padded { digits_per_word(base) } else { 0 },
            out,
        );
        return Ok(());
    };
    limits::check()?;
    if !padded && &value < power {
        return write_halves(value, base, smaller, false, out);
    }
    let (high, low) = value.div_rem(power);
    write_halves(high, base, smaller, padded, out)?;
    write_halves(low, base, smaller, true, out)
}

fn digits_per_word(base: u8) -> usize {
    u64::MAX.ilog(u64::from(base)) as usize
}

fn word_power(base: u8) -> UBig {
    UBig::from(base).pow(digits_per_word(base))
}

/// The number with these digit values, of a word or less.
pub(super) fn word_from(digits: &[u8], base: u8) -> u64 {
    digits
        .iter()
        .fold(0, |sum, &digit| sum * u64::from(base) + u64::from(digit))
}

/// The atom with these digit values.
pub(super) fn atom_from(digits: &[u8], base: u8) -> Result<Atom, Stop> {
    let per_word = digits_per_word(base);
    if digits.len() <= per_word {
        return Ok(word_from(digits, base).into());
    }
    let width = base.ilog2() as usize;
    if base.is_power_of_two() {
        let mut bytes = vec![0; digits.len() * width / 8 + 2];
        for (index, &digit) in digits.iter().rev().enumerate() {
            let [low, high] = (u16::from(digit) << (index * width % 8)).to_le_bytes();
            bytes[index * width / 8] |= low;
            bytes[index * width / 8 + 1] |= high;
        }
        return Ok(Atom::from_bytes(&bytes));
    }
    if digits.len() * width > MOST_BITS_TO_DIVIDE {
        return Err(Stop::Size);
    }
    let mut parts: Vec<UBig> = digits
        .rchunks(per_word)
        .map(|d| word_from(d, base).into())
        .collect();
    let mut power = word_power(base);
    while parts.len() > 1 {
        let join = |pair: &[UBig]| {
            limits::check()?;
            Ok(pair
                .get(1)
                .map_or_else(|| pair[0].clone(), |high| high * &power + &pair[0]))
        };
        parts = parts.chunks(2).map(join).collect::<Result<_, Stop>>()?;
        if parts.len() > 1 {
            power = &power * &power;
        }
    }
    Ok(parts.pop().unwrap_or_default().into())
}
