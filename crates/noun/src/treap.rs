//! Hoon's sets and maps: trees of `[node left right]`, searched by `gor` and balanced by `mor`.

use std::cmp::Ordering;

use crate::Noun;
use crate::order::{gor, mor};

/// The map of these keys and values. Of two values for one key, the later stays.
pub fn map_from(pairs: impl IntoIterator<Item = (Noun, Noun)>) -> Noun {
    build(
        pairs
            .into_iter()
            .map(|(key, value)| (key.clone(), Noun::cell(key, value)))
            .collect(),
    )
}

/// The set of these items.
pub fn set_from(items: impl IntoIterator<Item = Noun>) -> Noun {
    build(items.into_iter().map(|item| (item.clone(), item)).collect())
}

/// The items of a set, or the `[key value]` cells of a map, in the order of `+tap`.
pub fn nodes(mut tree: &Noun) -> Vec<&Noun> {
    let (mut nodes, mut above) = (Vec::new(), Vec::new());
    loop {
        while let Some([node, left, right]) = tree.as_tuple() {
            above.push((node, left));
            tree = right;
        }
        let Some((node, left)) = above.pop() else {
            return nodes;
        };
        nodes.push(node);
        tree = left;
    }
}

/// The value that a map has for `key`.
pub fn get<'a>(mut map: &'a Noun, key: &Noun) -> Option<&'a Noun> {
    loop {
        let [node, left, right] = map.as_tuple()?;
        let (here, value) = node.as_cell()?;
        if here == key {
            return Some(value);
        }
        map = if gor(key, here) { left } else { right };
    }
}

/// Builds the one valid tree for some `(key, node)` entries, from left to right.
fn build(mut entries: Vec<(Noun, Noun)>) -> Noun {
    entries.reverse();
    entries.sort_by(|(a, _), (b, _)| match a == b {
        true => Ordering::Equal,
        false if gor(a, b) => Ordering::Less,
        false => Ordering::Greater,
    });
    entries.dedup_by(|(a, _), (b, _)| a == b);
    // The tree's right edge: each key with its node and its finished left branch.
    let mut edge: Vec<(Noun, Noun, Noun)> = Vec::new();
    for (key, node) in entries {
        let mut below = Noun::NULL;
        while let Some((_, node, left)) = edge.pop_if(|(last, ..)| mor(&key, last)) {
            below = Noun::tuple([node, left, below]);
        }
        edge.push((key, node, below));
    }
    edge.into_iter()
        .rfold(Noun::NULL, |right, (_, node, left)| {
            Noun::tuple([node, left, right])
        })
}
