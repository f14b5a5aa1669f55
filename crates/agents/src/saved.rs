//! The state as a noun, for a saved session. docs/sessions.md has the layout.

use std::rc::Rc;

use engine::Failure;
use noun::{Atom, Noun};
use rune::ast::Shape;

use crate::duct::{Duct, Move, Sender};
use crate::namespace::View;
use crate::state::{
    Agent, Body, FileWatch, Plan, SPIDER, Stage, State, Subscriber, Subscription, Table, Thread,
};
use crate::words::{self, caught, path, tagged, term};

/// Ducts nest only through Khan, which answers an agent directly.
const MAX_DUCT_DEPTH: usize = 1;

/// Each agent is stored as the vase from its `on-save`, and a thread as its name alone.
pub(crate) fn write(view: &View) -> Result<Noun, Failure> {
    let state = &view.state;
    let mut agents = Vec::new();
    for (name, agent) in &state.agents {
        let body = match &agent.body {
            Body::Running(core, _) => {
                let saved = view.consult((name, agent, core), path(&["clay"]), ("on-save", None));
                let vase = caught(saved)?.map_err(|failure| {
                    let why = words::summary(&failure);
                    let message = format!("{} crashed in on-save: {why}", term(name));
                    Failure::new(failure.diagnostic.kind, message)
                })?;
                Noun::cell("on", vase)
            }
            Body::Reopened(vase) => Noun::cell("on", vase),
            Body::Suspended(vase) => Noun::cell("off", vase),
            Body::Spider(threads) => {
                Noun::cell("spider", Noun::list(threads.keys().map(Noun::from)))
            }
            Body::Hood | Body::Dojo => continue,
        };
        agents.push(Noun::tuple([
            name.into(),
            body,
            (&agent.desk).into(),
            agent.life.into(),
            agent.events.into(),
            agent.last_number.into(),
            Noun::list(agent.subscribers.rows().iter().map(Shape::encode)),
            Noun::list(agent.subscriptions.rows().iter().map(Shape::encode)),
            agent.published.clone(),
        ]));
    }
    let Plan { desk, live, reins } = &*state.plan;
    let timer = |((date, order), then): (&(Atom, u64), &Move)| {
        Noun::cell(Noun::cell(date, *order), then.encode())
    };
    Ok(Noun::tuple([
        Noun::list(agents),
        Noun::list(
            state
                .queues
                .iter()
                .map(|(name, queue)| Noun::cell(name, queue.encode())),
        ),
        Noun::list(
            state
                .retired
                .iter()
                .map(|(name, shelf)| Noun::cell(name, shelf)),
        ),
        Noun::tuple([
            desk.into(),
            live.map(Noun::from).encode(),
            Noun::list(reins.iter().map(|(name, &on)| Noun::cell(name, on))),
        ]),
        Noun::list(state.timers.iter().map(timer)),
        state.file_watches.encode(),
        state.commits.into(),
        state.server.clone(),
        (&state.waited).into(),
        state.counter.into(),
    ]))
}

pub(crate) fn read(noun: &Noun) -> Option<State> {
    let [
        agents,
        queues,
        retired,
        plan,
        timers,
        watches,
        commits,
        server,
        waited,
        counter,
    ] = noun.as_tuple()?;
    let [desk, live, reins] = plan.as_tuple()?;
    let reins = <Vec<(Atom, Noun)>>::decode(reins)?.into_iter();
    let mut state = State {
        queues: Rc::new(Vec::decode(queues)?.into_iter().collect()),
        retired: Rc::new(Vec::decode(retired)?.into_iter().collect()),
        plan: Rc::new(Plan {
            desk: Atom::decode(desk)?,
            live: <Option<Noun>>::decode(live)?.map(|live| live.is_null()),
            reins: reins.map(|(name, on)| (name, on.is_null())).collect(),
        }),
        timers: Rc::new(Vec::decode(timers)?.into_iter().collect()),
        file_watches: Rc::new(Vec::decode(watches)?),
        commits: count(commits)?,
        server: server.clone(),
        waited: Atom::decode(waited)?,
        counter: count(counter)?,
        ..State::default()
    };
    for row in agents.items() {
        let [
            name,
            body,
            desk,
            life,
            events,
            last_number,
            subscribers,
            subscriptions,
            published,
        ] = row.as_tuple()?;
        let (name, desk) = (Atom::decode(name)?, Atom::decode(desk)?);
        let agent = Agent {
            events: count(events)?,
            last_number: count(last_number)?,
            subscribers: Table::of(Vec::decode(subscribers)?),
            subscriptions: Table::of(Vec::decode(subscriptions)?),
            published: published.clone(),
            ..Agent::new(read_body(&name, body, &desk)?, desk, count(life)?)
        };
        state.agents.insert(name, Rc::new(agent));
    }
    Some(state)
}

/// A number with room to grow.
fn count(noun: &Noun) -> Option<u64> {
    noun.as_u64().filter(|&number| number < u64::MAX / 2)
}

