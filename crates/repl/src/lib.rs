//! Urbit's Dojo without the ship.
//!
//! The interface is the `dojo` command; see docs/command-line.md.

mod cli;
mod commands;
mod exit;
#[cfg(fuzzing)]
pub mod fuzzing;
mod kernel;
mod lsp;
mod machine;
mod prompt;
mod shell;
mod terminal;
mod version;

/// Runs the `dojo` command with this process's arguments and streams.
pub fn main() -> std::process::ExitCode {
    (cli::main() as u8).into()
}
