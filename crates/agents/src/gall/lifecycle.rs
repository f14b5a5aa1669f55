//! Starts, upgrades, suspends and nukes agents.

use std::rc::Rc;

use engine::{Failure, Kind};
use noun::{Atom, Noun, treap};

use super::turn::Turn;
use crate::card::{Card, Deal, Input, Note};
use crate::duct::{Duct, Move};
use crate::event::{Event, within};
use crate::files;
use crate::namespace::View;
use crate::state::{Agent, Body};
use crate::words::{self, path, term};
use crate::world::Script;

/// Why the agents are being brought in line with the plan.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Occasion {
    /// Files have changed, so every agent is built again.
    Edit,
    /// The plan has changed. Those that run keep their code, which an edit may have failed to replace.
    Order,
    /// A saved session has opened. An agent that was nuked stays so.
    Reopening,
}

/// Makes the agents that run be those of the plan. If one does not build or load, the event fails,
/// so that none changes (`+goad` and `+mo-load`).
pub(crate) fn follow_plan(event: &mut Event, occasion: Occasion) -> Result<(), Failure> {
    let view = event.view();
    let (agents, wanted) = (&view.state.agents, wanted(&view)?);
    let mut built = Vec::new();
    for name in &wanted {
        match (agents.get(name).map(|agent| &agent.body), occasion) {
            (Some(Body::Running(..) | Body::Reopened(_)), Occasion::Order) => {}
            (None, Occasion::Reopening) => {}
            _ => built.push((name, build(&view, name)?)),
        }
    }
    for (name, code) in built {
        load(event, &view, name, code)?;
    }
    let unwanted = agents.iter().filter(|(name, agent)| {
        matches!(agent.body, Body::Running(..) | Body::Reopened(_)) && !wanted.contains(name)
    });
    let unwanted = treap::set_from(unwanted.map(|(name, _)| name.into()));
    for name in treap::nodes(&unwanted)
        .into_iter()
        .filter_map(Noun::as_atom)
    {
        event.world.log(&format!("gall: stopping {}", term(name)))?;
        suspend(event, name)?;
    }
    Ok(())
}

/// In a ship's order: those turned on by name, and then the rest of an installed desk's bill.
fn wanted(view: &View) -> Result<Vec<Atom>, Failure> {
    let plan = &view.state.plan;
    let bill = match plan.live {
        Some(false) => return Ok(Vec::new()),
        Some(true) => files::bill(&view.world.desk)?,
        None => Vec::new(),
    };
    let reined = treap::set_from(plan.reins.keys().map(Noun::from));
    let (mut names, mut branches) = (Vec::new(), vec![&reined]);
    while let Some(branch) = branches.pop() {
        if let Some([name, left, right]) = branch.as_tuple() {
            names.extend(name.as_atom().filter(|name| plan.reins[name]).cloned());
            branches.extend([right, left]);
        }
    }
    names.reverse();
    for name in bill {
        if !plan.reins.contains_key(&name) && !names.contains(&name) {
            names.push(name);
        }
    }
    let agents = &view.state.agents;
    names.retain(|name| !agents.get(name).is_some_and(|agent| agent.is_built_in()));
    Ok(names)
}

fn build(view: &View, name: &Atom) -> Result<Noun, Failure> {
    let file = files::agent_file(name);
    let vase = view.world.desk.build(&file)?;
    if builder::nests(&view.world.mold("agent:gall")?, &vase.ty)? {
        return Ok(vase.value);
    }
    let message = format!(
        "{} does not hold an agent, which is a door with ten arms",
        file.file()
    );
    Err(Failure::new(Kind::Compile, message)
        .hint("put `^-  agent:gall` before its door to see where it differs")
        .line("nest-fail"))
}

/// A turn that Clay asks for. All that load together see the ship as it was before the first.
fn turn<'a>(event: &'a mut Event, view: &View, name: &Atom, agent: Agent) -> Turn<'a> {
    let mut turn = Turn::new(event, name, agent, view.world.our(), path(&["clay"]));
    turn.view = view.clone();
    turn
}

fn load(event: &mut Event, view: &View, name: &Atom, code: Noun) -> Result<(), Failure> {
    let body = Body::Running(code.clone(), code.clone());
    let Some(old) = event.state.agents.get(name) else {
        return start(event, view, name, body);
    };
    let doing = match &old.body {
        Body::Running(_, old) if *old == code => return Ok(()),
        Body::Running(..) => Some("reloading"),
        Body::Suspended(_) => Some("reviving"),
        _ => None,
    };
    if let Some(doing) = doing {
        view.world.log(&format!("gall: {doing} {}", term(name)))?;
    }
    let mut agent = Agent::clone(old);
    agent.loaded = event.now.clone();
    let mut turn = turn(event, view, name, agent);
    let state = turn
        .save()
        .map_err(|failure| crashed(name, "on-save", failure))?;
    turn.agent.body = body;
    if let Some(failure) = turn.run(Input::Load(state), None)? {
        return Err(crashed(name, "on-load", failure).line("%load-failed"));
    }
    turn.finish();
    if doing.is_some() {
        announce(event, "bumped", name)?;
    }
    release_queue(event, name);
    Ok(())
}

