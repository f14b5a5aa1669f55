//! Work shared among the machine's cores, with results in the order of the work.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

use crate::terminal::signals;

/// Each thread loads the library, so past this many they cost more than they save.
const MOST_THREADS: usize = 8;

/// As much as a main thread has.
const STACK_BYTES: usize = 8 << 20;

/// Calls `take` on this thread with the result of `work` on each item. Ctrl-C ends it early.
pub(crate) fn map_in_order<T: Sync, R: Send>(
    items: &[T],
    work: impl Fn(&T) -> R + Sync,
    mut take: impl FnMut(&T, R),
) {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let next = AtomicUsize::new(0);
    let (sender, results) = mpsc::channel();
    let worker = |sender: mpsc::Sender<(usize, R)>| {
        while !signals::interrupted() {
            let at = next.fetch_add(1, Ordering::Relaxed);
            let sent = items.get(at).map(|item| sender.send((at, work(item))));
            if !matches!(sent, Some(Ok(()))) {
                break;
            }
        }
    };
    thread::scope(|scope| {
        let started = (0..cores.min(items.len()).min(MOST_THREADS)).filter(|_| {
            let (sender, worker) = (sender.clone(), &worker);
            let thread = thread::Builder::new().stack_size(STACK_BYTES);
            thread.spawn_scoped(scope, move || worker(sender)).is_ok()
        });
        match started.count() {
            0 => worker(sender),
            _ => drop(sender),
        }
        let mut early = BTreeMap::new();
        let mut due = 0;
        for (at, result) in results {
            early.insert(at, result);
            while let Some(result) = early.remove(&due) {
                take(&items[due], result);
                due += 1;
            }
        }
    });
}
