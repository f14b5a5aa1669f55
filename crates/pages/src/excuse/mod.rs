//! Why an example cannot be judged here. An excuse must account for the part that differs.

pub(crate) mod names;
pub(crate) mod ship;
pub(crate) mod text;
