//! Jets that hash, order and serialise nouns.

use nock::jets::Outcome;
use noun::{Noun, bits, limits, order};

use super::{Entry, ONE, THREE, TWO, atom, count, jet, or_decline};

pub(super) const JETS: &[Entry] = &[
    jet("mug", ONE, |x| Ok(u64::from(x[0].mug()).into())),
    jet("muk", THREE, |x| murmur(x[0], count(x[1])?, x[2])),
    jet("aor", TWO, |x| Ok(order::aor(x[0], x[1]).into())),
    jet("dor", TWO, |x| Ok(order::dor(x[0], x[1]).into())),
    jet("gor", TWO, |x| Ok(order::gor(x[0], x[1]).into())),
    jet("mor", TWO, |x| Ok(order::mor(x[0], x[1]).into())),
    jet("jam", ONE, |x| Ok(noun::jam(x[0]).into())),
    jet("cue", ONE, |x| or_decline(noun::cue(atom(x[0])?))),
];

fn murmur(seed: &Noun, length: usize, key: &Noun) -> Outcome {
    let seed = bits::word_at(&atom(seed)?.words(), 0) as u32;
    let mut bytes = atom(key)?.to_bytes();
    or_decline((bytes.len() <= length).then_some(()))?;
    limits::reserve(length)?;
    bytes.resize(length, 0);
    Ok(u64::from(noun::murmur3(seed, &bytes)).into())
}
