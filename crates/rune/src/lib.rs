//! Hoon's syntax tree and its parser.
//!
//! ```
//! let tall = rune::parse("%+  add  1  2", &rune::Options::default());
//! let wide = rune::parse("%+(add 1 2)", &rune::Options::default());
//! assert_eq!(tall.unwrap(), wide.unwrap());
//! ```

pub mod ast;
mod error;
pub mod expand;
mod parse;
mod repair;

pub use error::{OpenRune, SyntaxError};
pub use parse::{File, Import, ImportKind, Options, Parser, Piece, parse, parse_file};
pub use repair::{Repair, Repaired, repair, unfinished_after_repair};
