//! The session as WebAssembly. The page around it is in `site/`, and the two speak JSON.
#![cfg(target_arch = "wasm32")]

mod console;
mod desk_pane;
mod entry;
mod exports;
mod host;
mod imports;
mod requests;
