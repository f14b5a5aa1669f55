//! Works out a crash's trace and site afterwards, so that hints and marks cost nothing until then.

use noun::limits::with_stack;
use noun::{Atom, Noun};
use rustc_hash::FxHashMap;

use crate::Crash;
use crate::compile::{Shape, Value};

/// Where in its formula an operation is.
#[derive(Clone, Copy, Default)]
pub(crate) struct Place {
    /// The innermost marked formula around it.
    pub(crate) site: Option<u64>,
    /// The innermost trace hint around it, as an index in `Places::hints`.
    pub(crate) hint: Option<u32>,
}

pub(crate) struct Hint {
    pub(crate) tag: Atom,
    pub(crate) clue: Value,
    pub(crate) outer: Option<u32>,
}

#[derive(Default)]
pub(crate) struct Places {
    pub(crate) of_ops: Vec<Place>,
    pub(crate) hints: Vec<Hint>,
    /// How to build each clue from the registers.
    pub(crate) shapes: Vec<Shape>,
}

impl Places {
    /// Adds to `crash` what was in force at operation `index`, which ran with these registers.
    pub(crate) fn explain(&self, index: usize, registers: &[Noun], crash: &mut Crash) {
        let place = self.of_ops[index];
        crash.site = crash.site.or(place.site);
        let mut built = FxHashMap::default();
        let mut next = place.hint;
        while let Some(hint) = next.map(|number| &self.hints[number as usize]) {
            crash.trace.push((
                hint.tag.clone(),
                self.build(hint.clue, registers, &mut built),
            ));
            next = hint.outer;
        }
    }

    fn build(&self, value: Value, registers: &[Noun], built: &mut FxHashMap<Value, Noun>) -> Noun {
        match &self.shapes[value.index()] {
            Shape::Constant(noun)
            | Shape::Cons {
                known: Some(noun), ..
            } => noun.clone(),
            Shape::Part { register, axis } => registers[*register as usize]
                .at(*axis)
                .cloned()
                .unwrap_or_default(),
            Shape::Cons { head, tail, .. } => built.get(&value).cloned().unwrap_or_else(|| {
                let mut half = |half| with_stack(|| self.build(half, registers, built));
                let cell = Noun::cell(half(*head), half(*tail));
                built.insert(value, cell.clone());
                cell
            }),
        }
    }
}
