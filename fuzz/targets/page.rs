//! Any file is refused or read as a page, in each format.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    dojo_fuzz::start_input();
    dojo::fuzzing::read_page(bytes);
});
