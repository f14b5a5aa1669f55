//! Gall's rules for one ship.

mod delivery;
mod lifecycle;
mod turn;

pub(crate) use delivery::{deal, gift, sign};
pub(crate) use lifecycle::{Occasion, follow_plan, nuke, suspend};
