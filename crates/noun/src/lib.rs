//! Atoms and cells, their hashes and serial forms, and each aura's text.

mod atom;
pub mod aura;
pub mod bits;
mod distinct;
mod equal;
mod heap;
pub mod image;
pub mod limits;
mod meter;
mod mug;
pub mod order;
mod serial;
mod slab;
#[cfg_attr(target_family = "wasm", path = "system/wasm.rs")]
#[cfg_attr(not(target_family = "wasm"), path = "system/native.rs")]
mod system;
pub mod treap;
mod tree;

pub use atom::Words;
pub use equal::forget_comparisons;
pub use heap::{Atom, Noun};
pub use ibig::UBig;
pub use mug::murmur3;
pub use serial::{cue, jam};
pub use tree::Items;
