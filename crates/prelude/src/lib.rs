//! Hoon's standard library, with its jets and native primitives.
