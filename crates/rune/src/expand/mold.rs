//! A structure as an expression: its default value, its example, and its mold gate (`+ax`).

use noun::limits::descend;
use noun::{Atom, Noun};

use super::build::*;
use super::{ExpandError, Expanded};
use crate::ast::{Base, Chapters, Hoon, Limb, Note, Rune, Spec, SpecKind, SpecMap, Term, Wing};

/// `~2000.1.1`, the default date, as the high half of its 128 bits.
const DEFAULT_DATE_SECONDS: u64 = 0x8000_000d_070b_5100;

/// What the structures around this one have decided.
#[derive(Clone)]
pub(super) struct Scope {
    /// Where the subject that the structure was written in lies now.
    home: Atom,
    /// A wing into that subject, from `%over`.
    over: Wing,
    /// Places for traces, outermost first.
    spots: Vec<Noun>,
    note: Option<Note>,
    /// The default value that `$~` gave.
    pub(super) default: Option<Hoon>,
}

impl Default for Scope {
    fn default() -> Self {
        Scope {
            home: Atom::small(1),
            over: vec![],
            spots: vec![],
            note: None,
            default: None,
        }
    }
}

impl Scope {
    /// The scope of a part: annotations belong to the whole only.
    pub(super) fn bare(&self) -> Scope {
        Scope {
            home: self.home.clone(),
            over: self.over.clone(),
            ..Scope::default()
        }
    }

    /// The scope once the present subject has moved to `axis`.
    pub(super) fn under(&self, axis: u32) -> Scope {
        Scope {
            home: Atom::small(axis).peg(&self.home),
            ..self.clone()
        }
    }

    pub(super) fn with_default(&self, value: &Hoon, spec: &Spec) -> Scope {
        Scope {
            default: Some(Rune::KetHep(spec.clone(), value.clone()).into()),
            ..self.clone()
        }
    }

