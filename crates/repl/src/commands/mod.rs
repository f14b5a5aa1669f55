//! The subcommands, one a file or folder.

pub(crate) mod check;
pub(crate) mod run;
pub(crate) mod serve;
pub(crate) mod test;
