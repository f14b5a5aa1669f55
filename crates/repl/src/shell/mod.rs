//! A session at the console, which the prompt, `eval`, `run` and `--json` share.

pub(crate) mod inputs;
mod save;
mod state;

pub(crate) use state::{Flow, Keep, Shell};