    /// For a structure that only annotates another: that one, and the scope with the annotation.
    pub(super) fn annotation<'a>(&self, spec: &'a Spec) -> Option<(Scope, &'a Spec)> {
        let noted = |note| Scope {
            note: Some(note),
            ..self.clone()
        };
        Some(match spec.kind() {
            SpecKind::Debug(spot, inner) => {
                let mut scope = self.clone();
                scope.spots.push(spot.clone());
                (scope, inner)
            }
            SpecKind::Gist(note, inner) => (noted(note.clone()), inner),
            SpecKind::Name(name, inner) => (noted(Note::Made(name.clone(), None)), inner),
            SpecKind::Made((name, parameters), inner) => {
                let wings = parameters.iter().map(|name| vec![Limb::Name(name.clone())]);
                (
                    noted(Note::Made(name.clone(), Some(wings.collect()))),
                    inner,
                )
            }
            SpecKind::Over(wing, inner) => (
                Scope {
                    over: wing.clone(),
                    ..self.clone()
                },
                inner,
            ),
            _ => return None,
        })
    }

    /// Evaluates the user's expression in the subject where it was written.
    pub(super) fn at_home(&self, hoon: Hoon) -> Hoon {
        let mut way = self.over.clone();
        if self.home.as_u64() != Some(1) {
            way.push(Limb::Axis(self.home.clone()));
        }
        if way.is_empty() {
            hoon
        } else {
            compose(wing(way), hoon)
        }
    }

    pub(super) fn decorate(&self, hoon: Hoon) -> Hoon {
        let traced = self
            .spots
            .iter()
            .fold(hoon, |hoon, spot| Rune::Debug(spot.clone(), hoon).into());
        match &self.note {
            Some(note) => Rune::Note(note.clone(), traced).into(),
            None => traced,
        }
    }

    /// A gate that normalises its sample to the structure.
    pub(super) fn factory(&self, spec: &Spec) -> Expanded {
        if let SpecKind::BucSig(value, inner) = spec.kind() {
            return descend(|| self.with_default(value, inner).factory(inner));
        }
        if let (SpecKind::Debug(..), Some((scope, inner))) = (spec.kind(), self.annotation(spec)) {
            return descend(|| scope.factory(inner));
        }
        let existing = match spec.kind() {
            SpecKind::Loop(name) => Some(Rune::Limb(name.clone()).into()),
            _ => named_mold(spec),
        };
        if let (Some(mold), None) = (existing, &self.default) {
            return Ok(self.decorate(self.at_home(mold)));
        }
        let product = self.under(7).normalise(spec, &Atom::small(6))?;
        // The comparison lets a ship share the product with an equal sample.
        let body = push(product, shared!(push(equal(axis(14), axis(2)), axis(6))));
        Ok(Rune::BarCol(Rune::KetSig(self.seed(spec)?).into(), body).into())
    }

    pub(super) fn example(&self, spec: &Spec) -> Expanded {
        descend(|| self.example_here(spec))
    }

    fn example_here(&self, spec: &Spec) -> Expanded {
        use SpecKind::*;
        if let Some((scope, inner)) = self.annotation(spec) {
            return scope.example(inner);
        }
        if let Some(mold) = named_mold(spec) {
            return Ok(self.decorate(self.at_home(within(limb(""), mold))));
        }
        let example = match spec.kind() {
            Base(base) => base_example(base),
            Leaf(aura, value) => Rune::Rock(aura.clone(), value.clone().into()).into(),
            Loop(name) => return Ok(Rune::Limb(name.clone()).into()),
            BucCab(example) => self.at_home(example.clone()),
            BucCol(items) => each_in_tuple(spec, items, |item| self.bare().example(item))?,
            BucHep(sample, product) => self.gate_example(sample, product)?,
            BucSig(value, inner) => {
                return Ok(cast(self.example(inner)?, self.at_home(value.clone())));
            }
            BucLus(stud, inner) => {
                Rune::Note(Note::Know(stud.clone()), self.example(inner)?).into()
            }
            BucTis(skin, inner) => Rune::KetTis(skin.clone(), self.bare().example(inner)?).into(),
            BucDot(payload, arms) => self.at_home(self.core_example(payload, arms)?),
            BucFas(payload, arms) => {
                self.at_home(Rune::KetBar(self.core_example(payload, arms)?).into())
            }
            BucTic(payload, arms) => {
                self.at_home(Rune::KetPam(self.core_example(payload, arms)?).into())
            }
            BucZap(payload, arms) => {
                self.at_home(Rune::KetWut(self.core_example(payload, arms)?).into())
            }
            _ => {
                return Ok(push(
                    self.seed(spec)?,
                    self.under(3).normalise(spec, &Atom::small(2))?,
                ));
            }
        };
        Ok(self.decorate(example))
    }

    /// An iron gate whose context holds the examples of its sample and product.
    pub(super) fn gate_example(&self, sample: &Spec, product: &Spec) -> Expanded {
        let examples = pair(self.bare().example(sample)?, self.bare().example(product)?);
        Ok(compose(
            examples,
            shared!(Rune::KetBar(Rune::BarCol(axis(2), axis(15)).into())),
        ))
    }

    fn core_example(&self, payload: &Spec, arms: &SpecMap) -> Expanded {
        let arms = each_arm(arms, |product| self.bare().example(product))?;
        Ok(compose(
            self.bare().example(payload)?,
            Rune::BarCen(None, arms).into(),
        ))
    }

    /// An untyped noun that normalises to the default value (`+spore`).
    fn seed(&self, spec: &Spec) -> Expanded {
        let value = match &self.default {
            Some(value) => value.clone(),
            None => default_noun(spec, &[])?,
        };
        Ok(cast(bust(Base::Noun), self.decorate(self.at_home(value))))
    }
}

