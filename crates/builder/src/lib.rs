//! Hoon's type system and its compiler to Nock.
