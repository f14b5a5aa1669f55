//! Code as the compiler leaves it: blocks of steps, on registers that are each written once.

use std::rc::Rc;

use noun::Noun;

use crate::code::Job;
use crate::jets::Registered;
use crate::operand;
use crate::trace::{Hint, Place, Recipe};

pub(crate) type Register = u32;
pub(crate) type Operand = operand::Operand<Register>;

/// An index in `Graph::blocks`.
pub(crate) type Label = usize;
pub(crate) const ENTRY: Label = 0;

#[derive(Default)]
pub(crate) struct Graph {
    pub(crate) blocks: Vec<Block>,
    /// The blocks that can be reached. Only `Action::Repeat` goes back to an earlier one.
    pub(crate) order: Vec<Label>,
    /// For each register, the one that keeps its noun alive: itself, unless it is a view.
    pub(crate) owners: Vec<Register>,
    pub(crate) hints: Vec<Hint>,
    pub(crate) recipes: Vec<Recipe<Register>>,
}

#[derive(Default)]
pub(crate) struct Block {
    /// Written by each jump to the block, from its operands.
    pub(crate) parameters: Vec<Register>,
    pub(crate) steps: Vec<Step>,
}

pub(crate) struct Step {
    pub(crate) action: Action,
    pub(crate) to: Option<Register>,
    pub(crate) from: Vec<Operand>,
    pub(crate) place: Place,
}

pub(crate) enum Action {
    /// Makes a view, or crashes unless the part `is_sure` to be there.
    Part {
        axis: u64,
        is_sure: bool,
    },
    Cons,
    Increment,
    IsCell,
    Equal,
    Jet(Rc<Registered>),
    Rare(Job),
    /// Reads the formula, and then the pieces of the subject. With no `to`, it is a tail call.
    Call {
        axes: Vec<u64>,
        sure: Vec<(u64, Noun)>,
    },
    /// These two read a new value for each parameter of the entry.
    Recurse,
    Repeat,
    Jump(Label),
    Branch {
        test: Test,
        yes: Label,
        no: Label,
    },
    Return,
    Crash,
}

pub(crate) enum Test {
    Yes,
    Cell,
    Equal,
    /// What a jet answers, which for two atoms is `means` just when the first is less than the
    /// second, or if it `is_reversed` the second than the first.
    Less {
        jet: Rc<Registered>,
        is_reversed: bool,
        means: bool,
    },
    /// Whether the operand has this very cell at this axis.
    Has(u64, Noun),
}

impl Action {
    /// Whether it can be left out if nothing reads its product.
    pub(crate) fn is_pure(&self) -> bool {
        matches!(
            self,
            Action::Part { is_sure: true, .. } | Action::Cons | Action::IsCell | Action::Equal
        )
    }
}
