//! The shared node behind `Hoon`, `Spec` and `Skin`.

use std::cell::OnceCell;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

use noun::Noun;
use noun::limits::with_stack;

use super::{Hoon, Shape, Span};

/// A node's own content, which can be read from any noun.
pub trait Content: Sized {
    fn encode(&self) -> Noun;
    fn decode(noun: &Noun) -> Self;
    fn list_spans(&self, _spans: &mut Vec<Span>) {}
}

/// A node of syntax, cheap to clone. It holds its typed form, its noun form or both, and derives
/// the missing one on demand: that is why the library's trees cost nothing until a line uses them.
/// Nodes are equal when their nouns are, whatever their spans.
pub struct Tree<K>(Rc<Node<K>>);

struct Node<K> {
    kind: OnceCell<K>,
    noun: OnceCell<Noun>,
    expansion: OnceCell<Hoon>,
    span: Span,
}

impl<K: Content> Tree<K> {
    pub fn new(kind: K, span: Span) -> Self {
        let (noun, expansion) = Default::default();
        Tree(Rc::new(Node {
            kind: kind.into(),
            noun,
            expansion,
            span,
        }))
    }

    /// Any noun will do: a part of the wrong shape reads as `Malformed` when it is reached.
    pub fn from_noun(noun: &Noun) -> Self {
        let (kind, expansion) = Default::default();
        Tree(Rc::new(Node {
            kind,
            noun: noun.clone().into(),
            expansion,
            span: Span::NONE,
        }))
    }

    pub fn kind(&self) -> &K {
        self.0.kind.get_or_init(|| K::decode(self.noun()))
    }

    pub fn noun(&self) -> &Noun {
        self.0
            .noun
            .get_or_init(|| with_stack(|| self.kind().encode()))
    }

    pub fn to_noun(&self) -> Noun {
        self.noun().clone()
    }

    pub fn span(&self) -> Span {
        self.0.span
    }

    /// The same syntax at another place.
    pub(crate) fn with_span(&self, span: Span) -> Self
    where
        K: Clone,
    {
        Tree::new(self.kind().clone(), span)
    }

    /// Where this node's expansion is kept, so that each node is expanded once.
    pub(crate) fn expansion(&self) -> &OnceCell<Hoon> {
        &self.0.expansion
    }
}

impl<K> Drop for Node<K> {
    fn drop(&mut self) {
        let children = (self.kind.take(), self.expansion.take());
        with_stack(|| drop(children));
    }
}

impl<K> Clone for Tree<K> {
    fn clone(&self) -> Self {
        Tree(Rc::clone(&self.0))
    }
}

impl<K: Content> From<K> for Tree<K> {
    fn from(kind: K) -> Self {
        Tree::new(kind, Span::NONE)
    }
}

impl<K: Content> PartialEq for Tree<K> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.noun() == other.noun()
    }
}

impl<K: Content> Eq for Tree<K> {}

impl<K: Content> Hash for Tree<K> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(self.noun().mug());
    }
}

impl<K: Content + fmt::Debug> fmt::Debug for Tree<K> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        with_stack(|| self.kind().fmt(out))
    }
}

impl<K: Content> Shape for Tree<K> {
    fn list_spans(&self, spans: &mut Vec<Span>) {
        spans.push(self.span());
        with_stack(|| self.kind().list_spans(spans));
    }

    fn encode(&self) -> Noun {
        self.to_noun()
    }

    fn decode(noun: &Noun) -> Option<Self> {
        Some(Tree::from_noun(noun))
    }
}
