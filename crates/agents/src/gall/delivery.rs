//! Brings a request or a response to the agent that it is for.

use std::rc::Rc;

use engine::{Failure, Kind};
use noun::{Atom, Noun};

use super::turn::Turn;
use crate::card::{Deal, Dock, Input, Sign};
use crate::duct::{Duct, Move, Sender};
use crate::event::{Event, within};
use crate::state::{Agent, Body, Subscriber};
use crate::words::{self, path_text, term};

/// A request to an agent.
pub(crate) fn deal(
    event: &mut Event,
    duct: Duct,
    dock: Dock,
    sap: Noun,
    deal: Deal,
) -> Result<(), Failure> {
    let (name, our) = (dock.agent.clone(), event.world.our());
    if dock.ship != our {
        if !matches!(deal, Deal::Leave) {
            let (ship, name) = (words::ship(&dock.ship), term(&name));
            event.leave_unanswered(&duct, format!("a %{} to {name} on {ship}", deal.name()));
        }
        return Ok(());
    }
    let agent = event.state.agents.get(&name).filter(|agent| agent.runs());
    let Some(agent) = agent.filter(|_| !event.state.queues.contains_key(&name)) else {
        let (agent, request) = (term(&name), deal.name());
        event
            .world
            .log(&format!("gall: not running {agent} yet, got %{request}"))?;
        event.world.note(format!(
            "{agent} is not running; it gets the %{request} from {} when it starts, but as on a ship its answer is then lost",
            duct.owner()
        ));
        enqueue(event, &name, Move::Deal(duct, dock, sap, deal));
        return Ok(());
    };
    let agent = Agent::clone(agent);
    let mut turn = Turn::new(event, &name, agent, our.clone(), sap);
    turn.duct = duct.clone();
    match deal {
        Deal::Poke { cage, mark } => poke(&mut turn, cage, mark)?,
        Deal::Watch { path, mark } => {
            let subscribers = turn.agent.subscribers.edit();
            subscribers.retain(|row| row.duct != duct);
            subscribers.push(Subscriber {
                duct: duct.clone(),
                ship: our,
                path: path.clone(),
                mark,
            });
            if turn
                .run(Input::Watch(path), Some(Sign::WatchAck))?
                .is_some()
            {
                turn.agent.subscribers.take(|row| row.duct == duct);
            }
        }
        Deal::Leave => {
            if let Some(row) = turn.agent.subscribers.take(|row| row.duct == duct) {
                turn.run_or_fail(Input::Leave(row.path), "leave")?;
            }
        }
    }
    turn.finish();
    Ok(())
}

fn poke(turn: &mut Turn, cage: Noun, mark: Option<Atom>) -> Result<(), Failure> {
    let cage = match mark {
        Some(mark) => turn.convert(&cage, &mark)?.map_err(|failure| {
            let line = format!("gall: poke-as cast fail :{}", turn.name.text());
            within(
                &format!("its value does not convert to {}", term(&mark)),
                failure,
            )
            .line(line)
        }),
        None => Ok(cage),
    };
    match cage {
        Ok(cage) => drop(turn.run(Input::Poke(cage), Some(Sign::PokeAck))?),
        Err(failure) => {
            let refusal = Sign::PokeAck(Some(turn.event.trace_of(failure)?));
            turn.event
                .caused
                .push(Move::Sign(turn.duct.clone(), refusal));
        }
    }
    Ok(())
}

