//! The stack of calls, and reading its slots with no check of bounds.
//!
//! A frame is a header, which takes the place of one pair, and then its own pairs. Every owned slot
//! always holds a noun, and those above the running frame hold atoms that need no memory. Writing to
//! one drops what it held, and so does dropping the stack.
#![allow(unsafe_code)]

use std::mem::{self, MaybeUninit};
use std::ptr;
use std::rc::Rc;

use noun::Noun;
use noun::limits::{self, Stop};

use super::cursor::Cursor;
use crate::code::{Code, MOST_PARAMETERS, NO_MARK, Op};
use crate::operand::{Operand, Slot, Source};

/// A gigabyte.
const MOST_PAIRS: usize = 1 << 26;
/// What is kept free above each frame, for a callee's header and parameters.
const SPARE_PAIRS: usize = 2 + MOST_PARAMETERS;

#[repr(C)]
struct Pair {
    owned: Noun,
    view: MaybeUninit<Noun>,
}

#[repr(C)]
struct Header {
    /// Where the caller goes on. An address is even, so as an owned slot it reads as a small atom.
    landing: Cursor,
    /// `None` if the caller runs the same code.
    code: Option<Rc<Code>>,
}

#[derive(Default)]
pub(super) struct Stack {
    pairs: Vec<Pair>,
    /// The address that no frame's own pairs may pass.
    ceiling: usize,
}

/// The slots of one call.
///
/// Its methods are sound for the slots that the code of that call names, in the order in which it
/// names them: `lower` keeps them within the code's size, writes each view before it is read, and
/// keeps a view's owner until the view's last use. Only the machine, running that code, may use it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Frame(*mut Pair);

impl Stack {
    /// The first frame, with room for `size` pairs.
    pub(super) fn bottom(&mut self, size: u16) -> Result<Frame, Stop> {
        let frame = Frame(self.pairs.as_mut_ptr()).above(1);
        self.make_room(frame, size)
    }

    /// The same frame, with room for `size` pairs. No other frame is good after this, since the
    /// stack may have moved.
    #[inline(always)]
    pub(super) fn make_room(&mut self, frame: Frame, size: u16) -> Result<Frame, Stop> {
        if frame.above(size).0.addr() <= self.ceiling {
            return Ok(frame);
        }
        let base = (frame.0.addr() - self.pairs.as_ptr().addr()) / size_of::<Pair>();
        self.enlarge(base, size.into())
    }

    #[cold]
    #[inline(never)]
    fn enlarge(&mut self, base: usize, size: usize) -> Result<Frame, Stop> {
        let (pairs, needed) = (&mut self.pairs, base + size + SPARE_PAIRS);
        if needed > MOST_PAIRS {
            return Err(Stop::Depth);
        }
        if needed > pairs.capacity() {
            let more = needed.next_power_of_two() - pairs.len();
            limits::reserve(more * size_of::<Pair>())?;
            pairs.try_reserve_exact(more).map_err(|_| Stop::Memory)?;
        }
        if needed > pairs.len() {
            let empty = || Pair {
                owned: Noun::NULL,
                view: MaybeUninit::uninit(),
            };
            pairs.resize_with(pairs.capacity().min(needed + 1024), empty);
        }
        self.ceiling = pairs.as_ptr().addr() + (pairs.len() - SPARE_PAIRS) * size_of::<Pair>();
        Ok(Frame(pairs.as_mut_ptr().wrapping_add(base)))
    }
}

impl Frame {
    #[inline(always)]
    pub(super) fn above(self, pairs: u16) -> Frame {
        Frame(self.0.wrapping_add(pairs.into()))
    }

    #[inline(always)]
    pub(super) fn below(self, pairs: u16) -> Frame {
        Frame(self.0.wrapping_sub(pairs.into()))
    }

    #[inline(always)]
    fn header(self) -> *mut Header {
        self.0.wrapping_sub(1).cast()
    }

    /// Begins a call, which every other method of the header needs.
    #[inline(always)]
    pub(super) fn open(self, landing: Cursor, code: Option<Rc<Code>>) {
        debug_assert!(self.below(1).get(Slot::FIRST).as_direct().is_some());
        // SAFETY: the pair below a frame is in the stack, and its caller has left it empty.
        unsafe { self.header().write(Header { landing, code }) };
        self.set_mark(NO_MARK);
    }

