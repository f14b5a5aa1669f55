//! Checks an expression and emits its formula (`+mint`).

use noun::limits::descend;
use noun::{Atom, Noun};
use rune::ast::{Hint, Hoon, Limb, Rune, Spec, Wing};
use rune::expand::KELVIN;

use super::{as_leg, bridged, constant_type, default_of, literal_type, metal_of};
use crate::formula::{self, as_slot, compose, constant, crash, op, op2, pair, slot};
use crate::wings::{Found, Part, axis_along};
use crate::{Access, Builder, Cause, Error, Fault, Frame, Result, Type};

type Compiled = Result<(Type, Noun)>;

impl Builder {
    pub(crate) fn compile(&mut self, subject: &Type, goal: &Type, hoon: &Hoon) -> Compiled {
        self.spend()?;
        self.expressions += 1;
        let (around, failures) = (self.span, self.failure_count());
        if !hoon.span().is_none() {
            self.span = hoon.span();
        }
        let compiled = match hoon.kind() {
            _ if !subject.is_void() => descend(|| self.compile_rune(subject, goal, hoon)),
            Rune::Debug(..) => descend(|| self.compile_rune(subject, goal, hoon)),
            Rune::Lost(_) | Rune::ZapZap => Ok((Type::void(), crash())),
            _ if self.lenient => Ok((Type::void(), crash())),
            _ => Err(Error::of(Fault::Unreachable, "mint-vain")),
        };
        self.span = around;
        let placed = |error: Error| error.at(hoon, subject, Some(goal));
        self.surround_failures(failures, placed);
        compiled.map_err(placed)
    }

    fn compile_any(&mut self, subject: &Type, hoon: &Hoon) -> Compiled {
        self.compile(subject, &Type::noun(), hoon)
    }

    pub(super) fn checked(&mut self, goal: &Type, ty: Type) -> Result<Type> {
        self.meeting(goal, ty, Some("mint-nice"))
    }

    /// Tells the evaluator which source text a formula that can crash came from.
    fn marked(&self, formula: Noun) -> Noun {
        if let Some(site) = self.span.to_site() {
            nock::mark(&formula, site);
        }
        formula
    }

    /// The types vouch for a leg that is named, but not for one that is written as `-` or `+6`.
    fn marked_if_positional(&self, written: &Hoon, formula: Noun) -> Noun {
        let is_step = |limb: &Limb| matches!(limb, Limb::Axis(axis) if axis.as_u64() != Some(1));
        let is_positional = || {
            written
                .to_wing()
                .is_some_and(|wing| wing.iter().any(is_step))
        };
        match !written.span().is_none() && as_slot(&formula).is_some() && is_positional() {
            true => self.marked(formula),
            false => formula,
        }
    }

    /// The runes that nest deeply in ordinary programs. The others are apart, to keep this frame small.
    fn compile_rune(&mut self, subject: &Type, goal: &Type, hoon: &Hoon) -> Compiled {
        let mut expanded = None;
        loop {
            let hoon = expanded.as_ref().unwrap_or(hoon);
            return match hoon.kind() {
                Rune::Pair(head, tail) => {
                    let (head, tail) = (
                        self.compile_any(subject, head)?,
                        self.compile_any(subject, tail)?,
                    );
                    Ok((
                        self.checked(goal, Type::cell(head.0, tail.0))?,
                        pair(head.1, tail.1),
                    ))
                }
                Rune::TisGar(first, body) => {
                    let (subject, first) = self.compile_any(subject, first)?;
                    let (ty, body) = self.compile(&subject, goal, body)?;
                    Ok((ty, compose(first, body)))
                }
                Rune::Wing(wing) => self
                    .compile_wing(subject, goal, wing, &[])
                    .map(|(ty, formula)| (ty, self.marked_if_positional(hoon, formula))),
                Rune::CenTis(wing, changes) => self
                    .compile_wing(subject, goal, wing, changes)
                    .map(|(ty, formula)| (ty, self.marked_if_positional(hoon, formula))),
                Rune::WutCol(test, yes, no) => self.compile_branch(subject, goal, test, [yes, no]),
                Rune::BarCen(..) | Rune::BarPat(..) => self.compile_core(subject, goal, hoon),
                _ => match self.compile_other(subject, goal, hoon).transpose() {
                    Some(compiled) => compiled,
                    None => {
                        let step = hoon.expand_in_passing()?;
                        expanded = Some(step.ok_or_else(|| Error::named("mint-open"))?);
                        continue;
                    }
                },
            };
        }
    }

