//! Looks for one name in a type: depth first, heads before tails.

use noun::limits::descend;
use noun::{Atom, Noun};
use rune::ast::{Hoon, Term, Tool, Tune};
use smallvec::smallvec;

use super::{Access, ArmOf, Found, Part, Route};
use crate::formula::{Turns, axis_of, compose, slot};
use crate::trail::Trail;
use crate::{Builder, Coil, Error, Fault, Result, Type, TypeKind};

#[derive(PartialEq)]
pub(super) enum Outcome {
    Found(Found),
    /// Not here; this many matches are still to be passed over.
    Absent(u64),
    /// The type has no values, so it neither has the name nor lacks it.
    Vacuous,
}

struct Search<'a> {
    builder: &'a mut Builder,
    access: Access,
    /// No name seeks the nearest face, whatever it is called.
    name: Option<&'a Term>,
    /// How many faces of aliases and bridges have been passed, and the turns taken.
    tunes: usize,
    turns: Turns,
}

impl Builder {
    pub(super) fn search(
        &mut self,
        ty: &Type,
        access: Access,
        name: Option<&Term>,
        skip: u64,
    ) -> Result<Outcome> {
        Search {
            builder: self,
            access,
            name,
            tunes: 0,
            turns: Turns::new(),
        }
        .within(ty, skip, &Trail::EMPTY)
    }

    /// Compiles an alias or a bridge once. Every name passes each bridge, and so does the name in
    /// each later bridge, which would take twice as long for each one more.
    fn compile_meaning(&mut self, subject: &Type, meaning: &Hoon) -> Result<(Type, Noun)> {
        let key = (subject.clone(), meaning.clone(), self.lenient);
        if let Some(known) = self.meanings.get(&key) {
            return Ok(known.clone());
        }
        let (compiled, stands_alone) =
            self.watching_holds(|builder| builder.compile(subject, &Type::noun(), meaning))?;
        if stands_alone {
            self.meanings.insert(key, compiled.clone());
        }
        Ok(compiled)
    }
}

