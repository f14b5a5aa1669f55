//! Clay's tasks: reading, waiting for a change, writing, and choosing which agents run.

use std::rc::Rc;

use engine::{Cage, Failure};
use noun::{Atom, Noun, treap};
use rune::ast::Shape;

use crate::card::{read_cage, write_cage};
use crate::duct::{Duct, Move};
use crate::event::Event;
use crate::state::FileWatch;
use crate::words::{self, caught, tagged, term};
use crate::{files, gall, namespace};

fn malformed() -> Failure {
    words::malformed("a task for Clay")
}

pub(super) fn warp(event: &mut Event, duct: &Duct, fields: &Noun) -> Result<(), Failure> {
    let (ship, (desk, request)): (Atom, (Atom, Option<Noun>)) =
        Shape::decode(fields).ok_or_else(malformed)?;
    let Some(request) = request else {
        Rc::make_mut(&mut event.change().file_watches).retain(|watch| watch.duct != *duct);
        return Ok(());
    };
    if ship != event.world.our() || !event.world.desk.answers_to(&desk.text()) {
        let read = format!(
            "a read of the desk {} on {}",
            term(&desk),
            words::ship(&ship)
        );
        event.leave_unanswered(duct, read);
        return Ok(());
    }
    let (kind, rest) = tagged(&request).ok_or_else(malformed)?;
    let (case, targets) = match (kind.as_str(), rest.as_tuple()) {
        ("sing" | "next", Some([care, case, path])) => (case, vec![Noun::cell(care, path)]),
        ("mult", _) => {
            let (case, targets) = rest.as_cell().ok_or_else(malformed)?;
            (case, treap::nodes(targets).into_iter().cloned().collect())
        }
        ("many", Some([_, from, rest])) => (
            from,
            vec![Noun::cell("z", rest.tail().ok_or_else(malformed)?)],
        ),
        _ => return Err(malformed()),
    };
    if let Some((aura, date)) = <(Atom, Atom)>::decode(case)
        && aura == "da".into()
        && date > event.now
    {
        let task = Noun::tuple(["c".into(), "warp".into(), fields.clone()]);
        event
            .change()
            .set_timer(date, Move::Task(duct.clone(), task));
    } else if kind == "sing" {
        let found = read(event, &targets[0])?;
        answer(event, duct, (case, &desk), &targets[0], found);
    } else {
        let mut seen = Vec::new();
        for target in targets {
            seen.push((target.clone(), glance(event, &target)?));
        }
        let (duct, kind) = (duct.clone(), kind.as_str().into());
        let watches = Rc::make_mut(&mut event.change().file_watches);
        watches.push(FileWatch {
            duct,
            desk,
            kind,
            seen,
        });
    }
    Ok(())
}

/// What is at a `[care path]`. A ship prints why a file does not build, and answers with nothing.
fn read(event: &mut Event, target: &Noun) -> Result<Option<Cage>, Failure> {
    let (care, path) = tagged(target).ok_or_else(malformed)?;
    let view = event.view();
    caught(view.run(&"clay".into(), || {
        view.world.desk.read(&care, &files::clay_path(path)?)
    }))?
    .or_else(|failure| {
        for tank in &failure.tanks {
            view.world.log_all(&Noun::list([tank.to_noun()?]))?;
        }
        event.blame("build-thread-error".into(), failure);
        Ok(None)
    })
}

/// A noun that changes when what is at a `[care path]` does.
fn glance(event: &Event, target: &Noun) -> Result<Noun, Failure> {
    let (care, path) = tagged(target).ok_or_else(malformed)?;
    let view = event.view();
    let found = caught(view.run(&"clay".into(), || {
        view.world.desk.read(&care, &files::clay_path(path)?)
    }))?;
    let found = found.ok().flatten();
    Ok(found
        .map(|cage| Noun::cell(cage.mark, cage.vase.value))
        .encode())
}

/// A `%writ`.
fn answer(
    event: &mut Event,
    duct: &Duct,
    (case, desk): (&Noun, &Atom),
    target: &Noun,
    found: Option<Cage>,
) {
    let rant = found.zip(target.as_cell()).map(|(cage, (care, path))| {
        let mood = Noun::tuple([care.clone(), case.clone(), desk.into()]);
        Noun::tuple([mood, path.clone(), write_cage(&cage)])
    });
    event.give(duct, "clay", Noun::cell("writ", rant.encode()));
}

