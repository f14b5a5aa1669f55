//! Files to values: a desk built as Clay builds it, its generators and its tests.

mod build;
mod data;
mod desk;
mod files;
pub mod generator;
mod path;
mod refusal;
pub mod test_arms;
pub mod text;

pub use build::Shelf;
pub use desk::{Desk, Reads, SourceFile};
pub use files::{FileError, Files, Item, MemoryFiles};
pub use path::ClayPath;
