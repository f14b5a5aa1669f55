//! The names that a ship's subject has and this library leaves out.

/// Each line holds the names of one part of the kernel.
const SHIP_NAMES: &[&str] = &[
    // Arvo's event loop and its state.
    "ball debt germ grub heir move plan rook roon soul vane vere vile wa waif wasp wisp \
     viol wite worm wyrd",
    // What the vanes and the runtime say to each other.
    "gift-arvo task-arvo unix-task vane-task",
    // Azimuth.
    "azimuth-types dawn-event feed state-eth-node udiff udiffs",
    // Ames's packets and peers.
    "alien-agenda chum-state etch-shot flow-state keen-state lss message-pump-state \
     message-sink-state ossuary packet-pump-state pact peer-state plot pump-metrics qos ship-state \
     sift-shot",
    // Clay's state, and the helpers that read or change a live desk.
    "cloy cone dome domo flue get-fit leak make-yaki soak space tire",
    // Eyre's and Gall's state.
    "authentication-state channel-state cors-registry egg egg-any fuel hutch http-config \
     outstanding-connection",
];

/// Whether `name` belongs to the inside of a ship's kernel, so that only a ship can find it.
pub fn needs_ship(name: &str) -> bool {
    SHIP_NAMES
        .iter()
        .any(|names| names.split(' ').any(|known| known == name))
}
