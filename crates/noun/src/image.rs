//! A flat form of a noun that loads far faster than `cue`, for data built along with the program.
//!
//! It is a count of atoms, each atom as its length in bytes and those bytes, and then each cell
//! after its halves, as its mug and their numbers. All fields are of 32 bits, little-endian. It is
//! not a format for users' files: it is trusted, and may change.

use crate::distinct::subtrees;
use crate::{Atom, Noun, heap};

/// The image of a noun.
pub fn write(noun: &Noun) -> Vec<u8> {
    let subtrees = subtrees(noun);
    let atoms = subtrees.iter().filter(|subtree| !subtree.noun.is_cell());
    let atom_count = atoms.count() as u32;
    let (mut atoms, mut cells) = (atom_count.to_le_bytes().to_vec(), Vec::new());
    let (mut numbers, mut next) = (Vec::new(), [0, atom_count]);
    for subtree in &subtrees {
        match subtree.noun.as_atom() {
            Some(atom) => atom.with_bytes(|bytes| {
                atoms.extend((bytes.len() as u32).to_le_bytes());
                atoms.extend(bytes);
            }),
            None => {
                let [head, tail] = subtree.halves.map(|half| numbers[half as usize]);
                let fields = [subtree.noun.mug(), head, tail];
                cells.extend(fields.map(u32::to_le_bytes).as_flattened());
            }
        }
        let next = &mut next[usize::from(subtree.noun.is_cell())];
        numbers.push(*next);
        *next += 1;
    }
    [atoms, cells].concat()
}

/// The noun of an image, in which equal subtrees are one object and every cell knows its mug.
/// Its memory is never freed.
///
/// # Panics
/// If `write` did not make the image.
pub fn read(mut image: &[u8]) -> Noun {
    let field = |bytes: &[u8]| u32::from_le_bytes(bytes.as_chunks().0[0]) as usize;
    let mut take = |count: usize| image.split_off(..count).expect("the image is whole");
    let spelled = (0..field(take(4))).map(|_| {
        let length = field(take(4));
        take(length)
    });
    let spelled: Vec<&[u8]> = spelled.collect();
    let atom = |bytes: &[u8]| Noun::from(Atom::from_bytes(bytes));
    let cells: &[[[u8; 4]; 3]] = image.as_chunks().0.as_chunks().0;
    match cells.is_empty() {
        true => atom(spelled[0]),
        false => heap::make_cells(|| spelled.into_iter().map(atom).collect(), cells),
    }
}
