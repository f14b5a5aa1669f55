//! Any jammed noun is refused as the agents of a saved session, or opens and takes an input.
#![no_main]

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

libfuzzer_sys::fuzz_target!(init: drop(prelude::load()), |bytes: &[u8]| {
    dojo_fuzz::start_input();
    let file = format!(r#"{{"version":2,"entries":[],"agents":"{}"}}"#, STANDARD.encode(bytes));
    let Ok(saved) = session::saved::decode(file.as_bytes()) else { return };
    let mut session = dojo_fuzz::session(dojo_fuzz::example_desk());
    session.open_agents(saved.agents);
    for input in [":plants [%water %fern]", ":agents", "-time ~d30"] {
        drop(session.enter(input, Default::default()));
    }
    drop(session.save_agents());
});
