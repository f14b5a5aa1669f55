//! Numbers the distinct subtrees of a noun, for the serial forms that write each only once.
//!
//! Cells are told apart by the numbers of their halves rather than by mugs and comparison: the mugs
//! of a long repetitive list run in a cycle, and comparing the tails that collide is quadratic.

use rustc_hash::FxHashMap;

use crate::Noun;

pub(crate) struct Subtree<'a> {
    pub(crate) noun: &'a Noun,
    /// The numbers of a cell's head and tail.
    pub(crate) halves: [u32; 2],
    /// The first cell in which this is the later-numbered half, or zero. Most subtrees are in only
    /// one cell, so this spares most cells a place in a hash table.
    first_parent: u32,
}

#[derive(Default)]
struct Numbering<'a> {
    found: Vec<Subtree<'a>>,
    atoms: FxHashMap<&'a Noun, u32>,
    /// Direct atoms, and cells that may be met again.
    by_identity: FxHashMap<u64, u32>,
    other_parents: FxHashMap<[u32; 2], u32>,
}

/// Each distinct subtree once, after its halves, so that the whole noun is last.
pub(crate) fn subtrees(root: &Noun) -> Vec<Subtree<'_>> {
    let mut numbering = Numbering::default();
    // The cells being numbered, each with the number of its head once that is known.
    let mut open: Vec<(&Noun, Option<u32>)> = Vec::new();
    let mut noun = root;
    loop {
        let mut number = match (noun.head(), numbering.recall(noun)) {
            (_, Some(number)) => number,
            (None, None) => numbering.atom(noun),
            (Some(head), None) => {
                open.push((noun, None));
                noun = head;
                continue;
            }
        };
        loop {
            match open.pop() {
                None => return numbering.found,
                Some((cell, Some(head))) => number = numbering.cell(cell, [head, number]),
                Some((cell, None)) => {
                    open.push((cell, Some(number)));
                    noun = cell.tail().expect("only cells are opened");
                    break;
                }
            }
        }
    }
}

impl<'a> Numbering<'a> {
    fn recall(&self, noun: &Noun) -> Option<u32> {
        noun.is_shared()
            .then(|| self.by_identity.get(&noun.id()).copied())?
    }

    fn atom(&mut self, noun: &'a Noun) -> u32 {
        let next = self.found.len() as u32;
        let number = match noun.as_direct() {
            Some(_) => *self.by_identity.entry(noun.id()).or_insert(next),
            None => *self.atoms.entry(noun).or_insert(next),
        };
        self.record(noun, number, [0; 2])
    }

    fn cell(&mut self, noun: &'a Noun, halves: [u32; 2]) -> u32 {
        let next = self.found.len() as u32;
        let later = halves[0].max(halves[1]) as usize;
        let number = match self.found[later].first_parent {
            0 => {
                self.found[later].first_parent = next;
                next
            }
            parent if self.found[parent as usize].halves == halves => parent,
            _ => *self.other_parents.entry(halves).or_insert(next),
        };
        self.record(noun, number, halves)
    }

    fn record(&mut self, noun: &'a Noun, number: u32, halves: [u32; 2]) -> u32 {
        if number as usize == self.found.len() {
            self.found.push(Subtree {
                noun,
                halves,
                first_parent: 0,
            });
        }
        if noun.is_shared() {
            self.by_identity.insert(noun.id(), number);
        }
        number
    }
}
