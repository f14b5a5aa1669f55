//! What an operation reads: a constant, a register, or a part of what a register holds.

use std::mem;

use noun::Noun;

use crate::axis::Path;

pub(crate) type Register = u32;

/// Past every register, so that one bounds check also tells a constant from a register.
const NO_REGISTER: Register = Register::MAX;

/// Reading a part that is not there is a crash.
#[derive(Clone)]
pub(crate) struct Operand {
    register: Register,
    /// Nothing reads the register after this, so its noun may be moved out.
    is_last_use: bool,
    path: Path,
    constant: Noun,
}

impl Operand {
    pub(crate) fn constant(constant: Noun) -> Operand {
        Operand {
            constant,
            ..Operand::whole(NO_REGISTER)
        }
    }

    pub(crate) fn whole(register: Register) -> Operand {
        Operand::part(register, 1)
    }

    pub(crate) fn part(register: Register, axis: u64) -> Operand {
        Operand {
            register,
            is_last_use: false,
            path: Path::to(axis),
            constant: Noun::NULL,
        }
    }

    pub(crate) fn register(&self) -> Option<Register> {
        (self.register != NO_REGISTER).then_some(self.register)
    }

    /// Whether reading it can fail.
    pub(crate) fn is_part(&self) -> bool {
        !self.path.is_empty()
    }

    pub(crate) fn mark_last_use(&mut self) {
        self.is_last_use = !self.is_part();
    }

    #[inline(always)]
    pub(crate) fn read<'a>(&'a self, registers: &'a [Noun]) -> Option<&'a Noun> {
        self.path.follow(
            registers
                .get(self.register as usize)
                .unwrap_or(&self.constant),
        )
    }

    #[inline(always)]
    pub(crate) fn own(&self, registers: &mut [Noun]) -> Option<Noun> {
        if self.is_last_use {
            return registers.get_mut(self.register as usize).map(mem::take);
        }
        self.read(registers).cloned()
    }
}
