//! Runs Hoon that may read with `.^`, and answers for every vane but Clay.

use std::rc::Rc;

use builder::Vase;
use desk::{Namespace, Request};
use engine::{Failure, Kind, literal};
use noun::{Atom, Noun, limits, treap};
use rune::ast::Shape;

use crate::card::read_cage;
use crate::duct::Move;
use crate::state::{Agent, Body, SPIDER, Stage, State, Threads, lineage};
use crate::words::{self, caught, path_text, term};
use crate::world::{Moment, Script, World};
use crate::{files, refusal};

/// The ship at one moment, as code that runs then sees it.
#[derive(Clone)]
pub(crate) struct View {
    pub world: Rc<World>,
    pub state: Rc<State>,
    pub now: Atom,
}

impl View {
    /// Runs code for an agent, which each agent that it reads sees in its `sap`.
    pub fn run<T>(
        &self,
        reader: &Atom,
        work: impl FnOnce() -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        self.try_run(reader, work)?
    }

    /// The outer failure is a `.^` with no answer, which `+mule` does not catch.
    pub fn try_run<T>(
        &self,
        reader: &Atom,
        work: impl FnOnce() -> Result<T, Failure>,
    ) -> Result<Result<T, Failure>, Failure> {
        let (view, reader) = (self.clone(), reader.clone());
        let namespace = Namespace {
            desk: self.world.desk.clone(),
            our: self.world.our(),
            now: self.now.clone(),
            vanes: Some(Rc::new(move |request| view.answer(&reader, request))),
        };
        namespace.run(work).map_err(|unanswered| {
            // The trace is all that another agent is told.
            let line = words::summary(&unanswered);
            unanswered.line(line)
        })
    }

