//! A ship as its Dojo sees it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use builder::Vase;
use desk::{Desk, Request};
use engine::{Cage, Failure};
use noun::{Atom, Noun};
use pretty::Tank;
use rune::ast::Shape;

use crate::card::{Deal, Dock, Sign, read_cage, write_cage};
use crate::duct::{Duct, Move};
use crate::event::Event;

use crate::gall::Occasion;
use crate::namespace::{self, View};
use crate::state::{Body, DOJO, HOOD, SPIDER, State};
use crate::vanes::{clay, khan};
use crate::words::{self, path, term};
use crate::world::World;
use crate::{arvo, files, gall, listing, saved, spider, waiting};

/// The agents, threads and timers of one session. A clone is another handle on the same ship.
#[derive(Clone)]
pub struct Ship(Rc<Shared>);

struct Shared {
    world: Rc<World>,
    state: RefCell<Rc<State>>,
    /// The time of the last event, before which the clock never goes.
    now: RefCell<Atom>,
    /// The desk's revision when the agents were last brought up to date with it.
    revision: Cell<Option<u64>>,
    /// That failed.
    is_behind: Cell<bool>,
    /// The state comes from a saved session, and no input has come since.
    reopened: Cell<bool>,
}

/// The ship at one moment.
#[derive(Clone)]
pub struct Checkpoint {
    state: Rc<State>,
    now: Atom,
}

impl Ship {
    /// `terminal` takes each tank that Dill prints.
    pub fn new(desk: Desk, terminal: Rc<dyn Fn(&Noun)>) -> Ship {
        Ship(Rc::new(Shared {
            world: Rc::new(World::new(desk, terminal)),
            state: RefCell::default(),
            now: RefCell::default(),
            revision: Cell::new(None),
            is_behind: Cell::new(false),
            reopened: Cell::new(false),
        }))
    }

    fn state(&self) -> Rc<State> {
        self.0.state.borrow().clone()
    }

    fn view(&self) -> View {
        View {
            world: self.0.world.clone(),
            state: self.state(),
            now: self.0.now.borrow().clone(),
        }
    }

    fn keep(&self, event: &Event) {
        self.0.state.replace(event.state.clone());
        self.0.now.replace(event.now.clone());
    }

    pub fn checkpoint(&self) -> Checkpoint {
        let View { state, now, .. } = self.view();
        Checkpoint { state, now }
    }

    pub fn restore(&self, Checkpoint { state, now }: Checkpoint) {
        self.0.state.replace(state);
        self.0.now.replace(now);
    }

    /// Whether anything has happened to the ship since a checkpoint.
    pub fn has_changed(&self, since: &Checkpoint) -> bool {
        !Rc::ptr_eq(&self.state(), &since.state)
    }

    /// Forgets every agent, thread and timer, and the time waited.
    pub fn reset(&self) {
        self.0.state.take();
        self.0.now.take();
    }

    /// The ship's time when the clock outside shows this date.
    pub fn time(&self, clock: Atom) -> Atom {
        let waited = self.state().waited.clone();
        match waited.is_zero() {
            true => clock,
            false => (clock.to_ubig() + waited.to_ubig()).into(),
        }
    }

    /// Whether an agent of the desk runs under this name.
    pub fn runs(&self, name: &str) -> bool {
        let agent = self.state().agents.get(&name.into()).cloned();
        agent.is_some_and(|agent| matches!(agent.body, Body::Running(..)))
    }

    /// The agents that can be poked.
    pub fn names(&self) -> Vec<String> {
        let state = self.state();
        let names = state.agents.keys().map(Atom::text);
        names
            .filter(|name| self.runs(name) || name == SPIDER)
            .collect()
    }

    /// What runs, with its subscriptions and timers.
    pub fn describe(&self) -> Vec<String> {
        listing::lines(&self.view())
    }

    /// Turns on or off a line in the log for each card and sign, and says what it was.
    pub fn set_tracing(&self, on: bool) -> bool {
        self.0.world.tracing.replace(on)
    }

    /// What there is to say of the work since the last call, beyond what a ship says.
    pub fn take_notes(&self) -> Vec<String> {
        self.0.world.notes.take()
    }

    /// Does what a ship would have done while its prompt was idle: fires the timers that are due,
    /// and upgrades the agents whose files have changed. Only a limit makes this fail.
    pub fn catch_up(&self, input: &engine::Event) -> Result<(), Failure> {
        self.0.world.input.replace(input.clone());
        let mut event = Event::new(self.view());
        if self.0.reopened.take() {
            // The ship was off, so its timers fire late.
            event.now = input.now.clone();
            self.follow_desk(&mut event, Occasion::Reopening)?;
            let kill = Deal::poke("spider-kill", &event.world.typed("~", Noun::NULL)?);
            let kill = from_prompt(&event, SPIDER.into(), kill);
            arvo::send(&mut event, kill)?;
        }
        self.fire_overdue(&mut event, &input.now)?;
        event.now = input.now.clone();
        self.keep(&event);
        self.notice_edits()
    }