fn crashed(name: &Atom, arm: &str, failure: Failure) -> Failure {
    within(&format!("{} crashed in {arm}", term(name)), failure)
}

fn start(event: &mut Event, view: &View, name: &Atom, body: Body) -> Result<(), Failure> {
    let state = event.change();
    let mut agent = Agent::new(body, state.plan.desk.clone(), state.count());
    let retired = Rc::make_mut(&mut state.retired).remove(name);
    let doing = if retired.is_some() {
        "unnuking"
    } else {
        "installing"
    };
    view.world.log(&format!("gall: {doing} {}", term(name)))?;
    agent.published = retired.unwrap_or(agent.published);
    agent.loaded = event.now.clone();
    let mut turn = turn(event, view, name, agent);
    let failure = turn.run(Input::Init, None)?;
    if let Some(failure) = &failure {
        view.world.print_failure("gall: failed", failure)?;
        let (name, why) = (term(name), words::summary(failure));
        view.world.note(format!(
            "{name} crashed in on-init, and as on a ship it runs with its default state: {why}"
        ));
    }
    turn.finish();
    if failure.is_none() {
        release_queue(event, name);
        announce(event, "booted", name)?;
    }
    Ok(())
}

/// Has Dill say that an agent is ready, once its first cards have been served.
fn announce(event: &mut Event, verb: &str, name: &Atom) -> Result<(), Failure> {
    let line = pretty::tape_from(format!("gall: {verb} {}", term(name)).as_bytes())?;
    let task = Noun::tuple(["d".into(), "text".into(), line]);
    event.caused.push(Move::Task(Duct::Lost, task));
    Ok(())
}

/// Sends on what came while an agent did not run. A ship forgets who made each request.
fn release_queue(event: &mut Event, name: &Atom) {
    let queue = Rc::make_mut(&mut event.change().queues).remove(name);
    let released = queue.into_iter().flatten().map(|held| match held {
        Move::Deal(_, dock, sap, deal) => Move::Deal(Duct::Lost, dock, sap, deal),
        response => response,
    });
    event.caused.extend(released);
}

/// The agent of this name, if it is one that comes from a file.
fn own_agent(event: &Event, name: &Atom, task: &str) -> Result<Option<Agent>, Failure> {
    let agent = event.state.agents.get(name).filter(|it| !it.is_built_in());
    if agent.is_none() {
        event.world.log(&format!(
            "gall: ignoring {task} for {}, not running",
            term(name)
        ))?;
    }
    Ok(agent.map(|agent| Agent::clone(agent)))
}

pub(crate) fn suspend(event: &mut Event, name: &Atom) -> Result<(), Failure> {
    let (Some(agent), view) = (own_agent(event, name, "%idle")?, event.view()) else {
        return Ok(());
    };
    let mut turn = turn(event, &view, name, agent);
    let state = turn
        .save()
        .map_err(|failure| crashed(name, "on-save", failure))?;
    turn.agent.body = Body::Suspended(state);
    turn.finish();
    Ok(())
}

pub(crate) fn nuke(event: &mut Event, name: &Atom) -> Result<(), Failure> {
    Rc::make_mut(&mut event.change().queues).remove(name);
    let (Some(agent), view) = (own_agent(event, name, "%nuke")?, event.view()) else {
        return Ok(());
    };
    view.world.log(&format!("gall: nuking {}", term(name)))?;
    let watched = treap::set_from(agent.subscribers.rows().iter().map(|row| row.path.clone()));
    let watched: Vec<Noun> = treap::nodes(&watched).into_iter().cloned().collect();
    let kick = (!watched.is_empty()).then_some(Card::Kick(watched, None));
    let leaves = agent.subscriptions_as_mapped().into_iter();
    let leaves = leaves.map(|(wire, dock)| Card::Pass(wire, Note::Deal(dock, Deal::Leave)));
    let numbers = match agent.published.head().is_some_and(Noun::is_cell) {
        true => view
            .world
            .run(Script::Published, "retire", agent.published.clone())?,
        false => agent.published.clone(),
    };
    let moves =
        turn(event, &view, name, agent).moves_for(kick.into_iter().chain(leaves).collect())?;
    event.caused.extend(moves);
    let state = event.change();
    state.agents.remove(name);
    Rc::make_mut(&mut state.retired).insert(name.clone(), numbers);
    Ok(())
}