    /// Pulls an arm of an agent's core on a bowl, and calls it if there is a sample.
    pub fn call(
        &self,
        name: &Atom,
        (core, bowl): (&Noun, Noun),
        (arm, sample): (&'static str, Option<Noun>),
    ) -> Result<Noun, Failure> {
        let formula = self.world.arm(arm)?;
        let [battery, _, context] = core
            .as_tuple()
            .ok_or_else(|| words::malformed("an agent"))?;
        let door = Noun::tuple([battery.clone(), bowl, context.clone()]);
        let product = self.run(name, || {
            let pulled = nock::run(door, &formula)?;
            match sample {
                Some(sample) => Ok(nock::call(&pulled, sample)?),
                None => Ok(pulled),
            }
        });
        product.map_err(|failure| refusal::explain(&self.world.desk, failure))
    }

    /// Calls an arm that changes nothing, for a caller on this ship.
    pub fn consult(
        &self,
        (name, agent, core): (&Atom, &Agent, &Noun),
        sap: Noun,
        arm: (&'static str, Option<Noun>),
    ) -> Result<Noun, Failure> {
        let moment = Moment {
            src: self.world.our(),
            sap,
            now: self.now.clone(),
            eny: self.world.entropy(!self.state.counter),
        };
        let mut agent = agent.clone();
        agent.events += 1;
        let bowl = self.world.bowl(name, &agent, &moment);
        self.call(name, (core, bowl), arm)
    }

    pub fn answer(&self, reader: &Atom, request: &Request) -> Result<Vase, Failure> {
        let Request { view, path, .. } = request;
        let desk = &Atom::from(request.desk.as_str());
        if request.ship != self.world.our() {
            return Err(Failure::needs_ship("reading from another ship"));
        }
        if let Some(care) = view.strip_prefix('g') {
            return match path.as_cell() {
                Some((first, rest)) if first.is_null() => self.ask_gall(care, request, rest),
                _ => {
                    self.require_now(request)?;
                    limits::descend(|| self.ask_agent(reader, desk, care, path))
                }
            };
        }
        self.require_now(request)?;
        let found = match view.as_str() {
            "j" => {
                let sample = Noun::tuple([self.world.our().into(), desk.into(), path.clone()]);
                self.script(Script::Jael, sample)?
            }
            "e" | "ex" => {
                let server = self.state.server.clone();
                let sample = Noun::tuple([server, view.as_str().into(), desk.into(), path.clone()]);
                self.script(Script::Eyre, sample)?
            }
            _ if desk.is_zero() => self.ask_vane(view, path)?,
            _ => None,
        };
        let place = format!("/={}={}", desk.text(), path_text(path));
        found.ok_or_else(|| Failure::needs_ship(&format!("reading %{view} at {place}")))
    }

    fn script(&self, script: Script, sample: Noun) -> Result<Option<Vase>, Failure> {
        let found = self.world.run(script, "read", sample)?;
        Ok(found.tail().and_then(Vase::from_noun))
    }

    fn require_now(&self, request: &Request) -> Result<(), Failure> {
        if is_at(request, &self.now) {
            return Ok(());
        }
        let message = format!("%{} can be read only at the present moment", request.view);
        Err(no_answer(message)
            .hint("put `(scot %da now)` in the path; at the prompt, `=` stands for it"))
    }

    fn ask_vane(&self, view: &str, path: &Noun) -> Result<Option<Vase>, Failure> {
        let timers = self.state.timers.iter();
        let dates = timers.clone().map(|((date, _), _)| date.clone());
        let parts = words::parts(path);
        let parts: Vec<&str> = parts.iter().map(String::as_str).collect();
        let (spec, value) = match (view, &parts[..]) {
            ("bx", ["timers"]) => ("(list @da)", dates.collect::<Vec<_>>().encode()),
            ("bx", ["timers", "next"]) => ("(unit @da)", self.state.next_timer().cloned().encode()),
            ("bx", ["timers", until]) => {
                let Some((_, until)) = literal::read(until) else {
                    return Ok(None);
                };
                let due: Vec<_> = dates.take_while(|date| *date <= until).collect();
                ("(list @da)", due.encode())
            }
            ("bx", ["debug", "timers"]) => {
                let row = |((date, _), then): (&(Atom, u64), &Move)| {
                    Noun::cell(date, then.duct().wires())
                };
                ("(list [@da duct])", Noun::list(timers.map(row)))
            }
            ("ax", ["peers" | "chums"]) => ("(map ship ?(%alien %known))", Noun::NULL),
            ("cx", ["tire"]) => ("rock:tire:clay", desks(&self.state)),
            _ => return Ok(None),
        };
        self.world.typed(spec, value).map(Some)
    }

    /// A path that starts with an empty part is for Gall itself.
    fn ask_gall(&self, care: &str, request: &Request, path: &Noun) -> Result<Vase, Failure> {
        let (name, world) = (&Atom::from(request.desk.as_str()), &self.world);
        if let Some((version, path)) = path.as_cell()
            && *version == "1".into()
        {
            let shelf = self.agent(name)?.published.clone();
            let case = Noun::cell(request.case.0.as_str(), &request.case.1);
            let sample = Noun::tuple([shelf, care.into(), case, path.clone()]);
            return self.script(Script::Published, sample)?.ok_or_else(|| {
                let (name, path) = (term(name), path_text(path));
                no_answer(format!("{name} has published no such revision of {path}"))
            });
        }
        self.require_now(request)?;
        let agents = self.state.agents.iter();
        match care {
            "u" if path.is_null() => world.typed("?", self.state.runs(name).into()),
            "d" if path.is_null() => world.typed("desk", (&self.agent(name)?.desk).into()),
            "e" if path.is_null() => {
                let is_base = *name == "base".into();
                let ours = agents.filter(|(_, agent)| is_base || !agent.is_built_in());
                let rows = ours.map(|(name, agent)| Noun::cell(name, agent.runs()));
                let rows = rows.filter(|_| world.desk.answers_to(&request.desk));
                world.typed("(set [dude=term live=?])", treap::set_from(rows))
            }
            "f" if path.is_null() => {
                let rows = agents.map(|(name, it)| (name.into(), (it.last_number + 1).into()));
                world.typed("(map term @)", treap::map_from(rows))
            }
            _ => Err(Failure::needs_ship(&format!(
                "this %g{care} read of Gall itself"
            ))),
        }
    }

    fn agent(&self, name: &Atom) -> Result<&Agent, Failure> {
        match self.state.agents.get(name) {
            Some(agent) => Ok(agent),
            None => Err(files::not_running(&self.world.desk, name)),
        }
    }

    fn ask_agent(
        &self,
        reader: &Atom,
        name: &Atom,
        care: &str,
        path: &Noun,
    ) -> Result<Vase, Failure> {
        let (agent, whole) = (self.agent(name)?, path);
        let mut parts: Vec<Noun> = Shape::decode(path).unwrap_or_default();
        if parts.is_empty() {
            return Err(no_answer(
                "Gall does not pass an empty path to an agent".to_owned(),
            ));
        }
        let mark = parts.pop_if(|_| care == "x");
        let mark = mark.as_ref().and_then(Noun::as_atom);
        let path = Noun::cell(care, parts.encode());
        let asked = format!("{} at {}", term(name), path_text(&path));
        let answer = match &agent.body {
            Body::Running(core, _) => {
                let sap = Noun::list(["gall".into(), reader.into()]);
                let peek = ("on-peek", Some(path));
                caught(self.consult((name, agent, core), sap, peek))?.or_else(|failure| {
                    self.world.log("peek bad result")?;
                    self.world.log_all(&words::tang(&failure)?)?;
                    Err(unlined(
                        failure,
                        format!("reading {asked} crashed"),
                        mark,
                        whole,
                    ))
                })?
            }
            Body::Suspended(_) | Body::Reopened(_) => {
                return Err(no_answer(format!("{} is suspended", term(name)))
                    .hint(format!("`|start {}` wakes it", term(name))));
            }
            _ => self.ask_built_in(name, &path)?,
        };
        let Some(cage) = answer.at(7) else {
            let failure = no_answer("its on-peek has nothing there".to_owned());
            return Err(unlined(
                failure,
                format!("reading {asked} failed"),
                mark,
                whole,
            ));
        };
        let cage = read_cage(cage)?;
        let Some(mark) = mark.filter(|mark| **mark != cage.mark) else {
            return Ok(cage.vase);
        };
        let converted = self.run(name, || files::convert(&self.world.desk, &cage, mark));
        caught(converted)?.map_err(|failure| {
            let (from, to) = (term(&cage.mark), term(mark));
            let what = format!("the {from} that {asked} gave does not convert to {to}");
            unlined(failure, what, None, whole)
        })
    }

    fn ask_built_in(&self, name: &Atom, path: &Noun) -> Result<Noun, Failure> {
        let threads = self.state.threads();
        let line = |name: &Atom| lineage(&threads, name).encode();
        let parts = words::parts(path);
        let parts: Vec<&str> = parts.iter().map(String::as_str).collect();
        let (spec, value) = match (name.text().as_str(), &parts[..]) {
            ("hood", ["x", "reins"]) => {
                let reins = self.state.plan.reins.iter();
                let rows = reins.map(|(name, &on)| (name.into(), on.into()));
                ("(map term ?)", treap::map_from(rows))
            }
            (SPIDER, ["x", "tree"]) => {
                let running = threads.keys().filter(|name| has_started(&threads, name));
                ("(list (list tid:rand))", Noun::list(running.map(line)))
            }
            (SPIDER, ["x", "saxo", thread]) if threads.contains_key(&(*thread).into()) => {
                ("(list tid:rand)", line(&(*thread).into()))
            }
            (SPIDER, ["x", "starting", thread]) => {
                ("?", has_started(&threads, &(*thread).into()).into())
            }
            _ => {
                let what = format!("reading {} at {}", term(name), path_text(path));
                return Err(Failure::needs_ship(&what));
            }
        };
        let vase = self.world.typed(spec, value)?.to_noun();
        Ok(Noun::tuple([Noun::NULL, Noun::NULL, "noun".into(), vase]))
    }
}

/// Which desks are live (`$rock:tire:clay`).
pub(crate) fn desks(state: &State) -> Noun {
    let zest = match state.plan.live {
        Some(false) => "dead",
        _ => "live",
    };
    let names = [Noun::from("base"), (&state.plan.desk).into()];
    treap::map_from(names.map(|name| (name, Noun::cell(zest, 0))))
}

pub(crate) fn is_at(request: &Request, date: &Atom) -> bool {
    request.case.0 == "da" && request.case.1 == *date
}

fn has_started(threads: &Threads, name: &Atom) -> bool {
    let stage = threads.get(name).map(|thread| &thread.stage);
    matches!(stage, Some(Stage::Running(_)))
}

fn no_answer(message: String) -> Failure {
    Failure::new(Kind::Crash, message)
}

/// A failure inside a read, whose lines a ship does not hand on to the reader.
fn unlined(mut failure: Failure, what: String, mark: Option<&Atom>, path: &Noun) -> Failure {
    failure.tanks.clear();
    let diagnostic = &mut failure.diagnostic;
    diagnostic.message = format!("{what}: {}", diagnostic.message);
    match mark.filter(|mark| **mark != "noun".into()) {
        Some(mark) => failure.hint(format!(
            "the last part of a %gx path is the mark to read it as, here {}; for the whole path, write {}/noun",
            term(mark),
            path_text(path)
        )),
        None => failure,
    }
}
