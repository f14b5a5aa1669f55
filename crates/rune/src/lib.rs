//! Hoon's syntax tree and its parser.
