//! A session at the console, which the prompt, `eval`, `run` and `--json` share.

pub(crate) mod inputs;
mod save;
mod sessions;
mod state;

pub(crate) use state::{Flow, Keep, Shell};
