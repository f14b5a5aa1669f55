//! Marks as Clay has them: the doors under `mar/`, and what is made of them.

mod cast;
mod content;
mod nave;
mod parts;

pub(crate) use parts::of_vase;
