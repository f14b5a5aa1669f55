//! Jets that search and change sets and maps. The library builds the rest of `+in` and `+by` on them.

use std::cmp::Ordering;
use std::mem;

use nock::jets::Shortcut::Update;
use nock::jets::{DOOR_SAMPLE, Outcome, Refusal};
use noun::{Noun, limits, order};

use super::{Entry, items, jet, or_decline, with};

const TREE_AND_ONE: &[u64] = &[DOOR_SAMPLE, 6];
const TREE_AND_TWO: &[u64] = &[DOOR_SAMPLE, 12, 13];

/// No balanced tree is this deep. Deeper ones are left to the Hoon, which needs no native stack.
const MOST_DEPTH: usize = 96;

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
    Kind::Set.put(set, item[0].clone()).is_some()
}

fn put_pair(map: &mut Noun, pair: &[&Noun]) -> bool {
    Kind::Map.put(map, Noun::cell(pair[0], pair[1])).is_some()
}

fn on_copy(update: fn(&mut Noun, &[&Noun]) -> bool, arguments: &[&Noun]) -> Outcome {
    let mut tree = arguments[0].clone();
    or_decline(update(&mut tree, &arguments[1..]).then_some(tree))
}

#[derive(Clone, Copy)]
enum Kind {
    Set,
    Map,
}

/// One move down a tree.
#[derive(Clone, Copy, Default)]
struct Step {
    /// Of the key that was passed.
    mug: u32,
    to_left: bool,
}

impl Kind {
    #[inline(always)]
    fn key(self, node: &Noun) -> Option<&Noun> {
        match self {
            Kind::Set => Some(node),
            Kind::Map => node.head(),
        }
    }

    /// Goes down to where `key` belongs, in the order of `+gor`, and gives the subtree there.
    #[inline(always)]
    fn search<'a>(
        self,
        mut tree: &'a Noun,
        key: &Noun,
        mut visit: impl FnMut(Step) -> Option<()>,
    ) -> Option<&'a Noun> {
        let wanted = key.mug();
        while !tree.is_null() {
            let [node, left, right] = tree.as_tuple()?;
            let here = self.key(node)?;
            let mug = here.mug();
            let mut to_left = wanted < mug;
            if wanted == mug {
                if key == here {
                    break;
                }
                to_left = order::dor(key, here);
            }
            visit(Step { mug, to_left })?;
            tree = std::hint::select_unpredictable(to_left, left, right);
        }
        Some(tree)
    }

    /// The node with this key.
    #[inline(always)]
    fn find<'a>(self, tree: &'a Noun, key: &Noun) -> Result<Option<&'a Noun>, Refusal> {
        Ok(or_decline(self.search(tree, key, |_| Some(())))?.head())
    }

    /// Changes the cells that only `tree` holds, and copies the others. Leaves a malformed tree alone.
    fn put(self, tree: &mut Noun, node: Noun) -> Option<()> {
        let key = self.key(&node)?;
        let (mut steps, mut depth) = ([Step::default(); MOST_DEPTH], 0);
        self.search(tree, key, |step| {
            *steps.get_mut(depth)? = step;
            depth += 1;
            Some(())
        })?;
        let mug = key.mug();
        self.insert(tree, &steps[..depth], node, mug);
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
            or_decline(self.put(&mut tree, node.clone()))?;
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

    /// Puts `new` at the end of `steps`, and rotates on the way back. Gives the rank of the new top.
    fn insert(self, tree: &mut Noun, steps: &[Step], new: Noun, mug: u32) -> u32 {
        if tree.is_null() {
            *tree = Noun::cell(new, Noun::cell(0, 0));
            return rank(mug);
        }
        let Some((step, further)) = steps.split_first() else {
            *halves(tree).0 = new;
            return rank(mug);
        };
        let (node, branches) = halves(tree);
        let branch = side(branches, step.to_left);
        let (own, childs) = (rank(step.mug), self.insert(branch, further, new, mug));
        let stays_on_top = match own.cmp(&childs) {
            Ordering::Equal => {
                let keys = self
                    .key(node)
                    .zip(branch.head().and_then(|child| self.key(child)));
                keys.is_some_and(|(own, childs)| order::dor(own, childs))
            }
            order => order.is_lt(),
        };
        if !stays_on_top {
            let mut child = mem::take(branch);
            let inner = side(halves(&mut child).1, !step.to_left);
            mem::swap(branch, inner);
            mem::swap(inner, tree);
            *tree = child;
        }
        own.min(childs)
    }
}

/// What `+mor` compares, given a key's mug.
#[inline(always)]
fn rank(mug: u32) -> u32 {
    Noun::from(u64::from(mug)).mug()
}

#[inline(always)]
fn halves(cell: &mut Noun) -> (&mut Noun, &mut Noun) {
    cell.as_cell_mut()
        .expect("the search passed through this cell")
}

#[inline(always)]
fn side(branches: &mut Noun, left: bool) -> &mut Noun {
    let (on_left, on_right) = halves(branches);
    std::hint::select_unpredictable(left, on_left, on_right)
}
