//! Checks that a wet arm's formula is right for the sample of one call (`+mull`).
//!
//! The walk carries two subjects: the actual one, and the generic one that the formula was compiled
//! for. Wings must lead to the same places in both, and tests must be the same tests.

use noun::Noun;
use noun::limits::descend;
use rune::ast::{Hoon, Rune, Wing};

use super::cores::core_type;
use super::{as_leg, bridged, default_of, expansion, metal_of};
use crate::formula::argument_of;
use crate::types::Battery;
use crate::wings::{Found, Part};
use crate::{Access, Arms, Builder, Error, Fault, Frame, Result, Type};

/// The actual type, then the generic one.
type Both = [Type; 2];

fn each<T: Clone>(both: &Both, mut work: impl FnMut(&Type) -> Result<T>) -> Result<[T; 2]> {
    let actual = work(&both[0])?;
    let generic = match both[0] == both[1] {
        true => actual.clone(),
        false => work(&both[1])?,
    };
    Ok([actual, generic])
}

fn zip(left: Both, right: Both, join: impl Fn(Type, Type) -> Type) -> Both {
    let ([a, b], [c, d]) = (left, right);
    [join(a, c), join(b, d)]
}

impl Builder {
    pub(crate) fn recheck(&mut self, subject: &Both, goal: &Type, hoon: &Hoon) -> Result<Both> {
        if subject[0].is_void() {
            return Err(Error::of(Fault::WetPartMissing, "mull-none"));
        }
        self.spend()?;
        descend(|| self.recheck_rune(subject, goal, hoon))
            .map_err(|error| error.at(hoon, &subject[0], None))
    }

    fn recheck_any(&mut self, subject: &Both, hoon: &Hoon) -> Result<Both> {
        self.recheck(subject, &Type::noun(), hoon)
    }

    fn rechecked(&mut self, goal: &Type, [actual, generic]: Both) -> Result<Both> {
        Ok([self.meeting(goal, actual, Some("mull-nice"))?, generic])
    }

    fn recheck_rune(&mut self, subject: &Both, goal: &Type, mut hoon: &Hoon) -> Result<Both> {
        use Rune::*;
        let twice = |ty: Type| [ty.clone(), ty];
        let product = loop {
            break match hoon.kind() {
                Wing(wing) => return self.recheck_wing(subject, goal, wing, &[]),
                CenTis(wing, changes) => return self.recheck_wing(subject, goal, wing, changes),
                BarCen(..) | BarPat(..) => {
                    return self
                        .recheck_core(subject, goal, hoon)
                        .map_err(|error| error.saying("mull-grow"));
                }
                TisGar(first, body) => {
                    return self
                        .recheck_any(subject, first)
                        .and_then(|subject| self.recheck(&subject, goal, body));
                }
                TisCom(namespace, body) => {
                    return self.recheck(
                        &subject.each_ref().map(|ty| bridged(ty, namespace)),
                        goal,
                        body,
                    );
                }
                KetLus(example, value) => {
                    let ty = each(subject, |subject| self.infer(subject, example))?;
                    let ty = self.rechecked(goal, ty)?;
                    return self.recheck(subject, &ty[0], value).map(|_| ty);
                }
                KetBar(core) | KetPam(core) | KetWut(core) => {
                    let core = self.recheck(subject, goal, core)?;
                    return each(&core, |core| self.recast(core, metal_of(hoon.kind())));
                }
                KetSig(body) | SigGar(_, body) => return self.recheck(subject, goal, body),
                Tune(_) | Hand(..) => return each(subject, |subject| self.infer(subject, hoon)),
                Note(note, body) => {
                    let ty = self.recheck(subject, goal, body)?;
                    return Ok(zip(subject.clone(), ty, |subject, ty| {
                        Type::hint(&subject, note, ty)
                    }));
                }
                Debug(spot, body) => {
                    return self
                        .recheck(subject, goal, body)
                        .map_err(|error| error.under(Frame::Spot(spot.clone())));
                }
                SigZap(shown, body) => {
                    return self
                        .recheck(subject, goal, body)
                        .map_err(|error| self.showing(error, &subject[0], shown));
                }
                DotKet(spec, path) => {
                    return self
                        .recheck_any(subject, path)
                        .and_then(|_| self.recheck(subject, goal, &default_of(spec)));
                }
                ZapPat(wings, missing, found) => {
                    let [actual, generic] = each(subject, |subject| {
                        self.by_wings(subject, wings, [missing, found])
                    })?;
                    if !std::ptr::eq(actual, generic) {
                        return Err(crate::Error::of(Fault::WetTestDiffers, "mull-bonk-f"));
                    }
                    return self.recheck(subject, goal, actual);
                }
                Lost(_) if !self.lenient => {
                    return Err(crate::Error::of(Fault::WetCaseMissing, "mull-skip"));
                }

                Pair(head, tail) => zip(
                    self.recheck_any(subject, head)?,
                    self.recheck_any(subject, tail)?,
                    Type::cell,
                ),
                WutCol(test, yes, no) => {
                    self.recheck(subject, &Type::flag(), test)?;
                    let yes = self.recheck_branch(subject, goal, (test, true), yes)?;
                    zip(
                        yes,
                        self.recheck_branch(subject, goal, (test, false), no)?,
                        |yes, no| Type::fork([yes, no]),
                    )
                }
                DotLus(atom) => self
                    .recheck(subject, &Type::atom(""), atom)
                    .map(|_| twice(Type::atom("")))?,
                DotWut(value) => self
                    .recheck_any(subject, value)
                    .map(|_| twice(Type::flag()))?,
                DotTar(first, second) | DotTis(first, second) => {
                    self.recheck_any(subject, first)?;
                    self.recheck_any(subject, second)?;
                    twice(self.infer(&subject[0], hoon)?)
                }
                Fits(example, wing) => self
                    .recheck_fits(subject, example, wing)
                    .map(|()| twice(Type::flag()))?,
                WutHax(_, wing) => {
                    let checked = self
                        .recheck_pattern(subject, wing)
                        .and_then(|()| self.rechecked(goal, twice(Type::flag())));
                    return checked
                        .map_err(|error| error.because(Fault::WetTestDiffers, "mull-bonk-x"));
                }
                Rock(..) | Sand(..) | Lost(_) | ZapGal(..) | ZapTis(_) | ZapZap => {
                    twice(self.infer(&subject[0], hoon)?)
                }
                ZapCom(example, _) => each(subject, |subject| self.infer(subject, example))?,
                ZapMic(example, value) => {
                    let value = self.recheck_any(subject, value)?;
                    zip(
                        each(subject, |subject| self.infer(subject, example))?,
                        value,
                        Type::cell,
                    )
                }
                _ => {
                    hoon = expansion(hoon, "mull-open")?;
                    continue;
                }
            };
        };
        self.rechecked(goal, product)
    }

