//! The names that a ship's subject has and this library leaves out.

/// Each line holds the names of one part of the kernel.
const SHIP_NAMES: &[&str] = &[
    // Arvo's event loop and its state.
    "debt eden germ grub heir plan soul vane vile viol wa worm wyrd",
    // Ames's reading and writing of packets.
    "etch-shot lss sift-meow sift-peep sift-purr sift-shot sift-wail",
];

/// Whether `name` belongs to the inside of a ship's kernel, so that only a ship can find it.
pub fn needs_ship(name: &str) -> bool {
    SHIP_NAMES
        .iter()
        .any(|names| names.split(' ').any(|known| known == name))
}
