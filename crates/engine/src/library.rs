//! The library that everything above is built on.

use builder::Vase;

/// This thread's library: the tail of every subject.
pub fn library() -> Vase {
    prelude::load()
}
