//! The text of each aura.
