//! Any text is refused by `de:json:html`, or reads as a value that is written and read back.
#![no_main]

use builder::Type;
use noun::{Atom, Noun};

const ROUND_TRIP: &str =
    "|=(text=@t =+((de:json:html text) ?~(- & =(- (de:json:html (en:json:html u.-))))))";

thread_local! {
    static GATE: Noun = {
        let library = prelude::load();
        let hoon = rune::parse(ROUND_TRIP, &rune::Options::default()).expect("it parses");
        let (_, formula) = builder::compile(&library.ty, &Type::noun(), &hoon).expect("it builds");
        nock::run(library.value, &formula).expect("it runs")
    };
}

libfuzzer_sys::fuzz_target!(init: GATE.with(|_| ()), |bytes: &[u8]| {
    dojo_fuzz::start_input();
    match GATE.with(|gate| nock::call(gate, Atom::from_bytes(bytes).into())) {
        Ok(same) => assert!(same == Noun::from(true)),
        Err(error) => assert!(matches!(error, nock::Error::Stop(_))),
    }
});
