//! Any stream is read as messages of the language server's protocol, or refused frame by frame.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    dojo_fuzz::start_input();
    dojo::fuzzing::read_messages(bytes);
});
