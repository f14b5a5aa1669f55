//! What Dojo talks to on a ship: agents, threads, timers, and the vanes that need no network.
//!
//! A [`Ship`] holds a `state`, which is a value. Each input works on a copy as an `event`, where
//! `arvo` takes moves from a work list and gives each to `gall` or to one of the `vanes`.

mod arvo;
mod card;
mod duct;
mod event;
mod files;
mod gall;
mod hood;
mod listing;
mod namespace;
mod refusal;
mod saved;
mod ship;
mod spider;
mod state;
mod trace;
mod vanes;
mod waiting;
mod words;
mod world;

pub use ship::{Checkpoint, Ship};