    /// Upgrades the agents whose files have changed, and tells those that wait for a change.
    pub fn notice_edits(&self) -> Result<(), Failure> {
        if !self.state().follows_desk() {
            return Ok(());
        }
        let mut event = Event::new(self.view());
        let now = event.now.clone();
        self.follow_desk(&mut event, Occasion::Edit)?;
        self.fire_overdue(&mut event, &now)
    }

    /// A timer whose work meets a limit is cancelled, or it would stop every later input too.
    fn fire_overdue(&self, event: &mut Event, now: &Atom) -> Result<(), Failure> {
        let before = event.state.clone();
        let mut owner = None;
        while let Some(((date, _), then)) = event.state.timers.first_key_value()
            && date <= now
        {
            owner = then
                .duct()
                .sender()
                .map(|sender| sender.agent.clone())
                .or(owner);
            if let Err(failure) = arvo::fire_timer(event, Some(now)) {
                event.state = before;
                Rc::make_mut(&mut event.change().timers).retain(|(date, _), then| {
                    date > now || then.duct().sender().map(|it| &it.agent) != owner.as_ref()
                });
                self.keep(event);
                return Err(failure.hint(format!(
                    "this was in a timer of {}, before the input ran; its timers that were due are cancelled",
                    owner.as_ref().map(term).unwrap_or_default()
                )));
            }
        }
        self.keep(event);
        event.world.desk.settle()
    }

    fn follow_desk(&self, event: &mut Event, occasion: Occasion) -> Result<(), Failure> {
        let revision = Some(event.world.desk.revision());
        let is_edited = self.0.revision.replace(revision) != revision;
        if is_edited || occasion == Occasion::Reopening {
            self.0.is_behind.set(true);
            let failure = arvo::attempt(event, |event| gall::follow_plan(event, occasion))
                .map_err(|limit| {
                    limit.hint(
                        "this was in loading the agents, before the input ran; each is as it was",
                    )
                })?;
            self.0.is_behind.set(failure.is_some());
            if let Some(failure) = failure {
                event.world.print_failure("gall: failed", &failure)?;
                let result = match occasion {
                    Occasion::Reopening => "the saved agents keep their state, but do not run yet",
                    _ => "every agent keeps its old code and state",
                };
                let hint = failure
                    .diagnostic
                    .hint
                    .as_ref()
                    .map(|hint| format!("; {hint}"));
                let (why, hint) = (words::summary(&failure), hint.unwrap_or_default());
                event.world.note(format!("{result}: {why}{hint}"));
            }
        }
        if !event.state.file_watches.is_empty()
            && let Some(failure) = arvo::attempt(event, clay::notice_changes)?
        {
            event.change().file_watches = Rc::default();
            let why = words::summary(&failure);
            event.world.note(format!(
                "Clay's subscriptions have ended, since an answer failed: {why}"
            ));
        }
        self.keep(event);
        event.world.desk.settle()
    }

    /// Answers a `.^` of the prompt for any vane but Clay.
    pub fn answer(&self, request: &Request) -> Result<Vase, Failure> {
        let mut view = self.view();
        // A path was read before a thread in the same input moved the clock.
        let start = view.world.input.borrow().now.clone();
        if namespace::is_at(request, &start) {
            view.now = start;
        }
        view.answer(&DOJO.into(), request)
    }

    /// Fails if a poke could never reach an agent of this name.
    pub fn require_agent(&self, name: &str) -> Result<(), Failure> {
        let (name, desk) = (name.into(), &self.0.world.desk);
        match self.state().agents.contains_key(&name) || files::has_agent(desk, &name) {
            true => Ok(()),
            false => Err(files::not_running(desk, &name)),
        }
    }

    /// Pokes an agent, and says whether it has taken the poke. One that does not run yet has not.
    pub fn poke(&self, agent: &str, cage: &Cage) -> Result<bool, Failure> {
        let (name, mut event) = (Atom::from(agent), Event::new(self.view()));

        let (cage, now) = (write_cage(cage), event.now.clone());
        let poke = from_prompt(&event, name.clone(), Deal::Poke { cage, mark: None });
        if let Some(failure) = arvo::send(&mut event, poke)? {
            return Err(failure);
        }
        arvo::fire_timers_due(&mut event, &now)?;
        self.keep(&event);
        // With an agent nuked or turned off, the upgrade that failed may work.
        if agent == HOOD && self.0.is_behind.get() {
            self.0.revision.set(None);
        }
        let mut taken = false;
        for reply in &event.replies {
            match reply {
                Sign::PokeAck(None) => taken = true,
                Sign::PokeAck(Some(tang)) => {
                    let what = format!("{} refused the poke", term(&name));
                    return Err(refused(&event, what, tang)?.line("dojo: app poke failed"));
                }
                other => event.world.note(format!(
                    "{} gave a %{} with no paths, which goes to whoever poked it, and not to its subscribers",
                    term(&name),
                    other.name()
                )),
            }
        }
        Ok(taken)
    }

