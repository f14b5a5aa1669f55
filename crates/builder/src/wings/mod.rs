//! Wings: where they lead in a subject, and what changing or calling that place gives.

mod edit;
mod find;
mod names;
mod pull;
mod search;

use noun::{Atom, Noun};
use rune::ast::Hoon;
use smallvec::SmallVec;

pub(crate) use edit::Change;
pub use names::{Name, names_in};

use crate::{Metal, Type};

/// What a wing is looked up for (`$vial`). A core's metal allows some uses and not others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
    Both,
    /// Ignores metals.
    Free,
}

/// The parts of a payload that are open. An open context means an open sample too.
pub(crate) struct Shown {
    pub(crate) sample: bool,
    pub(crate) context: bool,
}

impl Access {
    /// `+peel`
    pub(crate) fn shown(self, metal: Metal) -> Shown {
        let context = metal == Metal::Gold || self == Access::Free;
        let sample = matches!(
            (self, metal),
            (Access::Read, Metal::Zinc) | (Access::Write, Metal::Iron)
        );
        Shown {
            sample: sample || context,
            context,
        }
    }
}

/// The steps from a subject to a part of it (`$vein`): an axis, or `None` to pass under a face.
pub(crate) type Route = SmallVec<[Option<Atom>; 4]>;

pub(crate) fn axis_along(route: &Route) -> Atom {
    route
        .iter()
        .flatten()
        .fold(Atom::small(1), |axis, step| axis.peg(step))
}

/// What a wing names (`$port`).
#[derive(Clone, PartialEq)]
pub(crate) enum Found {
    Part(Route, Part),
    /// An alias or a bridge, which has a formula but no place.
    Computed(Type, Noun),
}

#[derive(Clone, PartialEq)]
pub(crate) enum Part {
    Leg(Type),
    /// The arm's axis in its core, and its meaning in each core that the place may hold.
    Arm(Atom, SmallVec<[ArmOf; 1]>),
}

#[derive(Clone, PartialEq)]
pub(crate) struct ArmOf {
    pub(crate) core: Type,
    pub(crate) body: Hoon,
    pub(crate) wet: bool,
}
