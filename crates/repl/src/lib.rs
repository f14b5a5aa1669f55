//! Urbit's Dojo without the ship.
//!
//! The interface is the `dojo` command; see docs/command-line.md.

mod answer;
mod check;
mod cli;
mod commands;
mod console;
mod crash;
mod desk;
mod draw;
mod eval;
mod event;
mod failure;
#[cfg(fuzzing)]
pub mod fuzzing;
mod grammar;
mod help;
mod indicator;
mod journal;
mod json;
mod lexer;
mod line;
mod log;
mod paint;
mod prompt;
mod run;
mod screen;
mod script;
mod session;
mod settings;
mod shell;
mod signals;
mod source;
mod sources;
mod store;
mod subject;
mod testing;
mod text_file;
mod view;
mod walk;
mod watchdog;

/// Runs the `dojo` command with this process's arguments and streams.
pub fn main() -> std::process::ExitCode {
    (cli::main() as u8).into()
}
