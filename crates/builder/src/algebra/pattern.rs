//! The patterns of `?#`: their test, and the types on each side of it (`+ar`).

use noun::limits::descend;
use noun::{Atom, Noun};
use rune::ast::{Base, Limb, Note, Rune, Skin, SkinKind, Spec, SpecKind, Term};
use rune::expand::ExpandError;

use crate::formula::{
    and, constant, head_of, is_cell_at, is_value_at, not, op2, or, slot, tail_of,
};
use crate::trail::Trail;
use crate::types::aura_nests;
use crate::{Access, Builder, Error, Fault, Result, Type, TypeKind};

/// A pattern that looks at the noun's own shape.
enum Shape {
    Atom(Term, Option<Atom>),
    Cell(Skin, Skin),
}

fn base(base: Base) -> Skin {
    SkinKind::Base(base).into()
}

fn flag(value: bool) -> Skin {
    SkinKind::Leaf("f".into(), u64::from(!value).into()).into()
}

/// A bare name stands for the mold of that name.
fn by_mold(name: &Term) -> Skin {
    SkinKind::Spec(
        SpecKind::Like(vec![Limb::Name(name.clone())], vec![]).into(),
        base(Base::Noun),
    )
    .into()
}

fn shape_of(skin: &Skin) -> Result<Shape> {
    Ok(match skin.kind() {
        SkinKind::Base(Base::Atom(aura)) => Shape::Atom(aura.clone(), None),
        SkinKind::Base(Base::Null) => Shape::Atom("n".into(), Some(Atom::default())),
        SkinKind::Leaf(aura, value) => Shape::Atom(aura.clone(), Some(value.clone())),
        SkinKind::Base(Base::Cell) => Shape::Cell(base(Base::Noun), base(Base::Noun)),
        SkinKind::Cell(head, tail) => Shape::Cell(head.clone(), tail.clone()),
        _ => return Err(ExpandError::Malformed(skin.to_noun()).into()),
    })
}

impl Builder {
    /// Tests the noun at `axis`, of type `ty`, leaving out what the type already says.
    pub(crate) fn pattern_test(
        &mut self,
        subject: &Type,
        ty: &Type,
        skin: &Skin,
        axis: &Atom,
    ) -> Result<Noun> {
        descend(|| match skin.kind() {
            SkinKind::Term(name) => self.pattern_test(subject, ty, &by_mold(name), axis),
            SkinKind::Base(Base::Noun) | SkinKind::Wash(_) => Ok(constant(true)),
            SkinKind::Base(Base::Void) => Ok(constant(false)),
            SkinKind::Base(Base::Flag) if self.nests(&Type::flag(), ty)? => Ok(constant(true)),
            SkinKind::Base(Base::Flag) => {
                let is = |value: bool| op2(5, slot(axis), constant(value));
                let is_atom =
                    self.pattern_test(subject, ty, &base(Base::Atom(Term::default())), axis)?;
                Ok(and(is_atom, or(is(true), is(false))))
            }
            SkinKind::Debug(_, inner) | SkinKind::Help(_, inner) | SkinKind::Name(_, inner) => {
                self.pattern_test(subject, ty, inner, axis)
            }
            SkinKind::Over(wing, inner) => {
                let (subject, within) = self
                    .find_leg(subject, wing)
                    .map_err(|error| error.saying("%oops-guess-you-needed-feel-after-all"))?;
                self.pattern_test(&subject, ty, inner, &axis.peg(&within))
            }
            SkinKind::Spec(spec, inner) => {
                self.type_that_holds(subject, spec, ty)?;
                self.pattern_test(subject, ty, inner, axis)
            }
            _ => self.shape_test(subject, ty, shape_of(skin)?, axis),
        })
    }

    fn shape_test(&mut self, subject: &Type, ty: &Type, shape: Shape, axis: &Atom) -> Result<Noun> {
        if let Shape::Atom(_, Some(value)) = shape {
            let is_known = self.nests(&Type::constant("", value.clone()), ty)?;
            return Ok(if is_known {
                constant(true)
            } else {
                is_value_at(value, axis)
            });
        }
        if self.nests(&Type::atom(""), ty)? {
            return Ok(constant(matches!(shape, Shape::Atom(..))));
        }
        let is_cell = if self.nests(&Type::any_cell(), ty)? {
            constant(true)
        } else {
            is_cell_at(axis)
        };
        let Shape::Cell(head, tail) = shape else {
            return Ok(not(is_cell));
        };
        let (head_type, tail_type) = self.halves(ty, Access::Free)?;
        let head = self.pattern_test(subject, &head_type, &head, &head_of(axis))?;
        Ok(and(
            is_cell,
            and(
                head,
                self.pattern_test(subject, &tail_type, &tail, &tail_of(axis))?,
            ),
        ))
    }

    /// The structure's type, in which `ty` must nest.
    fn type_that_holds(&mut self, subject: &Type, spec: &Spec, ty: &Type) -> Result<Type> {
        let described = self.infer(subject, spec.example()?)?;
        self.require_nest(&described, ty)?;
        Ok(described)
    }

