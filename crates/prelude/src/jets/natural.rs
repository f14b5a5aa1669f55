//! Arithmetic on atoms of any size, within the memory limit and open to interrupts.
//!
//! Linear work is done on the words in place. The rest goes to `ibig`, in pieces small enough that
//! an interrupt is noticed soon.

use noun::limits::{self, Stop};
use noun::{Atom, UBig};

/// The most bits in a number given to `ibig` at once.
const PIECE: usize = if cfg!(test) { 1 << 9 } else { 1 << 21 };

/// The most bits in an atom. Sums and small multiples of lengths then fit a `usize` of 32 bits too.
const MOST_BITS: usize = usize::MAX / 16;

/// Fails unless an atom of this many bits would fit in memory.
#[inline]
pub(super) fn reserve_bits(bits: usize) -> Result<(), Stop> {
    match bits {
        0..0x10000 => Ok(()),
        0x10000..MOST_BITS => limits::reserve(bits / 8).and_then(|()| limits::check()),
        _ => Err(Stop::Size),
    }
}

/// The longer atom first.
pub(super) fn by_length<'a>(a: &'a Atom, b: &'a Atom) -> (&'a Atom, &'a Atom) {
    if a.bit_len() >= b.bit_len() {
        (a, b)
    } else {
        (b, a)
    }
}

/// Combines the words of `long` and `short` from the lowest, passing on a carry or a borrow.
fn ripple(long: &Atom, short: &Atom, step: impl Fn(u64, u64) -> (u64, bool)) -> Result<Atom, Stop> {
    reserve_bits(long.bit_len() + 1)?;
    let (long, short) = (long.words(), short.words());
    let mut words = Vec::with_capacity(long.len() + 1);
    let mut carry = false;
    words.extend(long.iter().enumerate().map(|(index, &word)| {
        let (word, first) = step(word, short.get(index).copied().unwrap_or(0));
        let (word, second) = step(word, carry.into());
        carry = first | second;
        word
    }));
    words.push(carry.into());
    Ok(Atom::from_words(words))
}

pub(super) fn add(a: &Atom, b: &Atom) -> Result<Atom, Stop> {
    if let Some(sum) = a
        .as_u64()
        .zip(b.as_u64())
        .and_then(|(a, b)| a.checked_add(b))
    {
        return Ok(sum.into());
    }
    let (long, short) = by_length(a, b);
    ripple(long, short, u64::overflowing_add)
}

/// `b` must not exceed `a`.
pub(super) fn subtract(a: &Atom, b: &Atom) -> Result<Atom, Stop> {
    match a.as_u64().zip(b.as_u64()) {
        Some((a, b)) => Ok((a - b).into()),
        None => ripple(a, b, u64::overflowing_sub),
    }
}

pub(super) fn multiply(a: &Atom, b: &Atom) -> Result<Atom, Stop> {
    let (long, short) = by_length(a, b);
    let bits = long.bit_len() + short.bit_len();
    let Some(factor) = short.as_u64() else {
        // The factors, the product and the partial products are all held at once.
        reserve_bits(4 * bits)?;
        return Ok(product(&long.to_ubig(), &short.to_ubig())?.into());
    };
    if let Some(product) = long.as_u64().and_then(|word| word.checked_mul(factor)) {
        return Ok(product.into());
    }
    reserve_bits(bits)?;
    Ok(Atom::from_words(scaled(&long.words(), factor)))
}

/// In runs, whose products do not wait for each other and then share one chain of carries.
fn scaled(words: &[u64], factor: u64) -> Vec<u64> {
    let ((runs, rest), mut carry) = (words.as_chunks::<4>(), 0);
    // This run is never full, so it has room for the last carry.
    let last = std::array::from_fn(|index| rest.get(index).copied().unwrap_or(0));
    // Moved in, the carry stays in a register.
    let product = runs.iter().chain([&last]).map(move |run| {
        let wide: [_; 4] = std::array::from_fn(|index| run[index].carrying_mul(factor, 0));
        let (mut sums, mut overflows) = ([0; 4], false);
        for (sum, (low, high)) in sums.iter_mut().zip(wide) {
            (*sum, overflows) = low.carrying_add(carry, overflows);
            carry = high;
        }
        carry += u64::from(overflows);
        sums
    });
    product.collect::<Vec<_>>().into_flattened()
}

