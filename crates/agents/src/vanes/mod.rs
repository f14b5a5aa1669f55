//! What the vanes besides Gall do for an agent, as far as that needs no network.

pub(crate) mod clay;
pub(crate) mod khan;

use std::rc::Rc;

use engine::Failure;
use noun::{Atom, Noun};
use rune::ast::Shape;

use crate::duct::{Duct, Move};
use crate::event::Event;
use crate::gall;
use crate::words::{self, tagged};
use crate::world::Script;

/// The name of the vane with this initial.
pub(crate) fn name(initial: &str) -> &str {
    let names = [
        "ames", "behn", "clay", "dill", "eyre", "gall", "iris", "jael", "khan", "lick",
    ];
    let named = names.into_iter().find(|name| name.starts_with(initial));
    named.unwrap_or(initial)
}

/// Behn's response, with a trace if the event that it first caused was undone.
pub(crate) fn wake(error: Option<Noun>) -> Noun {
    Noun::tuple(["behn".into(), "wake".into(), error.encode()])
}

/// Carries out a `$note-arvo`.
pub(crate) fn serve(event: &mut Event, duct: &Duct, note: &Noun) -> Result<(), Failure> {
    let malformed = || words::malformed("a vane's task");
    let (vane, task) = tagged(note).ok_or_else(malformed)?;
    let (kind, fields) = tagged(task).ok_or_else(malformed)?;
    let atom = || Atom::decode(fields).ok_or_else(malformed);
    let world = event.world.clone();
    let give_all = |event: &mut Event, gifts: &Noun| {
        let gifts = gifts
            .items()
            .map(|gift| Move::Gift(duct.clone(), gift.clone()));
        event.caused.extend(gifts);
    };
    match (vane.as_str(), kind.as_str()) {
        ("b", "wait") => event
            .change()
            .set_timer(atom()?, Move::Gift(duct.clone(), wake(None))),
        ("b", "rest") => cancel_timer(event, duct, atom()?),
        ("b", "huck") => event.caused.push(Move::Gift(duct.clone(), fields.clone())),
        ("c", "warp") => clay::warp(event, duct, fields)?,
        ("c", "info") => clay::write(event, fields)?,
        ("c", "tire") => clay::tell_desks(event, duct, fields),
        ("c", "rein" | "zest") => clay::change_plan(event, &kind, fields)?,
        ("d", "flog") => serve(event, duct, &Noun::cell("d", fields))?,
        ("d", "text") => (world.terminal)(&Noun::cell("leaf", fields)),
        ("d", "talk") => fields.items().for_each(|tank| (world.terminal)(tank)),
        ("d", "crud") => {
            let (term, tang): (Atom, Vec<Noun>) = Shape::decode(fields).ok_or_else(malformed)?;
            (world.terminal)(&words::leaf(&format!(
                "crud: {} event failed",
                words::term(&term)
            ))?);
            tang.iter().rev().for_each(|tank| (world.terminal)(tank));
        }
        ("e", "connect" | "serve" | "disconnect" | "set-response") => {
            let sample = Noun::tuple([event.state.server.clone(), duct.wires(), task.clone()]);
            let step = world.run(Script::Eyre, "take", sample)?;
            let (gifts, server) = step.as_cell().ok_or_else(malformed)?;
            event.change().server = server.clone();
            give_all(event, gifts);
        }
        ("g", "nuke") => gall::nuke(event, &atom()?)?,
        ("g", "idle") => gall::suspend(event, &atom()?)?,
        ("i", "request") => {
            let url = fields.at(10).and_then(Noun::as_atom).map(Atom::text);
            event.leave_unanswered(
                duct,
                format!("an HTTP request for {}", url.unwrap_or_default()),
            );
        }
        ("i", "cancel-request") => {
            event.give(
                duct,
                "iris",
                Noun::tuple(["http-response".into(), "cancel".into(), Noun::NULL]),
            );
        }
        ("j", "public-keys" | "private-keys" | "turf") => {
            give_all(
                event,
                &world.run(Script::Jael, "take", Noun::cell(world.our(), task))?,
            );
        }
        ("k", "fard" | "fyrd" | "lard") => khan::start(event, duct, &kind, fields)?,
        // These take back a request, or set something that nothing here reads.
        ("a", "yawn") | ("j", "nuke") | ("c", "perm" | "cred") => {}
        ("e", "rule" | "approve-origin" | "reject-origin") => {}
        _ => event.leave_unanswered(duct, format!("a %{kind} task for {}", name(&vane))),
    }
    Ok(())
}

fn cancel_timer(event: &mut Event, duct: &Duct, date: Atom) {
    let mut at_date = event
        .state
        .timers
        .range((date.clone(), 0)..=(date, u64::MAX));
    if let Some((key, _)) = at_date.find(|(_, then)| then.duct() == duct) {
        let key = key.clone();
        Rc::make_mut(&mut event.change().timers).remove(&key);
    }
}
