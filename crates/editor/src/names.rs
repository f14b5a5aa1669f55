//! What a name means in a type.

use std::collections::HashSet;

use builder::{Type, TypeKind};
use noun::Atom;
use rune::ast::{Hoon, Limb, Note, Rune, Tool};

/// A subject ends in the library, whose faces are not worth a long search.
const MOST_STEPS: usize = 2_000;

/// A name that is bound more often than this is taken for its outermost few.
const MOST_SHADOWS: u64 = 64;

pub(crate) struct Meaning {
    pub ty: Type,
    /// The body of the arm, if it is one or leads to one.
    pub arm: Option<Hoon>,
    /// It is a face, an alias, or a name that `=,` brought.
    pub may_be_face: bool,
}

pub(crate) fn infer(subject: &Type, hoon: &str) -> Option<Type> {
    builder::infer(subject, &rune::parse(hoon, &rune::Options::default()).ok()?).ok()
}

/// The type in which the limb before `.wing` is sought: an arm stands there for its core.
pub(crate) fn searched_by(subject: &Type, wing: &[Limb]) -> Option<Type> {
    let wing = [&[Limb::Axis(Atom::small(1))], wing].concat();
    builder::infer(subject, &Rune::Wing(wing).into()).ok()
}

pub(crate) fn meaning(holder: &Type, name: &str, skips: usize) -> Option<Meaning> {
    let wing = vec![Limb::Skip(skips as u64, Some(name.into()))];
    let ty = builder::infer(holder, &Rune::Wing(wing.clone()).into()).ok()?;
    let arm = match ty.kind() {
        TypeKind::Hold(core, body) if let TypeKind::Core(_, coil) = core.kind() => {
            let is_it = |(arm, its): (&Atom, &Hoon)| *arm == Atom::from(name) && its == body;
            coil.arms.iter().any(is_it).then(|| body.clone())
        }
        _ => None,
    };
    let may_be_face = searched_by(holder, &wing).is_some_and(|searched| searched == ty);
    Some(Meaning {
        ty,
        arm,
        may_be_face,
    })
}

/// How many things of this name a subject holds.
pub(crate) fn count(subject: &Type, name: &str) -> usize {
    let resolves = |skips: &u64| {
        let wing = vec![Limb::Skip(*skips, Some(name.into()))];
        builder::infer(subject, &Rune::Wing(wing).into()).is_ok()
    };
    (0..MOST_SHADOWS).take_while(resolves).count()
}

/// The named molds that lie around the first face of this name, innermost first, each with a
/// subject in which it can be found.
pub(crate) fn molds_around(holder: &Type, name: &str) -> Vec<(Type, String)> {
    let (name, mut seen) = (Atom::from(name), HashSet::new());
    let mut waiting = vec![(holder.clone(), Vec::new())];
    while let Some((ty, mut molds)) = waiting.pop().filter(|_| seen.len() < MOST_STEPS) {
        if !seen.insert(ty.clone()) {
            continue;
        }
        let parts = match ty.kind() {
            TypeKind::Face(Tool::Name(face), _) if *face == name => return molds,
            TypeKind::Hint(subject, note, inner) => {
                if let Note::Made(mold, _) = note {
                    molds.insert(0, (subject.clone(), mold.text()));
                }
                vec![inner.clone()]
            }
            TypeKind::Cell(head, tail) => vec![tail.clone(), head.clone()],
            TypeKind::Core(inner, _) | TypeKind::Face(Tool::Tune(_), inner) => vec![inner.clone()],
            TypeKind::Fork(branches) => branches.to_vec(),
            TypeKind::Hold(..) => ty.expand().into_iter().collect(),
            _ => Vec::new(),
        };
        waiting.extend(parts.into_iter().map(|part| (part, molds.clone())));
    }
    Vec::new()
}
