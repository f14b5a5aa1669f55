//! Hoon's type system, and its compiler to Nock.
//!
//! `types` is the data; `algebra` relates types to each other; `wings` resolves names in them; and
//! `build` walks syntax, to infer a type, to check a wet arm again, or to emit a formula.

mod algebra;
mod build;
mod error;
mod failures;
mod fault;
mod formula;
mod memo;
mod rewritten;
mod trail;
mod types;
mod wings;

use noun::limits::Stop;
use noun::{Atom, Noun};
use rune::ast::{Hoon, Limb, Span};
use rustc_hash::{FxHashMap, FxHashSet};

pub use error::{Cause, Error, Frame, Mismatch, Missing, Place, Step};
pub use fault::Fault;
pub use memo::{tidy, tidy_now};
pub use rewritten::newest_span;
pub use types::{Arms, Coil, Metal, Type, TypeKind, Vase};
pub use wings::{Access, Name, names_in};

type Result<T> = std::result::Result<T, Error>;

/// What is in force at one point of a build. Each public function starts with a fresh one.
#[derive(Default)]
struct Builder {
    /// Types are inferred but not checked: the reference's `vet`, negated.
    lenient: bool,
    /// The holds being expanded, outermost first (`fan`).
    expanding: Vec<Type>,
    /// The outermost of those on which the present result depends; it bars the result from a memo.
    depends_on: Option<usize>,
    /// The wet calls being checked (`rib`), as the caller's subject, the generic core and the arm.
    rechecking: FxHashSet<(Type, Type, Hoon)>,
    /// Arms by core, axis, goal and leniency. `None` marks one that is still being compiled.
    compiled_arms: FxHashMap<(Type, Atom, Type, bool), Option<Noun>>,
    /// The aliases and bridges that have been compiled, by subject and leniency.
    meanings: FxHashMap<(Type, Hoon, bool), (Type, Noun)>,
    /// The holds that are taken to share no value with a type while their parts are compared.
    assumed_disjoint: FxHashSet<(Type, Type)>,
    /// How many expressions this build has compiled.
    expressions: usize,
    /// The innermost source text being compiled.
    span: Span,
    /// Set in a rehearsal, which folds no constants.
    steps_left: Option<usize>,
    /// Set in a build that goes on past the arms that fail.
    failures: Option<Vec<Error>>,
}

impl Builder {
    fn run<T>(work: impl FnOnce(&mut Builder) -> Result<T>) -> Result<T> {
        let mut builder = Builder::default();
        let result = work(&mut builder);
        memo::with(|memo| memo.expressions += builder.expressions);
        result.map_err(|error| {
            memo::forget_rechecks();
            error.moving_places(rewritten::newest_span)
        })
    }

    #[inline]
    fn spend(&mut self) -> Result<()> {
        if let Some(left) = &mut self.steps_left {
            *left = left.checked_sub(1).ok_or(Stop::Time)?;
        }
        Ok(())
    }

    fn leniently<T>(&mut self, work: impl FnOnce(&mut Builder) -> Result<T>) -> Result<T> {
        let before = std::mem::replace(&mut self.lenient, true);
        let result = work(self);
        self.lenient = before;
        result
    }
}

/// The type and formula of an expression, whose type must nest in `goal` (`+mint`).
pub fn compile(subject: &Type, goal: &Type, hoon: &Hoon) -> Result<(Type, Noun)> {
    Builder::run(|builder| builder.compile(subject, goal, hoon))
}

/// Checks an expression as [`compile`] does, but runs none of it. Each node that it visits takes
/// one of `steps`; when none is left, it fails with [`Stop::Time`].
pub fn rehearse(subject: &Type, goal: &Type, hoon: &Hoon, steps: &mut usize) -> Result<Type> {
    Builder::run(|builder| {
        builder.steps_left = Some(*steps);
        let compiled = builder.compile(subject, goal, hoon);
        *steps = builder.steps_left.unwrap_or_default();
        Ok(compiled?.0)
    })
}

/// The error of each arm that does not compile, in nested cores too: one for each cause, in the
/// order of the text. A fault outside any arm, or a limit, ends the search and is listed too.
pub fn failing_arms(subject: &Type, hoon: &Hoon) -> Vec<Error> {
    let mut builder = Builder {
        failures: Some(Vec::new()),
        ..Builder::default()
    };
    let last = builder.compile(subject, &Type::noun(), hoon).err();
    memo::forget_rechecks();
    let errors = builder.failures.into_iter().flatten().chain(last);
    let errors = errors.map(|error| error.moving_places(rewritten::newest_span));
    failures::one_for_each_cause(errors.collect())
}

/// The type of an expression, unchecked (`+play`).
pub fn infer(subject: &Type, hoon: &Hoon) -> Result<Type> {
    Builder::run(|builder| builder.infer(subject, hoon))
}

/// Whether every value of `have` is one of `need` (`+nest`).
pub fn nests(need: &Type, have: &Type) -> Result<bool> {
    Builder::run(|builder| builder.nests(need, have))
}

/// As `nests`, with the failure as Dojo's `nest-fail`.
pub fn require_nest(need: &Type, have: &Type) -> Result<()> {
    Builder::run(|builder| builder.require_nest(need, have))
}

/// Whether no value is of both types (`+miss`).
pub fn disjoint(left: &Type, right: &Type) -> Result<bool> {
    Builder::run(|builder| builder.disjoint(left, right))
}

/// The type of the part at `axis` (`+peek`).
pub fn peek(whole: &Type, access: Access, axis: &Atom) -> Result<Type> {
    Builder::run(|builder| builder.peek(whole, access, axis))
}

/// The values of `ty` that are also of `filter` (`+fuse`).
pub fn fuse(ty: &Type, filter: &Type) -> Result<Type> {
    Builder::run(|builder| builder.intersect(ty, filter))
}

/// The values of `ty` that are not of `filter` (`+crop`).
pub fn crop(ty: &Type, filter: &Type) -> Result<Type> {
    Builder::run(|builder| builder.subtract(ty, filter))
}

/// A formula that tests whether the noun at `axis` is of the type (`+fish`).
pub fn fish(ty: &Type, axis: &Atom) -> Result<Noun> {
    Builder::run(|builder| builder.test_for(ty, axis))
}

/// The type with each of its cores turned to `metal` (`+wrap`).
pub fn wrap(ty: &Type, metal: Metal) -> Result<Type> {
    Builder::run(|builder| builder.recast(ty, metal))
}

/// The type with the faces of `model` added (`+redo`).
pub fn redo(ty: &Type, model: &Type) -> Result<Type> {
    Builder::run(|builder| builder.reface(ty, model))
}

/// Whether the wing leads to a leg or an arm of the subject (`+slab`).
pub fn finds(subject: &Type, access: Access, wing: &[Limb]) -> Result<bool> {
    Builder::run(|builder| builder.reaches_part(subject, access, wing))
}

impl Type {
    /// One step towards a type's structure: under a face or hint, or through a hold (`+repo`).
    pub fn expand(&self) -> Result<Type> {
        Builder::run(|builder| builder.expand(self))
    }
}
