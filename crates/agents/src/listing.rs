//! What `:agents` shows.

use noun::{Atom, Noun};

use crate::duct::Duct;
use crate::namespace::View;
use crate::spider;
use crate::state::{Agent, Body, SPIDER};
use crate::words::{self, path_text, term};

pub(crate) fn lines(view: &View) -> Vec<String> {
    let state = &view.state;
    let mut names: Vec<&Atom> = state.agents.keys().collect();
    names.extend(
        state
            .queues
            .keys()
            .filter(|name| !state.agents.contains_key(name)),
    );
    names.sort_by_key(|name| name.text());
    let mut lines = Vec::new();
    for name in names {
        let agent = state.agents.get(name);
        let condition = match agent.map(|agent| &agent.body) {
            Some(Body::Hood | Body::Dojo) => continue,
            Some(Body::Spider(threads)) if threads.is_empty() => continue,
            Some(Body::Running(..) | Body::Spider(_)) => "running",
            Some(Body::Suspended(_)) => "suspended",
            Some(Body::Reopened(_)) => "saved, but not loaded",
            None => "not started",
        };
        lines.push(format!("{}  {condition}", term(name)));
        let mut details = agent.map_or_else(Vec::new, |agent| details(view, name, agent));
        let queued = state.queues.get(name).map(Vec::len);
        details.extend(queued.map(|count| format!("has {count} waiting in its queue")));
        lines.extend(details.iter().map(|detail| format!("  {detail}")));
    }
    lines
}

fn details(view: &View, name: &Atom, agent: &Agent) -> Vec<String> {
    let state = &view.state;
    let wire_of = |duct: &Duct| {
        let sender = duct
            .sender()
            .filter(|it| it.agent == *name && it.life == agent.life);
        sender.map(|sender| path_text(&sender.wire))
    };
    let mut lines = Vec::new();
    if *name == SPIDER.into() {
        let threads = state.threads();
        let line = |name| format!("runs {} as {}", spider::title(&threads, name), name.text());
        lines.extend(threads.keys().map(line));
    }
    for row in agent.subscriptions.rows() {
        let (other, path, wire) = (
            term(&row.dock.agent),
            path_text(&row.path),
            path_text(&row.wire),
        );
        let ship = (row.dock.ship != view.world.our()).then(|| words::ship(&row.dock.ship) + "/");
        let unanswered = if row.acked {
            ""
        } else {
            ", with no answer yet"
        };
        let ship = ship.unwrap_or_default();
        lines.push(format!(
            "watches {path} of {ship}{other} on {wire}{unanswered}"
        ));
    }
    for row in agent.subscribers.rows() {
        lines.push(format!(
            "is watched at {} by {}",
            path_text(&row.path),
            row.duct.owner()
        ));
    }
    for ((date, _), then) in state.timers.iter() {
        let left = words::span(&view.now, date);
        lines.extend(wire_of(then.duct()).map(|wire| format!("has a timer on {wire} in {left}")));
    }
    for watch in state.file_watches.iter() {
        let paths = watch.seen.iter().filter_map(|(target, _)| target.tail());
        let paths = paths.map(path_text).collect::<Vec<_>>().join(", ");
        lines.extend(
            wire_of(&watch.duct).map(|wire| format!("waits on {wire} for a change to {paths}")),
        );
    }
    let app = Noun::cell("app", name);
    for row in state
        .server
        .head()
        .iter()
        .flat_map(|bindings| bindings.items())
    {
        if let Some([binding, _, action]) = row.as_tuple()
            && *action == app
        {
            lines.extend(
                binding
                    .tail()
                    .map(|path| format!("is bound to the URL {}", path_text(path))),
            );
        }
    }
    lines
}
