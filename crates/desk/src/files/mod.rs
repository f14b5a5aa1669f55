//! A desk's files, wherever they are kept.

mod access;
pub(crate) mod built_in;
mod layers;
mod memory;
mod stack;

pub use access::{Change, FileError, Files, Item, Store};
pub use layers::Layers;
pub use memory::MemoryFiles;
pub(crate) use stack::{Found, Probe, Stack, Writes};
