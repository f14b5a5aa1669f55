//! What `--version` and the banner say.

pub(crate) const VERSION: &str = concat!(env!("CARGO_PKG_VERSION"), " (Hoon 136, kernel 409K)");
