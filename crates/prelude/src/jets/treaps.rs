//! Jets that search and change sets and maps. The library builds the rest of `+in` and `+by` on them.
//!
//! A search leaves a note on each subtree that it passes, so that the next need not hash its key, nor
//! a put ask again whether it outranks its branches.

use std::hint::select_unpredictable;
use std::mem;

use nock::jets::Shortcut::Update;
use nock::jets::{DOOR_SAMPLE, Outcome, Refusal};
use noun::{Noun, limits, order};

use super::{Entry, items, jet, or_decline, with};

const TREE_AND_ONE: &[u64] = &[DOOR_SAMPLE, 6];
const TREE_AND_TWO: &[u64] = &[DOOR_SAMPLE, 12, 13];

/// No balanced tree is this deep. Deeper ones are left to the Hoon, which needs no native stack.
const MOST_DEPTH: usize = 96;

/// The bits of a note. The others are the top bits of the key's mug.
const IS_MAP: u32 = 1;
const OUTRANKS_LEFT: u32 = 2;
const OUTRANKS_RIGHT: u32 = 4;
const FLAGS: u32 = 7;

pub(super) const JETS: &[Entry] = &[
    jet("has:in", TREE_AND_ONE, |x| {
        Ok(Kind::Set.find(x[0], x[1])?.is_some().into())
    }),
    jet("get:by", TREE_AND_ONE, |x| {
        let value = Kind::Map.find(x[0], x[1])?.and_then(Noun::tail);
        Ok(value.map_or(Noun::NULL, |value| Noun::cell(0, value)))
    }),
    with(
        Update(put_item),
        jet("put:in", TREE_AND_ONE, |x| on_copy(put_item, x)),
    ),
    with(
        Update(put_pair),
        jet("put:by", TREE_AND_TWO, |x| on_copy(put_pair, x)),
    ),
    jet("del:in", TREE_AND_ONE, |x| {
        or_decline(Kind::Set.delete(x[0], x[1], MOST_DEPTH))
    }),
    jet("del:by", TREE_AND_ONE, |x| {
        or_decline(Kind::Map.delete(x[0], x[1], MOST_DEPTH))
    }),
    jet("gas:in", TREE_AND_ONE, |x| Kind::Set.put_all(x[0], x[1])),
    jet("gas:by", TREE_AND_ONE, |x| Kind::Map.put_all(x[0], x[1])),
];

fn put_item(set: &mut Noun, item: &[&Noun]) -> bool {
    Kind::Set.put(set, item[0], || item[0].clone()).is_some()
}

fn put_pair(map: &mut Noun, pair: &[&Noun]) -> bool {
    Kind::Map
        .put(map, pair[0], || Noun::cell(pair[0], pair[1]))
        .is_some()
}

fn on_copy(update: fn(&mut Noun, &[&Noun]) -> bool, arguments: &[&Noun]) -> Outcome {
    let mut tree = arguments[0].clone();
    or_decline(update(&mut tree, &arguments[1..]).then_some(tree))
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Set = 0,
    Map = IS_MAP as isize,
}

impl Kind {
    #[inline(always)]
    fn key(self, node: &Noun) -> Option<&Noun> {
        match self {
            Kind::Set => Some(node),
            Kind::Map => node.head(),
        }
    }

    /// The note of a tree that is not empty.
    #[inline(always)]
    fn note(self, tree: &Noun) -> Option<u32> {
        match tree.note() {
            Some(note) if note & IS_MAP == self as u32 => Some(note),
            _ => {
                let note = self.key(tree.head()?)?.mug() & !FLAGS | self as u32;
                tree.leave_note(note);
                Some(note)
            }
        }
    }

