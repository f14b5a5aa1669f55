//! Reading what is typed, without running it.

pub(crate) mod command;
pub(crate) mod grammar;
pub(crate) mod reading;
mod script;

pub use command::Command;
pub use reading::{MAX_BYTES, Status, bound_name, is_blank, status, too_long};
pub use script::{Inputs, split};
