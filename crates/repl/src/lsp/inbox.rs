//! Messages as they wait their turn, and the stopping of work that a newer one makes useless.

use std::collections::VecDeque;
use std::io;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use lsp_server::{Message, RequestId};

use super::transport::{self, Malformed};

pub(super) enum Next {
    Message(Message),
    Malformed(Malformed),
    /// No message waits, so there is time to look for errors.
    Idle,
    Closed,
}

#[derive(Default)]
pub(super) struct Inbox {
    state: Mutex<State>,
    arrived: Condvar,
    /// The work in hand should stop.
    pub cancel: Arc<AtomicBool>,
}

#[derive(Default)]
struct State {
    waiting: VecDeque<Next>,
    work: Work,
}

#[derive(Default)]
enum Work {
    #[default]
    Other,
    Checking,
    Answering(RequestId),
}

impl Inbox {
    /// Starts a thread that reads standard input.
    pub fn open() -> io::Result<Arc<Inbox>> {
        let inbox = Arc::new(Inbox::default());
        let shared = Arc::clone(&inbox);
        std::thread::Builder::new().spawn(move || {
            while let Some(message) = transport::receive(&mut io::stdin().lock()) {
                shared.put(message.map_or_else(Next::Malformed, Next::Message));
            }
            shared.put(Next::Closed);
        })?;
        Ok(inbox)
    }

    /// Waits for what comes next, unless the server has something to do in idle time.
    pub fn next(&self, has_chores: bool) -> Next {
        let waits = |state: &mut State| state.waiting.is_empty() && !has_chores;
        let state = self.arrived.wait_while(self.state(), waits);
        let mut state = state.unwrap_or_else(PoisonError::into_inner);
        let next = state.waiting.pop_front().unwrap_or(Next::Idle);
        state.work = match &next {
            Next::Message(Message::Request(request)) => Work::Answering(request.id.clone()),
            Next::Idle => Work::Checking,
            _ => Work::Other,
        };
        self.cancel.store(
            state
                .waiting
                .iter()
                .any(|later| state.work.gives_way_to(later)),
            Relaxed,
        );
        next
    }

    fn put(&self, next: Next) {
        let mut state = self.state();
        self.cancel
            .fetch_or(state.work.gives_way_to(&next), Relaxed);
        state.waiting.push_back(next);
        self.arrived.notify_one();
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Work {
    fn gives_way_to(&self, next: &Next) -> bool {
        match (self, next) {
            (Work::Checking, _) => true,
            (Work::Answering(id), Next::Message(Message::Notification(note))) => {
                match note.method.as_str() {
                    "textDocument/didChange" | "exit" => true,
                    "$/cancelRequest" => note.params["id"] == serde_json::json!(id),
                    _ => false,
                }
            }
            _ => false,
        }
    }
}
