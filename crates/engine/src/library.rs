//! The library that everything above is built on: the built-in one, or a ship's kernel.

use std::sync::OnceLock;

use builder::Vase;
use kernel::Image;

/// The kernel, and the names of the jets that it goes without.
static KERNEL: OnceLock<(Image, Vec<String>)> = OnceLock::new();

thread_local! {
    static LIBRARY: Vase = match KERNEL.get() {
        Some((image, no_jets)) => image.load(no_jets),
        None => prelude::load(),
    };
}

/// This thread's library: the tail of every subject.
pub fn library() -> Vase {
    LIBRARY.with(Vase::clone)
}

/// Makes a kernel the library of the whole process. Call it once, before any thread asks for one.
pub fn use_kernel(image: Image, no_jets: Vec<String>) {
    KERNEL.get_or_init(|| (image, no_jets));
}

/// Whether the library is a ship's own, so that its letters and axes are a ship's.
pub fn has_kernel() -> bool {
    KERNEL.get().is_some()
}

/// Every arm of the library with its comment, innermost layer first.
pub fn library_arms() -> Box<dyn DoubleEndedIterator<Item = prelude::Arm>> {
    match KERNEL.get() {
        Some((image, _)) => Box::new(image.arms()),
        None => Box::new(prelude::arms()),
    }
}