    /// Runs a thread of `ted/` to its end. The clock moves on to each timer that it waits for.
    pub fn run_thread(&self, desk: &str, file: &str, arguments: &Vase) -> Result<Cage, Failure> {
        let mut event = Event::new(self.view());
        let (start, files) = (event.now.clone(), event.world.desk.checkpoint());
        let name = spider::thread_name("dojo_", &event.entropy());
        let beak = event.world.beak(&desk.into(), &start);
        let thread = (Some(file.into()), arguments.to_noun());
        let launch = |event: &mut Event| {
            khan::launch(event, Duct::Prompt(SPIDER.into()), (&name, beak), thread)
        };
        if let Some(failure) = arvo::attempt(&mut event, launch)? {
            return Err(failure);
        }
        let end = loop {
            let is_end = |sign: &&Sign| matches!(sign, Sign::Fact(_) | Sign::PokeAck(Some(_)));
            if let Some(end) = event.replies.iter().find(is_end) {
                break end.clone();
            }
            let fired = arvo::fire_timer(&mut event, None);
            if !fired.map_err(|limit| limit.hint(waiting::describe(&event, &name)))? {
                event.world.desk.restore(files);
                return Err(waiting::stuck(&event, &name));
            }
        };
        let cage = match end {
            Sign::Fact(cage) => read_cage(&cage)?,
            refusal => {
                let tang = refusal.encode().at(7).cloned().unwrap_or_default();
                let what = format!("-{file} did not start");
                return Err(refused(&event, what, &tang)?.line("dojo: thread poke failed"));
            }
        };
        let outcome = outcome(&event, file, cage);
        let now = event.now.clone();
        arvo::fire_timers_due(&mut event, &now)?;
        let waited = event.state.waited.to_ubig() + now.to_ubig() - start.to_ubig();
        event.change().waited = waited.into();
        self.keep(&event);
        outcome
    }

    /// The state as a noun, unless there is nothing in it to keep. This runs each `on-save`.
    pub fn save(&self) -> Result<Option<Noun>, Failure> {
        let view = self.view();
        let state = &view.state;
        let has_agents = state.agents.values().any(|agent| !agent.is_built_in());
        let is_used = has_agents || state.follows_desk() || !state.queues.is_empty();
        (is_used || !state.waited.is_zero())
            .then(|| saved::write(&view))
            .transpose()
    }

    /// The desk's agents in a noun that `save` gave. None for any other noun.
    pub fn names_in(noun: &Noun) -> Option<Vec<String>> {
        let agents = saved::read(noun)?.agents.into_iter();
        let own = agents.filter(|(_, agent)| !agent.is_built_in());
        Some(own.map(|(name, _)| name.text()).collect())
    }

    /// Takes up a saved state. Its agents go through `on-load` before the next input.
    pub fn open(&self, noun: &Noun) {
        if let Some(state) = saved::read(noun) {
            self.0.state.replace(Rc::new(state));
            self.0.reopened.set(true);
        }
    }
}

fn from_prompt(event: &Event, agent: Atom, deal: Deal) -> Move {
    let ship = event.world.our();
    Move::Deal(
        Duct::Prompt(agent.clone()),
        Dock { ship, agent },
        path(&["gall", DOJO]),
        deal,
    )
}

/// A refusal with its trace, which Dojo prints from the end.
fn refused(event: &Event, what: String, tang: &Noun) -> Result<Failure, Failure> {
    let mut failure = event.explain(what, tang);
    failure.tanks = words::tanks(tang)?;
    failure.tanks.reverse();
    Ok(failure)
}

/// What Dojo makes of the fact that ends a thread.
fn outcome(event: &Event, file: &str, Cage { mark, vase }: Cage) -> Result<Cage, Failure> {
    if mark == "thread-done".into() {
        let is_tang = builder::nests(&event.world.mold("tang")?, &vase.ty)?;
        let mark = if is_tang { "tang" } else { "noun" }.into();
        return Ok(Cage { mark, vase });
    }
    let (why, tang): (Atom, Noun) =
        Shape::decode(&vase.value).ok_or_else(|| words::malformed("a thread's failure"))?;
    let what = format!("-{file} failed with {}", term(&why));
    let mut failure = event.explain(what, if tang.is_cell() { &tang } else { why.as_noun() });
    failure.tanks = vec![Tank::leaf(format!("thread failed: {}", term(&why)))];
    failure.tanks.extend(words::tanks(&tang)?);
    Err(failure)
}
