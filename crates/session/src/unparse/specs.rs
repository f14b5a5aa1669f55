//! How each structure and each pattern is written.

use engine::Failure;
use noun::limits::{descend, with_stack};
use rune::ast::{Base, Hoon, Limb, Rune, Skin, SkinKind, Spec, SpecKind};

use super::expansion::no_spelling;
use super::layout::{Form, Written, enclosed, joined, rune, running, text};
use super::literals;

pub(super) struct Specs {
    pub hoon: fn(&Hoon) -> Written,
}

impl Specs {
    pub fn spec(&self, spec: &Spec) -> Written {
        descend(|| self.spelling(spec.kind()))
    }

    fn spelling(&self, kind: &SpecKind) -> Written {
        use SpecKind::*;
        let (hoon, spec) = (self.hoon, |spec| self.spec(spec));
        let each = |specs: &[Spec]| {
            specs
                .iter()
                .map(|it| self.spec(it))
                .collect::<Result<Vec<_>, _>>()
        };
        let rows = |items: &[Form]| items.iter().map(|it| vec![it.clone()]).collect();
        let list = |symbol, open, close, specs| {
            each(specs).map(|it| running(symbol, [], rows(&it)).or_wide(enclosed(open, &it, close)))
        };
        let prefixed = |symbol, sign, item: Form| {
            rune(symbol, [item.clone()]).or_wide(joined([text(sign), item]))
        };
        Ok(match kind {
            Base(base) => text(literals::base(base)),
            Leaf(aura, value) => text(literals::constant(aura, value)),
            Loop(name) => text(format!("/{}", literals::name(name))),
            Like(first, rest) => {
                let wings = [first].into_iter().chain(rest).map(|it| literals::wing(it));
                text(wings.collect::<Vec<_>>().join(":"))
            }
            Debug(_, inner) | Gist(_, inner) | Made(_, inner) | Name(_, inner) => spec(inner)?,
            Over(_, inner) if is_closed(inner) => spec(inner)?,
            // Such a structure serves only for its type, which an example from there has too.
            Over(place, inner) => {
                let default = Rune::KetTar(inner.clone()).into();
                let example = Rune::TisGar(Rune::Wing(place.clone()).into(), default);
                prefixed("$_", "_", hoon(&example.into())?)
            }
            Make(builder, arguments) => {
                let items = [vec![hoon(builder)?], each(arguments)?].concat();
                let call = enclosed("(", &items, ")");
                match arguments.is_empty() {
                    true => call,
                    false => running("%:", &items[..1], rows(&items[1..])).or_wide(call),
                }
            }
            BucCol(items) => list("$:", "[", "]", items)?,
            BucWut(cases) => list("$?", "?(", ")", cases)?,
            BucCen(cases) => running("$%", [], rows(&each(cases)?)),
            BucCab(example) => prefixed("$_", "_", hoon(example)?),
            BucMic(mold) => prefixed("$;", ",", hoon(mold)?),
            BucTis(skin, inner) => {
                let (face, inner) = (hoon(&pattern(skin)?)?, spec(inner)?);
                rune("$=", [face.clone(), inner.clone()]).or_wide(joined([face, text("="), inner]))
            }
            BucBar(a, b) => rune("$|", [spec(a)?, hoon(b)?]),
            BucPam(a, b) => rune("$&", [spec(a)?, hoon(b)?]),
            BucSig(a, b) => rune("$~", [hoon(a)?, spec(b)?]),
            BucGal(a, b) => rune("$<", [spec(a)?, spec(b)?]),
            BucGar(a, b) => rune("$>", [spec(a)?, spec(b)?]),
            BucHep(a, b) => rune("$-", [spec(a)?, spec(b)?]),
            BucKet(a, b) => rune("$^", [spec(a)?, spec(b)?]),
            BucPat(a, b) => rune("$@", [spec(a)?, spec(b)?]),
            BucLus(stud, inner) if let Some(name) = stud.as_atom() => {
                rune("$+", [text(name.text()), spec(inner)?])
            }
            _ => return Err(no_spelling()),
        })
    }

    /// What `=/` binds: `name`, `name=mold` or a mold alone.
    pub fn variable(&self, skin: &Skin) -> Written {
        match skin.kind() {
            SkinKind::Term(name) => Ok(text(name.text())),
            SkinKind::Name(name, mold) => {
                Ok(joined([text(name.text() + "="), self.variable(mold)?]))
            }
            SkinKind::Spec(mold, _) => Ok(joined([self.spec(mold)?])),
            _ => Err(no_spelling()),
        }
    }
}

/// Whether the structure names nothing in the subject.
fn is_closed(spec: &Spec) -> bool {
    match spec.kind() {
        SpecKind::Base(_) | SpecKind::Leaf(..) => true,
        SpecKind::BucCol(parts) | SpecKind::BucWut(parts) => {
            with_stack(|| parts.iter().all(is_closed))
        }
        _ => false,
    }
}

/// Whether the pattern only gives names, and so can stand before an `=`.
pub(super) fn is_plain(skin: &Skin) -> bool {
    let is_part = |part: &Skin| matches!(part.kind(), SkinKind::Base(Base::Noun)) || is_plain(part);
    match skin.kind() {
        SkinKind::Term(name) => !name.is_zero(),
        SkinKind::Cell(head, tail) => with_stack(|| is_part(head) && is_part(tail)),
        _ => false,
    }
}

/// The expression that spells a pattern.
pub(super) fn pattern(skin: &Skin) -> Result<Hoon, Failure> {
    let inner = |skin| descend(|| pattern(skin));
    let rune = match skin.kind() {
        SkinKind::Term(name) => Rune::Limb(name.clone()),
        SkinKind::Base(Base::Null) => Rune::Bust(Base::Null),
        SkinKind::Base(base) => Rune::Base(base.clone()),
        SkinKind::Leaf(aura, value) => Rune::Rock(aura.clone(), value.into()),
        SkinKind::Cell(head, tail) => Rune::Pair(inner(head)?, inner(tail)?),
        SkinKind::Name(name, rest) => {
            Rune::KetTis(SkinKind::Term(name.clone()).into(), inner(rest)?)
        }
        SkinKind::Over(place, rest) => Rune::TisGar(Rune::Wing(place.clone()).into(), inner(rest)?),
        SkinKind::Spec(spec, _) => Rune::KetTar(spec.clone()),
        SkinKind::Wash(_) => Rune::Wing(vec![Limb::Skip(0, None)]),
        SkinKind::Debug(_, rest) | SkinKind::Help(_, rest) => return inner(rest),
        SkinKind::Malformed(_) => return Err(no_spelling()),
    };
    Ok(rune.into())
}