/// `named` holds what the enclosing `$$` structures define, innermost first.
fn default_noun(spec: &Spec, named: &[(Term, Spec)]) -> Expanded {
    use SpecKind::*;
    let of = |spec: &Spec| descend(|| default_noun(spec, named));
    if let Some(mold) = named_mold(spec) {
        return Ok(within(axis(6), mold));
    }
    Ok(match spec.kind() {
        Base(self::Base::Void) => null(),
        Base(base) => base_example(base),
        Leaf(aura, value) => Rune::Rock(aura.clone(), value.clone().into()).into(),
        BucBuc(main, more) => {
            let named = [&[(Term::default(), main.clone())], &more.0[..], named].concat();
            descend(|| default_noun(main, &named))?
        }
        Loop(name) => match named.iter().find(|(known, _)| known == name) {
            Some((_, spec)) => of(spec)?,
            None => return Err(ExpandError::Message(format!("[%loop %{}]", name.text()))),
        },
        Debug(spot, inner) => Rune::Debug(spot.clone(), of(inner)?).into(),
        BucCol(items) => each_in_tuple(spec, items, of)?,
        BucCen(cases) | BucWut(cases) => of(cases.last().ok_or_else(|| malformed(spec))?)?,
        BucLus(stud, inner) => Rune::Note(Note::Know(stud.clone()), of(inner)?).into(),
        BucSig(value, inner) => Rune::KetHep(inner.clone(), value.clone()).into(),
        BucTis(skin, inner) => Rune::KetTis(skin.clone(), of(inner)?).into(),
        Gist(_, inner) | Made(_, inner) | Name(_, inner) | Over(_, inner) => of(inner)?,
        BucBar(inner, _) | BucPam(inner, _) | BucPat(inner, _) => of(inner)?,
        BucGal(_, inner) | BucGar(_, inner) | BucKet(_, inner) => of(inner)?,
        BucCab(_) | BucHep(..) | BucDot(..) | BucFas(..) | BucTic(..) | BucZap(..) => null(),
        Like(..) | Make(..) | BucMic(_) | Malformed(_) => return Err(malformed(spec)),
    })
}

/// The expression for a mold that the structure refers to, rather than describes.
pub(super) fn named_mold(spec: &Spec) -> Option<Hoon> {
    let mold: Hoon = match spec.kind() {
        SpecKind::BucMic(mold) => return Some(mold.clone()),
        SpecKind::Like(first, rest) => {
            let wings = [first].into_iter().chain(rest).map(|way| wing(way.clone()));
            wings.rev().reduce(|subject, body| within(body, subject))?
        }
        SpecKind::Make(builder, arguments) => {
            let molds = arguments
                .iter()
                .map(|spec| Rune::KetCol(spec.clone()).into());
            call(builder.clone(), molds.collect())
        }
        _ => return None,
    };
    Some(mold.with_span(spec.span()))
}

fn zero() -> Hoon {
    shared!(rock("", Noun::NULL))
}

pub(super) fn base_example(base: &Base) -> Hoon {
    match base {
        Base::Atom(aura) if *aura == "da".into() => {
            let date = u128::from(DEFAULT_DATE_SECONDS) << 64;
            Rune::Sand(aura.clone(), Atom::from_bytes(&date.to_le_bytes()).into()).into()
        }
        Base::Atom(aura) => Rune::Sand(aura.clone(), Noun::NULL).into(),
        Base::Noun => shared!(cast(
            Rune::DotTar(zero(), pair(zero(), rock("", 1u64))).into(),
            zero(),
        )),
        Base::Cell => pair(base_example(&Base::Noun), base_example(&Base::Noun)),
        Base::Flag => shared!(cast(equal(zero(), zero()), zero())),
        Base::Null => null(),
        Base::Void => crash(),
    }
}

fn each_in_tuple(whole: &Spec, items: &[Spec], make: impl FnMut(&Spec) -> Expanded) -> Expanded {
    let mut parts = items.iter().map(make).collect::<Result<Vec<_>, _>>()?;
    let last = parts.pop().ok_or_else(|| malformed(whole))?;
    Ok(tuple(&parts, last))
}

pub(super) fn each_arm(
    arms: &SpecMap,
    make: impl Fn(&Spec) -> Expanded,
) -> Result<Chapters, ExpandError> {
    let arms = arms
        .0
        .iter()
        .map(|(name, spec)| Ok((name.clone(), make(spec)?)));
    arms.collect::<Result<_, _>>().map(Chapters::plain)
}

pub(super) fn malformed(spec: &Spec) -> ExpandError {
    ExpandError::Malformed(spec.to_noun())
}
