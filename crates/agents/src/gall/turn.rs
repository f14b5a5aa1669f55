//! One agent's turn: its arms run, and their cards become moves.

use std::rc::Rc;

use engine::{Cage, Failure, Kind};
use noun::{Atom, Noun};

use crate::card::{Card, Deal, Dock, Input, Note, Sign, read_cage, write_cage};
use crate::duct::{Duct, Move, Sender};
use crate::event::Event;
use crate::namespace::View;
use crate::state::{Agent, Body, Subscriber, Subscription};
use crate::words::{self, caught, path_text, term};
use crate::world::{Moment, Script};
use crate::{files, hood, spider};

/// Makes the ack that goes before an arm's cards, from its trace if it crashed.
pub(super) type Ack = Option<fn(Option<Noun>) -> Sign>;

pub(super) struct Turn<'a> {
    pub event: &'a mut Event,
    /// What `.^` sees: the ship before this turn.
    pub view: View,
    pub name: Atom,
    pub agent: Agent,
    /// Whoever asked, and so gets a gift that names no path.
    pub duct: Duct,
    moment: Moment,
}

impl<'a> Turn<'a> {
    pub fn new(event: &'a mut Event, name: &Atom, mut agent: Agent, src: Atom, sap: Noun) -> Self {
        agent.events += 1;
        let (now, eny) = (event.now.clone(), event.entropy());
        Turn {
            view: event.view(),
            event,
            name: name.clone(),
            agent,
            duct: Duct::Lost,
            moment: Moment { src, sap, now, eny },
        }
    }

    pub fn finish(self) {
        // While the view is held, a change would copy the state.
        drop(self.view);
        let agents = &mut self.event.change().agents;
        agents.insert(self.name, Rc::new(self.agent));
    }

    /// Runs an arm and sends its cards. If it crashes, the agent stays as it was.
    pub fn run(&mut self, input: Input, ack: Ack) -> Result<Option<Failure>, Failure> {
        let (moves, failure) = match caught(self.step(&input))? {
            Ok((cards, body)) => {
                self.agent.body = body;
                (self.moves_for(cards)?, None)
            }
            Err(failure) => (Vec::new(), Some(failure)),
        };
        if let Some(ack) = ack {
            let trace = failure.clone().map(|failure| self.event.trace_of(failure));
            let sign = ack(trace.transpose()?);
            self.event.caused.push(Move::Sign(self.duct.clone(), sign));
        }
        self.event.caused.extend(moves);
        Ok(failure)
    }

    /// Runs an arm that has nobody to refuse, so that a crash goes to `on-fail` under a term.
    pub fn run_or_fail(&mut self, input: Input, term: &'static str) -> Result<(), Failure> {
        let (arm, heading) = match &input {
            Input::Agent(_, sign) => ("on-agent", Some(format!("take %{} failed", sign.name()))),
            other => (other.arm().0, None),
        };
        match self.run(input, None)? {
            Some(failure) => self.report(arm, term, heading.as_deref(), &failure),
            None => Ok(()),
        }
    }

    /// Tells the agent and the user of a crash in an arm.
    pub fn report(
        &mut self,
        arm: &str,
        term: &'static str,
        heading: Option<&str>,
        failure: &Failure,
    ) -> Result<(), Failure> {
        self.note_crash(arm, failure);
        let heading = heading.map(words::leaf).transpose()?;
        self.fail(term, &Noun::list_onto(heading, words::tang(failure)?))
    }

    pub fn note_crash(&self, arm: &str, failure: &Failure) {
        let (name, why) = (term(&self.name), words::summary(failure));
        self.view
            .world
            .note(format!("{name} crashed in {arm}: {why}"));
    }

    fn fail(&mut self, term: &'static str, tang: &Noun) -> Result<(), Failure> {
        let marks = Noun::tuple([Noun::NULL, pretty::tape_from(b"! ")?, Noun::NULL]);
        let flag =
            |tank: &Noun| Noun::tuple(["rose".into(), marks.clone(), tank.clone(), Noun::NULL]);
        let input = Input::Fail(term, Noun::list(tang.items().map(flag)));
        // An `on-fail` that repeats a subscription comes here again.
        if let Some(failure) = noun::limits::descend(|| self.run(input, None))? {
            self.note_crash("on-fail", &failure);
        }
        Ok(())
    }

