//! A ship's own kernel as the library: four texts in, an image out, and from the image a vase.
//!
//! `build` compiles the files as a ship boots them, and `labels` finds the cores that ask for jets.
//! `image` holds the result as bytes. Loading it gives those cores the built-in library's Rust (`jets`).

mod build;
mod cores;
mod docs;
mod image;
mod jets;
mod labels;
mod sources;

pub use build::{Error, Fault, build};
pub use image::Image;
pub use jets::{is_named, jet_labels};
pub use sources::{FILES, Source, digest, hoon_version};
