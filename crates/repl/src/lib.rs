//! Urbit's Dojo without the ship.
