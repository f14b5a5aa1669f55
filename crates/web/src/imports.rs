//! What the page lends the module: `site/src/wasm.ts` is the other side.
#![allow(unsafe_code, reason = "declaring an import is unsafe")]

// SAFETY: the page reads or fills exactly `length` bytes, during the call only.
#[link(wasm_import_module = "page")]
unsafe extern "C" {
    pub safe fn milliseconds_since_1970() -> f64;
    pub safe fn wants_to_stop() -> bool;
    safe fn randomize(bytes: *mut u8, length: usize);
    safe fn receive(bytes: *const u8, length: usize);
}

pub fn entropy() -> [u8; 64] {
    let mut bytes = [0; 64];
    randomize(bytes.as_mut_ptr(), bytes.len());
    bytes
}

pub fn send(message: &serde_json::Value) {
    let text = message.to_string();
    receive(text.as_ptr(), text.len());
}