/// Another agent's response.
pub(crate) fn sign(
    event: &mut Event,
    (sender, dock, number): (Sender, Dock, u64),
    sign: Sign,
) -> Result<(), Failure> {
    let Some(agent) = addressee(event, &sender, sign.name())? else {
        return Ok(());
    };
    let Sender {
        agent: name, wire, ..
    } = sender.clone();
    if !agent.runs() {
        let line = format!("gall: {} dozing, got %{}", term(&name), sign.name());
        enqueue(
            event,
            &name,
            Move::Sign(Duct::Dock(sender, dock, number), sign),
        );
        return event.world.log(&line);
    }
    let open = agent.subscription(&wire, &dock).cloned();
    let open = open.filter(|row| number == 0 || row.number == number);
    match (&sign, &open) {
        (Sign::PokeAck(_), _) => {}
        (Sign::WatchAck(None), Some(row)) if row.acked => return Ok(()),
        (_, Some(_)) => {}
        // The subscription has ended since this was sent.
        (_, None) if number != 0 || wire.is_null() => return Ok(()),
        (Sign::Kick, None) => {}
        (_, None) => return Err(misdirected(&sender, &dock, &sign)),
    }
    let sap = Noun::list(["gall".into(), (&dock.agent).into()]);
    let mut turn = Turn::new(event, &name, agent, dock.ship.clone(), sap);
    let subscriptions = &mut turn.agent.subscriptions;
    match sign {
        Sign::Kick | Sign::WatchAck(Some(_)) => {
            drop(subscriptions.take(|row| row.is_on(&wire, &dock)))
        }
        Sign::WatchAck(None) => {
            let rows = subscriptions.edit().iter_mut();
            rows.filter(|row| row.is_on(&wire, &dock))
                .for_each(|row| row.acked = true);
        }
        Sign::PokeAck(_) | Sign::Fact(_) => {}
    }
    let (kind, input) = (sign.name(), Input::Agent(wire, sign.clone()));
    match (sign, open) {
        (Sign::Fact(_), Some(row)) => {
            if let Some(failure) = turn.run(input, None)? {
                let duct = |number| Duct::Dock(sender.clone(), dock.clone(), number);
                let leave = Move::Deal(duct(row.number), dock.clone(), turn.sap(), Deal::Leave);
                turn.event
                    .caused
                    .extend([leave, Move::Sign(duct(0), Sign::Kick)]);
                let heading = "take %fact failed, closing subscription";
                turn.report("on-agent", kind, Some(heading), &failure)?;
            }
        }
        _ => turn.run_or_fail(input, kind)?,
    }
    turn.finish();
    Ok(())
}

fn misdirected(sender: &Sender, dock: &Dock, sign: &Sign) -> Failure {
    let (giver, taker, wire) = (
        term(&dock.agent),
        term(&sender.agent),
        path_text(&sender.wire),
    );
    let message = format!(
        "{giver} answered a poke from {taker} on {wire} with a %{}, which crashes Gall and undoes the whole event",
        sign.name()
    );
    Failure::new(Kind::Crash, message)
        .hint("a gift with no paths goes to whoever asked, so outside on-watch give it the subscribers' paths")
}

/// A vane's response.
pub(crate) fn gift(
    event: &mut Event,
    sender: Sender,
    src: Atom,
    gift: Noun,
) -> Result<(), Failure> {
    let (vane, kind) = gift.as_cell().ok_or_else(|| words::malformed("a gift"))?;
    let kind = words::tag_of(kind);
    let Some(agent) = addressee(event, &sender, &kind)? else {
        return Ok(());
    };
    let name = sender.agent.clone();
    match agent.body {
        Body::Suspended(_) => event
            .world
            .log(&format!("gall: {} dozing, dropping %{kind}", term(&name)))?,
        Body::Reopened(_) => enqueue(event, &name, Move::Gift(Duct::Vane(sender, src), gift)),
        _ => {
            let mut turn = Turn::new(event, &name, agent, src, Noun::list([vane.clone()]));
            turn.run_or_fail(Input::Arvo(sender.wire, gift), "arvo-response")?;
            turn.finish();
        }
    }
    Ok(())
}

/// The agent that sent a card, unless it has been nuked since.
fn addressee(event: &Event, sender: &Sender, kind: &str) -> Result<Option<Agent>, Failure> {
    let name = || term(&sender.agent);
    let line = match event.state.agents.get(&sender.agent) {
        Some(agent) if agent.life == sender.life => return Ok(Some(Agent::clone(agent))),
        Some(_) => format!("gall: got old %{kind} for {}", name()),
        None => format!("gall: {} dead, got %{kind}", name()),
    };
    event.world.log(&line).map(|()| None)
}

fn enqueue(event: &mut Event, name: &Atom, held: Move) {
    let queues = Rc::make_mut(&mut event.change().queues);
    queues.entry(name.clone()).or_default().push(held);
}