    /// The vase from `on-save`, now or when the agent was suspended.
    pub fn save(&self) -> Result<Noun, Failure> {
        match &self.agent.body {
            Body::Running(core, _) => self.call(core, ("on-save", None)),
            Body::Suspended(state) | Body::Reopened(state) => Ok(state.clone()),
            Body::Spider(_) | Body::Hood | Body::Dojo => Ok(Noun::NULL),
        }
    }

    fn call(&self, core: &Noun, arm: (&'static str, Option<Noun>)) -> Result<Noun, Failure> {
        let bowl = self.view.world.bowl(&self.name, &self.agent, &self.moment);
        self.view.call(&self.name, (core, bowl), arm)
    }

    fn step(&mut self, input: &Input) -> Result<(Vec<Card>, Body), Failure> {
        match &self.agent.body {
            Body::Running(core, code) => {
                let step = self.call(core, input.arm())?;
                let (cards, core) = step.as_cell().ok_or_else(|| words::malformed("a step"))?;
                let body = Body::Running(core.clone(), code.clone());
                Ok((Card::read_all(cards)?, body))
            }
            Body::Spider(threads) => {
                let spider = spider::Spider {
                    event: self.event,
                    view: &self.view,
                    agent: &self.agent,
                    moment: &self.moment,
                    threads: (**threads).clone(),
                    cards: Vec::new(),
                };
                let (cards, threads) = spider.step(input)?;
                Ok((cards, Body::Spider(Rc::new(threads))))
            }
            body => Ok((hood::step(&self.view, &self.name, input)?, body.clone())),
        }
    }

    /// Subscriptions begin and end here, before any of the moves is served.
    pub fn moves_for(&mut self, cards: Vec<Card>) -> Result<Vec<Move>, Failure> {
        let mut moves = Vec::new();
        for card in cards {
            match card {
                Card::Pass(wire, note) => moves.extend(self.pass(wire, note)?),
                Card::Ack(sign) => moves.push(Move::Sign(self.duct.clone(), sign)),
                Card::Kick(paths, ship) => {
                    let kicked = self.audience(&paths, ship.as_ref()).into_iter();
                    moves.extend(kicked.map(|(duct, _)| Move::Sign(duct, Sign::Kick)));
                }
                Card::Fact(paths, cage) => {
                    for (duct, mark) in self.audience(&paths, None) {
                        self.send_fact(duct, mark, &cage, &mut moves)?;
                    }
                }
            }
        }
        for kick in &moves {
            if let Move::Sign(duct, Sign::Kick) = kick {
                self.agent.subscribers.take(|row| row.duct == *duct);
            }
        }
        Ok(moves)
    }

    /// Who gets a gift, and in which mark.
    fn audience(&self, paths: &[Noun], ship: Option<&Atom>) -> Vec<(Duct, Option<Atom>)> {
        let rows = self.agent.subscribers.rows().iter();
        let mut rows = rows.filter(|row| ship.is_none_or(|ship| *ship == row.ship));
        let address = |row: &Subscriber| (row.duct.clone(), row.mark.clone());
        match (paths, ship) {
            ([], None) => {
                let asker = rows.find(|row| row.duct == self.duct).map(address);
                vec![asker.unwrap_or((self.duct.clone(), None))]
            }
            ([], Some(_)) => rows.map(address).collect(),
            _ => (paths.iter())
                .flat_map(|path| rows.clone().filter(move |row| row.path == *path))
                .map(address)
                .collect(),
        }
    }

    fn send_fact(
        &mut self,
        duct: Duct,
        mark: Option<Atom>,
        cage: &Noun,
        moves: &mut Vec<Move>,
    ) -> Result<(), Failure> {
        let Some(mark) = mark.filter(|mark| Some(mark.as_noun()) != cage.head()) else {
            moves.push(Move::Sign(duct, Sign::Fact(cage.clone())));
            return Ok(());
        };
        match self.convert(cage, &mark)? {
            Ok(cage) => moves.push(Move::Sign(duct, Sign::Fact(cage))),
            Err(failure) => {
                let (world, why) = (&self.view.world, words::summary(&failure));
                world.log("watch-as fact conversion failure")?;
                world.log_all(&words::tang(&failure)?)?;
                let (name, mark, owner) = (term(&self.name), term(&mark), duct.owner());
                world.note(format!(
                    "a fact of {name} does not convert to {mark}, so {owner} is kicked: {why}"
                ));
                let dock = Dock {
                    ship: world.our(),
                    agent: self.name.clone(),
                };
                moves.push(Move::Deal(duct.clone(), dock, self.sap(), Deal::Leave));
                moves.push(Move::Sign(duct, Sign::Kick));
            }
        }
        Ok(())
    }

    pub fn convert(&self, cage: &Noun, mark: &Atom) -> Result<Result<Noun, Failure>, Failure> {
        caught(self.view.run(&self.name, || {
            let vase = files::convert(&self.view.world.desk, &read_cage(cage)?, mark)?;
            let mark = mark.clone();
            Ok(write_cage(&Cage { mark, vase }))
        }))
    }

    /// How another agent sees this one in its bowl.
    pub fn sap(&self) -> Noun {
        Noun::list(["gall".into(), (&self.name).into()])
    }

    pub fn sender(&self, wire: Noun) -> Sender {
        Sender {
            agent: self.name.clone(),
            life: self.agent.life,
            wire,
        }
    }

    fn pass(&mut self, wire: Noun, note: Note) -> Result<Option<Move>, Failure> {
        match note {
            Note::Deal(dock, deal) => Ok(self.number(&wire, &dock, &deal)?.map(|number| {
                let duct = Duct::Dock(self.sender(wire), dock.clone(), number);
                Move::Deal(duct, dock, self.sap(), deal)
            })),
            Note::Task(task) => {
                let duct = Duct::Vane(self.sender(wire), self.moment.src.clone());
                Ok(Some(Move::Task(duct, task)))
            }
            Note::Publish(note) => {
                let shelf = self.agent.published.clone();
                let sample = Noun::tuple([shelf, (&self.moment.now).into(), note]);
                self.agent.published = self.view.world.run(Script::Published, "change", sample)?;
                Ok(None)
            }
            Note::Pyre(tang) => {
                let name = term(&self.name);
                let message = format!("{name} sent a %pyre, which undoes the whole event");
                let mut failure = Failure::new(Kind::Crash, message)
                    .line(format!("gall: %pyre from {name}, killing event"))
                    .line(format!("wire: {}", path_text(&wire)));
                failure.tanks.extend(words::tanks(&tang)?);
                Err(failure)
            }
        }
    }

    /// The number of the subscription that a request is about, unless the request is dropped.
    fn number(&mut self, wire: &Noun, dock: &Dock, deal: &Deal) -> Result<Option<u64>, Failure> {
        let agent = &mut self.agent;
        match deal {
            Deal::Poke { .. } => Ok(Some(0)),
            Deal::Leave => {
                let left = agent.subscriptions.take(|row| row.is_on(wire, dock));
                Ok(left.map(|row| row.number))
            }
            Deal::Watch { .. } if agent.subscription(wire, dock).is_some() => {
                let (name, wire) = (term(&self.name), path_text(wire));
                let dock = format!("[{} {}]", words::ship(&dock.ship), term(&dock.agent));
                let lines = ["subscribe wire not unique", &name, &wire, &dock].map(words::leaf);
                let tang = Noun::list(lines.into_iter().collect::<Result<Vec<_>, _>>()?);
                self.view.world.log_all(&tang)?;
                self.fail("watch-not-unique", &tang).map(|()| None)
            }
            Deal::Watch { path, .. } => {
                agent.last_number += 1;
                agent.subscriptions.edit().push(Subscription {
                    wire: wire.clone(),
                    dock: dock.clone(),
                    path: path.clone(),
                    acked: false,
                    number: agent.last_number,
                });
                Ok(Some(agent.last_number))
            }
        }
    }
}
