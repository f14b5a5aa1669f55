//! The `dojo` binary.

use std::process::{self, ExitCode};
use std::thread;

#[global_allocator]
static ALLOCATOR: noun::limits::MeteredAllocator = noun::limits::MeteredAllocator;

fn main() -> ExitCode {
    let status = dojo::main();
    // The thread that ends a process first frees all its own nouns and types, so another ends it.
    if let Some(code) = (0..=u8::MAX).find(|&code| ExitCode::from(code) == status) {
        let ending = thread::Builder::new().spawn(move || process::exit(code.into()));
        let _ = ending.map(|thread| thread.join());
    }
    status
}
