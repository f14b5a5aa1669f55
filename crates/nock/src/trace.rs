//! Works out a crash's trace and site afterwards, so that hints and marks cost nothing until then.

use noun::limits::with_stack;
use noun::{Atom, Noun};
use rustc_hash::FxHashMap;

use crate::Crash;
use crate::graph::Register;
use crate::operand::Slot;

/// Where in its formula an operation is.
#[derive(Clone, Copy, Default)]
pub(crate) struct Place {
    /// The innermost marked formula around it.
    pub(crate) mark: Option<u64>,
    /// The innermost trace hint around it, as an index in `Places::hints`.
    pub(crate) hint: Option<u32>,
}

pub(crate) struct Hint {
    pub(crate) tag: Atom,
    /// An index in `Places::recipes`.
    pub(crate) clue: u32,
    pub(crate) outer: Option<u32>,
    /// What this clue and those outside it are made from, which must be kept while it is in force.
    pub(crate) registers: Vec<Register>,
}

/// How to build a clue, or a part of one.
pub(crate) enum Recipe<Holder = Slot> {
    Constant(Noun),
    Part(Holder, u64),
    Cons([u32; 2]),
}

#[derive(Default)]
pub(crate) struct Places {
    pub(crate) of_ops: Vec<Place>,
    pub(crate) hints: Vec<Hint>,
    pub(crate) recipes: Vec<Recipe>,
}

impl Places {
    /// Adds to `crash` what was in force at operation `index`, whose slots `read` gives.
    pub(crate) fn explain(&self, index: usize, read: &dyn Fn(Slot) -> Noun, crash: &mut Crash) {
        let place = self.of_ops[index];
        crash.site = crash.site.or(place.mark);
        let mut built = FxHashMap::default();
        let mut next = place.hint;
        while let Some(hint) = next.map(|number| &self.hints[number as usize]) {
            let clue = self.build(hint.clue, read, &mut built);
            crash.trace.push((hint.tag.clone(), clue));
            next = hint.outer;
        }
    }

    fn build(
        &self,
        recipe: u32,
        read: &dyn Fn(Slot) -> Noun,
        built: &mut FxHashMap<u32, Noun>,
    ) -> Noun {
        match &self.recipes[recipe as usize] {
            Recipe::Constant(noun) => noun.clone(),
            Recipe::Part(slot, axis) => read(*slot).at(*axis).cloned().unwrap_or_default(),
            Recipe::Cons(halves) => built.get(&recipe).cloned().unwrap_or_else(|| {
                let cell =
                    Noun::tuple(halves.map(|half| with_stack(|| self.build(half, read, built))));
                built.insert(recipe, cell.clone());
                cell
            }),
        }
    }
}
