//! Nouns as trees and lists: building them, and finding their parts.

use std::fmt;

use crate::{Atom, Noun, UBig};

impl Noun {
    /// `[a b c]`, which is `[a [b c]]`. No items give null.
    pub fn tuple<const N: usize>(items: [Noun; N]) -> Noun {
        items
            .into_iter()
            .rev()
            .reduce(|tail, head| Noun::cell(head, tail))
            .unwrap_or_default()
    }

    /// `~[a b c]`, which is `[a b c 0]`.
    pub fn list(items: impl IntoIterator<Item = Noun>) -> Noun {
        Noun::list_onto(items, Noun::NULL)
    }

    /// The items, followed by those of `rest`.
    #[inline]
    pub fn list_onto(items: impl IntoIterator<Item = Noun>, rest: Noun) -> Noun {
        let mut list = Noun::NULL;
        let mut end = &mut list;
        for item in items {
            *end = Noun::cell(item, Noun::NULL);
            end = end.as_cell_mut().expect("it was just made a cell").1;
        }
        *end = rest;
        list
    }

    #[inline]
    pub fn as_u64(&self) -> Option<u64> {
        self.as_atom()?.as_u64()
    }

    #[inline(always)]
    pub fn head(&self) -> Option<&Noun> {
        self.as_cell().map(|(head, _)| head)
    }

    #[inline(always)]
    pub fn tail(&self) -> Option<&Noun> {
        self.as_cell().map(|(_, tail)| tail)
    }

    /// The parts of `[a b c]`, the last being all that is left.
    #[inline]
    pub fn as_tuple<const N: usize>(&self) -> Option<[&Noun; N]> {
        let mut parts = [self; N];
        for index in 1..N {
            (parts[index - 1], parts[index]) = parts[index - 1].as_cell()?;
        }
        Some(parts)
    }

    /// The subtree at `axis`, if there is one.
    #[inline]
    pub fn at(&self, axis: u64) -> Option<&Noun> {
        let mut noun = self;
        for step in (0..axis.checked_ilog2()?).rev() {
            let (head, tail) = noun.as_cell()?;
            noun = if axis >> step & 1 == 0 { head } else { tail };
        }
        Some(noun)
    }

    /// The subtree at an `axis` of any size, if there is one.
    pub fn slot(&self, axis: &Atom) -> Option<&Noun> {
        if let Some(axis) = axis.as_u64() {
            return self.at(axis);
        }
        let mut steps = (0..axis.bit_len() - 1).rev();
        steps.try_fold(self, |noun, step| {
            if axis.bit(step) {
                noun.tail()
            } else {
                noun.head()
            }
        })
    }

    /// The items of a list, up to the first tail that is an atom.
    #[inline]
    pub fn items(&self) -> Items<'_> {
        Items(self)
    }
}

/// An iterator over the items of a list.
#[derive(Clone)]
pub struct Items<'a>(&'a Noun);

impl<'a> Items<'a> {
    /// The part of the list not yet visited. At the end of a proper list it is null.
    pub fn rest(&self) -> &'a Noun {
        self.0
    }
}

impl<'a> Iterator for Items<'a> {
    type Item = &'a Noun;

    #[inline]
    fn next(&mut self) -> Option<&'a Noun> {
        let (item, rest) = self.0.as_cell()?;
        self.0 = rest;
        Some(item)
    }
}

impl Default for Noun {
    #[inline(always)]
    fn default() -> Noun {
        Noun::NULL
    }
}

impl From<u64> for Noun {
    #[inline(always)]
    fn from(value: u64) -> Noun {
        Atom::from(value).into()
    }
}

/// A loobean: true is 0.
impl From<bool> for Noun {
    #[inline(always)]
    fn from(truth: bool) -> Noun {
        Atom::small(u32::from(!truth)).into()
    }
}

/// A cord.
impl From<&str> for Noun {
    fn from(text: &str) -> Noun {
        Atom::from(text).into()
    }
}

impl From<UBig> for Noun {
    fn from(value: UBig) -> Noun {
        Atom::from(value).into()
    }
}

impl From<&Noun> for Noun {
    #[inline(always)]
    fn from(noun: &Noun) -> Noun {
        noun.clone()
    }
}

/// Shows the first thousand cells, since a small noun can stand for an enormous tree.
impl fmt::Debug for Noun {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        show(self, &mut 1000, f)
    }
}

fn show(mut noun: &Noun, cells_left: &mut usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    if let Some(atom) = noun.as_atom() {
        return write!(f, "{atom:?}");
    }
    f.write_str("[")?;
    while let Some((head, tail)) = noun.as_cell() {
        if *cells_left == 0 {
            return f.write_str("...]");
        }
        *cells_left -= 1;
        show(head, cells_left, f)?;
        f.write_str(" ")?;
        noun = tail;
    }
    show(noun, cells_left, f)?;
    f.write_str("]")
}
