//! The body of a mold: code that turns a noun into a value of a structure, or crashes (`+relative`).

use noun::Atom;
use noun::limits::descend;

use super::build::*;
use super::mold::{Scope, base_example, each_arm, malformed, named_mold};
use super::{Expanded, atom_guard_wing};
use crate::ast::{Base, Hoon, Limb, Note, Rune, Spec, SpecKind};

impl Scope {
    /// Normalises the noun at axis `at` of the subject.
    pub(super) fn normalise(&self, spec: &Spec, at: &Atom) -> Expanded {
        descend(|| self.normalise_here(spec, at))
    }

    fn normalise_here(&self, spec: &Spec, at: &Atom) -> Expanded {
        use SpecKind::*;
        if let Some((scope, inner)) = self.annotation(spec) {
            return scope.normalise(inner, at);
        }
        if let Some(mold) = named_mold(spec) {
            return Ok(self.decorate(call(self.at_home(mold), vec![fetch(at)])));
        }
        let part = |spec| self.bare().normalise(spec, at);
        let whole = |spec| self.normalise(spec, at);
        let head = at.peg(&Atom::small(2));
        let is_cell = |at| Hoon::from(Rune::DotWut(fetch(at)));
        let fits = |filter: &Spec| {
            let filter = Over(vec![leg(3)], filter.clone()).into();
            Hoon::from(Rune::WutTis(filter, vec![leg(4)]))
        };
        let body = match spec.kind() {
            Base(base) => normalise_base(base, at),
            Leaf(aura, value) => {
                let constant = Rune::Rock(aura.clone(), value.clone().into()).into();
                assert(equal(fetch(at), rock("", value.clone())), constant)
            }
            Loop(name) => apply(Rune::Limb(name.clone()).into(), fetch(at)),
            BucCab(example) => self.at_home(example.clone()),
            BucCol(items) => self.normalise_tuple(spec, items, at)?,
            BucCen(cases) => self.choose(spec, cases, at, |example| {
                Rune::Fits(within(axis(2), example), vec![Limb::Axis(head.clone())])
            })?,
            BucWut(cases) => self.choose(spec, cases, at, |example| {
                Rune::Fits(example, vec![Limb::Axis(at.clone())])
            })?,
            BucKet(cell_headed, atom_headed) => {
                branch(is_cell(&head), part(cell_headed)?, part(atom_headed)?)
            }
            BucPat(atom, cell) => branch(is_cell(at), part(cell)?, part(atom)?),
            BucHep(sample, product) => match (self.gate_example(sample, product)?, &self.default) {
                (gate, Some(default)) => cast(gate, default.clone()),
                (gate, None) => gate,
            },
            // A core cannot be normalised: its mold gives the example.
            BucDot(..) | BucFas(..) | BucTic(..) | BucZap(..) => return self.example(spec),
            BucSig(value, inner) => return self.with_default(value, inner).normalise(inner, at),
            BucTis(skin, inner) => return Ok(Rune::KetTis(skin.clone(), whole(inner)?).into()),
            BucLus(stud, inner) => {
                return Ok(Rune::Note(Note::Know(stud.clone()), whole(inner)?).into());
            }
            BucGar(required, inner) => {
                return Ok(push(part(inner)?, assert(fits(required), axis(2))));
            }
            BucGal(excluded, inner) => {
                return Ok(push(
                    part(inner)?,
                    Rune::WutGal(fits(excluded), axis(2)).into(),
                ));
            }
            BucBar(inner, test) => {
                return Ok(push(
                    whole(inner)?,
                    assert(apply(outside(test), axis(2)), axis(2)),
                ));
            }
            BucPam(inner, repair) => return Ok(push(whole(inner)?, repaired(repair))),
            BucBuc(main, named) => {
                let scope = self.under(3);
                let arms = each_arm(named, |spec| scope.normalise(spec, at))?;
                return Ok(Rune::BarKet(scope.normalise(main, at)?, arms).into());
            }
            _ => return Err(malformed(spec)),
        };
        Ok(self.decorate(body))
    }

    /// Each tail is a tuple too, and bears the annotations of the whole.
    fn normalise_tuple(&self, whole: &Spec, items: &[Spec], at: &Atom) -> Expanded {
        let (last, items) = items.split_last().ok_or_else(|| malformed(whole))?;
        let (scope, mut rest, mut heads) = (self.bare(), at.clone(), Vec::new());
        for item in items {
            heads.push(scope.normalise(item, &rest.peg(&Atom::small(2)))?);
            rest = rest.peg(&Atom::small(3));
        }
        let last = scope.normalise(last, &rest)?;
        Ok((heads.into_iter()).rfold(last, |tail, head| pair(head, self.decorate(tail))))
    }

    /// Normalises by the first case that passes `test`, which is given the case's example. The
    /// last case is taken untested.
    fn choose(
        &self,
        whole: &Spec,
        cases: &[Spec],
        at: &Atom,
        test: impl Fn(Hoon) -> Rune,
    ) -> Expanded {
        let scope = self.bare();
        let (last, cases) = cases.split_last().ok_or_else(|| malformed(whole))?;
        cases
            .iter()
            .try_rfold(scope.normalise(last, at)?, |rest, case| {
                Ok(branch(
                    test(scope.example(case)?).into(),
                    scope.normalise(case, at)?,
                    rest,
                ))
            })
    }
}

/// Applies the gate of `$&` to the head of the subject; a second repair must change nothing.
fn repaired(repair: &Hoon) -> Hoon {
    let settled = vec![
        equal(axis(14), axis(2)),
        equal(axis(2), apply(axis(6), axis(2))),
    ];
    let checked = assert(Rune::WutBar(settled).into(), axis(2));
    push(outside(repair), push(apply(axis(2), axis(6)), checked))
}

fn normalise_base(base: &Base, at: &Atom) -> Hoon {
    let place = Limb::Axis(at.clone());
    match base {
        Base::Noun => fetch(at),
        Base::Void => crash(),
        Base::Null => assert(equal(bust(Base::Noun), fetch(at)), null()),
        Base::Flag => {
            let is = |value: bool| equal(rock("", value), fetch(at));
            branch(is(true), flag(true), assert(is(false), flag(false)))
        }
        Base::Cell => {
            let side = |which| wing(vec![leg(which), place.clone()]);
            cast(base_example(base), pair(side(2), side(3)))
        }
        Base::Atom(aura) => {
            let inline = Rune::WutPat(vec![place], fetch(at), crash()).into();
            let aura = Rune::Sand("ta".into(), aura.clone().into()).into();
            let by_library = Rune::CenLus(limb("ruth"), aura, fetch(at)).into();
            cast(
                base_example(base),
                Rune::ZapPat(vec![atom_guard_wing()], inline, by_library).into(),
            )
        }
    }
}
