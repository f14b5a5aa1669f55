//! How the page calls the module: it asks for room, writes a request there, and has it handled.
#![allow(unsafe_code, reason = "naming an export is unsafe")]

use std::cell::RefCell;

use serde_json::json;

use crate::imports::send;
use crate::requests::Page;

#[global_allocator]
static ALLOCATOR: noun::limits::MeteredAllocator = noun::limits::MeteredAllocator;

thread_local! {
    static REQUEST: RefCell<Vec<u8>> = RefCell::default();
    static PAGE: RefCell<Page> = RefCell::default();
}

// SAFETY: nothing else in the module has either name.
#[unsafe(no_mangle)]
extern "C" fn make_room(length: usize) -> *mut u8 {
    REQUEST.set(vec![0; length]);
    REQUEST.with_borrow_mut(|request| request.as_mut_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn handle_request() {
    // A panic ends the instance. The page then starts another, from the last save.
    std::panic::set_hook(Box::new(|panic| {
        send(&json!({"panic": panic.payload_as_str()}))
    }));
    let request = serde_json::from_slice(&REQUEST.take()).expect("the page sends what it declares");
    send(&json!({"reply": PAGE.with_borrow_mut(|page| page.handle(request))}));
}
