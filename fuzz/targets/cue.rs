//! Any atom is refused, or unpacks to a noun that survives another round.
#![no_main]

use noun::{Atom, cue, jam};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    dojo_fuzz::start_input();
    if let Some(noun) = cue(&Atom::from_bytes(bytes)) {
        assert!(cue(&jam(&noun)) == Some(noun) || dojo_fuzz::ran_out());
    }
});
