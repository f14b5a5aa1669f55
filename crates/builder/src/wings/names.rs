//! Lists the names in a type, for completion and for hints.

use rune::ast::{Term, Tool};
use rustc_hash::FxHashSet;

use crate::{Metal, Type, TypeKind, infer};

/// Enough for the library many times over; a type that never closes is cut off here.
const MOST_STEPS: usize = 200_000;

/// A face, an alias or an arm.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    pub name: Term,
    pub is_arm: bool,
    /// The metal of a core whose payload hides this name from readers.
    pub hidden_by: Option<Metal>,
}

/// The names that one limb could reach in some branch of the type, nearest first.
pub fn names_in(ty: &Type) -> Vec<Name> {
    let (mut names, mut seen) = (vec![], FxHashSet::default());
    let mut waiting = vec![(ty.clone(), None)];
    while let Some((ty, hidden_by)) = waiting.pop() {
        if !seen.insert((ty.clone(), hidden_by)) {
            continue;
        }
        if seen.len() > MOST_STEPS || noun::limits::check().is_err() {
            break;
        }
        let named = |name: &Term, is_arm| Name {
            name: name.clone(),
            is_arm,
            hidden_by,
        };
        let mut visit = |ty: &Type| waiting.push((ty.clone(), hidden_by));
        match ty.kind() {
            TypeKind::Noun | TypeKind::Void | TypeKind::Atom(..) => {}
            TypeKind::Cell(head, tail) => [tail, head].into_iter().for_each(visit),
            TypeKind::Fork(branches) => branches.iter().for_each(visit),
            TypeKind::Hint(..) | TypeKind::Hold(..) => ty.expand().iter().for_each(visit),
            TypeKind::Face(Tool::Name(name), _) => names.push(named(name, false)),
            TypeKind::Face(Tool::Tune(tune), inner) => {
                names.extend(tune.aliases.iter().map(|(alias, _)| named(alias, false)));
                visit(inner);
                tune.bridges
                    .iter()
                    .flat_map(|bridge| infer(inner, bridge))
                    .for_each(|ty| visit(&ty));
            }
            TypeKind::Core(payload, coil) => {
                names.extend(coil.arms.iter().map(|(name, _)| named(name, true)));
                let hiding = hidden_by.or(Some(coil.metal).filter(|&metal| metal != Metal::Gold));
                waiting.push((payload.clone(), hiding));
                if let (Metal::Zinc, TypeKind::Cell(sample, _)) = (coil.metal, payload.kind()) {
                    waiting.push((sample.clone(), hidden_by));
                }
            }
        }
    }
    names
}
