//! Ways in for the targets in `fuzz/`. They exist only in the fuzzer's build.

use crate::{check, journal, store};

pub fn read_page(bytes: &[u8]) {
    check::fuzzing::read_page(bytes);
}

/// Decodes a session file, and does with its entries what opening and `:save` do.
pub fn read_session(bytes: &[u8]) {
    let entries = store::decode(bytes).unwrap_or_default();
    for entry in journal::needed(&entries) {
        drop((entry.attempt(), entry.script()));
    }
}
