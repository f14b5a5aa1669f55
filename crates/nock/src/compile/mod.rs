//! Compiles a formula to register code, by running it on symbolic values.
//!
//! A cell is not built, nor an axis followed, until an operation needs the noun, so most of the
//! pushing, editing and core-making that Hoon emits leaves no code. The subject of the first run is
//! the example from which batteries are guessed; the code carries a guard for each guess.

mod calls;
mod emit;
mod guesses;
mod liveness;
mod loops;
mod rules;
mod values;

use noun::Noun;

pub(crate) use values::{Shape, Value};

use crate::axis::Path;
use crate::code::{Code, Op};
use crate::expected::Expected;
use crate::jets;
use crate::operand::Register;
use crate::trace::{Place, Places};
use emit::Label;

/// How many subformulas one piece of code may hold, and how deeply they may nest. The rest become
/// calls, so a formula of any size or depth is compiled a piece at a time as it runs.
const FUEL: usize = 2000;
const MOST_DEPTH: usize = 96;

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

struct Compiler<'a> {
    formula: &'a Noun,
    example: &'a Noun,
    unstable: &'a [u64],
    guards: Vec<Expected>,
    /// The axes of the subject that are kept in registers.
    variables: &'a [u64],
    /// The axes that the formula's calls of itself were seen to change.
    changed: Vec<u64>,

    shapes: Vec<Shape>,
    /// The cells that have been built on the way to this point.
    built: Vec<Value>,
    /// The parts that are known to exist at this point.
    present: Vec<Location>,
    /// The parts that the formula has named and no operation has read. Nock crashes if one is missing.
    unchecked: Vec<Location>,

    ops: Vec<Op>,
    places: Places,
    place: Place,
    /// The operation at which each label stands.
    labels: Vec<u32>,
    latest_label_at: Option<usize>,
    used: Register,
    most_used: Register,

    fuel: usize,
    depth: usize,
    /// The formulas being compiled in line, outermost first.
    inlining: Vec<Noun>,
}

/// Code for `formula` that accepts `example`, and assumes nothing at the `unstable` axes.
pub(crate) fn compile(formula: &Noun, example: &Noun, unstable: Vec<u64>) -> Code {
    let first = Compiler::run(formula, example, &unstable, &[]);
    let variables = first.choose_variables();
    if variables.is_empty() {
        return first.finish();
    }
    Compiler::run(formula, example, &unstable, &variables).finish()
}

impl<'a> Compiler<'a> {
    fn run(
        formula: &'a Noun,
        example: &'a Noun,
        unstable: &'a [u64],
        variables: &'a [u64],
    ) -> Self {
        let mut compiler = Compiler {
            formula,
            example,
            unstable,
            guards: Vec::new(),
            variables,
            changed: Vec::new(),
            shapes: Vec::new(),
            built: Vec::new(),
            present: Vec::new(),
            unchecked: Vec::new(),
            ops: Vec::new(),
            places: Places::default(),
            place: Place::default(),
            labels: Vec::new(),
            latest_label_at: None,
            used: 0,
            most_used: 0,
            fuel: FUEL,
            depth: 0,
            inlining: Vec::new(),
        };
        let subject = compiler.subject_with_variables();
        compiler.compile(formula, subject, Goal::Return);
        compiler
    }

    fn finish(mut self) -> Code {
        self.trim();
        if !self.places.hints.is_empty() {
            self.places.shapes = self.shapes;
        }
        Code {
            formula: self.formula.clone(),
            ops: self.ops.into(),
            registers: self.most_used as usize,
            guards: self.guards.into(),
            variables: self
                .variables
                .iter()
                .map(|&axis| (axis, Path::to(axis)))
                .collect(),
            unstable: self.unstable.to_vec(),
            jets: jets::for_battery(self.formula).into(),
            places: self.places,
        }
    }
}
