//! Finds each register's last use, and the steps whose products nothing uses.
//!
//! A last use moves its noun, so that a map in a loop has one owner and can be changed in place. The
//! comparison at the end of every mold is unused, and would make a mold quadratic in a list's length.

use crate::graph::{Action, ENTRY, Graph, Label, Register, Step};

pub(super) struct Liveness {
    /// For each block, the registers that are read in it or after it before they are written.
    pub(super) on_entry: Vec<Vec<Register>>,
    /// For each step of each block, the registers that nothing reads after it, its own product among
    /// them. `None` leaves the step out.
    pub(super) fates: Vec<Vec<Option<Vec<Register>>>>,
    /// For each register, a block's parameter that it is passed to.
    pub(super) destinations: Vec<Option<Register>>,
}

pub(super) fn analyse(graph: &Graph) -> Liveness {
    let mut found = Liveness {
        on_entry: vec![Vec::new(); graph.blocks.len()],
        fates: vec![Vec::new(); graph.blocks.len()],
        destinations: vec![None; graph.owners.len()],
    };
    let steps = graph.blocks.iter().flat_map(|block| &block.steps);
    let self_calls = steps.filter(|step| matches!(step.action, Action::Recurse | Action::Repeat));
    let calls_itself = self_calls.clone().next().is_some();
    // Even if it is never read: a loop that hoards without end is to meet the memory limit.
    let changing: Vec<Register> = self_calls
        .flat_map(|step| graph.blocks[ENTRY].parameters.iter().zip(&step.from))
        .filter(|(parameter, new)| new.holder().is_some_and(|new| new != **parameter))
        .map(|(parameter, _)| *parameter)
        .collect();
    // Only those calls go backwards. What they must pass on grows until it is all that is read.
    loop {
        let read = found.on_entry[ENTRY].len();
        for &label in graph.order.iter().rev() {
            let mut live = Vec::new();
            let steps = graph.blocks[label].steps.iter().rev();
            let mut fates: Vec<_> = steps
                .map(|step| found.step_back(graph, step, &mut live))
                .collect();
            fates.reverse();
            (found.on_entry[label], found.fates[label]) = (live, fates);
        }
        for &parameter in &changing {
            include(graph, &mut found.on_entry[ENTRY], parameter);
        }
        if !calls_itself || found.on_entry[ENTRY].len() == read {
            return found;
        }
    }
}

/// Adds a register and its owner to a set.
fn include(graph: &Graph, set: &mut Vec<Register>, register: Register) {
    for register in [register, graph.owners[register as usize]] {
        if !set.contains(&register) {
            set.push(register);
        }
    }
}

impl Liveness {
    /// Turns what is live after `step` into what is live before it, and gives its fate.
    fn step_back(
        &mut self,
        graph: &Graph,
        step: &Step,
        live: &mut Vec<Register>,
    ) -> Option<Vec<Register>> {
        let unused = step.to.filter(|to| !live.contains(to));
        if unused.is_some() && step.action.is_pure() {
            return None;
        }
        live.retain(|&register| Some(register) != step.to);
        let receiver = match step.action {
            Action::Jump(label) => {
                self.go_on_at(graph, label, live);
                Some(label)
            }
            Action::Branch { yes, no, .. } => {
                self.go_on_at(graph, yes, live);
                self.go_on_at(graph, no, live);
                None
            }
            Action::Recurse | Action::Repeat => Some(ENTRY),
            _ => None,
        };
        if let Some(hint) = step.place.hint {
            for &register in &graph.hints[hint as usize].registers {
                include(graph, live, register);
            }
        }
        let outliving = live.len();
        for (index, operand) in step.from.iter().enumerate() {
            let Some(register) = operand.holder() else {
                continue;
            };
            if let Some(label) = receiver {
                let parameter = graph.blocks[label].parameters[index];
                if !self.on_entry[label].contains(&parameter) {
                    continue;
                }
                if step.to.is_none() {
                    self.destinations[register as usize] = Some(parameter);
                }
            }
            include(graph, live, register);
        }
        Some(live[outliving..].iter().copied().chain(unused).collect())
    }

    fn go_on_at(&self, graph: &Graph, label: Label, live: &mut Vec<Register>) {
        for &register in &self.on_entry[label] {
            if !graph.blocks[label].parameters.contains(&register) && !live.contains(&register) {
                live.push(register);
            }
        }
    }
}
