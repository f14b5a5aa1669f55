//! Hoon's errors in plain words: a sentence, a place, and a hint where there is evidence for one.
//!
//! A hint is either a fact about the types and names at hand, or an edit that has been tried: the
//! text is changed, and parsed or checked again. Trials run no code, and share a fixed budget of
//! steps, so an explanation is the same on every machine.

mod branches;
mod call;
mod code;
mod compile;
mod endless;
mod explanation;
mod faults;
mod molds;
mod names;
mod shapes;
mod slips;
mod source;
mod spelling;
mod syntax;
mod trial;
mod types;
mod words;

pub use compile::compile_error;
pub use endless::endless_default;
pub use explanation::{Explanation, Fix};
pub use molds::{described, mold};
pub use names::UnknownName;
pub use source::Source;
pub use spelling::nearest;
pub use syntax::syntax_error;
