//! IEEE arithmetic for the four float doors, and floats to and from decimal.

use std::cmp::Ordering;

use nock::Error;
use noun::aura::float::{self, Decimal, Format};
use noun::limits::Stop;
use noun::{Atom, Noun, UBig};
use rustc_apfloat::ieee::{Double, Half, Quad, Single};
use rustc_apfloat::{Float, Round, StatusAnd};

use super::hardware::{self, Estimate};
use super::{atom_at, noun_at};

/// A software float, and the format that it implements.
pub(crate) trait Ieee: Float {
    const FORMAT: Format;
}

impl Ieee for Half {
    const FORMAT: Format = Format::Half;
}

impl Ieee for Single {
    const FORMAT: Format = Format::Single;
}

impl Ieee for Double {
    const FORMAT: Format = Format::Double;
}

impl Ieee for Quad {
    const FORMAT: Format = Format::Quad;
}

/// The rounding mode of a gate's door, and the gate's two arguments.
type Operands<'a> = [&'a Noun; 3];

pub(super) fn on_two(core: &Noun, operate: fn(Operands) -> Option<Noun>) -> Result<Noun, Error> {
    let operands = [noun_at(core, 30)?, noun_at(core, 12)?, noun_at(core, 13)?];
    operate(operands).ok_or_else(Error::crash)
}

#[inline(always)]
fn rounding_for(mode: &Noun) -> Option<Round> {
    match u8::try_from(mode.as_direct()?).ok()? {
        b'n' => Some(Round::NearestTiesToEven),
        b'u' => Some(Round::TowardPositive),
        b'd' => Some(Round::TowardNegative),
        b'z' => Some(Round::TowardZero),
        _ => None,
    }
}

fn rounding(core: &Noun) -> Result<Round, Error> {
    core.at(30).and_then(rounding_for).ok_or_else(Error::crash)
}

/// The bits of an operand. Any beyond the format's width are ignored.
#[inline(always)]
fn bits_of<F: Ieee>(operand: &Noun) -> Option<u128> {
    let bits = match operand.as_u64() {
        Some(word) => word.into(),
        None => {
            let words = operand.as_atom()?.words();
            u128::from(words[1]) << 64 | u128::from(words[0])
        }
    };
    Some(bits & u128::MAX >> (128 - F::BITS))
}

fn bits_at<F: Ieee>(core: &Noun, axis: u64) -> Result<u128, Error> {
    let bits = core.at(axis).and_then(bits_of::<F>);
    bits.ok_or_else(Error::crash)
}

fn soft_at<F: Ieee>(core: &Noun, axis: u64) -> Result<F, Error> {
    bits_at::<F>(core, axis).map(F::from_bits)
}

/// Hoon has one NaN in each format, so that results do not depend on the machine.
fn soft_result<F: Ieee>(value: F) -> Noun {
    UBig::from(if value.is_nan() { F::NAN } else { value }.to_bits()).into()
}

#[inline(always)]
fn binary<F: Ieee>(
    [mode, a, b]: Operands,
    in_hardware: impl Fn(f64, f64) -> Estimate,
    in_software: fn(F, F, Round) -> StatusAnd<F>,
) -> Option<Noun> {
    let (a, b, round) = (bits_of::<F>(a)?, bits_of::<F>(b)?, rounding_for(mode)?);
    Some(
        match hardware::compute(F::FORMAT, [a, b], round, in_hardware) {
            Some(bits) => bits.into(),
            None => soft_binary([a, b], round, in_software),
        },
    )
}

#[inline(never)]
fn soft_binary<F: Ieee>(
    [a, b]: [u128; 2],
    round: Round,
    operate: fn(F, F, Round) -> StatusAnd<F>,
) -> Noun {
    soft_result(operate(F::from_bits(a), F::from_bits(b), round).value)
}

#[inline]
pub(crate) fn add<F: Ieee>(operands: Operands) -> Option<Noun> {
    binary(operands, Estimate::sum, F::add_r)
}

#[inline]
pub(crate) fn subtract<F: Ieee>(operands: Operands) -> Option<Noun> {
    binary(operands, |a, b| Estimate::sum(a, -b), F::sub_r)
}

#[inline]
pub(crate) fn multiply<F: Ieee>(operands: Operands) -> Option<Noun> {
    binary(operands, Estimate::product, F::mul_r)
}

#[inline]
pub(crate) fn divide<F: Ieee>(operands: Operands) -> Option<Noun> {
    binary(operands, Estimate::quotient, F::div_r)
}

pub(super) fn multiply_add<F: Ieee>(core: &Noun) -> Result<Noun, Error> {
    let (a, b, c): (F, F, F) = (soft_at(core, 12)?, soft_at(core, 26)?, soft_at(core, 27)?);
    Ok(soft_result(a.mul_add_r(b, c, rounding(core)?).value))
}

