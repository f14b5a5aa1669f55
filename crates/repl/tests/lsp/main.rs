//! `dojo lsp`, driven over the protocol.

mod client;
mod errors;
#[path = "../folder/mod.rs"]
mod folder;
mod names;
mod project;
mod protocol;
mod typing;