/// The quotient and the remainder. `b` must not be zero.
pub(super) fn divide(a: &Atom, b: &Atom) -> Result<(Atom, Atom), Stop> {
    if a < b {
        return Ok((Atom::small(0), a.clone()));
    }
    let Some(divisor) = b.as_u64() else {
        reserve_bits(4 * a.bit_len())?;
        let (quotient, remainder) = quotient(&a.to_ubig(), &b.to_ubig())?;
        return Ok((quotient.into(), remainder.into()));
    };
    if let Some(word) = a.as_u64() {
        return Ok(((word / divisor).into(), (word % divisor).into()));
    }
    reserve_bits(a.bit_len())?;
    let mut words = a.words().to_vec();
    let mut remainder = 0;
    for word in words.iter_mut().rev() {
        let wide = u128::from(remainder) << 64 | u128::from(*word);
        *word = (wide / u128::from(divisor)) as u64;
        remainder = (wide as u64).wrapping_sub(word.wrapping_mul(divisor));
    }
    Ok((Atom::from_words(words), remainder.into()))
}

/// The bits of `number` from `at` up, and those below.
fn split(number: &UBig, at: usize) -> (UBig, UBig) {
    let high = number >> at;
    let low = number - (&high << at);
    (high, low)
}

/// Karatsuba's multiplication, down to pieces.
fn product(a: &UBig, b: &UBig) -> Result<UBig, Stop> {
    let longest = a.bit_len().max(b.bit_len());
    reserve_bits(longest)?;
    limits::check()?;
    if longest <= PIECE || a.bit_len().min(b.bit_len()) <= 64 {
        return Ok(a * b);
    }
    let half = longest / 2;
    let ((a_high, a_low), (b_high, b_low)) = (split(a, half), split(b, half));
    let (high, low) = (product(&a_high, &b_high)?, product(&a_low, &b_low)?);
    let middle = product(&(a_high + a_low), &(b_high + b_low))? - &high - &low;
    Ok((((high << half) + middle) << half) + low)
}

/// Division by halves of the quotient, down to pieces.
fn quotient(a: &UBig, b: &UBig) -> Result<(UBig, UBig), Stop> {
    reserve_bits(a.bit_len())?;
    limits::check()?;
    if a.bit_len() <= PIECE || a < b {
        return Ok(ibig::ops::DivRem::div_rem(a, b));
    }
    let quotient_bits = a.bit_len() - b.bit_len();
    if b.bit_len() > quotient_bits + 128 {
        // The top bits alone give the quotient, or one more than it.
        let dropped = b.bit_len() - quotient_bits - 64;
        let (guess, _) = quotient(&(a >> dropped), &(b >> dropped))?;
        let taken = product(&guess, b)?;
        return Ok(if taken <= *a {
            (guess, a - taken)
        } else {
            (guess - 1_u8, a + b - taken)
        });
    }
    let half = quotient_bits / 2;
    let (high, low) = split(a, half);
    let (upper, remainder) = quotient(&high, b)?;
    let (lower, remainder) = quotient(&((remainder << half) + low), b)?;
    Ok(((upper << half) + lower, remainder))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// Rich in the words at which carries and guessed quotients go wrong.
    fn atoms() -> impl Strategy<Value = Atom> {
        let word = || {
            prop_oneof![
                Just(0),
                Just(1),
                Just(u64::MAX),
                Just(1 << 63),
                any::<u64>()
            ]
        };
        let words = |most| prop::collection::vec(word(), 0..most);
        prop_oneof![words(3), words(50)].prop_map(Atom::from_words)
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 2000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn arithmetic_agrees_with_ibig(a in atoms(), b in atoms()) {
            let (x, y) = (a.to_ubig(), b.to_ubig());
            prop_assert_eq!(add(&a, &b)?, Atom::from(&x + &y));
            prop_assert_eq!(subtract(&add(&a, &b)?, &b)?, a.clone());
            prop_assert_eq!(multiply(&a, &b)?, Atom::from(&x * &y));
            if !b.is_zero() {
                prop_assert_eq!(divide(&a, &b)?, (Atom::from(&x / &y), Atom::from(&x % &y)));
                let short = Atom::from(&x * &y + &y - 1_u8);
                prop_assert_eq!(divide(&short, &b)?, (a, Atom::from(y - 1_u8)));
            }
        }
    }
}
