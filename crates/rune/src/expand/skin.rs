//! Puts a pattern's faces and casts on a value (`+grip`).

use noun::limits::descend;

use super::build::*;
use super::{ExpandError, Expanded};
use crate::ast::{Base, Hoon, Limb, Note, Rune, Skin, SkinKind, Spec, SpecKind, Term, Tool};

/// `over` leads to the subject in which the pattern's structures are resolved.
pub(super) fn apply(skin: &Skin, value: &Hoon, over: &[Limb]) -> Expanded {
    let inner = |skin, value| descend(|| apply(skin, value, over));
    let face = |name: &Term, value| within(Rune::Tune(Tool::Name(name.clone())).into(), value);
    let cast = |spec: Spec, value| Hoon::from(Rune::KetHep(spec, value));
    Ok(match skin.kind() {
        SkinKind::Term(name) => face(name, value.clone()),
        SkinKind::Name(name, skin) => face(name, inner(skin, value)?),
        SkinKind::Base(Base::Noun) => value.clone(),
        SkinKind::Base(which) => cast(base(which.clone()), value.clone()),
        SkinKind::Leaf(aura, atom) => cast(
            SpecKind::Leaf(aura.clone(), atom.clone()).into(),
            value.clone(),
        ),
        SkinKind::Cell(head, tail) => {
            let both = |(left, right): (Hoon, Hoon)| -> Expanded {
                descend(|| Ok(pair(apply(head, &left, over)?, apply(tail, &right, over)?)))
            };
            match halves(value) {
                Some(halves) => both(halves)?,
                None => push(value.clone(), both((axis(4), axis(5)))?),
            }
        }
        SkinKind::Debug(spot, skin) => Rune::Debug(spot.clone(), inner(skin, value)?).into(),
        SkinKind::Help(help, skin) => {
            Rune::Note(Note::Help(help.clone()), inner(skin, value)?).into()
        }
        SkinKind::Over(place, skin) => descend(|| apply(skin, value, &[place, over].concat()))?,
        SkinKind::Spec(spec, skin) if over.is_empty() => cast(spec.clone(), inner(skin, value)?),
        SkinKind::Spec(spec, skin) => cast(
            SpecKind::Over(over.to_vec(), spec.clone()).into(),
            inner(skin, value)?,
        ),
        SkinKind::Wash(depth) => {
            let depth = usize::try_from(*depth).unwrap_or(usize::MAX);
            noun::limits::reserve(depth.saturating_mul(size_of::<Limb>()))?;
            within(wing(vec![UNFACED; depth]), value.clone())
        }
        SkinKind::Malformed(noun) => return Err(ExpandError::Malformed(noun.clone())),
    })
}

/// The two sides of an expression that is written as a cell (`+half`).
fn halves(mut value: &Hoon) -> Option<(Hoon, Hoon)> {
    loop {
        let (head, tail) = match value.kind() {
            Rune::Debug(_, inner) => {
                value = inner;
                continue;
            }
            Rune::ColTar(items) if items.len() == 1 => {
                value = &items[0];
                continue;
            }
            Rune::Pair(head, tail) | Rune::ColHep(head, tail) | Rune::ColCab(tail, head) => {
                (head, tail.clone())
            }
            Rune::ColKet(head, b, c, d) => {
                (head, Rune::ColLus(b.clone(), c.clone(), d.clone()).into())
            }
            Rune::ColSig(items) => (items.first()?, Rune::ColSig(items[1..].to_vec()).into()),
            Rune::ColTar(items) => (items.first()?, Rune::ColTar(items[1..].to_vec()).into()),
            _ => return None,
        };
        return Some((head.clone(), tail));
    }
}