    /// `None` for a rune that must be expanded.
    #[inline(never)]
    fn compile_other(
        &mut self,
        subject: &Type,
        goal: &Type,
        hoon: &Hoon,
    ) -> Result<Option<(Type, Noun)>> {
        use Rune::*;
        Ok(Some(match hoon.kind() {
            Rock(aura, value) => (
                self.checked(goal, constant_type(aura, value))?,
                constant(value),
            ),
            Sand(aura, value) => (
                self.checked(goal, literal_type(aura, value)?)?,
                constant(value),
            ),
            Tune(face) => (
                Type::under_face(face.clone(), subject.clone()),
                slot(&Atom::small(1)),
            ),
            Hand(_, formula) => (self.infer(subject, hoon)?, formula.clone()),
            Note(note, body) => {
                let (ty, formula) = self.compile(subject, goal, body)?;
                (Type::hint(subject, note, ty), formula)
            }
            Debug(spot, body) => {
                let traced = |error: crate::Error| error.under(Frame::Spot(spot.clone()));
                let failures = self.failure_count();
                let compiled = self.compile(subject, goal, body);
                self.surround_failures(failures, traced);
                let (ty, formula) = compiled.map_err(traced)?;
                (ty, op2(11, Noun::cell("spot", constant(spot)), formula))
            }
            DotLus(atom) => (
                self.checked(goal, Type::atom(""))?,
                op(4, self.compile(subject, &Type::atom(""), atom)?.1),
            ),
            DotWut(value) => (
                self.checked(goal, Type::flag())?,
                op(3, self.compile_any(subject, value)?.1),
            ),
            DotTar(first, second) => {
                self.compile_operator(subject, goal, (2, Type::noun()), [first, second])?
            }
            DotTis(left, right) => {
                self.compile_operator(subject, goal, (5, Type::flag()), [left, right])?
            }
            DotKet(product, path) => {
                let (ty, _) = self.compile(subject, goal, &default_of(product))?;
                let wanted = constant(Noun::cell(KELVIN, ty.to_noun()));
                let path = self.compile_any(subject, path)?.1;
                (ty, self.marked(op2(12, wanted, path)))
            }
            KetLus(example, value) => {
                let ty = self
                    .infer(subject, example)
                    .and_then(|ty| self.checked(goal, ty))?;
                let (_, formula) = self.compile(subject, &ty, value)?;
                (ty, formula)
            }
            KetBar(core) | KetPam(core) | KetWut(core) => {
                let (ty, formula) = self.compile(subject, goal, core)?;
                let ty = self.recast(&ty, metal_of(hoon.kind()))?;
                (self.checked(goal, ty)?, formula)
            }
            KetSig(value) if self.steps_left.is_some() => self.compile(subject, goal, value)?,
            KetSig(value) => {
                let (ty, formula) = self.compile(subject, goal, value)?;
                (ty, self.fold(subject, formula)?)
            }
            SigGar(hint, body) => self.compile_hinted(subject, goal, hint, body)?,
            SigZap(shown, body) => self
                .compile(subject, goal, body)
                .map_err(|error| self.showing(error, subject, shown))?,
            TisCom(namespace, body) => self.compile(&bridged(subject, namespace), goal, body)?,
            Fits(example, wing) => (
                self.checked(goal, Type::flag())?,
                self.compile_fits(subject, example, wing)?,
            ),
            WutHax(skin, wing) => {
                let flag = self.checked(goal, Type::flag())?;
                let (ty, axis) = self.find_leg(subject, &as_leg(wing))?;
                (flag, self.pattern_test(subject, &ty, skin, &axis)?)
            }
            Lost(rest) if !self.lenient => {
                let ty = self.infer(subject, rest)?;
                let error = crate::Error::new(Cause::Lost(ty.clone())).saying("mint-lost");
                return Err(error.under(Frame::Labelled("lost", ty)));
            }
            Lost(_) | ZapZap => (Type::void(), self.marked(crash())),
            ZapCom(example, quoted) => (
                self.infer(subject, example)
                    .and_then(|ty| self.checked(goal, ty))?,
                constant(quoted.noun()),
            ),
            ZapMic(example, value) => {
                let (ty, formula) = self.compile_any(subject, value)?;
                let described = constant(ty.settled().to_noun());
                let ty = Type::cell(self.compile_any(subject, example)?.0, ty);
                (self.checked(goal, ty)?, pair(described, formula))
            }
            ZapGal(spec, vase) => {
                let ty = self
                    .infer(subject, hoon)
                    .and_then(|ty| self.checked(goal, ty))?;
                (ty, self.compile_any(subject, &unpacking(spec, vase))?.1)
            }
            ZapTis(quoted) => {
                let ty = self.checked(goal, Type::noun())?;
                (
                    ty,
                    constant(
                        self.leniently(|builder| builder.compile(subject, goal, quoted))?
                            .1,
                    ),
                )
            }
            ZapPat(wings, missing, found) => {
                let branch = self.by_wings(subject, wings, [missing, found])?;
                self.compile(subject, goal, branch)?
            }
            _ => return Ok(None),
        }))
    }

