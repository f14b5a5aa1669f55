//! Atoms and cells, their hashes and serial forms, and each aura's text.
