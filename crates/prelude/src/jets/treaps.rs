//! Jets that search and change sets and maps. The library builds the rest of `+in` and `+by` on them.

use std::cmp::Ordering;

use nock::jets::{DOOR_SAMPLE, Outcome, Refusal};
use noun::{Noun, limits, order};

use super::{Entry, items, jet, or_decline};

const TREE_AND_ONE: &[u64] = &[DOOR_SAMPLE, 6];

/// No balanced tree is this deep. Deeper ones are left to the Hoon, which needs no native stack.
const MOST_DEPTH: u32 = 256;

pub(super) const JETS: &[Entry] = &[
    jet("has:in", TREE_AND_ONE, |x| {
        Ok(Kind::Set.find(x[0], x[1])?.is_some().into())
    }),
    jet("put:in", TREE_AND_ONE, |x| Kind::Set.put(x[0], x[1])),
    jet("gas:in", TREE_AND_ONE, |x| Kind::Set.put_all(x[0], x[1])),
    jet("get:by", TREE_AND_ONE, |x| {
        let value = Kind::Map.find(x[0], x[1])?.and_then(Noun::tail);
        Ok(value.map_or(Noun::NULL, |value| Noun::cell(0, value)))
    }),
    jet("put:by", &[DOOR_SAMPLE, 12, 13], |x| {
        Kind::Map.put(x[0], &Noun::cell(x[1], x[2]))
    }),
    jet("gas:by", TREE_AND_ONE, |x| Kind::Map.put_all(x[0], x[1])),
];

#[derive(Clone, Copy)]
enum Kind {
    Set,
    Map,
}

/// A key with its mug, which for a small atom is not cached.
#[derive(Clone, Copy)]
struct Key<'a>(&'a Noun, u32);

impl<'a> Key<'a> {
    #[inline]
    fn new(key: &'a Noun) -> Key<'a> {
        Key(key, key.mug())
    }

    /// The order of `+gor`.
    #[inline]
    fn search_order(self, other: Key) -> Ordering {
        self.1.cmp(&other.1).then_with(|| match self.0 == other.0 {
            true => Ordering::Equal,
            false if order::dor(self.0, other.0) => Ordering::Less,
            false => Ordering::Greater,
        })
    }

    /// `+mor`.
    #[inline]
    fn belongs_above(self, other: Key) -> bool {
        let rank = |key: Key| Noun::from(u64::from(key.1)).mug();
        let (own, others) = (rank(self), rank(other));
        own < others || own == others && order::dor(self.0, other.0)
    }
}

/// The top of a tree that is being rebuilt, which has no cells until it is sure to stay as it is.
struct Top<'a> {
    key: Key<'a>,
    node: &'a Noun,
    left: Noun,
    right: Noun,
}

impl Top<'_> {
    #[inline]
    fn into_tree(self) -> Noun {
        Noun::cell(self.node, Noun::cell(self.left, self.right))
    }
}

impl Kind {
    #[inline]
    fn key(self, node: &Noun) -> Result<Key<'_>, Refusal> {
        match self {
            Kind::Set => Ok(Key::new(node)),
            Kind::Map => or_decline(node.head()).map(Key::new),
        }
    }

    /// The node with this key.
    #[inline]
    fn find<'a>(self, mut tree: &'a Noun, key: &Noun) -> Result<Option<&'a Noun>, Refusal> {
        let key = Key::new(key);
        while !tree.is_null() {
            let [node, left, right] = or_decline(tree.as_tuple())?;
            tree = match key.search_order(self.key(node)?) {
                Ordering::Equal => return Ok(Some(node)),
                Ordering::Less => left,
                Ordering::Greater => right,
            };
        }
        Ok(None)
    }

    fn put(self, tree: &Noun, node: &Noun) -> Outcome {
        Ok(or_decline(self.insert(tree, node, self.key(node)?, MOST_DEPTH))?.into_tree())
    }

    fn put_all(self, tree: &Noun, nodes: &Noun) -> Outcome {
        items(nodes)?
            .into_iter()
            .try_fold(tree.clone(), |tree, node| {
                limits::check()?;
                self.put(&tree, node)
            })
    }

    fn insert<'a>(
        self,
        tree: &'a Noun,
        new: &'a Noun,
        key: Key<'a>,
        depth: u32,
    ) -> Option<Top<'a>> {
        if tree.is_null() {
            return Some(Top {
                key,
                node: new,
                left: Noun::NULL,
                right: Noun::NULL,
            });
        }
        let [node, left, right] = tree.as_tuple()?;
        let here = self.key(node).ok()?;
        let side = key.search_order(here);
        if side.is_eq() {
            return Some(Top {
                key,
                node: new,
                left: left.clone(),
                right: right.clone(),
            });
        }
        let branch = if side.is_lt() { left } else { right };
        let child = self.insert(branch, new, key, depth.checked_sub(1)?)?;
        let top = |left, right| Top {
            key: here,
            node,
            left,
            right,
        };
        Some(match (side.is_lt(), here.belongs_above(child.key)) {
            (true, true) => top(child.into_tree(), right.clone()),
            (false, true) => top(left.clone(), child.into_tree()),
            (true, false) => Top {
                right: top(child.right, right.clone()).into_tree(),
                ..child
            },
            (false, false) => Top {
                left: top(left.clone(), child.left).into_tree(),
                ..child
            },
        })
    }
}
