//! Turns a graph of steps into operations: gives each register a slot, and picks each step's op.

mod frame;
mod liveness;
mod moves;
mod select;

use std::cell::Cell;
use std::mem;

use noun::Noun;

use crate::code::{Code, Offset, Op, Terms};
use crate::graph::{Action, ENTRY, Graph, Label, Register};
use crate::operand::Slot;
use crate::trace::{Place, Places, Recipe};
use frame::Frame;
use liveness::Liveness;

struct Lowering<'a> {
    graph: &'a Graph,
    /// For each block, the parameters that are read.
    parameters: Vec<Vec<Option<Register>>>,
    frame: Frame<'a>,
    /// For each block, the pairs that may own something on some way to it.
    dirty_on_arrival: Vec<Vec<bool>>,
    /// The block that is written next, to which no jump is needed.
    following: Option<Label>,
    /// The registers that the step in hand is the last to read.
    expiring: Vec<Register>,
    /// The views that hold its constants.
    borrowed: Vec<Slot>,
    place: Place,

    /// Their jumps are labels, until all are written.
    ops: Vec<Op>,
    places: Vec<Place>,
}

/// The code, with its terms still to be set, and whether it reads each parameter of the entry.
pub(crate) fn lower(formula: &Noun, mut graph: Graph) -> (Code, Vec<bool>) {
    put_exits_last(&mut graph);
    let Liveness {
        on_entry,
        mut fates,
        destinations,
    } = liveness::analyse(&graph);
    let parameters: Vec<Vec<_>> = (graph.blocks.iter().zip(&on_entry))
        .map(|(block, live)| {
            block
                .parameters
                .iter()
                .map(|p| live.contains(p).then_some(*p))
                .collect()
        })
        .collect();
    let is_read = parameters[ENTRY].iter().map(Option::is_some).collect();
    let mut steps: Vec<_> = graph
        .blocks
        .iter_mut()
        .map(|block| mem::take(&mut block.steps))
        .collect();
    let (hints, recipes) = (mem::take(&mut graph.hints), mem::take(&mut graph.recipes));
    let mut lowering = Lowering {
        graph: &graph,
        frame: Frame::new(
            &graph.owners,
            destinations,
            parameters[ENTRY].iter().flatten(),
        ),
        parameters,
        dirty_on_arrival: vec![Vec::new(); graph.blocks.len()],
        following: None,
        expiring: Vec::new(),
        borrowed: Vec::new(),
        place: Place::default(),
        ops: Vec::new(),
        places: Vec::new(),
    };
    lowering.arrive_at(ENTRY);
    let mut starts = vec![0; graph.blocks.len()];
    for (index, &label) in graph.order.iter().enumerate() {
        starts[label] = lowering.ops.len() as Offset;
        lowering.following = graph.order.get(index + 1).copied();
        let dirty = mem::take(&mut lowering.dirty_on_arrival[label]);
        lowering.borrowed.clear();
        lowering.frame.enter(&on_entry[label], dirty);
        for (step, fate) in steps[label].drain(..).zip(fates[label].drain(..)) {
            if let Some(expiring) = fate {
                (lowering.expiring, lowering.place) = (expiring, step.place);
                lowering.select(step.action, step.to, &step.from);
            }
        }
    }
    let Lowering {
        frame,
        mut ops,
        places,
        ..
    } = lowering;
    for (next, op) in (1..).zip(&mut ops) {
        if let Some(jump) = op.jump_mut() {
            *jump = starts[*jump as usize] - next;
        }
        if let Op::Recurse { size, .. } = op {
            *size = frame.size();
        }
    }
    let recipes = recipes.into_iter().map(|recipe| match recipe {
        Recipe::Constant(noun) => Recipe::Constant(noun),
        Recipe::Cons(halves) => Recipe::Cons(halves),
        // With no slot, it is for a hint around no operation.
        Recipe::Part(register, axis) => (frame.slot_if_any(register))
            .map_or(Recipe::Constant(Noun::NULL), |slot| {
                Recipe::Part(slot, axis)
            }),
    });
    let code = Code {
        formula: formula.clone(),
        ops: ops.into(),
        size: frame.size(),
        terms: Terms::default(),
        places: Places {
            of_ops: places,
            hints,
            recipes: recipes.collect(),
        },
        is_retired: Cell::new(false),
    };
    (code, is_read)
}

/// Lets the test before a crash, or before a loop's end, fall through to the work.
fn put_exits_last(graph: &mut Graph) {
    let ending = |label: Label| graph.blocks[label].steps.last().map(|step| &step.action);
    let is_loop = (graph.order.iter()).any(|&label| matches!(ending(label), Some(Action::Repeat)));
    graph.order[1..].sort_by_key(|&label| match ending(label) {
        Some(Action::Crash) => 2,
        Some(Action::Return) if is_loop => 1,
        _ => 0,
    });
}

impl Lowering<'_> {
    fn emit(&mut self, op: Op) {
        self.ops.push(op);
        self.places.push(self.place);
    }

    fn arrive_at(&mut self, label: Label) {
        self.frame.add_dirty_to(&mut self.dirty_on_arrival[label]);
    }

    fn jump(&mut self, label: Label) {
        self.arrive_at(label);
        if self.following != Some(label) {
            self.emit(Op::Jump {
                jump: label as Offset,
            });
        }
    }
}
