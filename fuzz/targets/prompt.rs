//! Any lines get answers that can be drawn, on a desk with agents, threads and marks.
#![no_main]

use session::report::{self, Medium};
use session::{Reply, input};

libfuzzer_sys::fuzz_target!(init: drop(prelude::load()), |bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    dojo_fuzz::start_input();
    let mut session = dojo_fuzz::session(dojo_fuzz::example_desk());
    session.journal = Some(Vec::new());
    for (_, line) in input::split(&text, false) {
        let (start, _) = session.complete(line);
        assert!(line.is_char_boundary(start));
        if let Reply::Answer(answer) = session.enter(line, Default::default()) {
            let medium = Medium::default();
            answer.error.inspect(|error| drop(report::diagnostic(error, medium)));
        }
    }
    drop(session.save_agents());
});
