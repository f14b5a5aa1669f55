//! Serves moves depth first from a work list, and fires timers.

use std::rc::Rc;

use engine::Failure;
use noun::{Atom, limits};

use crate::card::Sign;
use crate::duct::{Duct, Move};
use crate::event::Event;
use crate::vanes::{self, khan};
use crate::words::{self, caught};
use crate::{gall, trace};

/// Serves what has been caused, and all that follows from it. A move's own consequences come
/// before the move after it.
pub(crate) fn settle(event: &mut Event) -> Result<(), Failure> {
    let mut pending = Vec::new();
    let mut depth = 0;
    loop {
        pending.extend(event.caused.drain(..).rev().map(|next| (next, depth)));
        let Some((next, its_depth)) = pending.pop() else {
            return Ok(());
        };
        limits::check()?;
        if event.world.tracing.get() && !matches!(next, Move::Task(Duct::Lost, _)) {
            event.world.log(&trace::line(event, &next, its_depth))?;
        }
        serve(event, next)?;
        depth = its_depth + 1;
    }
}

fn serve(event: &mut Event, next: Move) -> Result<(), Failure> {
    match next {
        Move::Deal(duct, dock, sap, deal) => gall::deal(event, duct, dock, sap, deal),
        Move::Task(duct, note) => vanes::serve(event, &duct, &note),
        Move::Gift(Duct::Vane(sender, src), gift) => gall::gift(event, sender, src, gift),
        Move::Sign(Duct::Dock(sender, dock, number), sign) => {
            gall::sign(event, (sender, dock, number), sign)
        }
        Move::Sign(Duct::Khan(asker, mark, _), sign) => {
            khan::hear(event, &asker, mark.as_ref(), &sign)
        }
        Move::Sign(Duct::Prompt(_), sign) => {
            event.replies.push(sign);
            Ok(())
        }
        Move::Sign(_, Sign::Fact(_)) => {
            let note = "a fact went to nobody: one with no paths goes to whoever asked, so outside on-watch give it the subscribers' paths";
            event.world.note(note.to_owned());
            Ok(())
        }
        Move::Sign(..) | Move::Gift(..) => Ok(()),
    }
}

/// Does work and what it causes. If that fails, the state and the files are as they were.
pub(crate) fn attempt(
    event: &mut Event,
    work: impl FnOnce(&mut Event) -> Result<(), Failure>,
) -> Result<Option<Failure>, Failure> {
    let before = (
        event.state.clone(),
        event.world.desk.checkpoint(),
        event.replies.len(),
    );
    let failure = caught(work(event).and_then(|()| settle(event)))?.err();
    if failure.is_some() {
        event.state = before.0;
        event.world.desk.restore(before.1);
        event.replies.truncate(before.2);
        event.caused.clear();
    }
    Ok(failure)
}

/// Attempts one move.
pub(crate) fn send(event: &mut Event, first: Move) -> Result<Option<Failure>, Failure> {
    attempt(event, |event| {
        event.caused.push(first);
        Ok(())
    })
}

/// Fires the next timer, if there is one that is due by a date, at its own date or later.
pub(crate) fn fire_timer(event: &mut Event, by: Option<&Atom>) -> Result<bool, Failure> {
    let is_due = |date: &Atom| by.is_none_or(|by| date <= by);
    if !event.state.next_timer().is_some_and(is_due) {
        return Ok(false);
    }
    let Some(((date, _), then)) = Rc::make_mut(&mut event.change().timers).pop_first() else {
        return Ok(false);
    };
    event.now = date.max(event.now.clone());

    if let Some(failure) = send(event, then.clone())? {
        let (owner, why) = (then.duct().owner(), words::summary(&failure));
        event
            .world
            .note(format!("a timer of {owner} failed: {why}"));
        if let Move::Gift(duct, _) = then {
            let wake = vanes::wake(Some(words::tang(&failure)?));
            send(event, Move::Gift(duct, wake))?;
        }
    }
    Ok(true)
}

pub(crate) fn fire_timers_due(event: &mut Event, by: &Atom) -> Result<(), Failure> {
    while fire_timer(event, Some(by))? {}
    Ok(())
}
