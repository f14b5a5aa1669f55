//! Any four texts, with a zero byte between each two, build as a kernel or fail cleanly.
#![no_main]

use kernel::{Image, Source};

libfuzzer_sys::fuzz_target!(init: drop(prelude::load()), |bytes: &[u8]| {
    dojo_fuzz::start_input();
    builder::tidy();
    let text = String::from_utf8_lossy(bytes);
    let mut texts = text.split('\0');
    let sources = [1, 2, 3, 4].map(|id| Source { text: texts.next().unwrap_or("."), id });
    kernel::hoon_version(bytes);
    if let Some(image) = kernel::build(&sources).map_or_else(|error| error.partial, Some) {
        assert!(Image::from_bytes(image.as_bytes().to_vec()).is_some());
    }
});
