//! `@rh`, `@rs`, `@rd` and `@rq`: IEEE floats, to and from decimal.

use super::scanner::Scanner;
use super::{digits, integer};
use crate::Atom;
use crate::limits::{self, Stop};
use ibig::UBig;
use ibig::ops::DivRem;
use rustc_apfloat::{Float, ieee};

/// One of IEEE 754's binary formats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Half,
    Single,
    Double,
    Quad,
}

/// A float in decimal (`$dn`).
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Decimal {
    /// `digits * 10^exponent`.
    Finite {
        negative: bool,
        exponent: i64,
        digits: UBig,
    },
    Infinite {
        negative: bool,
    },
    NotANumber,
}

/// No float, and no point halfway between two, has more significant decimal digits.
const DECIDING_DIGITS: usize = 11_600;

/// A decimal exponent past which those digits overflow or vanish in every format.
const DECIDING_EXPONENT: i64 = 20_000;

impl Format {
    pub(super) fn of_letter(letter: u8) -> Option<Format> {
        FORMATS
            .into_iter()
            .find(|format| format.spelling().0.as_bytes()[1] == letter)
    }

    /// The aura, and what stands between a literal's dot and its number.
    fn spelling(self) -> (&'static str, &'static str) {
        match self {
            Format::Half => ("rh", "~~"),
            Format::Single => ("rs", ""),
            Format::Double => ("rd", "~"),
            Format::Quad => ("rq", "~~~"),
        }
    }

    /// The widths of the exponent and fraction fields.
    fn widths(self) -> (u32, u32) {
        match self {
            Format::Half => (5, 10),
            Format::Single => (8, 23),
            Format::Double => (11, 52),
            Format::Quad => (15, 112),
        }
    }

    /// The float in the lowest bits of `value`, as the shortest decimal that reads back (`+drg`).
    pub fn to_decimal(self, value: &Atom) -> Result<Decimal, Stop> {
        let (exponent_width, fraction_width) = self.widths();
        let bits: u128 = value.to_ubig() & u128::MAX;
        let negative = bits >> (exponent_width + fraction_width) & 1 == 1;
        let all_ones = (1i64 << exponent_width) - 1;
        let field = (bits >> fraction_width) as i64 & all_ones;
        let fraction = bits & ((1 << fraction_width) - 1);
        let (exponent, digits) = match (field, fraction) {
            (0, 0) => (0, UBig::default()),
            (_, 0) if field == all_ones => return Ok(Decimal::Infinite { negative }),
            _ if field == all_ones => return Ok(Decimal::NotANumber),
            _ => {
                let significand = fraction | u128::from(field > 0) << fraction_width;
                let exponent = field.max(1) - all_ones / 2 - i64::from(fraction_width);
                shortest_decimal(significand.into(), exponent, fraction == 0 && field > 1)?
            }
        };
        Ok(Decimal::Finite {
            negative,
            exponent,
            digits,
        })
    }

    /// The nearest float, with ties to even (`+grd`).
    pub fn nearest(self, decimal: &Decimal) -> Result<Atom, Stop> {
        Ok(match decimal {
            Decimal::Finite {
                negative,
                exponent,
                digits,
            } => {
                let mut characters = Vec::new();
                digits::write(&digits.clone().into(), 10, &mut characters)?;
                self.round(*negative, &characters, *exponent)
            }
            Decimal::Infinite { negative } => self.convert(if *negative { "-inf" } else { "inf" }),
            Decimal::NotANumber => self.convert("nan"),
        })
    }

    fn round(self, negative: bool, characters: &[u8], exponent: i64) -> Atom {
        let start = characters
            .iter()
            .position(|&c| c != b'0')
            .unwrap_or(characters.len());
        let significant = &characters[start..];
        let (kept, dropped) = significant.split_at(significant.len().min(DECIDING_DIGITS));
        // One last digit stands for all that were dropped, to break a tie.
        let last = u8::from(dropped.iter().any(|&c| c != b'0'));
        let exponent = exponent.saturating_add(dropped.len() as i64 - 1);
        let exponent = exponent.clamp(-DECIDING_EXPONENT, DECIDING_EXPONENT);
        let sign = if negative { "-" } else { "" };
        self.convert(&format!(
            "{sign}{}{last}e{exponent}",
            String::from_utf8_lossy(kept)
        ))
    }

    fn convert(self, text: &str) -> Atom {
        let bits = match self {
            Format::Half => text.parse().ok().map(ieee::Half::to_bits),
            Format::Single => text.parse().ok().map(|float: f32| float.to_bits().into()),
            Format::Double => text.parse().ok().map(|float: f64| float.to_bits().into()),
            Format::Quad => text.parse().ok().map(ieee::Quad::to_bits),
        };
        UBig::from(bits.expect("the text was built as a float")).into()
    }