    /// What is left of `ty` once the pattern has matched, or once it has failed.
    pub(crate) fn after_pattern(
        &mut self,
        subject: &Type,
        ty: &Type,
        skin: &Skin,
        matched: bool,
    ) -> Result<Type> {
        let mut after =
            |ty: &Type, skin: &Skin| descend(|| self.after_pattern(subject, ty, skin, matched));
        match (skin.kind(), matched) {
            (SkinKind::Term(name), _) => after(ty, &by_mold(name)),
            (SkinKind::Base(Base::Void), true) | (SkinKind::Base(Base::Noun), false) => {
                Ok(Type::void())
            }
            (SkinKind::Base(Base::Void) | SkinKind::Wash(_), false) => Ok(ty.clone()),
            (SkinKind::Base(Base::Noun) | SkinKind::Wash(_), true) => {
                Ok(if self.nests(&Type::void(), ty)? {
                    Type::void()
                } else {
                    ty.clone()
                })
            }
            (SkinKind::Base(Base::Flag), true) => Ok(Type::fork([
                after(ty, &flag(true))?,
                after(ty, &flag(false))?,
            ])),
            (SkinKind::Base(Base::Flag), false) => {
                after(ty, &flag(true)).and_then(|ty| after(&ty, &flag(false)))
            }
            (SkinKind::Name(name, inner), true) => Ok(Type::face(name.clone(), after(ty, inner)?)),
            (SkinKind::Help(help, inner), true) => Ok(Type::hint(
                subject,
                &Note::Help(help.clone()),
                after(ty, inner)?,
            )),
            (
                SkinKind::Debug(_, inner) | SkinKind::Help(_, inner) | SkinKind::Name(_, inner),
                _,
            ) => after(ty, inner),
            (SkinKind::Over(wing, inner), _) => {
                let subject = self.infer(subject, &Rune::Wing(wing.clone()).into())?;
                descend(|| self.after_pattern(&subject, ty, inner, matched))
            }
            (SkinKind::Spec(spec, inner), _) => {
                let left = after(ty, inner)?;
                let described = self.type_that_holds(subject, spec, &left)?;
                if matched {
                    self.intersect(ty, &described)
                } else {
                    self.subtract(ty, &described)
                }
            }
            _ => self.after_shape(subject, ty, skin, matched, &Trail::EMPTY),
        }
    }

    fn after_shape(
        &mut self,
        subject: &Type,
        ty: &Type,
        skin: &Skin,
        matched: bool,
        holds: &Trail<&Type>,
    ) -> Result<Type> {
        descend(|| match ty.kind() {
            TypeKind::Void => Ok(Type::void()),
            TypeKind::Face(_, inner) if matched => {
                self.after_shape(subject, inner, skin, matched, holds)
            }
            TypeKind::Face(..) | TypeKind::Hint(..) | TypeKind::Fork(_) => {
                ty.map_inside(|inner| self.after_shape(subject, inner, skin, matched, holds))
            }
            TypeKind::Hold(..) if holds.contains(&ty) => Ok(Type::void()),
            TypeKind::Hold(..) => {
                let opened = self.expand(ty)?;
                self.after_shape(subject, &opened, skin, matched, &holds.with(ty))
            }
            _ => match shape_of(skin)? {
                Shape::Atom(aura, value) if matched => as_atom(ty, aura, value),
                Shape::Atom(_, value) => Ok(not_atom(ty, value)),
                Shape::Cell(head, tail) => self.after_cell(subject, ty, (&head, &tail), matched),
            },
        })
    }

    fn after_cell(
        &mut self,
        subject: &Type,
        ty: &Type,
        skins: (&Skin, &Skin),
        matched: bool,
    ) -> Result<Type> {
        let is_any = |skin: &Skin| matches!(skin.kind(), SkinKind::Base(Base::Noun));
        let any = Type::noun();
        let (head, tail) = match ty.kind() {
            TypeKind::Noun if matched => (&any, &any),
            TypeKind::Noun if is_any(skins.0) && is_any(skins.1) => return Ok(Type::atom("")),
            TypeKind::Cell(head, tail) => (head, tail),
            TypeKind::Core(payload, _) => (payload, &any),
            _ => return Ok(if matched { Type::void() } else { ty.clone() }),
        };
        let either_fails = !matched && matches!(ty.kind(), TypeKind::Cell(..));
        let new_head = self.after_pattern(subject, head, skins.0, matched)?;
        if new_head.is_void() && !either_fails {
            return Ok(new_head);
        }
        let new_tail = self.after_pattern(subject, tail, skins.1, matched)?;
        let both = Type::cell(new_head.clone(), new_tail.clone());
        Ok(match either_fails {
            true => Type::fork([
                both,
                Type::cell(new_head, tail.clone()),
                Type::cell(head.clone(), new_tail),
            ]),
            false => both,
        })
    }
}

fn as_atom(ty: &Type, aura: Term, wanted: Option<Atom>) -> Result<Type> {
    let (aura, value) = match ty.kind() {
        TypeKind::Noun => (aura, wanted),
        TypeKind::Atom(_, value @ Some(_)) if wanted.is_some() && wanted != *value => {
            return Ok(Type::void());
        }
        TypeKind::Atom(known, _) if !aura_nests(&aura, known) => {
            return Err(Error::of(Fault::PatternAura, "atom-mismatch"));
        }
        TypeKind::Atom(known, value) => (aura.max(known.clone()), wanted.or(value.clone())),
        _ => return Ok(Type::void()),
    };
    Ok(match value {
        Some(value) => Type::constant(aura, value),
        None => Type::atom(aura),
    })
}

fn not_atom(ty: &Type, removed: Option<Atom>) -> Type {
    match ty.kind() {
        TypeKind::Noun if removed.is_none() => Type::any_cell(),
        TypeKind::Atom(_, value) if removed.is_none() || removed == *value => Type::void(),
        _ => ty.clone(),
    }
}
