//! Any bytes give a tree or an error inside the text, and a repair gives valid Hoon.
#![no_main]

use rune::{Options, Parser};

fn whole(parser: &Parser) -> bool {
    parser
        .tall(0)
        .and_then(|(_, end)| parser.end(end))
        .is_some()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    dojo_fuzz::start_input();
    let options = Options::default();
    match rune::parse(bytes, &options) {
        Ok(hoon) => assert!(hoon.noun().is_cell() && hoon.span().end as usize <= bytes.len()),
        Err(error) => {
            assert!(error.span.start <= error.span.end && error.span.end as usize <= bytes.len())
        }
    }
    let file = Options {
        debug: true,
        path: vec!["a".into()],
        ..Options::default()
    };
    if let Err(error) = rune::parse_file(bytes, &file) {
        assert!(error.offset <= bytes.len());
    }
    let text = String::from_utf8_lossy(bytes);
    if let Some(repaired) = rune::repair(&text, &options, whole) {
        assert!(repaired.text != text && !repaired.repairs.is_empty());
        assert!(whole(&Parser::new(repaired.text.as_bytes(), &options)) || dojo_fuzz::ran_out());
    }
});
