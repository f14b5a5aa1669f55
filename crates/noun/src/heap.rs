//! How a noun lies in memory: one tagged word, counted references and slabs of cells.
//!
//! A word whose low bit is clear is an atom below 2^63, shifted left once. Otherwise it is the
//! address of a `Pair` plus 1, or of a `Big` plus 3, and owns one count of that object.
#![allow(unsafe_code)]

use std::cell::{Cell, RefCell};
use std::hint::select_unpredictable;
use std::marker::PhantomData;
use std::mem::{ManuallyDrop, size_of};
use std::ptr;

use crate::limits;
use crate::slab::Slab;

const CELL_TAG: u64 = 1;
const BIG_TAG: u64 = 3;
const NOTE_FLAG: u32 = 1 << 31;

#[cfg(not(target_endian = "little"))]
compile_error!("atoms are read as bytes in place, which needs a little-endian machine");

/// An atom or a pair of nouns. Cloning one is cheap, and it stays on the thread that made it.
#[repr(transparent)]
pub struct Noun(u64, PhantomData<*const ()>);

/// A natural number of any size.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Atom(Noun);

#[repr(C)]
struct Header {
    count: Cell<u32>,
    /// Zero until it has been computed. Until then a cell may keep a note here, with the top bit set.
    mug: Cell<u32>,
}

/// A cell. While it is free its count is zero, and `head` holds the address of the next free one.
#[repr(C)]
struct Pair {
    header: Header,
    head: ManuallyDrop<Noun>,
    tail: ManuallyDrop<Noun>,
}

/// An atom of at least 2^63. It takes the place of one `Pair` in a slab.
#[repr(C)]
struct Big {
    header: Header,
    length: usize,
    /// The only word, or else the address of a boxed slice of them, least significant first.
    words: u64,
}

const _: () = assert!(size_of::<Big>() == size_of::<Pair>());

struct Slabs(RefCell<Vec<Slab>>);

thread_local! {
    static FREE: Cell<*mut Pair> = const { Cell::new(ptr::null_mut()) };
    static SLABS: Slabs = const { Slabs(RefCell::new(Vec::new())) };
}

impl Header {
    #[inline(always)]
    const fn counting(count: u32) -> Header {
        Header {
            count: Cell::new(count),
            mug: Cell::new(0),
        }
    }
}

impl Pair {
    #[inline(always)]
    fn free(next: *mut Pair) -> Pair {
        Pair {
            header: Header::counting(0),
            head: ManuallyDrop::new(Noun(next as u64, PhantomData)),
            tail: ManuallyDrop::new(Noun::NULL),
        }
    }
}

impl Noun {
    /// Zero, which is also `~` and `%.y`.
    pub const NULL: Noun = Noun(0, PhantomData);

    /// The cell `[head tail]`.
    #[inline(always)]
    pub fn cell(head: impl Into<Noun>, tail: impl Into<Noun>) -> Noun {
        let (head, tail) = (
            ManuallyDrop::new(head.into()),
            ManuallyDrop::new(tail.into()),
        );
        let pair = take_pair();
        // SAFETY: the pair is unused, and ours.
        unsafe {
            pair.write(Pair {
                header: Header::counting(1),
                head,
                tail,
            })
        };
        Noun(pair as u64 + CELL_TAG, PhantomData)
    }

    /// The atom with this value, if it is below 2^63 and so needs no memory.
    #[inline(always)]
    pub fn direct(value: u64) -> Option<Noun> {
        (value >> 63 == 0).then_some(Noun(value << 1, PhantomData))
    }

    #[inline(always)]
    pub fn is_cell(&self) -> bool {
        self.0 & 3 == CELL_TAG
    }

    #[inline(always)]
    pub fn is_null(&self) -> bool {
        self.0 == 0
    }

    /// Whether the two are one object, which implies that they are equal.
    #[inline(always)]
    pub fn same(&self, other: &Noun) -> bool {
        self.0 == other.0
    }

    /// The noun's identity, which is no other noun's for as long as a clone of this one is kept.
    #[inline(always)]
    pub fn id(&self) -> u64 {
        self.0
    }

    /// The value of an atom below 2^63, which needs no memory of its own.
    #[inline(always)]
    pub fn as_direct(&self) -> Option<u64> {
        if self.0 & 1 == 0 {
            Some(self.0 >> 1)
        } else {
            None
        }
    }

