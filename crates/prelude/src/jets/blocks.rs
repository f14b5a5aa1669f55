//! Jets that cut atoms into blocks of bits and put them together.
//!
//! Sizes in bits saturate at `usize::MAX`, which is past the end of any atom and too large to make.

use nock::jets::{Curry, Outcome, Refusal};
use noun::bits::{Writer, low_mask, slice};
use noun::{Atom, Noun, limits};

use super::natural::reserve_bits;
use super::{Entry, ONE, THREE, TWO, atom, count, items, jet, number, or_decline};

pub(super) const JETS: &[Entry] = &[
    jet("bex", ONE, |x| shift_left(count(x[0])?, &Atom::small(1))),
    jet("lsh", TWO, |x| shift_left(bite(x[0])?, atom(x[1])?)),
    jet("rsh", TWO, |x| {
        Ok(slice(atom(x[1])?, bite(x[0])?, usize::MAX).into())
    }),
    jet(
        "end",
        TWO,
        |x| Ok(slice(atom(x[1])?, 0, bite(x[0])?).into()),
    ),
    jet("cut", &[12, 52, 53, 27], |x| {
        Ok(slice(atom(x[3])?, blocks(x[0], x[1])?, blocks(x[0], x[2])?).into())
    }),
    jet("met", TWO, |x| {
        Ok(number(atom(x[1])?.bit_len().div_ceil(block(x[0])?)))
    }),
    jet("cat", THREE, |x| join_whole(block(x[0])?, &x[1..])),
    jet("rap", TWO, |x| match (block(x[0])?, x[1]) {
        (8, tape) if let Some(cord) = join_bytes(tape) => Ok(cord.into()),
        (width, parts) => join_whole(width, &items(parts)?),
    }),
    jet("can", TWO, |x| join_sized(x[0], x[1])),
    jet("rep", TWO, |x| join_evenly(bite(x[0])?, x[1])),
    jet("rip", TWO, |x| split(bite(x[0])?, atom(x[1])?)),
    jet("fil", THREE, |x| {
        fill(block(x[0])?, count(x[1])?, atom(x[2])?)
    }),
    jet("rev", THREE, |x| {
        reverse(block(x[0])?, count(x[1])?, atom(x[2])?)
    }),
    jet("swp", TWO, |x| {
        let (width, whole) = (block(x[0])?, atom(x[1])?);
        reverse(width, whole.bit_len().div_ceil(width), whole)
    }),
];

/// The same work in one word, where the sizes are constants.
pub(super) const CURRIED: &[(&str, Curry)] = &[
    ("bex", |_| {
        Some((|bits, _| 1_u64.checked_shl(bits.try_into().ok()?), 0))
    }),
    ("lsh", |x| {
        Some((|a, bits| a.checked_mul(1 << bits), in_word(bite(x[0]))?))
    }),
    ("rsh", |x| {
        Some((|a, bits| Some(a >> bits), in_word(bite(x[0]))?))
    }),
    ("end", |x| Some((cut_word, bite(x[0]).ok()?.min(64) as u16))),
    ("cut", |x| {
        let (from, length) = (in_word(blocks(x[0], x[1]))?, blocks(x[0], x[2]).ok()?);
        Some((cut_word, from << 8 | length.min(64) as u16))
    }),
    ("met", |x| Some((measure_word, in_word(count(x[0]))?))),
];

/// A number of bits by which a word can be shifted.
fn in_word(bits: Result<usize, Refusal>) -> Option<u16> {
    bits.ok().filter(|&bits| bits < 64).map(|bits| bits as u16)
}

/// The high byte of `place` says where the bits start, and the low one how many there are.
fn cut_word(word: u64, place: u64) -> Option<u64> {
    Some(word >> (place >> 8) & low_mask(usize::from(place as u8)))
}

fn measure_word(word: u64, bloq: u64) -> Option<u64> {
    let bits = u64::from(u64::BITS - word.leading_zeros());
    Some((bits + low_mask(bloq as usize)) >> bloq)
}

/// The bits in one block.
#[inline]
fn block(bloq: &Noun) -> Result<usize, Refusal> {
    let bloq = count(bloq)?;
    Ok(if bloq < usize::BITS as usize {
        1 << bloq
    } else {
        usize::MAX
    })
}

#[inline]
fn blocks(bloq: &Noun, step: &Noun) -> Result<usize, Refusal> {
    Ok(block(bloq)?.saturating_mul(count(step)?))
}

#[inline]
fn bite(bite: &Noun) -> Result<usize, Refusal> {
    bite.as_cell()
        .map_or_else(|| block(bite), |(bloq, step)| blocks(bloq, step))
}

