//! This machine, as a session is handed it: disk, clock, entropy, memory and threads.

mod desk_writer;
pub(crate) mod desks;
pub(crate) mod files;
mod folder;
mod host;
pub(crate) mod memory;
pub(crate) mod parallel;
pub(crate) mod setup;
pub(crate) mod store;
pub(crate) mod walk;
mod watchdog;
