//! Shares out a frame's slots among registers, and knows which slots may own something.

use crate::graph::Register;
use crate::operand::Slot;

pub(super) struct Frame<'a> {
    owners: &'a [Register],
    /// Each register keeps one slot for life.
    slots: Vec<Option<Slot>>,
    destinations: Vec<Option<Register>>,
    /// The slots whose nouns are still to be read.
    taken: Vec<Slot>,
    /// For each pair, whether its owned slot may hold a noun, read or not.
    dirty: Vec<bool>,
    size: usize,
}

impl<'a> Frame<'a> {
    pub(super) fn new<'p>(
        owners: &'a [Register],
        destinations: Vec<Option<Register>>,
        parameters: impl Iterator<Item = &'p Register>,
    ) -> Self {
        let (slots, (taken, dirty)) = (vec![None; owners.len()], Default::default());
        let mut frame = Frame {
            owners,
            slots,
            destinations,
            taken,
            dirty,
            size: 1,
        };
        for (pair, &parameter) in parameters.enumerate() {
            frame.assign(parameter, Slot::owned(pair));
            frame.note_written(Slot::owned(pair));
        }
        frame
    }

    pub(super) fn size(&self) -> u16 {
        self.size as u16
    }

    /// Starts a block.
    pub(super) fn enter(&mut self, live: &[Register], dirty: Vec<bool>) {
        self.taken = live.iter().map(|&register| self.slot(register)).collect();
        self.dirty = dirty;
    }

    pub(super) fn slot_if_any(&self, register: Register) -> Option<Slot> {
        self.slots[register as usize]
    }

    pub(super) fn slot(&self, register: Register) -> Slot {
        self.slot_if_any(register)
            .expect("a register is written before it is read")
    }

    /// The slot that keeps a register's noun alive.
    pub(super) fn owner(&self, register: Register) -> Slot {
        self.slot(self.owners[register as usize])
    }

    pub(super) fn assign(&mut self, register: Register, slot: Slot) {
        self.slots[register as usize] = Some(slot);
        self.take(slot);
    }

    /// Gives a register a free slot: if it can, the one that it will be passed to.
    pub(super) fn allocate(&mut self, register: Register) -> Slot {
        let destination = self.destinations[register as usize].and_then(|to| self.slot_if_any(to));
        let slot = match destination {
            _ if self.owners[register as usize] != register => self.first_free(Slot::view),
            Some(slot) if self.is_free(slot) => slot,
            _ => self.first_free(Slot::owned),
        };
        self.assign(register, slot);
        slot
    }

    pub(super) fn is_free(&self, slot: Slot) -> bool {
        slot != Slot::MARK && !self.taken.contains(&slot)
    }

    pub(super) fn first_free(&self, kind: fn(usize) -> Slot) -> Slot {
        let mut slots = (0..self.taken.len() + 2).map(kind);
        slots
            .find(|&slot| self.is_free(slot))
            .expect("there are more slots than are taken")
    }

    pub(super) fn take(&mut self, slot: Slot) {
        self.size = self.size.max(slot.pair() + 1);
        self.taken.push(slot);
    }

    pub(super) fn free(&mut self, slot: Slot) {
        self.taken.retain(|&taken| taken != slot);
    }

    pub(super) fn note_written(&mut self, slot: Slot) {
        self.size = self.size.max(slot.pair() + 1);
        if slot.is_owned() {
            self.dirty
                .resize(self.dirty.len().max(slot.pair() + 1), false);
            self.dirty[slot.pair()] = true;
        }
    }

    pub(super) fn note_emptied(&mut self, slot: Slot) {
        self.dirty[slot.pair()] = false;
    }

    pub(super) fn add_dirty_to(&self, dirty: &mut Vec<bool>) {
        dirty.resize(dirty.len().max(self.dirty.len()), false);
        dirty
            .iter_mut()
            .zip(&self.dirty)
            .for_each(|(any, own)| *any |= own);
    }

    /// How many pairs must be emptied to leave none dirty, but for the slots in `except`.
    pub(super) fn dirty_pairs(&self, except: &[Slot]) -> usize {
        let is_dirty = |&pair: &usize| self.dirty[pair] && !except.contains(&Slot::owned(pair));
        (0..self.dirty.len())
            .rfind(is_dirty)
            .map_or(0, |pair| pair + 1)
    }

    /// How many pairs a callee must leave alone, if the slots in `except` are no longer needed.
    pub(super) fn pairs_in_use(&self, except: &[Slot]) -> usize {
        let taken = self.taken.iter().filter(|slot| !except.contains(slot));
        taken.fold(self.dirty_pairs(except).max(1), |most, slot| {
            most.max(slot.pair() + 1)
        })
    }
}
