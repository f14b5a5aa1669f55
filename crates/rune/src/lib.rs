//! Hoon's syntax tree and its parser.

pub mod ast;
pub mod expand;
