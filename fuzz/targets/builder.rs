//! Any Hoon builds or fails cleanly against the library, and what it gives can be printed.
#![no_main]

use builder::Type;

libfuzzer_sys::fuzz_target!(init: drop(prelude::load()), |bytes: &[u8]| {
    dojo_fuzz::start_input();
    let Ok(hoon) = rune::parse(bytes, &rune::Options::default()) else { return };
    let library = prelude::load();
    match builder::compile(&library.ty, &Type::noun(), &hoon) {
        Ok((ty, formula)) => {
            if let Ok(value) = nock::run(library.value, &formula) {
                drop(pretty::value(&ty, &value));
            }
        }
        Err(error) => drop(pretty::error_tanks(&error)),
    }
});
