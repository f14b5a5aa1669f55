//! The limits that every target runs under, as an input does at the prompt.

use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::time::Duration;

use noun::limits::{self, MeteredAllocator, Stop};

#[global_allocator]
static ALLOCATOR: MeteredAllocator = MeteredAllocator;

const MEMORY: usize = 256 << 20;
const TIME: Duration = Duration::from_millis(500);

thread_local! {
    static HEARTBEAT: Sender<()> = watch();
}

/// Raises the time limit whenever a heartbeat is overdue.
fn watch() -> Sender<()> {
    limits::set_memory_limit(MEMORY);
    let (handle, (heartbeat, beats)) = (limits::handle(), channel());
    std::thread::spawn(move || {
        loop {
            match beats.recv_timeout(TIME) {
                Ok(()) => {}
                Err(RecvTimeoutError::Timeout) => handle.raise(Stop::Time),
                Err(RecvTimeoutError::Disconnected) => return,
            }
        }
    });
    heartbeat
}

/// Starts the clock for one input. Work that ignores the limit shows up as the fuzzer's timeout.
pub fn start_input() {
    HEARTBEAT.with(|heartbeat| heartbeat.send(()).expect("the watcher lives"));
    limits::handle().clear();
}

/// Whether the time limit may have cut this input short, so that its result proves nothing.
pub fn ran_out() -> bool {
    limits::handle().raised().is_some()
}
