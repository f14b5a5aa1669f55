//! Runs Hoon on typed values, and says why it failed: what desks, agents and sessions share.

mod crash;
mod diagnostic;
mod event;
mod explained;
mod failure;
pub mod host;
pub mod lexer;
mod library;
pub mod literal;
pub mod output;
mod place;
mod texts;
pub mod vase;

pub use diagnostic::{Diagnostic, Fix, Kind};
pub use event::Event;
pub use explain::{described, mold, nearest};
pub use failure::Failure;
pub use host::Host;
pub use library::{has_kernel, library, library_arms, use_kernel};
pub use place::{Origin, Place};
pub use texts::{Text, locate};
pub use vase::Cage;
