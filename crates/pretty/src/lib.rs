//! Hoon values and types as Dojo prints them.