    #[inline(always)]
    pub fn as_cell(&self) -> Option<(&Noun, &Noun)> {
        if !self.is_cell() {
            return None;
        }
        // SAFETY: the tag says that this is a pair, and `self` keeps it alive and unchanged.
        let pair = unsafe { &*((self.0 - CELL_TAG) as *const Pair) };
        Some((&pair.head, &pair.tail))
    }

    /// The two halves, to be changed. A cell that something else refers to is copied first.
    #[inline(always)]
    pub fn as_cell_mut(&mut self) -> Option<(&mut Noun, &mut Noun)> {
        self.as_noted_cell_mut(None)
    }

    /// As `as_cell_mut`, for a change after which `note` will hold.
    #[doc(hidden)]
    #[inline(always)]
    pub fn as_noted_cell_mut(&mut self, note: Option<u32>) -> Option<(&mut Noun, &mut Noun)> {
        let (head, tail) = self.as_cell()?;
        if self.is_shared() {
            *self = Noun::cell(head, tail);
        }
        // SAFETY: this is the only reference to the pair, and it is borrowed exclusively.
        let pair = unsafe { &mut *((self.0 - CELL_TAG) as *mut Pair) };
        pair.header.mug.set(note.map_or(0, |note| note | NOTE_FLAG));
        Some((&mut pair.head, &mut pair.tail))
    }

    #[inline(always)]
    pub fn as_atom(&self) -> Option<&Atom> {
        // SAFETY: `Atom` is a transparent wrapper of a `Noun` that is not a cell.
        (!self.is_cell()).then(|| unsafe { &*ptr::from_ref(self).cast::<Atom>() })
    }

    /// Whether something else refers to the same object.
    #[inline(always)]
    pub fn is_shared(&self) -> bool {
        self.header().is_some_and(|header| header.count.get() > 1)
    }

    /// The 31 bits that `leave_note` left on this cell, until it is changed or its mug is computed.
    /// The jets for sets and maps own their meaning.
    #[doc(hidden)]
    #[inline(always)]
    pub fn note(&self) -> Option<u32> {
        let kept = self.header()?.mug.get();
        (kept & NOTE_FLAG != 0).then_some(kept & !NOTE_FLAG)
    }

    /// Leaves a note where the mug will be, unless that is there already.
    #[doc(hidden)]
    #[inline(always)]
    pub fn leave_note(&self, note: u32) {
        if self.cached_mug().is_none() {
            self.cache_mug(note | NOTE_FLAG);
        }
    }

    /// The mug of any noun but a direct atom, if it has been computed.
    #[inline(always)]
    pub(crate) fn cached_mug(&self) -> Option<u32> {
        Some(self.header()?.mug.get()).filter(|kept| (1..NOTE_FLAG).contains(kept))
    }

    #[inline(always)]
    pub(crate) fn cache_mug(&self, mug: u32) {
        self.header().inspect(|header| header.mug.set(mug));
    }

    #[inline(always)]
    fn header(&self) -> Option<&Header> {
        if self.0 & 1 == 0 {
            return None;
        }
        // SAFETY: both kinds of object begin with a header, and `self` keeps this one alive.
        Some(unsafe { &*((self.0 & !3) as *const Header) })
    }
}

impl Atom {
    /// An atom that can be a constant.
    #[inline(always)]
    pub const fn small(value: u32) -> Atom {
        Atom(Noun((value as u64) << 1, PhantomData))
    }

    /// The atom with these 64-bit words, least significant first.
    pub fn from_words(mut words: Vec<u64>) -> Atom {
        while words.last() == Some(&0) {
            words.pop();
        }
        let length = words.len();
        if length <= 1 {
            return Atom::from(words.pop().unwrap_or(0));
        }
        limits::charge(length * 8);
        Atom::big(
            length,
            Box::into_raw(words.into_boxed_slice()).cast::<u64>() as u64,
        )
    }

    #[inline(never)]
    fn big(length: usize, words: u64) -> Atom {
        let big = take_pair().cast::<Big>();
        // SAFETY: the pair is unused and ours, and a `Big` fits its place exactly.
        unsafe {
            big.write(Big {
                header: Header::counting(1),
                length,
                words,
            })
        };
        Atom(Noun(big as u64 + BIG_TAG, PhantomData))
    }

