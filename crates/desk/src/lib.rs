//! Files to values: a desk as Clay builds, reads and writes it, with its generators and tests.

mod advice;
mod build;
mod cache;
mod cares;
mod desk;
mod eviction;
mod files;
mod find;
pub mod generator;
mod inspection;
mod kelvin;
mod marks;
mod misshapen;
mod namespace;
mod path;
mod reads;
mod refusal;
pub mod test_arms;
pub mod text;
pub mod threads;
mod writing;

pub use build::{BUILT_IN, SourceFile};
pub use desk::Desk;
pub use eviction::Schedule;
pub use files::{Change, FileError, Files, Item, Layers, MemoryFiles, Store};
pub use inspection::Inspection;
pub use misshapen::is_no_generator;
pub use namespace::{Namespace, Request, Vanes};
pub use path::{Beam, ClayPath};
pub use reads::Reads;
pub use writing::Checkpoint;