pub(super) fn square_root<F: Ieee>(core: &Noun) -> Result<Noun, Error> {
    let (a, round) = (bits_at::<F>(core, 6)?, rounding(core)?);
    Ok(
        match hardware::compute(F::FORMAT, [a, a], round, |a, _| Estimate::root(a)) {
            Some(bits) => bits.into(),
            None => soft_result(soft_square_root(F::from_bits(a), round)),
        },
    )
}

/// The soft-float crate has none, so this rounds an integer root that has two bits to spare.
pub(super) fn soft_square_root<F: Ieee>(value: F, round: Round) -> F {
    if value.is_negative() && !value.is_zero() {
        return F::NAN;
    }
    if !value.is_finite_non_zero() {
        return value;
    }
    let precision = F::PRECISION as i32;
    let last_place = value.ilogb() - (precision - 1);
    let significand = value.scalbn(-last_place).to_u128(128).value;
    let root_place = value.ilogb().div_euclid(2) - (precision + 1);
    let square = UBig::from(significand) << (last_place - 2 * root_place) as usize;
    let root = (0..precision + 2).rev().fold(0u128, |root, bit| {
        let trial = root | 1 << bit;
        if UBig::from(trial).pow(2) <= square {
            trial
        } else {
            root
        }
    });
    let is_inexact = UBig::from(root).pow(2) != square;
    F::from_u128_r(root | u128::from(is_inexact), round)
        .value
        .scalbn(root_place)
}

#[inline]
pub(crate) fn compare<F: Ieee>(
    [_, a, b]: Operands,
    holds: impl Fn(Ordering) -> bool,
) -> Option<Noun> {
    let (a, b) = (bits_of::<F>(a)?, bits_of::<F>(b)?);
    let order = match (hardware::widen(F::FORMAT, a), hardware::widen(F::FORMAT, b)) {
        (Some(a), Some(b)) => a.partial_cmp(&b),
        _ => F::from_bits(a).partial_cmp(&F::from_bits(b)),
    };
    Some(order.is_some_and(holds).into())
}

pub(super) fn to_decimal<F: Ieee>(core: &Noun) -> Result<Noun, Error> {
    Ok(match F::FORMAT.to_decimal(atom_at(core, 6)?)? {
        Decimal::NotANumber => Noun::cell("n", Noun::NULL),
        Decimal::Infinite { negative } => Noun::cell("i", !negative),
        Decimal::Finite {
            negative,
            exponent,
            digits,
        } => Noun::tuple([
            "d".into(),
            (!negative).into(),
            signed_atom(exponent),
            digits.into(),
        ]),
    })
}

pub(super) fn from_decimal<F: Ieee>(core: &Noun) -> Result<Noun, Error> {
    // An exponent too great for a word overflows or vanishes just as the greatest that fits.
    let clamp = |exponent: &Atom| if exponent.bit(0) { i64::MIN } else { i64::MAX };
    let decimal = decimal(noun_at(core, 6)?, |power| {
        Ok(signed_word(power).unwrap_or(clamp(power)))
    })?;
    Ok(F::FORMAT.nearest(&decimal)?.into())
}

pub(super) fn decimal_text(core: &Noun) -> Result<Noun, Error> {
    let mut text = Vec::new();
    decimal(noun_at(core, 6)?, signed_word)?.write(&mut text)?;
    Ok(pretty::tape_from(&text)?)
}

pub(super) fn shortest(core: &Noun) -> Result<Noun, Error> {
    let (exponent, significand) = (signed_word(atom_at(core, 24)?)?, atom_at(core, 25)?);
    if significand.is_zero() {
        return Err(Error::crash());
    }
    let at_binade = atom_at(core, 13)?.is_zero();
    let (power, digits) = float::shortest_decimal(significand.to_ubig(), exponent, at_binade)?;
    Ok(Noun::cell(signed_atom(power), digits))
}

/// Decodes a `$dn`.
fn decimal(noun: &Noun, exponent: impl Fn(&Atom) -> Result<i64, Stop>) -> Result<Decimal, Error> {
    match atom_at(noun, 2)?.to_bytes().as_slice() {
        b"n" => Ok(Decimal::NotANumber),
        b"i" => Ok(Decimal::Infinite {
            negative: !atom_at(noun, 3)?.is_zero(),
        }),
        b"d" => Ok(Decimal::Finite {
            negative: !atom_at(noun, 6)?.is_zero(),
            exponent: exponent(atom_at(noun, 14)?)?,
            digits: atom_at(noun, 15)?.to_ubig(),
        }),
        _ => Err(Error::crash()),
    }
}

fn signed_atom(number: i64) -> Noun {
    ((number << 1 ^ number >> 63) as u64).into()
}

fn signed_word(atom: &Atom) -> Result<i64, Stop> {
    let word = atom.as_u64().ok_or(Stop::Size)?;
    Ok((word >> 1) as i64 ^ -((word & 1) as i64))
}
