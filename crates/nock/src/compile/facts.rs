//! What has been loaded, built or tested on the way to a point in the code, so that it is done once.

use rustc_hash::FxHashMap;

use super::Value;
use crate::graph::Register;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Fact {
    /// A register holds this part of another's noun.
    Loaded(Register, u64),
    /// This part is a cell.
    Cell(Register, u64),
    Built(Value),
    Incremented(Register),
}

/// A point in the code, as the number of the latest fact learnt on the way there.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Moment(usize);

#[derive(Default)]
pub(super) struct Facts {
    /// A tree, in which each fact names the moment before it.
    learnt: Vec<(Fact, Register, Moment)>,
    now: Moment,
    holding: FxHashMap<Fact, Register>,
}

impl Facts {
    pub(super) fn now(&self) -> Moment {
        self.now
    }

    pub(super) fn get(&self, fact: Fact) -> Option<Register> {
        self.holding.get(&fact).copied()
    }

    /// Says whether the fact was new.
    pub(super) fn learn(&mut self, fact: Fact, register: Register) -> bool {
        let is_new = !self.holding.contains_key(&fact);
        if is_new {
            self.holding.insert(fact, register);
            self.learnt.push((fact, register, self.now));
            self.now = Moment(self.learnt.len());
        }
        is_new
    }

    /// The latest moment that lies on the way to both.
    pub(super) fn common(&self, mut a: Moment, mut b: Moment) -> Moment {
        while a != b {
            (a, b) = (a.min(b), self.learnt[a.max(b).0 - 1].2);
        }
        a
    }

    pub(super) fn go_to(&mut self, moment: Moment) {
        let common = self.common(self.now, moment);
        while self.now != common {
            let (fact, _, before) = self.learnt[self.now.0 - 1];
            self.holding.remove(&fact);
            self.now = before;
        }
        let mut at = moment;
        while at != common {
            let (fact, register, before) = self.learnt[at.0 - 1];
            self.holding.insert(fact, register);
            at = before;
        }
        self.now = moment;
    }
}