/// Lays the low bits of some atoms end to end, giving each as many bits as it asks.
fn join<'a>(parts: impl Iterator<Item = (usize, &'a Atom)> + Clone) -> Outcome {
    let (mut start, mut length) = (0_usize, 0);
    for (width, part) in parts.clone() {
        if !part.is_zero() && width > 0 {
            length = start.saturating_add(width.min(part.bit_len()));
        }
        start = start.saturating_add(width);
    }
    if length <= 64 {
        let low_word = |part: &Atom| part.words().first().copied().unwrap_or(0);
        let (_, word) = parts.fold((0_usize, 0), |(start, word), (width, part)| {
            let bits = if start < 64 {
                (low_word(part) & low_mask(width)) << start
            } else {
                0
            };
            (start.saturating_add(width), word | bits)
        });
        return Ok(word.into());
    }
    reserve_bits(length)?;
    let mut joined = Writer::with_capacity(length);
    for (width, part) in parts {
        joined.copy(part, 0, width.min(length - joined.position()));
    }
    Ok(joined.finish().into())
}

fn shift_left(bits: usize, shifted: &Atom) -> Outcome {
    if let Some(word) = shifted.as_u64().filter(|_| bits < 64) {
        let wide = u128::from(word) << bits;
        return Ok(match (wide as u64, (wide >> 64) as u64) {
            (low, 0) => low.into(),
            (low, high) => Atom::from_words(vec![low, high]).into(),
        });
    }
    join([(bits, &Atom::small(0)), (shifted.bit_len(), shifted)].into_iter())
}

fn atoms<'a>(nouns: &[&'a Noun]) -> Result<impl Iterator<Item = &'a Atom> + Clone, Refusal> {
    let atoms = nouns.iter().filter_map(|noun| noun.as_atom());
    or_decline((atoms.clone().count() == nouns.len()).then_some(atoms))
}

fn join_whole(width: usize, parts: &[&Noun]) -> Outcome {
    join(atoms(parts)?.map(|part| (part.bit_len().div_ceil(width).saturating_mul(width), part)))
}

/// The cord of a list whose items are all bytes. A zero has no width.
fn join_bytes(tape: &Noun) -> Option<Atom> {
    let (mut items, mut joined) = (tape.items(), Writer::default());
    for item in items.by_ref() {
        let byte = item.as_direct().filter(|&byte| byte < 256)?;
        joined.push(byte, if byte == 0 { 0 } else { 8 });
    }
    items.rest().is_null().then(|| joined.finish())
}

fn join_evenly(width: usize, parts: &Noun) -> Outcome {
    join(atoms(&items(parts)?)?.map(|part| (width, part)))
}

fn join_sized(bloq: &Noun, parts: &Noun) -> Outcome {
    let mut sized = Vec::new();
    for part in items(parts)? {
        let (step, part) = or_decline(part.as_cell())?;
        sized.push((blocks(bloq, step)?, atom(part)?));
    }
    join(sized.into_iter())
}

fn split(width: usize, whole: &Atom) -> Outcome {
    or_decline((width > 0).then_some(()))?;
    let mut list = Noun::NULL;
    for index in (0..whole.bit_len().div_ceil(width)).rev() {
        limits::check()?;
        list = Noun::cell(slice(whole, index * width, width), list);
    }
    Ok(list)
}

fn fill(width: usize, times: usize, part: &Atom) -> Outcome {
    let part = slice(part, 0, width);
    if part.is_zero() || times == 0 {
        return Ok(Noun::NULL);
    }
    let length = width
        .saturating_mul(times - 1)
        .saturating_add(part.bit_len());
    write_blocks(length, width, |_| (&part, 0))
}

/// The first `count` blocks of `whole`, last first.
fn reverse(width: usize, count: usize, whole: &Atom) -> Outcome {
    let present = count.min(whole.bit_len().div_ceil(width));
    if present <= 1 {
        return shift_left(
            count.saturating_sub(1).saturating_mul(width),
            &slice(whole, 0, present * width),
        );
    }
    let reversed = write_blocks(present * width, width, |index| {
        (whole, (present - 1 - index) * width)
    })?;
    shift_left((count - present).saturating_mul(width), atom(&reversed)?)
}

/// An atom of `length` bits, each block of which is taken from an atom at a position.
fn write_blocks<'a>(
    length: usize,
    width: usize,
    source: impl Fn(usize) -> (&'a Atom, usize),
) -> Outcome {
    reserve_bits(length)?;
    let mut written = Writer::with_capacity(length);
    for index in 0..length.div_ceil(width) {
        limits::check()?;
        let (atom, from) = source(index);
        written.copy(atom, from, width.min(length - written.position()));
    }
    Ok(written.finish().into())
}
