//! Says what a thread waits for.

use engine::{Failure, Kind};
use noun::Atom;

use crate::duct::{Duct, Move};
use crate::event::Event;
use crate::spider::{self, addressed};
use crate::state::{SPIDER, lineage};
use crate::words::{self, path_text, term};

/// For a thread that has not ended when nothing is left to happen.
pub(crate) fn stuck(event: &Event, thread: &Atom) -> Failure {
    let message = format!(
        "{}, and nothing is left that could bring it",
        describe(event, thread)
    );
    let mut failure = Failure::new(Kind::Crash, message).hint(
        "every agent is as it was before this input; `set-timeout` makes a thread give up by itself",
    );
    let family = family(event, thread);
    let mut offline = event.unanswered.iter();
    failure.diagnostic.needs_ship = offline.any(|(duct, _)| is_from(duct, &family));
    failure
}

/// "-name waits for ..."
pub(crate) fn describe(event: &Event, thread: &Atom) -> String {
    let (state, family) = (&event.state, family(event, thread));
    let is_ours = |duct: &Duct| is_from(duct, &family);
    let mut awaited = Vec::new();
    for (_, request) in event.unanswered.iter().filter(|(duct, _)| is_ours(duct)) {
        awaited.push(format!("the answer to {request}"));
    }
    for (name, queue) in state.queues.iter() {
        if queue
            .iter()
            .any(|held| matches!(held, Move::Deal(duct, ..) if is_ours(duct)))
        {
            awaited.push(format!(
                "an answer from {}, which is not running",
                term(name)
            ));
        }
    }
    let spider = state.agents.get(&SPIDER.into());
    for row in spider.iter().flat_map(|it| it.subscriptions.rows()) {
        let is_open = addressed(&row.wire).is_some_and(|(_, name, _)| family.contains(&name));
        if is_open && row.acked && row.dock.agent != SPIDER.into() {
            let (agent, path) = (term(&row.dock.agent), path_text(&row.path));
            awaited.push(format!("a fact or a kick from {agent} on {path}"));
        }
    }
    for watch in state
        .file_watches
        .iter()
        .filter(|watch| is_ours(&watch.duct))
    {
        let paths = watch.seen.iter().filter_map(|(target, _)| target.tail());
        awaited.extend(paths.map(|path| format!("a change to {}", words::path_text(path))));
    }
    if state.timers.values().any(|then| is_ours(then.duct())) {
        awaited.push("a timer".to_owned());
    }
    if awaited.is_empty() {
        awaited.push(
            "a poke, a subscriber, or a response on a wire where it asked for none".to_owned(),
        );
    }
    let title = spider::title(&state.threads(), thread);
    format!("{title} waits for {}", awaited.join(", or "))
}

/// A thread and its descendants.
fn family(event: &Event, thread: &Atom) -> Vec<Atom> {
    let threads = event.state.threads();
    let is_kin = |name: &&Atom| lineage(&threads, name).contains(thread);
    threads.keys().filter(is_kin).cloned().collect()
}

fn is_from(duct: &Duct, threads: &[Atom]) -> bool {
    let sender = duct.sender().filter(|sender| sender.agent == SPIDER.into());
    let thread = sender.and_then(|sender| addressed(&sender.wire));
    thread.is_some_and(|(_, name, _)| threads.contains(&name))
}
