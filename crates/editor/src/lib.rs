//! What a language server answers about a desk's Hoon: errors, types, definitions and completions.
//!
//! A [`Workspace`] holds the open files of one desk. Places are byte offsets in text with `\n` line
//! ends; the protocol and its positions are the front end's.

mod complete;
mod context;
mod definition;
mod document;
mod hover;
mod imports;
mod location;
mod mention;
mod names;
mod outline;
mod overlay;
mod problems;
mod references;
mod scope;
mod signature;
mod workspace;

pub use complete::{Completion, Completions, Offer};
pub use hover::Hover;
pub use location::{Home, Location};
pub use outline::{Heading, Section, outline};
pub use problems::Problem;
pub use signature::Signature;
pub use workspace::Workspace;
