//! The terminal and the standard streams: what the person sees, and Ctrl-C.

pub(crate) mod answers;
pub(crate) mod colour;
pub(crate) mod difference;
pub(crate) mod highlight;
pub(crate) mod indicator;
pub(crate) mod json;
pub(crate) mod keyboard;
pub(crate) mod messages;
pub(crate) mod signals;
pub(crate) mod size;
pub(crate) mod streams;
