//! Text files in whatever encoding and line ends they were saved with.

mod encoding;
mod file;

pub use encoding::Unwritable;
pub use file::{Edit, NotText, TextFile, decode};