fn read_body(name: &Atom, body: &Noun, desk: &Atom) -> Option<Body> {
    let (kind, rest) = tagged(body)?;
    let ended = |name| {
        let (desk, stage) = (desk.clone(), Stage::Running(Noun::NULL));
        (
            name,
            Thread {
                parent: None,
                file: None,
                desk,
                stage,
            },
        )
    };
    match (kind.as_str(), *name == SPIDER.into()) {
        ("on", false) => Some(Body::Reopened(rest.clone())),
        ("off", false) => Some(Body::Suspended(rest.clone())),
        ("spider", true) => {
            let threads = Vec::decode(rest)?.into_iter().map(ended);
            Some(Body::Spider(Rc::new(threads.collect())))
        }
        _ => None,
    }
}

impl Shape for Sender {
    fn encode(&self) -> Noun {
        Noun::tuple([(&self.agent).into(), self.life.into(), self.wire.clone()])
    }

    fn decode(noun: &Noun) -> Option<Sender> {
        Shape::decode(noun).map(|(agent, (life, wire))| Sender { agent, life, wire })
    }
}

impl Shape for Duct {
    fn encode(&self) -> Noun {
        match self {
            Duct::Prompt(_) | Duct::Lost => Noun::cell("lost", 0),
            Duct::Dock(sender, dock, number) => Noun::tuple([
                "dock".into(),
                sender.encode(),
                dock.encode(),
                (*number).into(),
            ]),
            Duct::Vane(sender, ship) => Noun::tuple(["vane".into(), sender.encode(), ship.into()]),
            Duct::Khan(asker, mark, thread) => {
                Noun::tuple(["khan".into(), asker.encode(), mark.encode(), thread.into()])
            }
        }
    }

    fn decode(noun: &Noun) -> Option<Duct> {
        read_duct(noun, 0)
    }
}

fn read_duct(noun: &Noun, depth: usize) -> Option<Duct> {
    let (kind, rest) = tagged(noun)?;
    match kind.as_str() {
        "lost" => Some(Duct::Lost),
        "dock" => {
            Shape::decode(rest).map(|(sender, (dock, number))| Duct::Dock(sender, dock, number))
        }
        "vane" => Shape::decode(rest).map(|(sender, ship)| Duct::Vane(sender, ship)),
        "khan" if depth < MAX_DUCT_DEPTH => {
            let (asker, (mark, thread)): (Noun, _) = Shape::decode(rest)?;
            Some(Duct::Khan(
                Rc::new(read_duct(&asker, depth + 1)?),
                mark,
                thread,
            ))
        }
        _ => None,
    }
}

impl Shape for Move {
    fn encode(&self) -> Noun {
        let (kind, rest) = match self {
            Move::Deal(_, dock, sap, deal) => (
                "deal",
                Noun::tuple([dock.encode(), sap.clone(), deal.encode()]),
            ),
            Move::Task(_, note) => ("task", note.clone()),
            Move::Sign(_, sign) => ("sign", sign.encode()),
            Move::Gift(_, gift) => ("gift", gift.clone()),
        };
        Noun::tuple([kind.into(), self.duct().encode(), rest])
    }

    fn decode(noun: &Noun) -> Option<Move> {
        let (kind, rest) = tagged(noun)?;
        let (duct, rest): (Duct, Noun) = Shape::decode(rest)?;
        match kind.as_str() {
            "deal" => {
                Shape::decode(&rest).map(|(dock, (sap, deal))| Move::Deal(duct, dock, sap, deal))
            }
            "task" => Some(Move::Task(duct, rest)),
            "sign" => Some(Move::Sign(duct, Shape::decode(&rest)?)),
            "gift" => Some(Move::Gift(duct, rest)),
            _ => None,
        }
    }
}

impl Shape for Subscriber {
    fn encode(&self) -> Noun {
        let Subscriber {
            duct,
            ship,
            path,
            mark,
        } = self;
        Noun::tuple([duct.encode(), ship.into(), path.clone(), mark.encode()])
    }

    fn decode(noun: &Noun) -> Option<Subscriber> {
        let (duct, (ship, (path, mark))) = Shape::decode(noun)?;
        Some(Subscriber {
            duct,
            ship,
            path,
            mark,
        })
    }
}

impl Shape for Subscription {
    fn encode(&self) -> Noun {
        let Subscription {
            wire,
            dock,
            path,
            acked,
            number,
        } = self;
        Noun::tuple([
            wire.clone(),
            dock.encode(),
            path.clone(),
            (*acked).into(),
            (*number).into(),
        ])
    }

    fn decode(noun: &Noun) -> Option<Subscription> {
        let (wire, (dock, (path, (acked, number)))) = Shape::decode(noun)?;
        let acked = Noun::is_null(&acked);
        Some(Subscription {
            wire,
            dock,
            path,
            acked,
            number,
        })
    }
}

impl Shape for FileWatch {
    fn encode(&self) -> Noun {
        let FileWatch {
            duct,
            desk,
            kind,
            seen,
        } = self;
        Noun::tuple([duct.encode(), desk.into(), kind.into(), seen.encode()])
    }

    fn decode(noun: &Noun) -> Option<FileWatch> {
        let (duct, (desk, (kind, seen))) = Shape::decode(noun)?;
        Some(FileWatch {
            duct,
            desk,
            kind,
            seen,
        })
    }
}
