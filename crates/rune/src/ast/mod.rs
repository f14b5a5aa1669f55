//! Hoon's syntax tree, and its conversion to and from the nouns `$hoon`, `$spec` and `$skin`.

mod hoon;
mod parts;
mod sail;
mod shape;
mod span;
mod spec;
mod tree;

pub use hoon::{Hoon, Rune};
pub use parts::{Base, Chapter, Chapters, Hint, Limb, Note, Term, Tool, Tune, Wing, Woof};
pub use sail::{Manx, Tuna};
pub use shape::Shape;
pub use span::Span;
pub use spec::{Skin, SkinKind, Spec, SpecKind, SpecMap};
pub use tree::Tree;