    /// Goes down to where `key` belongs, in the order of `+gor`, and gives the subtree there. `visit`
    /// sees each subtree that is passed, its note, the branch taken and whether that is the left.
    #[inline(always)]
    fn search<'a>(
        self,
        mut tree: &'a Noun,
        key: &Noun,
        mut visit: impl FnMut(&'a Noun, u32, &'a Noun, bool) -> Option<()>,
    ) -> Option<&'a Noun> {
        let wanted = key.mug() | FLAGS;
        while !tree.is_null() {
            let ([node, left, right], note) = (tree.as_tuple()?, self.note(tree)?);
            let mut to_left = wanted < note;
            if wanted == note | FLAGS {
                let here = self.key(node)?;
                if key == here {
                    break;
                }
                to_left = order::gor(key, here);
            }
            let branch = select_unpredictable(to_left, left, right);
            visit(tree, note, branch, to_left)?;
            tree = branch;
        }
        Some(tree)
    }

    /// The node with this key.
    #[inline(always)]
    fn find<'a>(self, tree: &'a Noun, key: &Noun) -> Result<Option<&'a Noun>, Refusal> {
        Ok(or_decline(self.search(tree, key, |_, _, _, _| Some(())))?.head())
    }

    /// Changes the cells that only `tree` holds, and copies the others. Leaves the tree alone if it is
    /// malformed or out of balance on the way, since the Hoon then rotates it.
    #[inline(always)]
    fn put(self, mut tree: &mut Noun, key: &Noun, node: impl FnOnce() -> Noun) -> Option<()> {
        let (mut passed, mut turns, mut depth) = ([None; MOST_DEPTH], [false; MOST_DEPTH], 0);
        let found = self.search(tree, key, |above, note, branch, to_left| {
            (*passed.get_mut(depth)?, turns[depth]) = (Some(above), to_left);
            depth += 1;
            let flag = select_unpredictable(to_left, OUTRANKS_LEFT, OUTRANKS_RIGHT);
            if note & flag == 0 && !branch.is_null() {
                order::mor(self.key(above.head()?)?, self.key(branch.head()?)?).then_some(())?;
                above.leave_note(note | flag);
            }
            Some(())
        })?;
        let is_new = found.is_null();
        if !is_new && self == Kind::Set {
            return Some(());
        }
        let mut place = depth;
        while is_new && place > 0 && !order::mor(self.key(passed[place - 1]?.head()?)?, key) {
            place -= 1;
        }
        // The keys above the place stay as they are, and each still outranks what is below it.
        for &to_left in &turns[..place] {
            let note = tree.note().filter(|note| note & IS_MAP == self as u32);
            tree = side(tree.as_noted_cell_mut(note)?.1, to_left);
        }
        if is_new {
            *tree = Noun::cell(node(), split(mem::take(tree), &turns[place..depth]));
        } else {
            let note = tree.note().filter(|note| note & IS_MAP == self as u32);
            *tree.as_noted_cell_mut(note)?.0 = node();
        }
        Some(())
    }

    fn put_all(self, tree: &Noun, nodes: &Noun) -> Outcome {
        let mut tree = tree.clone();
        let mut nodes = items(nodes)?;
        // A sound tree's shape does not depend on the order of its puts, and in the order of the
        // keys each put finds its path in the cache. The sort is stable, so the last value wins.
        if tree.is_null() {
            nodes.sort_by_cached_key(|node| self.key(node).map(Noun::mug));
        }
        for node in nodes {
            limits::check()?;
            or_decline(
                self.key(node)
                    .and_then(|key| self.put(&mut tree, key, || node.clone())),
            )?;
        }
        Ok(tree)
    }

    fn delete(self, tree: &Noun, key: &Noun, depth: usize) -> Option<Noun> {
        if tree.is_null() {
            return Some(Noun::NULL);
        }
        let ([node, left, right], depth) = (tree.as_tuple()?, depth.checked_sub(1)?);
        let here = self.key(node)?;
        if key == here {
            return self.merge(left, right, depth);
        }
        Some(match order::gor(key, here) {
            true => Noun::cell(node, Noun::cell(self.delete(left, key, depth)?, right)),
            false => Noun::cell(node, Noun::cell(left, self.delete(right, key, depth)?)),
        })
    }

    /// One tree of two, where every key of `low` comes before every key of `high`.
    fn merge(self, low: &Noun, high: &Noun, depth: usize) -> Option<Noun> {
        if low.is_null() || high.is_null() {
            return Some(if low.is_null() { high } else { low }.clone());
        }
        let ([a, a_left, a_right], [b, b_left, b_right]) = (low.as_tuple()?, high.as_tuple()?);
        let depth = depth.checked_sub(1)?;
        Some(match order::mor(self.key(a)?, self.key(b)?) {
            true => Noun::cell(a, Noun::cell(a_left, self.merge(a_right, high, depth)?)),
            false => Noun::cell(b, Noun::cell(self.merge(low, b_left, depth)?, b_right)),
        })
    }
}

/// The cell of two trees: of the keys before a new one and of those after it, given its way down.
fn split(mut rest: Noun, turns: &[bool]) -> Noun {
    let (mut before, mut after) = (Noun::NULL, Noun::NULL);
    let (mut before_end, mut after_end) = (&mut before, &mut after);
    for &to_left in turns {
        if to_left {
            (rest, after_end) = hang(rest, after_end, true);
        } else {
            (rest, before_end) = hang(rest, before_end, false);
        }
    }
    Noun::cell(before, after)
}

/// Puts `tree` at `end` without one of its branches. Gives that branch, and the place where it was.
fn hang(tree: Noun, end: &mut Noun, left: bool) -> (Noun, &mut Noun) {
    *end = tree;
    let branch = side(halves(end).1, left);
    (mem::take(branch), branch)
}

#[inline(always)]
fn halves(cell: &mut Noun) -> (&mut Noun, &mut Noun) {
    cell.as_cell_mut()
        .expect("the search passed through this cell")
}

#[inline(always)]
fn side(branches: &mut Noun, left: bool) -> &mut Noun {
    let (on_left, on_right) = halves(branches);
    select_unpredictable(left, on_left, on_right)
}