    #[inline(always)]
    pub fn as_noun(&self) -> &Noun {
        &self.0
    }

    /// The words of an atom of at least 2^63, and none for a smaller one.
    #[inline]
    pub(crate) fn big_words(&self) -> &[u64] {
        if self.0.0 & 3 != BIG_TAG {
            return &[];
        }
        // SAFETY: the tag says that this is a `Big`, and `self` keeps it and its words alive.
        unsafe {
            let big = &*((self.0.0 - BIG_TAG) as *const Big);
            let first = if big.length == 1 {
                &raw const big.words
            } else {
                big.words as *const u64
            };
            std::slice::from_raw_parts(first, big.length)
        }
    }
}

/// The bytes of some words, least significant first.
pub(crate) fn bytes_of(words: &[u64]) -> &[u8] {
    // SAFETY: the same memory, seen as bytes, which have no alignment and no invalid values.
    unsafe { std::slice::from_raw_parts(words.as_ptr().cast(), words.len() * 8) }
}

impl From<u64> for Atom {
    #[inline(always)]
    fn from(value: u64) -> Atom {
        if value >> 63 == 0 {
            Atom(Noun(value << 1, PhantomData))
        } else {
            Atom::big(1, value)
        }
    }
}

impl From<Atom> for Noun {
    #[inline(always)]
    fn from(atom: Atom) -> Noun {
        atom.0
    }
}

impl Clone for Noun {
    #[inline(always)]
    fn clone(&self) -> Noun {
        if let Some(header) = self.header() {
            debug_assert!(header.count.get() > 0, "a freed noun was cloned");
            let count = header.count.get().wrapping_add(1);
            header.count.set(count);
            if count == 0 {
                std::process::abort();
            }
        }
        Noun(self.0, PhantomData)
    }
}

impl Drop for Noun {
    #[inline(always)]
    fn drop(&mut self) {
        if release(self.0) {
            destroy(self.0);
        }
    }
}

/// Gives up the count that `word` owns, and says whether it was the last.
#[inline(always)]
fn release(word: u64) -> bool {
    let noun = ManuallyDrop::new(Noun(word, PhantomData));
    let Some(header) = noun.header() else {
        return false;
    };
    let count = header.count.get().wrapping_sub(1);
    header.count.set(count);
    count == 0
}

/// Frees an object whose count has reached zero, and all that only it kept alive.
///
/// Dead pairs whose heads are still to be freed are chained through their tails, so that a noun of
/// any depth is freed with no stack.
#[inline(never)]
fn destroy(mut word: u64) {
    let mut waiting: *mut Pair = ptr::null_mut();
    let mut free = FREE.get();
    loop {
        // SAFETY: nothing refers to `word` or to the pairs in `waiting` any more, so they are ours.
        unsafe {
            if word & 3 == BIG_TAG {
                let big = (word - BIG_TAG) as *mut Big;
                if (*big).length > 1 {
                    let words =
                        ptr::slice_from_raw_parts_mut((*big).words as *mut u64, (*big).length);
                    free_words(Box::from_raw(words));
                }
                big.cast::<Pair>().write(Pair::free(free));
                free = big.cast();
            } else {
                let pair = (word - CELL_TAG) as *mut Pair;
                let (head, tail) = ((&*pair).head.0, (&*pair).tail.0);
                let (head_dead, tail_dead) = (release(head), release(tail));
                if head_dead && tail_dead {
                    (&mut *pair).tail.0 = waiting as u64;
                    waiting = pair;
                    word = tail;
                    continue;
                }
                (&mut *pair).head.0 = free as u64;
                free = pair;
                if head_dead || tail_dead {
                    word = if head_dead { head } else { tail };
                    continue;
                }
            }
            if waiting.is_null() {
                return FREE.set(free);
            }
            let pair = waiting;
            (word, waiting) = ((&*pair).head.0, (&*pair).tail.0 as *mut Pair);
            (&mut *pair).head.0 = free as u64;
            free = pair;
        }
    }
}

#[cold]
#[inline(never)]
fn free_words(words: Box<[u64]>) {
    limits::refund(words.len() * 8);
    drop(words);
}