    fn compile_operator(
        &mut self,
        subject: &Type,
        goal: &Type,
        (code, ty): (u64, Type),
        operands: [&Hoon; 2],
    ) -> Compiled {
        let ty = self.checked(goal, ty)?;
        let formula = op2(
            code,
            self.compile_any(subject, operands[0])?.1,
            self.compile_any(subject, operands[1])?.1,
        );
        Ok((
            ty,
            if code == 2 {
                self.marked(formula)
            } else {
                formula
            },
        ))
    }

    fn compile_hinted(
        &mut self,
        subject: &Type,
        goal: &Type,
        hint: &Hint,
        body: &Hoon,
    ) -> Compiled {
        let (ty, formula) = self.compile(subject, goal, body)?;
        let hint = match &hint.clue {
            Some(clue) => Noun::cell(&hint.tag, self.compile_any(subject, clue)?.1),
            None => Noun::from(&hint.tag),
        };
        Ok((ty, op2(11, hint, formula)))
    }

    fn compile_wing(
        &mut self,
        subject: &Type,
        goal: &Type,
        wing: &Wing,
        changes: &[(Wing, Hoon)],
    ) -> Compiled {
        let (route, mut target) = match self.find(subject, Access::Read, wing)? {
            Found::Part(route, target) => (route, target),
            Found::Computed(ty, formula) if changes.is_empty() => {
                return Ok((self.meeting(goal, ty, None)?, formula));
            }
            Found::Computed(..) => return Err(Error::of(Fault::ChangeInComputed, "hoon")),
        };
        let mut edits = Vec::with_capacity(changes.len());
        for (place, value) in changes {
            let (ty, formula) = self.compile_any(subject, value)?;
            edits.push((self.assign(&mut target, place, &ty)?, formula));
        }
        let mut formula = formula::edited(&axis_along(&route), edits)?;
        if let Part::Arm(axis, _) = &target {
            formula = self.marked(op2(9, axis, formula));
        }
        let ty = self.product_of(subject, target)?;
        Ok((self.meeting(goal, ty, None)?, formula))
    }

    fn compile_branch(
        &mut self,
        subject: &Type,
        goal: &Type,
        test: &Hoon,
        [yes, no]: [&Hoon; 2],
    ) -> Compiled {
        let (_, test_formula) = self.compile(subject, &Type::flag(), test)?;
        let [if_yes, if_no] = self.narrowed(subject, test)?;
        let (yes, no) = (
            self.compile(&if_yes, goal, yes)?,
            self.compile(&if_no, goal, no)?,
        );
        // A test that the types decide still runs, in a hint, since it may crash.
        let decided = |test, taken| op2(11, Noun::cell("toss", test), taken);
        let formula = match (if_yes.is_void(), if_no.is_void()) {
            (true, true) => crash(),
            (true, false) => decided(test_formula, no.1),
            (false, true) => decided(test_formula, yes.1),
            (false, false) => formula::branch(test_formula, yes.1, no.1),
        };
        Ok((Type::fork([yes.0, no.0]), formula))
    }

    fn compile_fits(&mut self, subject: &Type, example: &Hoon, wing: &Wing) -> Result<Noun> {
        let filter = self.infer(subject, example)?;
        let test = match self.find(subject, Access::Read, wing)? {
            Found::Part(route, Part::Leg(_)) => self.test_for(&filter, &axis_along(&route)),
            found => self
                .value_of(subject, found)
                .and_then(|(_, value)| Ok(op2(7, value, self.test_for(&filter, &Atom::small(1))?))),
        };
        test.map_err(|error| error.under(Frame::Test(wing.clone())))
    }
}

/// `!<`: the vase's value, if the library's `+levi` finds that its type nests in the structure's.
fn unpacking(spec: &Spec, vase: &Hoon) -> Hoon {
    let part = |axis, of: Hoon| Hoon::from(Rune::TisGar(of, Rune::Axis(Atom::small(axis)).into()));
    let types = vec![
        part(2, Rune::ZapGar(default_of(spec)).into()),
        part(2, vase.clone()),
    ];
    let nests = Rune::CenCol(Rune::Limb("levi".into()).into(), types);
    Rune::WutCol(nests.into(), part(3, vase.clone()), Rune::ZapZap.into()).into()
}