impl Search<'_> {
    fn within(&mut self, ty: &Type, skip: u64, holds: &Trail<&Type>) -> Result<Outcome> {
        let (tunes, turns) = (self.tunes, self.turns.len());
        let outcome = descend(|| self.along_tails(ty, skip, holds));
        self.tunes = tunes;
        self.turns.truncate(turns);
        outcome
    }

    /// A subject is a long chain of tails and contexts, so this follows those in a loop.
    fn along_tails(
        &mut self,
        mut ty: &Type,
        mut skip: u64,
        holds: &Trail<&Type>,
    ) -> Result<Outcome> {
        loop {
            ty = match (ty.kind(), self.name) {
                (TypeKind::Void, _) => return Ok(Outcome::Vacuous),
                (TypeKind::Hint(_, _, inner), _) => inner,
                (TypeKind::Fork(branches), _) => return self.in_each(branches, skip, holds),
                (TypeKind::Hold(..), _) if holds.contains(&ty) => return Ok(Outcome::Vacuous),
                (TypeKind::Hold(..), _) => {
                    let opened = self.builder.expand(ty)?;
                    return self.within(&opened, skip, &holds.with(ty));
                }
                (TypeKind::Face(_, inner), None) => return Ok(self.leg(inner, skip)),
                (_, None) => return Ok(self.leg(ty, skip)),
                (TypeKind::Face(Tool::Name(face), inner), Some(name)) if face == name => {
                    return Ok(self.leg(inner, skip));
                }
                (TypeKind::Noun | TypeKind::Atom(..) | TypeKind::Face(Tool::Name(_), _), _) => {
                    return Ok(Outcome::Absent(skip));
                }
                (TypeKind::Face(Tool::Tune(tune), inner), Some(name)) => {
                    match self.in_tune(ty, tune, inner, name, skip)? {
                        Outcome::Absent(left) => skip = left,
                        outcome => return Ok(outcome),
                    }
                    self.tunes += 1;
                    inner
                }
                (TypeKind::Cell(head, tail), Some(name)) => {
                    if !matches!(head.kind(), TypeKind::Face(Tool::Name(face), _) if face != name) {
                        self.turns.push(false);
                        match self.within(head, skip, holds)? {
                            Outcome::Absent(left) => skip = left,
                            outcome => return Ok(outcome),
                        }
                        self.turns.pop();
                    }
                    self.turns.push(true);
                    tail
                }
                (TypeKind::Core(payload, coil), Some(name)) => {
                    match self.in_arms(ty, coil, name, skip) {
                        Outcome::Absent(left) => skip = left,
                        outcome => return Ok(outcome),
                    }
                    let shown = self.access.shown(coil.metal);
                    if !shown.sample {
                        return Ok(Outcome::Absent(skip));
                    }
                    self.turns.push(true);
                    if !shown.context {
                        let sample = self.builder.part(payload, self.access, &[false])?;
                        self.turns.push(false);
                        return self.within(&sample, skip, holds);
                    }
                    payload
                }
            }
        }
    }

    fn route_here(&self) -> Route {
        let mut route: Route = smallvec![None; self.tunes];
        route.push(Some(axis_of(&self.turns)));
        route
    }

    fn leg(&self, ty: &Type, skip: u64) -> Outcome {
        if skip > 0 {
            return Outcome::Absent(skip - 1);
        }
        let mut route = self.route_here();
        route.push(None);
        Outcome::Found(Found::Part(route, Part::Leg(ty.clone())))
    }

    fn in_arms(&self, core: &Type, coil: &Coil, name: &Term, skip: u64) -> Outcome {
        match coil.arms.get(name) {
            None => Outcome::Absent(skip),
            Some(_) if skip > 0 => Outcome::Absent(skip - 1),
            Some(arm) => {
                let meaning = ArmOf {
                    core: core.clone(),
                    body: arm.body,
                    wet: coil.wet,
                };
                Outcome::Found(Found::Part(
                    self.route_here(),
                    Part::Arm(Atom::small(2).peg(&arm.axis), smallvec![meaning]),
                ))
            }
        }
    }

    /// An alias sees itself, in `tuned`; a bridge sees only the `subject` beneath.
    fn in_tune(
        &mut self,
        tuned: &Type,
        tune: &Tune,
        subject: &Type,
        name: &Term,
        mut skip: u64,
    ) -> Result<Outcome> {
        match tune.aliases.iter().find(|(alias, _)| alias == name) {
            // An alias with no meaning hides the next match.
            Some((_, None)) => return Ok(Outcome::Absent(skip.saturating_add(1))),
            Some((_, Some(meaning))) if skip == 0 => {
                return self.alias(tuned, meaning).map(Outcome::Found);
            }
            Some(_) => skip -= 1,
            None => {}
        }
        for bridge in &tune.bridges {
            let (namespace, to_namespace) = self.builder.compile_meaning(subject, bridge)?;
            match self
                .builder
                .search(&namespace, self.access, self.name, skip)?
            {
                Outcome::Absent(left) => skip = left,
                Outcome::Vacuous => return Ok(Outcome::Vacuous),
                Outcome::Found(found) => {
                    let (ty, formula) = self.builder.value_of(subject, found)?;
                    let formula =
                        compose(compose(slot(&axis_of(&self.turns)), to_namespace), formula);
                    return Ok(Outcome::Found(Found::Computed(ty, formula)));
                }
            }
        }
        Ok(Outcome::Absent(skip))
    }

    /// An alias of a wing is that wing's place, which can be changed and narrowed.
    fn alias(&mut self, subject: &Type, meaning: &Hoon) -> Result<Found> {
        let found = match meaning.to_wing() {
            Some(wing) => self.builder.find(subject, self.access, &wing)?,
            None => {
                let (ty, formula) = self.builder.compile_meaning(subject, meaning)?;
                Found::Computed(ty, formula)
            }
        };
        Ok(match found {
            Found::Part(rest, part) => {
                let mut route = self.route_here();
                route.push(None);
                route.extend(rest);
                Found::Part(route, part)
            }
            Found::Computed(ty, formula) => {
                Found::Computed(ty, compose(slot(&axis_of(&self.turns)), formula))
            }
        })
    }

    fn in_each(&mut self, branches: &[Type], skip: u64, holds: &Trail<&Type>) -> Result<Outcome> {
        let mut joined = Outcome::Vacuous;
        for branch in branches {
            let outcome = self.within(branch, skip, holds)?;
            joined = join(joined, outcome)
                .ok_or_else(|| Error::of(Fault::NameInSomeCases, "find-fork"))?;
        }
        Ok(joined)
    }
}

/// The branches of a fork must agree on where a name is (`+twin`).
fn join(one: Outcome, other: Outcome) -> Option<Outcome> {
    let pair = match (one, other) {
        (Outcome::Vacuous, only) | (only, Outcome::Vacuous) => return Some(only),
        (Outcome::Found(one), Outcome::Found(other)) => (one, other),
        (one, other) => return (one == other).then_some(one),
    };
    Some(Outcome::Found(match pair {
        (Found::Computed(one, formula), Found::Computed(other, same)) if formula == same => {
            Found::Computed(Type::fork([one, other]), formula)
        }
        (Found::Part(route, Part::Leg(one)), Found::Part(same, Part::Leg(other)))
            if route == same =>
        {
            Found::Part(route, Part::Leg(Type::fork([one, other])))
        }
        (
            Found::Part(route, Part::Arm(axis, mut arms)),
            Found::Part(same, Part::Arm(same_axis, mut more)),
        ) if route == same && axis == same_axis => {
            more.retain(|arm| !arms.contains(arm));
            arms.append(&mut more);
            Found::Part(route, Part::Arm(axis, arms))
        }
        _ => return None,
    }))
}
