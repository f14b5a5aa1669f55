//! A desk's files, wherever they are kept.

mod access;
mod built_in;
mod memory;
mod stack;

pub use access::{FileError, Files, Item};
pub use memory::MemoryFiles;
pub(crate) use stack::Stack;