/// Takes an unused pair off the free list.
#[inline(always)]
fn take_pair() -> *mut Pair {
    let mut pair = FREE.get();
    if pair.is_null() {
        pair = add_slab();
    }
    // SAFETY: the free list holds only unused pairs of this thread's live slabs.
    FREE.set(unsafe { (&*pair).head.0 } as *mut Pair);
    pair
}

/// Allocates a slab, and gives the first of its chained free pairs.
#[cold]
#[inline(never)]
fn add_slab() -> *mut Pair {
    let held = SLABS.try_with(|slabs| slabs.0.borrow().len());
    let slab = ManuallyDrop::new(Slab::after(held.unwrap_or(0)));
    free_places(&slab, 0);
    // A slab made while the thread is ending is never returned, which is harmless.
    let _ = SLABS.try_with(|slabs| slabs.0.borrow_mut().push(ManuallyDrop::into_inner(slab)));
    FREE.get()
}

/// Puts a new slab's pairs on the free list, but for the first `used`.
fn free_places(slab: &Slab, used: usize) {
    let mut next = FREE.get();
    for pair in slab.places_from_last::<Pair>(used) {
        // SAFETY: the place is aligned and inside the slab, which nothing else uses yet.
        unsafe { pair.write(Pair::free(next)) };
        next = pair;
    }
    FREE.set(next);
}

/// The count of a cell that is never freed: so high that its owners need not be counted in it.
const LASTING: u32 = 1 << 30;

/// Makes many cells that are never freed, and gives the last. Each is a mug and the numbers of its
/// halves, among the atoms and then the cells before it. `atoms` can use the rest of their slab.
pub(crate) fn make_cells(atoms: impl FnOnce() -> Vec<Noun>, cells: &[[[u8; 4]; 3]]) -> Noun {
    assert!((1..1 << 26).contains(&cells.len()));
    let slab = Slab::holding(cells.len() * size_of::<Pair>());
    let first = slab.first_place::<Pair>();
    // The slab is not among those that are trimmed, so nothing looks at its cells before they are made.
    free_places(&ManuallyDrop::new(slab), cells.len());
    let atoms = atoms().leak();
    // No owner gives up a count, since none is freed. No step branches on the data.
    let numbered = |number: usize, made: usize| {
        assert!(number < atoms.len() + made, "a cell comes after its halves");
        let cell = first.wrapping_add(number.wrapping_sub(atoms.len())) as u64 + CELL_TAG;
        let atom = atoms[number.min(atoms.len() - 1)].0;
        let word = select_unpredictable(number < atoms.len(), atom, cell);
        ManuallyDrop::new(Noun(word, PhantomData))
    };
    for (made, fields) in cells.iter().enumerate() {
        let [mug, head, tail] = fields.map(u32::from_le_bytes);
        let pair = Pair {
            header: Header {
                count: Cell::new(LASTING),
                mug: Cell::new(mug),
            },
            head: numbered(head as usize, made),
            tail: numbered(tail as usize, made),
        };
        // SAFETY: the slab has a place for each cell, which is not on the free list.
        unsafe { first.add(made).write(pair) };
    }
    Noun::clone(&numbered(atoms.len() + cells.len() - 1, cells.len()))
}

/// Returns the slabs that hold no live cell to the system.
pub(crate) fn trim() {
    let _ = SLABS.try_with(Slabs::trim);
}

impl Slabs {
    fn trim(&self) {
        let mut free = ptr::null_mut();
        self.0.borrow_mut().retain(|slab| {
            let (before, mut is_used) = (free, false);
            for pair in slab.places_from_last::<Pair>(0) {
                // SAFETY: every pair of a slab is initialised, and one with no count has no owner.
                unsafe {
                    if (*pair).header.count.get() == 0 {
                        pair.write(Pair::free(free));
                        free = pair;
                    } else {
                        is_used = true;
                    }
                }
            }
            if !is_used {
                free = before;
            }
            is_used
        });
        FREE.set(free);
    }
}

impl Drop for Slabs {
    fn drop(&mut self) {
        self.trim();
        // Other thread-locals may drop their nouns after this, so what is in use must stay mapped.
        std::mem::forget(self.0.take());
    }
}
