//! What `dojo build` and `dojo test` share: which files, when again, and a result for each.

pub(super) mod find;
pub(super) mod verdict;
pub(super) mod watch;