    fn recheck_wing(
        &mut self,
        subject: &Both,
        goal: &Type,
        wing: &Wing,
        changes: &[(Wing, Hoon)],
    ) -> Result<Both> {
        let [mut actual, mut generic] =
            match each(subject, |subject| self.find(subject, Access::Read, wing))? {
                [Found::Computed(actual, _), Found::Computed(generic, _)] if changes.is_empty() => {
                    return Ok([self.meeting(goal, actual, None)?, generic]);
                }
                [Found::Part(_, actual), Found::Part(_, generic)] => [actual, generic],
                _ => return Err(Error::silent()),
            };
        match (&actual, &generic) {
            (Part::Leg(_), Part::Leg(_)) => {}
            (Part::Arm(axis, _), Part::Arm(same, _)) if axis == same => {}
            _ => return Err(Error::silent()),
        }
        for (place, value) in changes {
            let value = self.recheck_any(subject, value)?;
            if self.assign(&mut actual, place, &value[0])?
                != self.assign(&mut generic, place, &value[1])?
            {
                return Err(Error::silent());
            }
        }
        let actual = self.product_of(&subject[0], actual)?;
        let generic = self.leniently(|builder| builder.product_of(&subject[0], generic))?;
        Ok([self.meeting(goal, actual, None)?, generic])
    }

    fn recheck_core(&mut self, subject: &Both, goal: &Type, core: &Hoon) -> Result<Both> {
        let cores = subject
            .each_ref()
            .map(|subject| core_type(subject, core, Battery::Pending));
        if matches!(core.kind(), Rune::BarCen(..)) {
            for arm in Arms::written_in(core).all() {
                self.recheck_any(&cores, &arm.body)?;
            }
        }
        self.rechecked(goal, cores)
    }

    /// A branch that the generic formula left out must stay out of reach.
    fn recheck_branch(
        &mut self,
        subject: &Both,
        goal: &Type,
        (test, passed): (&Hoon, bool),
        branch: &Hoon,
    ) -> Result<Both> {
        let narrowed = each(subject, |subject| self.narrow(subject, test, passed))?;
        if narrowed[0].is_void() {
            let line = if passed { "if-z" } else { "if-a" };
            return Ok([
                Type::void(),
                self.infer_reached(&narrowed[1], branch)
                    .map_err(|error| error.saying(line))?,
            ]);
        }
        if narrowed[1].is_void() {
            return Err(Error::of(
                Fault::WetTestDiffers,
                if passed { "mull-bonk-b" } else { "mull-bonk-c" },
            ));
        }
        self.recheck(&narrowed, goal, branch)
    }

    fn recheck_fits(&mut self, subject: &Both, example: &Hoon, wing: &Wing) -> Result<()> {
        let filters = each(subject, |subject| self.infer(subject, example))?;
        let fetch = Rune::Wing(wing.clone()).into();
        let axes = each(subject, |subject| {
            axis_fetched(&self.compile(subject, &Type::noun(), &fetch)?.1)
        })?;
        let tests = [
            self.test_for(&filters[0], &axes[0])?,
            self.test_for(&filters[1], &axes[1])?,
        ];
        if axes[0] == axes[1] && tests[0] == tests[1] {
            Ok(())
        } else {
            Err(Error::of(Fault::WetTestDiffers, "mull-bonk-a"))
        }
    }

    fn recheck_pattern(&mut self, subject: &Both, wing: &Wing) -> Result<()> {
        let [actual, generic] = each(subject, |subject| self.find_leg(subject, &as_leg(wing)))?;
        if actual.1 == generic.1 {
            self.require_nest(&generic.0, &actual.0)
        } else {
            Err(Error::silent())
        }
    }
}

/// The axis that a formula reads, hints aside (`+cove`).
fn axis_fetched(mut formula: &Noun) -> Result<noun::Atom> {
    while let Some(body) = argument_of(11, formula).and_then(Noun::tail) {
        formula = body;
    }
    argument_of(0, formula)
        .and_then(Noun::as_atom)
        .cloned()
        .ok_or_else(|| Error::named("cove"))
}
