//! Finds the examples in a page or a transcript, judges them, and rewrites them.
//!
//! A page becomes blocks of lines (`page`), a block becomes examples (`example`), and a `trial`
//! runs them. Each gets a `verdict` by `layout` and `spelling`, unless it has an `excuse`. What is
//! outdated is rewritten where that is safe (`update`).

mod case;
mod check;
mod example;
mod excuse;
mod finding;
#[cfg(fuzzing)]
pub mod fuzzing;
mod layout;
mod library;
mod lineage;
mod mentions;
mod other_ships;
mod own_file;
mod page;
mod pattern;
mod prompt;
mod setup;
mod shape;
mod spelling;
mod syntax;
mod transcript;
mod trial;
mod update;
mod verdict;

pub use check::check;
pub use finding::Finding;
pub use other_ships::Open;
pub use page::Format;
pub use spelling::Style;
pub use transcript::{is_transcript, run_transcript};
pub use verdict::{Comparison, Verdict};