    #[inline(always)]
    pub(super) fn landing(self) -> Cursor {
        // SAFETY: `open` wrote the header, and nothing else writes there until the call ends.
        unsafe { (*self.header()).landing }
    }

    /// Makes the frame hold other code, and gives back what it held.
    #[inline(always)]
    pub(super) fn replace_code(self, code: Option<Rc<Code>>) -> Option<Rc<Code>> {
        // SAFETY: as in `landing`.
        unsafe { (&raw mut (*self.header()).code).replace(code) }
    }

    /// The frame that waits for this one, and where it goes on.
    pub(super) fn caller(self) -> Option<(Frame, Cursor)> {
        match *self.landing().op() {
            Op::Land { below, .. } => Some((self.below(below), self.landing())),
            _ => None,
        }
    }

    /// Notes the latest marked formula that made a tail call on the way to the running code.
    #[inline(always)]
    pub(super) fn set_mark(self, mark: u64) {
        // SAFETY: every frame has this slot, and no code names it.
        unsafe { self.place(Slot::MARK).cast::<u64>().write(mark) };
    }

    pub(super) fn mark(self) -> Option<u64> {
        // SAFETY: as above, and `open` wrote it.
        let mark = unsafe { self.place(Slot::MARK).cast::<u64>().read() };
        (mark != NO_MARK).then_some(mark)
    }

    #[inline(always)]
    fn place(self, slot: Slot) -> *mut Noun {
        self.0.wrapping_byte_add(slot.bytes()).cast()
    }

    #[inline(always)]
    pub(super) fn get(&self, slot: Slot) -> &Noun {
        // SAFETY: the slot is in the stack, and owns its noun or is a view whose owner is kept.
        unsafe { &*self.place(slot) }
    }

    #[inline(always)]
    pub(super) fn read<'a>(&'a self, operand: &'a Operand) -> &'a Noun {
        match operand {
            Operand::Constant(noun) => noun,
            Operand::Held(slot) => self.get(*slot),
        }
    }

    /// Writes an owned slot.
    #[inline(always)]
    pub(super) fn set(&mut self, slot: Slot, noun: Noun) {
        debug_assert!(slot.is_owned());
        // SAFETY: the slot is in the stack and holds a noun, and no view of that noun is read again.
        drop(unsafe { self.place(slot).replace(noun) });
    }

    /// Writes an owned slot that is known to be empty.
    #[inline(always)]
    pub(super) fn fill(&mut self, slot: Slot, noun: Noun) {
        debug_assert!(slot.is_owned() && self.get(slot).as_direct().is_some());
        // SAFETY: the slot is in the stack. What it held needs no dropping.
        unsafe { self.place(slot).write(noun) };
    }

    #[inline(always)]
    pub(super) fn set_view(&self, slot: Slot, noun: &Noun) {
        debug_assert!(!slot.is_owned());
        // SAFETY: the slot is in the stack and is never dropped. `noun` is a constant of the code
        // or lies in a cell, so it is not the slot itself.
        unsafe { self.place(slot).write(ptr::read(noun)) };
    }

    /// Empties an owned slot.
    #[inline(always)]
    pub(super) fn take(&mut self, slot: Slot) -> Noun {
        debug_assert!(slot.is_owned());
        // SAFETY: the slot is in the stack, and holds a noun before and after.
        mem::take(unsafe { &mut *self.place(slot) })
    }

    #[inline(always)]
    pub(super) fn own(&mut self, source: Source) -> Noun {
        if source.moves() {
            self.take(source.slot())
        } else {
            self.get(source.slot()).clone()
        }
    }

    /// Lets go of what these pairs own.
    #[inline(always)]
    pub(super) fn release(&mut self, from: usize, to: usize) {
        let (mut pair, end) = (self.0.wrapping_add(from), self.0.wrapping_add(to));
        while pair < end {
            // SAFETY: the pair is in the stack, and holds a noun before and after.
            drop(mem::take(unsafe { &mut (*pair).owned }));
            pair = pair.wrapping_add(1);
        }
    }

    /// Replaces the first `below` pairs with the `count` parameters that lie above them.
    #[inline(always)]
    pub(super) fn slide(&mut self, below: u16, count: usize) {
        self.release(0, below.into());
        let (mut to, mut from) = (*self, self.above(below));
        for _ in 0..count {
            let parameter = from.take(Slot::FIRST);
            to.fill(Slot::FIRST, parameter);
            (to, from) = (to.above(1), from.above(1));
        }
    }
}
