//! The subcommands, one a file or folder.

mod batch;
pub(crate) mod build;
pub(crate) mod check;
pub(crate) mod run;
pub(crate) mod serve;
pub(crate) mod test;
