//! `@u` and `@s`: integers in dotted groups of digits.

use super::scanner::Scanner;
use super::{base58, digits};
use crate::Atom;
use crate::limits::Stop;
use ibig::UBig;

/// A base that is written in groups.
#[derive(Clone, Copy)]
pub(super) struct Grouping {
    base: u8,
    size: usize,
}

pub(super) const DECIMAL: Grouping = Grouping { base: 10, size: 3 };
pub(super) const HEXADECIMAL: Grouping = Grouping { base: 16, size: 4 };

/// The base that the letter after `0` in a literal, or after `u` in an aura, stands for.
fn grouping(letter: u8) -> Option<Grouping> {
    match letter {
        b'b' => Some(Grouping { base: 2, size: 4 }),
        b'x' => Some(HEXADECIMAL),
        b'v' => Some(Grouping { base: 32, size: 5 }),
        b'w' => Some(Grouping { base: 64, size: 5 }),
        _ => None,
    }
}

impl Grouping {
    pub fn base(self) -> u8 {
        self.base
    }

    fn write(self, value: &Atom, out: &mut Vec<u8>) -> Result<(), Stop> {
        let start = out.len();
        digits::write(value, self.base, out)?;
        // Spread the digits out in place, last group first.
        let mut unmoved = out.len();
        let dots = (unmoved - start - 1) / self.size;
        out.resize(unmoved + dots, 0);
        for shift in (1..=dots).rev() {
            unmoved -= self.size;
            out.copy_within(unmoved..unmoved + self.size, unmoved + shift);
            out[unmoved + shift - 1] = b'.';
        }
        Ok(())
    }

    /// Reads the digit values of a leading group, which is a lone zero or starts with no zero.
    pub fn read_first_group(self, s: &mut Scanner) -> Option<Vec<u8>> {
        let mut values = vec![s.take(|byte| digits::value_of(byte, self.base))?];
        // Only here does the reference take capitals in hexadecimal.
        let fold = |byte: u8| {
            if self.base == 16 {
                byte.to_ascii_lowercase()
            } else {
                byte
            }
        };
        while values[0] != 0 && values.len() < self.size {
            let Some(value) = s.take(|byte| digits::value_of(fold(byte), self.base)) else {
                break;
            };
            values.push(value);
        }
        Some(values)
    }

    /// Reads a group of full width, leading zeros and all.
    pub fn read_full_group(self, s: &mut Scanner) -> Option<Vec<u8>> {
        (0..self.size)
            .map(|_| s.take(|byte| digits::value_of(byte, self.base)))
            .collect()
    }

    fn read(self, s: &mut Scanner) -> Option<Atom> {
        let mut values = self.read_first_group(s)?;
        if values[0] != 0 {
            while let Some(group) = s.after_break(".", |s| self.read_full_group(s)) {
                values.extend(group);
            }
        }
        s.settle(digits::atom_from(&values, self.base))
    }
}

/// Writes an unsigned integer. `letter` is the second of its aura.
pub(super) fn write_unsigned(letter: u8, value: &Atom, out: &mut Vec<u8>) -> Result<(), Stop> {
    match (letter, grouping(letter)) {
        (_, Some(grouping)) => {
            out.extend([b'0', letter]);
            grouping.write(value, out)
        }
        (b'c', _) => base58::write(value, out),
        (b'i', _) => {
            out.extend(b"0i");
            digits::write(value, 10, out)
        }
        _ => DECIMAL.write(value, out),
    }
}

/// Writes a signed integer, whose lowest bit is set when it is negative.
pub(super) fn write_signed(letter: u8, value: &Atom, out: &mut Vec<u8>) -> Result<(), Stop> {
    out.extend(if value.bit(0) { "-" } else { "--" }.bytes());
    write_unsigned(letter, &((value.to_ubig() + 1u8) >> 1).into(), out)
}

/// Reads an unsigned integer, with the second letter of its aura.
pub(super) fn read_unsigned(s: &mut Scanner) -> Option<(u8, Atom)> {
    let prefixed = |s: &mut Scanner| {
        let letter = s.take(|byte| b"bcivwx".contains(&byte).then_some(byte))?;
        let value = match letter {
            b'c' => base58::read(s),
            b'i' => read_plain(s),
            _ => grouping(letter)?.read(s),
        };
        Some((letter, value?))
    };
    s.after("0", prefixed)
        .or_else(|| Some((b'd', DECIMAL.read(s)?)))
}

/// Reads a signed integer, with the second letter of its aura.
pub(super) fn read_signed(s: &mut Scanner) -> Option<(u8, Atom)> {
    s.word("-")?;
    let negative = !s.has("-");
    let (letter, magnitude) = read_unsigned(s)?;
    let borrow = UBig::from(u8::from(negative && !magnitude.is_zero()));
    Some((letter, ((magnitude.to_ubig() << 1) - borrow).into()))
}

/// Reads the characters of a decimal number that has no dots and no leading zeros.
pub(super) fn read_plain_digits<'a>(s: &mut Scanner<'a>) -> Option<&'a [u8]> {
    if s.has("0") {
        Some(b"0")
    } else {
        read_padded_digits(s)
    }
}

/// Reads one or more decimal digit characters.
pub(super) fn read_padded_digits<'a>(s: &mut Scanner<'a>) -> Option<&'a [u8]> {
    Some(s.take_while(|byte| byte.is_ascii_digit())).filter(|found| !found.is_empty())
}

/// Reads a decimal number that has no dots and no leading zeros.
pub(super) fn read_plain(s: &mut Scanner) -> Option<Atom> {
    let characters = read_plain_digits(s)?;
    s.settle(decimal(characters))
}

/// Reads a decimal number that has no dots.
pub(super) fn read_padded(s: &mut Scanner) -> Option<Atom> {
    let characters = read_padded_digits(s)?;
    s.settle(decimal(characters))
}

fn decimal(characters: &[u8]) -> Result<Atom, Stop> {
    digits::atom_from(
        &characters
            .iter()
            .map(|digit| digit - b'0')
            .collect::<Vec<_>>(),
        10,
    )
}