/// Tells each watcher whose files have changed.
pub(crate) fn notice_changes(event: &mut Event) -> Result<(), Failure> {
    let case = Noun::cell("ud", event.state.commits + 1);
    let mut changes_desk = false;
    for (at, watch) in event.state.file_watches.clone().iter().enumerate().rev() {
        let mut changed = Vec::new();
        let mut seen = Vec::new();
        for (target, old) in &watch.seen {
            let new = glance(event, target)?;
            changed.extend((new != *old).then(|| target.clone()));
            seen.push((target.clone(), new));
        }
        let Some(first) = changed.first() else {
            continue;
        };
        changes_desk = true;
        let watches = Rc::make_mut(&mut event.change().file_watches);
        let (duct, place) = (&watch.duct, (&case, &watch.desk));
        if watch.kind == "many".into() {
            watches[at].seen = seen;
            let (mark, vase) = ("null".into(), event.world.typed("~", Noun::NULL)?);
            answer(
                event,
                duct,
                place,
                &Noun::cell("w", 0),
                Some(Cage { mark, vase }),
            );
            continue;
        }
        watches.remove(at);
        if watch.kind == "next".into() {
            let found = read(event, first)?;
            answer(event, duct, place, first, found);
        } else {
            let (date, changed) = (Noun::cell("da", &event.now), treap::set_from(changed));
            event.give(duct, "clay", Noun::tuple(["wris".into(), date, changed]));
        }
    }
    if changes_desk {
        event.change().commits += 1;
        // The watches were visited from the last, so that removing one moves no other.
        event.caused.reverse();
    }
    Ok(())
}

/// `%info`
pub(super) fn write(event: &mut Event, fields: &Noun) -> Result<(), Failure> {
    let (desk, (is_edit, changes)): (Atom, (Noun, Noun)) =
        Shape::decode(fields).ok_or_else(malformed)?;
    files::require_name(&event.world.desk, &desk)?;
    if is_edit != true.into() {
        return Ok(());
    }
    for (path, change) in <Vec<(Noun, Noun)>>::decode(&changes).ok_or_else(malformed)? {
        let (kind, cage) = tagged(&change).ok_or_else(malformed)?;
        let cage = match kind.as_str() {
            "del" => None,
            "ins" | "mut" => Some(read_cage(cage)?),
            _ => return Err(Failure::needs_ship("changing a file by a %dif")),
        };
        let view = event.view();
        view.run(&"clay".into(), || {
            view.world
                .desk
                .write(&files::clay_path(&path)?, cage.as_ref())
        })?;
    }
    notice_changes(event)
}

/// `%tire`
pub(super) fn tell_desks(event: &mut Event, duct: &Duct, subscribes: &Noun) {
    if subscribes.is_cell() {
        let desks = namespace::desks(&event.state);
        event.give(
            duct,
            "clay",
            Noun::tuple(["tire".into(), true.into(), desks]),
        );
    }
}

/// `%rein` and `%zest`
pub(super) fn change_plan(event: &mut Event, kind: &str, fields: &Noun) -> Result<(), Failure> {
    let (desk, change): (Atom, Noun) = Shape::decode(fields).ok_or_else(malformed)?;
    let world = event.world.clone();
    files::require_name(&world.desk, &desk)?;
    let plan = Rc::make_mut(&mut event.change().plan);
    if kind == "zest" {
        plan.live = Some(change == "live".into());
    } else {
        let rows = treap::nodes(&change)
            .into_iter()
            .filter_map(<(Atom, Noun)>::decode);
        plan.reins = rows.map(|(name, on)| (name, on == true.into())).collect();
    }
    let name = term(&desk);
    match plan.live {
        Some(false) if kind == "rein" => {
            world.note(format!(
                "the desk is suspended, so nothing starts until `|revive {name}`"
            ));
        }
        Some(true) if plan.reins.is_empty() && files::bill(&world.desk)?.is_empty() => world.note(
            "the desk has no desk.bill that lists agents; start one with `|start %name`".to_owned(),
        ),
        _ => {}
    }
    plan.desk = desk;
    gall::follow_plan(event, gall::Occasion::Order)
}
