//! Compiles a formula, by running it on symbolic values.
//!
//! A cell is not built, nor an axis followed, until an operation needs the noun, so most of the
//! pushing, editing and core-making that Hoon emits leaves no code. Tailored code also guesses cores
//! from an example of its subject, and carries a guard for each guess.

mod blocks;
mod calls;
mod facts;
mod fold;
mod guesses;
mod hints;
mod loads;
mod loops;
mod rules;
mod values;

use noun::Noun;
use rustc_hash::FxHashMap;

pub(crate) use guesses::Lessons;

use crate::axis::is_beneath;
use crate::code::{Code, Guard, Terms};
use crate::graph::{ENTRY, Graph, Label, Register};
use crate::jets;
use crate::lower::lower;
use crate::site::Site;
use crate::trace::Place;
use facts::{Fact, Facts, Moment};
use guesses::Guesser;
use values::{Shape, Value};

/// How many subformulas one piece of code may hold, and how deeply they may nest. The rest become
/// calls, so a formula of any size or depth is compiled a piece at a time as it runs.
const FUEL: usize = 2000;
const MOST_DEPTH: usize = 96;
/// An edit makes many values at once, so they are limited too, and with them the size of a frame.
const MOST_VALUES: usize = 6000;

/// Stands for the subject, which no one register holds.
const SUBJECT: Register = 0;

/// What is to become of a formula's product.
#[derive(Clone, Copy)]
enum Goal {
    /// It is wanted as a symbolic value.
    Value,
    Return,
    /// It is a test.
    Branch {
        yes: Label,
        no: Label,
    },
}

/// A noun that a register holds, or a part of one.
type Location = (Register, u64);

/// What a formula does about calling itself.
enum Recursion {
    /// Such calls are like any other.
    Ordinary,
    /// They are noted and no code is written, so that a second pass can choose its parameters.
    Surveyed {
        subjects: Vec<Value>,
        has_tail_call: bool,
    },
    /// They go straight to this same code, whose guards must no longer change.
    Direct,
}

struct Compiler<'a> {
    formula: &'a Noun,
    /// `None` for plain code.
    guesser: Option<Guesser<'a>>,
    guards: Vec<Guard>,
    /// The axes of the subject that are handed over. Between them they cover it.
    parameters: Vec<u64>,
    recursion: Recursion,
    /// The axes of the subject that operations read, and those that only have to be there.
    reads: Vec<u64>,
    checks: Vec<u64>,

    shapes: Vec<Shape>,
    facts: Facts,
    /// The parts that the formula has named and no operation has read. Nock crashes if one is missing.
    unchecked: Vec<Location>,
    /// The index of each value's recipe, if a clue has needed one.
    recipes: FxHashMap<Value, u32>,

    graph: Graph,
    /// The block being written, or `None` after a step that nothing can follow.
    block: Option<Label>,
    /// For each block, what is known on every way to it so far.
    arrivals: Vec<Option<Moment>>,
    place: Place,

    fuel: usize,
    fuel_for_folding: usize,
    depth: usize,
    /// The formulas being compiled in line, each with its context if that is known.
    inlining: Vec<(u64, Option<u64>)>,
}

/// Code that accepts any subject.
pub(crate) fn plain(formula: &Noun) -> Code {
    let mut compiler = Compiler::new(formula, None, vec![1], Recursion::Ordinary);
    let subject = compiler.whole(SUBJECT);
    compiler.try_jets(subject);
    compiler.run().finish()
}

/// Code that accepts `example`, and other subjects like it. There is none for a jet's formula,
/// unless the example is that jet's gate.
pub(crate) fn tailored(
    formula: &Noun,
    example: &Noun,
    caller: Option<&Site>,
    lessons: &mut Lessons,
) -> Option<Code> {
    let guesser = Guesser::new(example, caller, lessons.clone());
    let jets = jets::for_battery(formula);
    let mut compiler = match jets.is_empty() {
        true => Compiler::with_loops(formula, guesser),
        false => Compiler::for_jet(formula, guesser, &jets)?,
    };
    let (learnt, wishes) = compiler.guesser.take()?.finish();
    *lessons = learnt;
    let mut code = compiler.finish();
    if code.sites().next().is_some() {
        code.terms.wishes = wishes;
    }
    Some(code)
}

impl<'a> Compiler<'a> {
    fn new(
        formula: &'a Noun,
        guesser: Option<Guesser<'a>>,
        parameters: Vec<u64>,
        recursion: Recursion,
    ) -> Self {
        let mut compiler = Compiler {
            formula,
            guesser,
            guards: Vec::new(),
            parameters: Vec::new(),
            recursion,
            reads: Vec::new(),
            checks: Vec::new(),
            shapes: Vec::new(),
            facts: Facts::default(),
            unchecked: Vec::new(),
            recipes: FxHashMap::default(),
            graph: Graph::default(),
            block: Some(ENTRY),
            arrivals: Vec::new(),
            place: Place::default(),
            fuel: FUEL,
            fuel_for_folding: fold::FUEL,
            depth: 0,
            inlining: Vec::new(),
        };
        compiler.graph.owners.push(SUBJECT);
        compiler.new_label();
        compiler.graph.order.push(ENTRY);
        for &axis in &parameters {
            let register = compiler.new_register();
            compiler.graph.blocks[ENTRY].parameters.push(register);
            compiler.facts.learn(Fact::Loaded(SUBJECT, axis), register);
            compiler.note_present((SUBJECT, axis));
        }
        compiler.parameters = parameters;
        compiler
    }

    fn run(mut self) -> Self {
        let subject = self.whole(SUBJECT);
        self.compile(self.formula, subject, Goal::Return);
        self
    }

    fn is_exhausted(&self) -> bool {
        self.fuel == 0 || self.shapes.len() > MOST_VALUES
    }

    fn finish(self) -> Code {
        let (mut code, is_read) = lower(self.formula, self.graph);
        let (mut parameters, mut present) = (Vec::new(), Vec::new());
        for (&axis, is_read) in self.parameters.iter().zip(is_read) {
            if is_read {
                &mut parameters
            } else {
                &mut present
            }
            .push(axis);
        }
        // A part is there if its sibling is, or anything beneath either.
        let mut vouchers: Vec<u64> = self.guards.iter().map(|guard| guard.axis).collect();
        vouchers.extend(&parameters);
        present.sort_unstable_by(|a, b| b.cmp(a));
        present.retain(|&axis| {
            let is_vouched = axis == 1 || vouchers.iter().any(|&other| is_beneath(axis / 2, other));
            vouchers.push(axis);
            !is_vouched
        });
        code.terms = Terms {
            parameters,
            present,
            guards: self.guards,
            wishes: Vec::new(),
        };
        code
    }
}
