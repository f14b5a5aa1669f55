//! `@if` and `@is`: IPv4 and IPv6 addresses.

use super::digits;
use super::integer::{DECIMAL, Grouping, HEXADECIMAL};
use super::scanner::Scanner;
use crate::Atom;
use ibig::UBig;

pub(super) struct Family {
    digits: Grouping,
    fields: usize,
    field_bytes: usize,
}

pub(super) const IPV4: Family = Family {
    digits: DECIMAL,
    fields: 4,
    field_bytes: 1,
};
pub(super) const IPV6: Family = Family {
    digits: HEXADECIMAL,
    fields: 8,
    field_bytes: 2,
};

impl Family {
    /// Writes the address in the lowest bytes of `value`.
    pub fn write(&self, value: &Atom, out: &mut Vec<u8>) {
        let mut bytes = value.to_bytes();
        bytes.resize(self.fields * self.field_bytes, 0);
        for field in bytes.rchunks(self.field_bytes) {
            let number = field
                .iter()
                .rev()
                .fold(0, |sum, &byte| sum << 8 | u64::from(byte));
            out.push(b'.');
            digits::write_word(number, self.digits.base(), 1, out);
        }
    }

    /// Reads what follows the first dot. A field past 255 carries, as in the reference.
    pub fn read(&self, s: &mut Scanner) -> Option<Atom> {
        let field = |s: &mut Scanner| {
            Some(digits::word_from(
                &self.digits.read_first_group(s)?,
                self.digits.base(),
            ))
        };
        let mut address = UBig::from(field(s)?);
        for _ in 1..self.fields {
            address = (address << (8 * self.field_bytes)) + s.after_break(".", field)?;
        }
        Some(address.into())
    }
}
