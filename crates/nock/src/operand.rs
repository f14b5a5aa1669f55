//! Where an operation finds its nouns.
//!
//! A call's slots come in pairs. One slot of each pair owns a noun. The other is a view: an
//! uncounted copy of a constant or of a part of an owned noun, good for as long as that is kept.

use noun::Noun;

/// A place in a call's frame, as a distance in units of four bytes, which leaves the low bit free.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Slot(u16);

impl Slot {
    pub(crate) const FIRST: Slot = Slot(0);
    /// The first view, which the machine keeps for itself.
    pub(crate) const MARK: Slot = Slot(2);

    pub(crate) fn owned(pair: usize) -> Slot {
        Slot(u16::try_from(4 * pair).expect("the compiler's fuel bounds a frame"))
    }

    pub(crate) fn view(pair: usize) -> Slot {
        Slot(Slot::owned(pair).0 + 2)
    }

    pub(crate) fn pair(self) -> usize {
        usize::from(self.0 / 4)
    }

    pub(crate) fn is_owned(self) -> bool {
        self.0 & 2 == 0
    }

    #[inline(always)]
    pub(crate) fn bytes(self) -> usize {
        4 * usize::from(self.0)
    }
}

/// A slot whose noun an operation keeps: a copy of it, or at its last use the noun itself.
#[derive(Clone, Copy)]
pub(crate) struct Source(u16);

impl Source {
    pub(crate) fn new(slot: Slot, moves: bool) -> Source {
        Source(slot.0 | u16::from(moves && slot.is_owned()))
    }

    #[inline(always)]
    pub(crate) fn moves(self) -> bool {
        self.0 & 1 == 1
    }

    #[inline(always)]
    pub(crate) fn slot(self) -> Slot {
        Slot(self.0 & !1)
    }
}

/// A constant, or what is held in a slot, or before there are slots in a register.
#[derive(Clone)]
pub(crate) enum Operand<Holder = Slot> {
    Constant(Noun),
    Held(Holder),
}

impl<Holder: Copy> Operand<Holder> {
    pub(crate) fn holder(&self) -> Option<Holder> {
        match self {
            Operand::Constant(_) => None,
            Operand::Held(holder) => Some(*holder),
        }
    }

    /// The value of a constant that needs no memory.
    pub(crate) fn word(&self) -> Option<u64> {
        match self {
            Operand::Constant(noun) => noun.as_direct(),
            Operand::Held(_) => None,
        }
    }
}