    pub(super) fn write(self, value: &Atom, out: &mut Vec<u8>) -> Result<(), Stop> {
        out.push(b'.');
        out.extend(self.spelling().1.bytes());
        self.to_decimal(value)?.write(out)
    }

    fn read(self, s: &mut Scanner) -> Option<Atom> {
        if s.has("nan") {
            return s.settle(self.nearest(&Decimal::NotANumber));
        }
        let negative = s.has("-");
        if s.has("inf") {
            return s.settle(self.nearest(&Decimal::Infinite { negative }));
        }
        let whole = integer::read_plain_digits(s)?;
        let fraction = s
            .after(".", integer::read_padded_digits)
            .unwrap_or_default();
        let exponent = s.after("e", read_exponent).unwrap_or(0);
        let exponent = exponent.saturating_sub(fraction.len() as i64);
        Some(self.round(negative, &[whole, fraction].concat(), exponent))
    }
}

const FORMATS: [Format; 4] = [Format::Half, Format::Quad, Format::Double, Format::Single];

/// Reads what follows a float's dot, with its aura.
pub(super) fn read(s: &mut Scanner) -> Option<(&'static str, Atom)> {
    FORMATS.into_iter().find_map(|format| {
        let (aura, prefix) = format.spelling();
        Some((aura, s.after(prefix, |s| format.read(s))?))
    })
}

fn read_exponent(s: &mut Scanner) -> Option<i64> {
    let sign = if s.has("-") { -1 } else { 1 };
    let append =
        |sum: i64, &digit: &u8| sum.saturating_mul(10).saturating_add((digit - b'0').into());
    Some(sign * integer::read_plain_digits(s)?.iter().fold(0, append))
}

impl Decimal {
    /// Appends the number, in scientific notation if it would need over two zeros of padding.
    pub fn write(&self, out: &mut Vec<u8>) -> Result<(), Stop> {
        match self {
            Decimal::NotANumber => out.extend(b"nan"),
            Decimal::Infinite { negative } => {
                out.extend(if *negative { "-inf" } else { "inf" }.bytes())
            }
            Decimal::Finite {
                negative,
                exponent,
                digits,
            } => {
                out.extend(negative.then_some(b'-'));
                let start = out.len();
                digits::write(&digits.clone().into(), 10, out)?;
                let count = out.len() - start;
                let magnitude = i128::from(*exponent) + count as i128 - 1;
                if *exponent > 2 || magnitude < -2 {
                    if count > 1 {
                        out.insert(start + 1, b'.');
                    }
                    out.extend(format!("e{magnitude}").bytes());
                } else if magnitude < 0 {
                    out.splice(
                        start..start,
                        b"0.0"[..(1 - magnitude) as usize].iter().copied(),
                    );
                } else if *exponent < 0 {
                    out.insert(start + magnitude as usize + 1, b'.');
                } else {
                    out.resize(out.len() + *exponent as usize, b'0');
                }
            }
        }
        Ok(())
    }
}

/// The fewest decimal digits, with their power of ten, that lie within half a unit in the last
/// place of `significand * 2^exponent`, by Steele and White's Dragon4. `at_binade` says that the
/// float below is only half as far away as the one above. The significand is not zero.
///
/// Rust's own shortest form treats the ends of that interval differently, so it cannot be used.
pub fn shortest_decimal(
    significand: UBig,
    exponent: i64,
    at_binade: bool,
) -> Result<(i64, UBig), Stop> {
    let shift = usize::try_from(exponent.unsigned_abs()).map_err(|_| Stop::Size)?;
    limits::reserve(shift)?;
    let (up, down) = if exponent < 0 { (0, shift) } else { (shift, 0) };
    // The value is `rest / scale`; `below` and `above` are the half gaps, over the same scale.
    let finer = 1 + usize::from(at_binade);
    let mut rest = significand << (up + finer);
    let mut scale = UBig::from(1u8) << (down + finer);
    let mut below = UBig::from(1u8) << up;
    let mut above = &below << (finer - 1);

    let mut power = 0;
    while &rest * 10u8 < scale {
        limits::check()?;
        (rest, below, above) = (rest * 10u8, below * 10u8, above * 10u8);
        power -= 1;
    }
    let ceiling = &rest + &above;
    while ceiling >= scale {
        limits::check()?;
        scale *= 10u8;
        power += 1;
    }
    let mut digits = UBig::default();
    loop {
        limits::check()?;
        let digit;
        (digit, rest) = (rest * 10u8).div_rem(&scale);
        (digits, below, above) = (digits * 10u8 + digit, below * 10u8, above * 10u8);
        power -= 1;
        let (may_round_down, may_round_up) = (rest < below, &rest + &above > scale);
        if may_round_down || may_round_up {
            let rounds_up = may_round_up && (!may_round_down || rest << 1 > scale);
            return Ok((power, digits + u8::from(rounds_up)));
        }
    }
}
