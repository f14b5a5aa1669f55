//! Any file is refused or read as a saved session.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    dojo_fuzz::start_input();
    dojo::fuzzing::read_session(bytes);
});
