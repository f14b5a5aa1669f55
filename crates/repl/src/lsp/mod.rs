//! `dojo lsp`: the Language Server Protocol on standard input and output. The answers are `editor`'s.

mod documents;
#[cfg(fuzzing)]
pub(crate) mod fuzzing;
mod inbox;
mod position;
mod requests;
mod server;
mod transport;
mod uri;

pub(crate) use server::run;
