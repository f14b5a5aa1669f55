//! Reads an expression as something simpler: a wing, a pattern or a name.

use noun::limits::with_stack;

use super::build::UNFACED;
use crate::ast::{Base, Hoon, Limb, Note, Rune, Skin, SkinKind, Spec, SpecKind, Term, Wing};

impl Hoon {
    /// The wing that this expression is (`+reek`).
    pub fn to_wing(&self) -> Option<Wing> {
        match self.kind() {
            Rune::Axis(axis) => Some(vec![Limb::Axis(axis.clone())]),
            Rune::Limb(name) => Some(vec![Limb::Name(name.clone())]),
            Rune::Wing(wing) => Some(wing.clone()),
            Rune::CenTis(wing, changes) if changes.is_empty() => Some(wing.clone()),
            Rune::Debug(_, inner) => with_stack(|| inner.to_wing()),
            _ => None,
        }
    }

    /// The pattern that this expression spells (`+flay`).
    pub(crate) fn to_skin(&self) -> Option<Skin> {
        let inner = |hoon: &Hoon| with_stack(|| hoon.to_skin());
        let kind = match self.kind() {
            Rune::Pair(head, tail) => SkinKind::Cell(inner(head)?, inner(tail)?),
            Rune::Base(base) => SkinKind::Base(base.clone()),
            Rune::Rock(aura, value) => SkinKind::Leaf(aura.clone(), value.as_atom()?.clone()),
            Rune::Limb(name) => SkinKind::Term(name.clone()),
            Rune::CenTis(wing, changes) => match (&wing[..], &changes[..]) {
                ([Limb::Name(name)], []) => SkinKind::Term(name.clone()),
                _ => return None,
            },
            Rune::Wing(wing) => match &wing[..] {
                [Limb::Name(name)] => SkinKind::Term(name.clone()),
                // However many commas there are, the reference counts none.
                limbs if limbs.iter().all(|limb| *limb == UNFACED) => SkinKind::Wash(0),
                _ => return None,
            },
            Rune::TisGar(subject, body) => SkinKind::Over(subject.to_wing()?, inner(body)?),
            Rune::Note(Note::Help(help), body) => SkinKind::Help(help.clone(), inner(body)?),
            Rune::KetTar(spec) => SkinKind::Spec(spec.clone(), SkinKind::Base(Base::Noun).into()),
            Rune::KetTis(face, body) => SkinKind::Name(plain_face(face)?.clone(), inner(body)?),
            _ => return inner(self.expand().ok()??),
        };
        Some(Skin::new(kind, self.span()))
    }

    /// The name that this expression ends by looking up (`+name`).
    pub fn name(&self) -> Option<Term> {
        let mut hoon = self;
        loop {
            hoon = match hoon.kind() {
                Rune::Wing(wing) => return wing.first()?.name().cloned(),
                Rune::Limb(name) => return Some(name.clone()),
                Rune::Debug(_, body) | Rune::TisGal(body, _) | Rune::TisGar(_, body) => body,
                _ => return None,
            }
        }
    }
}

fn plain_face(skin: &Skin) -> Option<&Term> {
    match skin.kind() {
        SkinKind::Term(name) => Some(name),
        SkinKind::Name(name, rest) if matches!(rest.kind(), SkinKind::Base(Base::Noun)) => {
            Some(name)
        }
        _ => None,
    }
}

impl Spec {
    /// The face that `=spec` gives.
    pub(crate) fn autoname(&self) -> Option<Term> {
        use SpecKind::*;
        let mut spec = self;
        loop {
            spec = match spec.kind() {
                Base(self::Base::Atom(aura)) if aura.is_zero() => return Some("atom".into()),
                Base(self::Base::Atom(name)) | Leaf(name, _) | Loop(name) => {
                    return Some(name.clone());
                }
                Like(wing, _) => return wing.first()?.name().cloned(),
                Make(hoon, _) | BucCab(hoon) | BucMic(hoon) => return hoon.name(),
                BucCol(items) | BucCen(items) | BucWut(items) => items.first()?,
                Debug(_, inner)
                | Gist(_, inner)
                | Made(_, inner)
                | Over(_, inner)
                | Name(_, inner) => inner,
                BucBuc(inner, _) | BucBar(inner, _) | BucHep(inner, _) | BucPam(inner, _) => inner,
                BucGal(_, inner) | BucGar(_, inner) | BucKet(_, inner) | BucPat(_, inner) => inner,
                BucLus(_, inner) | BucSig(_, inner) | BucTis(_, inner) => inner,
                Base(_) | BucDot(..) | BucFas(..) | BucTic(..) | BucZap(..) | Malformed(_) => {
                    return None;
                }
            }
        }
    }
}
