//! `@da` and `@dr`: dates and spans, counted in 2^-64 seconds.

use super::integer::{self, HEXADECIMAL};
use super::scanner::Scanner;
use super::{Fault, digits};
use crate::Atom;
use crate::limits::Stop;
use ibig::UBig;
use ibig::ops::DivRem;

/// The years from the start of time to 1 BC. The Gregorian calendar runs all the way back.
const YEARS_TO_1_BC: u64 = 292_277_024_400;
const YEARS_PER_ERA: u32 = 400;
const DAYS_PER_ERA: u32 = 146_097;
const SECONDS_PER_DAY: u32 = 86_400;
const UNITS: [(u8, u32); 4] = [(b'd', SECONDS_PER_DAY), (b'h', 3600), (b'm', 60), (b's', 1)];

/// A time taken apart.
struct Parts {
    days: UBig,
    /// Hours, minutes and seconds.
    clock: [u32; 3],
    fraction: u64,
}

impl Parts {
    fn of(time: &Atom) -> Parts {
        let time = time.to_ubig();
        let (days, second) = (&time >> 64).div_rem(SECONDS_PER_DAY);
        let clock = [second / 3600, second / 60 % 60, second % 60];
        Parts {
            days,
            clock,
            fraction: time & u64::MAX,
        }
    }

    fn write_fraction(&self, out: &mut Vec<u8>) {
        let mut rest = self.fraction;
        if rest != 0 {
            out.push(b'.');
        }
        while rest != 0 {
            out.push(b'.');
            digits::write_word(rest >> 48, 16, 4, out);
            rest <<= 16;
        }
    }
}

/// The days of an era before the first of a month. An era starts with a leap year.
fn days_before(year: u32, month: u32) -> u32 {
    const BEFORE_MONTH: [u32; 12] = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
    let februaries = year + u32::from(month > 2);
    let leap_days = februaries.div_ceil(4) - februaries.div_ceil(100) + februaries.div_ceil(400);
    365 * year + leap_days + BEFORE_MONTH[month as usize - 1]
}

pub(super) fn write_date(date: &Atom, out: &mut Vec<u8>) -> Result<(), Stop> {
    let parts = Parts::of(date);
    let (era, day) = (&parts.days).div_rem(DAYS_PER_ERA);
    let year = (0..=day / 365)
        .rfind(|&year| days_before(year, 1) <= day)
        .unwrap_or(0);
    let month = (1..=12)
        .rfind(|&month| days_before(year, month) <= day)
        .unwrap_or(1);
    let day = day - days_before(year, month) + 1;
    let year = era * YEARS_PER_ERA + year;

    out.push(b'~');
    if year > UBig::from(YEARS_TO_1_BC) {
        digits::write(&(year - YEARS_TO_1_BC).into(), 10, out)?;
    } else {
        digits::write(&(UBig::from(YEARS_TO_1_BC + 1) - year).into(), 10, out)?;
        out.push(b'-');
    }
    write_fields(&[month, day], 1, out);
    if parts.clock != [0; 3] || parts.fraction != 0 {
        out.push(b'.');
        write_fields(&parts.clock, 2, out);
    }
    parts.write_fraction(out);
    Ok(())
}

fn write_fields(fields: &[u32], width: usize, out: &mut Vec<u8>) {
    for &field in fields {
        out.push(b'.');
        digits::write_word(field.into(), 10, width, out);
    }
}

pub(super) fn write_span(span: &Atom, out: &mut Vec<u8>) -> Result<(), Stop> {
    let parts = Parts::of(span);
    let [hours, minutes, seconds] = parts.clock.map(|count| Atom::from(u64::from(count)));
    let mut lead = b'~';
    for (count, (unit, _)) in [parts.days.clone().into(), hours, minutes, seconds]
        .iter()
        .zip(UNITS)
    {
        if !count.is_zero() || (unit == b's' && lead == b'~') {
            out.extend([lead, unit]);
            digits::write(count, 10, out)?;
            lead = b'.';
        }
    }
    parts.write_fraction(out);
    Ok(())
}

/// Reads what follows a date's sig. Days, hours, minutes and seconds past their range carry.
pub(super) fn read_date(s: &mut Scanner) -> Option<Atom> {
    let year = integer::read_plain(s)?;
    let before_christ = s.has("-");
    let month = s.after(".", read_month)?;
    let day = s.after(".", |s| integer::read_plain(s).filter(|day| !day.is_zero()))?;
    let time = s.after("..", read_time_of_day).unwrap_or_default();

    let (era, year) = s
        .settle(absolute_year(&year, before_christ))?
        .div_rem(YEARS_PER_ERA);
    let days = era * DAYS_PER_ERA + days_before(year, month) + day.to_ubig() - 1u8;
    Some((((days * SECONDS_PER_DAY) << 64) + time).into())
}

fn absolute_year(year: &Atom, before_christ: bool) -> Result<UBig, Fault> {
    match year.as_u64() {
        _ if !before_christ => Ok(year.to_ubig() + YEARS_TO_1_BC),
        Some(0) => Err(Fault::Invalid("there is no year 0 BC")),
        Some(year) if year - 1 <= YEARS_TO_1_BC => Ok((YEARS_TO_1_BC - (year - 1)).into()),
        _ => Err(Fault::Invalid("the earliest date is ~292277024401-.1.1")),
    }
}

fn read_month(s: &mut Scanner) -> Option<u32> {
    let late = s
        .after("1", |s| s.take(|byte| digits::value_of(byte, 3)))
        .map(|digit| 10 + digit);
    late.or_else(|| s.take(|byte| digits::value_of(byte, 10).filter(|&digit| digit > 0)))
        .map(u32::from)
}

fn read_time_of_day(s: &mut Scanner) -> Option<UBig> {
    let mut seconds = integer::read_padded(s)?.to_ubig();
    for _ in 0..2 {
        seconds = seconds * 60u8 + s.after(".", integer::read_padded)?.to_ubig();
    }
    with_fraction(seconds, s)
}

/// Reads what follows a span's sig. Units may repeat and come in any order.
pub(super) fn read_span(s: &mut Scanner) -> Option<Atom> {
    let term = |s: &mut Scanner| {
        let (_, seconds) = s.take(|byte| UNITS.into_iter().find(|unit| unit.0 == byte))?;
        Some(integer::read_plain(s)?.to_ubig() * seconds)
    };
    let mut seconds = term(s)?;
    while let Some(more) = s.after(".", term) {
        seconds += more;
    }
    with_fraction(seconds, s).map(Atom::from)
}

fn with_fraction(seconds: UBig, s: &mut Scanner) -> Option<UBig> {
    let (mut fraction, mut free_bits, mut separator) = (0u64, 64u32, "..");
    while let Some(group) = s.after(separator, |s| HEXADECIMAL.read_full_group(s)) {
        let too_fine = Fault::Invalid("a fraction of a second has at most four groups of digits");
        free_bits = s.settle(free_bits.checked_sub(16).ok_or(too_fine))?;
        fraction |= digits::word_from(&group, 16) << free_bits;
        separator = ".";
    }
    Some((seconds << 64) + fraction)
}
