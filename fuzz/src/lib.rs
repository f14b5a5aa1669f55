//! What the targets run in: the limits that an input has at the prompt, and a session.

use std::rc::Rc;
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::time::Duration;

use desk::{Files, MemoryFiles};
use noun::limits::{self, MeteredAllocator, Stop};
use session::{Session, Settings};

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

pub fn settings() -> Settings {
    Settings {
        memory: MEMORY,
        ..Settings::default()
    }
}

pub fn session(files: Rc<impl Files + 'static>) -> Session {
    Session::new(settings(), Default::default(), Some(files))
}

/// The agent of `examples/desk`, with its generator and its thread, and a library.
pub fn example_desk() -> Rc<MemoryFiles> {
    let mut files = MemoryFiles::default();
    macro_rules! insert {
        ($($name:literal)*) => {
            $(files.insert($name, include_str!(concat!("../../examples/desk/", $name)));)*
        };
    }
    insert!("desk.bill" "app/plants.hoon" "gen/plants/add.hoon" "ted/gardener.hoon");
    insert!("lib/roman.hoon" "sur/roman.hoon" "mar/years.hoon" "data/reigns.years");
    Rc::new(files)
}
