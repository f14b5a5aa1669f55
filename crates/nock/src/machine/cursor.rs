//! Steps through code with no check of bounds.
#![allow(unsafe_code)]

use crate::code::{Code, Offset, Op};

/// An operation of some code, which the machine must keep for as long as it uses the cursor or
/// what that gave.
#[derive(Clone, Copy)]
pub(super) struct Cursor(*const Op);

impl Cursor {
    #[inline(always)]
    pub(super) fn start(ops: &[Op]) -> Cursor {
        Cursor(ops.as_ptr())
    }

    #[inline(always)]
    pub(super) fn moved(self, offset: Offset) -> Cursor {
        Cursor(self.0.wrapping_offset(offset as isize))
    }

    #[inline(always)]
    pub(super) fn op<'code>(self) -> &'code Op {
        // SAFETY: the code is kept, every jump stays in it, and its last operation has no next.
        unsafe { &*self.0 }
    }

    pub(super) fn index_in(self, code: &Code) -> usize {
        (self.0.addr() - code.ops.as_ptr().addr()) / size_of::<Op>()
    }
}
