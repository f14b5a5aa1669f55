//! Finds the examples in a page or a transcript, judges them, and rewrites them.
//!
//! A page becomes blocks of lines (`page`), a block becomes examples (`example`), and a `trial`
//! runs them. Each gets a `verdict` by `layout` and `spelling`, unless it has an `excuse`.

mod example;
mod excuse;
#[cfg(fuzzing)]
pub mod fuzzing;
mod layout;
mod page;
mod pattern;
mod shape;
mod spelling;
mod transcript;
mod trial;
mod verdict;

pub use excuse::Open;
pub use page::Format;
pub use spelling::Style;
pub use transcript::{is_transcript, run_transcript};
pub use trial::{Finding, check};
pub use verdict::{Comparison, Verdict};
