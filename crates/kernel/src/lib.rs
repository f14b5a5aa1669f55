//! A ship's own kernel as the library: four texts in, an image out, and from the image a vase.
//!
//! `build` compiles the files as a ship boots them, and `labels` finds the cores that ask for jets.
//! `image` holds the result as bytes. Loading it gives those cores the built-in library's Rust (`jets`).

mod build;
mod docs;
mod image;
mod jets;
mod labels;
mod sources;

use builder::Type;
use noun::Noun;

pub use build::{Error, Fault, build};
pub use image::Image;
pub use jets::{is_named, jet_labels};
pub use sources::{FILES, Source, digest, hoon_version};

/// The type and formula of a short text of our own, if it builds on `subject`.
fn compile_text(subject: &Type, text: &str) -> Option<(Type, Noun)> {
    let hoon = rune::parse(text, &rune::Options::default()).ok()?;
    builder::compile(subject, &Type::noun(), &hoon).ok()
}

/// A core, then each core in its context, and last the atom that they all stand on.
fn layers(core: &Noun) -> impl Iterator<Item = &Noun> {
    std::iter::successors(Some(core), |core| core.tail())
}
