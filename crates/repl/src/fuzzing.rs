//! Ways in for the targets in `fuzz/`. They exist only in the fuzzer's build.

use session::{journal, saved};

pub use pages::fuzzing::read_page;

pub use crate::lsp::fuzzing::read_messages;

/// Decodes a session file, and does with its entries what saving and `:save` do.
pub fn read_session(bytes: &[u8]) {
    let entries = saved::decode(bytes).unwrap_or_default().entries;
    drop((saved::encode(&entries), journal::script(&entries)));
}
