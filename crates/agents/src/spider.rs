//! `%spider`, the agent that runs threads.

use builder::Vase;
use engine::{Failure, Kind, literal};
use noun::{Atom, Noun, limits};
use rune::ast::Shape;

use crate::card::{Card, Deal, Input, Note, Sign, read_cage};
use crate::event::{Event, within};
use crate::files;
use crate::namespace::View;
use crate::state::{Agent, SPIDER, Stage, Thread, Threads, lineage};
use crate::words::{self, caught, path_onto, tagged, term};
use crate::world::Moment;

/// The structure of a `%spider-start` poke.
pub(crate) const START: &str = "[(unit tid:rand) (unit tid:rand) beak term vase]";
/// The structure of a `%spider-inline` poke.
pub(crate) const INLINE: &str = "[(unit tid:rand) (unit tid:rand) beak shed:khan]";

pub(crate) struct Spider<'a> {
    pub event: &'a mut Event,
    pub view: &'a View,
    pub agent: &'a Agent,
    pub moment: &'a Moment,
    pub threads: Threads,
    pub cards: Vec<Card>,
}

/// A vase, or a term and a trace.
type Outcome = Result<Noun, Noun>;

/// A name for a thread, from a beginning and entropy.
pub(crate) fn thread_name(start: &str, entropy: &Atom) -> Atom {
    let short = Atom::from_words(entropy.words().iter().take(2).copied().collect());
    Atom::from(format!("{start}{}", literal::spell("uv", &short)).as_str())
}

/// A thread as it is typed, as in `-time`.
pub(crate) fn title(threads: &Threads, name: &Atom) -> String {
    match threads.get(name).and_then(|thread| thread.file.as_ref()) {
        Some(file) => format!("-{}", file.text()),
        None => "a thread".to_owned(),
    }
}

/// The path on which a thread's end is told.
pub(crate) fn result_path(name: &Atom) -> Noun {
    Noun::list(["thread-result".into(), name.into()])
}

/// The first part of a wire or a path, the thread that it names next, and the rest.
pub(crate) fn addressed(wire: &Noun) -> Option<(String, Atom, Noun)> {
    let (start, rest) = tagged(wire)?;
    Shape::decode(rest).map(|(name, rest)| (start, name, rest))
}

impl Spider<'_> {
    pub fn step(mut self, input: &Input) -> Result<(Vec<Card>, Threads), Failure> {
        match input {
            Input::Poke(cage) => self.poke(cage)?,
            Input::Watch(path) => match addressed(path) {
                Some((start, ..)) if start == "thread-result" => {}
                Some((start, name, rest)) if start == "thread" => {
                    self.require(&name)?;
                    self.advance(&name, Some(Noun::cell("watch", rest)))?;
                }
                _ => {
                    return Err(refusal(format!(
                        "%spider has no path {}",
                        words::path_text(path)
                    )));
                }
            },
            Input::Agent(wire, sign) => self.hear(wire, sign)?,
            Input::Arvo(wire, gift) => match addressed(wire) {
                Some((start, name, _)) if start == "build" => self.built(&name, gift)?,
                Some((_, name, wire)) => {
                    self.advance(
                        &name,
                        Some(Noun::tuple(["sign".into(), wire, gift.clone()])),
                    )?;
                }
                None => {}
            },
            Input::Fail(term, tang) => {
                self.view
                    .world
                    .log(&format!("spider crashed, killing all strands: %{term}"))?;
                self.view.world.log_all(tang)?;
                self.stop_all()?;
            }
            Input::Init | Input::Load(_) | Input::Leave(_) => {}
        }
        Ok((self.cards, self.threads))
    }

    fn poke(&mut self, cage: &Noun) -> Result<(), Failure> {
        let cage = read_cage(cage)?;
        let open = |spec| self.view.world.open(spec, &cage.vase);
        let malformed = || words::malformed("a poke of %spider");
        match cage.mark.text().as_str() {
            "spider-start" => self.start(&open(START)?, true),
            "spider-inline" => self.start(&open(INLINE)?, false),
            "spider-kill" => self.stop_all(),
            "spider-input" => {
                let (name, cage): (Atom, Noun) =
                    Shape::decode(&open("[tid:rand cage]")?).ok_or_else(malformed)?;
                self.require(&name)?;
                self.advance(&name, Some(Noun::cell("poke", cage)))
            }
            "spider-stop" => {
                let (name, gently): (Atom, Noun) =
                    Shape::decode(&open("[tid:rand ?]")?).ok_or_else(malformed)?;
                self.stop(&name, gently == true.into())
            }
            mark => Err(refusal(format!("%spider takes no %{mark} poke"))),
        }
    }

    fn require(&self, name: &Atom) -> Result<(), Failure> {
        match self.threads.contains_key(name) {
            true => Ok(()),
            false => Err(refusal(format!("there is no thread {}", name.text()))),
        }
    }

    fn start(&mut self, order: &Noun, has_file: bool) -> Result<(), Failure> {
        type Order = (Option<Atom>, (Option<Atom>, ((Noun, (Atom, Noun)), Noun)));
        let malformed = || words::malformed("a thread's start");
        let (parent, (name, ((ship, (desk, case)), what))) =
            Order::decode(order).ok_or_else(malformed)?;
        let (file, stage) = match has_file {
            true => Shape::decode(&what)
                .map(|(file, arguments)| (Some(file), Stage::Building(arguments)))
                .ok_or_else(malformed)?,
            false => (None, Stage::Running(what)),
        };
        parent.iter().try_for_each(|parent| self.require(parent))?;
        let name = name.unwrap_or_else(|| {
            let start = file
                .as_ref()
                .map_or_else(|| format!("inline-{}", desk.text()), Atom::text);
            thread_name(&format!("{start}--"), &self.moment.eny)
        });
        if self.threads.contains_key(&name) {
            return Err(refusal(format!(
                "the thread {} has already started",
                name.text()
            )));
        }
        let thread = Thread {
            parent,
            file: file.clone(),
            desk: desk.clone(),
            stage,
        };
        self.threads.insert(name.clone(), thread);
        let Some(file) = file else {
            return self.advance(&name, None);
        };
        let path = files::thread_file(&self.view.world.desk, &file)
            .map_err(|failure| failure.line(format!("[%no-file-for-thread {}]", term(&file))))?;
        let read = Noun::tuple([Noun::NULL, "sing".into(), "a".into(), case, path.to_noun()]);
        let task = Noun::tuple(["warp".into(), ship, desk.into(), read]);
        let wire = Noun::list(["build".into(), name.into()]);
        self.cards.push(Card::task(wire, "c", task));
        Ok(())
    }

    /// Clay has answered for a thread's file.
    fn built(&mut self, name: &Atom, gift: &Noun) -> Result<(), Failure> {
        let Some(Stage::Building(arguments)) = self.threads.get(name).map(|it| it.stage.clone())
        else {
            return Ok(());
        };
        // [%clay %writ ~ mood path %vase type vase]
        let Some([.., built]) = gift.as_tuple::<8>() else {
            return self.end(name, Err(Noun::cell("build-thread-error", 0)));
        };
        let built = Vase::from_noun(built).ok_or_else(|| words::malformed("a built file"))?;
        if !builder::nests(&self.view.world.mold("$-(vase shed:khan)")?, &built.ty)? {
            let failure = Failure::new(
                Kind::Compile,
                "its file does not hold a gate from a vase to steps",
            )
            .hint("put `^-  thread:spider` before its gate to see where it differs");
            self.event.blame("thread-not-thread".into(), failure);
            return self.end(name, Err(Noun::cell("thread-not-thread", 0)));
        }
        match self.run(|| Ok(nock::call(&built.value, arguments)?))? {
            Ok(form) => {
                self.keep(name, form);
                self.advance(name, None)
            }
            Err(failure) => self.crash(name, "false-start", failure),
        }
    }

    /// Runs a thread's code. A crash ends only that thread, but a `.^` with no answer is `%spider`'s.
    fn run<T>(
        &mut self,
        work: impl FnOnce() -> Result<T, Failure>,
    ) -> Result<Result<T, Failure>, Failure> {
        let ran = self.view.try_run(&SPIDER.into(), work);
        caught(ran.map_err(|unanswered| self.fall(unanswered))?)
    }

    /// A crash of `%spider` itself, after which every thread is stopped.
    fn fall(&mut self, failure: Failure) -> Failure {
        for end in ["cancelled", "stopped-before-started"] {
            self.event.blame(end.into(), failure.clone());
        }
        failure
    }

    fn keep(&mut self, name: &Atom, form: Noun) {
        if let Some(thread) = self.threads.get_mut(name) {
            thread.stage = Stage::Running(form);
        }
    }

    /// An agent's response to a thread. A fact is checked against its mark, which gives its type.
    fn hear(&mut self, wire: &Noun, sign: &Sign) -> Result<(), Failure> {
        let Some((_, name, wire)) = addressed(wire) else {
            return Ok(());
        };
        let mut sign = sign.clone();
        if let Sign::Fact(cage) = &mut sign
            && let Some((mark, (_, value))) = <(Atom, (Noun, Noun))>::decode(cage)
            && mark != "thread-done".into()
            && self.threads.contains_key(&name)
        {
            let desk = &self.view.world.desk;
            let checked = self.run(|| desk.validate(&mark.text(), &value))?;
            let what = || {
                format!(
                    "a thread checks each fact against its mark, here {}",
                    term(&mark)
                )
            };
            match checked.map_err(|failure| within(&what(), failure)) {
                Ok(vase) => *cage = Noun::cell(&mark, vase.to_noun()),
                Err(failure) if desk.has_mark(&mark.text())? => {
                    return self.crash(&name, "crash", failure);
                }
                Err(failure) => return Err(self.fall(failure)),
            }
        }
        self.advance(
            &name,
            Some(Noun::tuple(["agent".into(), wire, sign.encode()])),
        )
    }

    /// Gives a thread an input, and runs it until it waits or ends.
    fn advance(&mut self, name: &Atom, input: Option<Noun>) -> Result<(), Failure> {
        let Some(Thread {
            parent,
            desk,
            stage: Stage::Running(form),
            ..
        }) = self.threads.get(name)
        else {
            return self.view.world.log(&format!(
                "spider: got input for non-existent {}",
                name.text()
            ));
        };
        let (world, Moment { src, now, eny, .. }) = (&self.view.world, self.moment);
        let bowl = Noun::tuple([
            world.our().into(),
            src.into(),
            name.into(),
            parent.encode(),
            self.agent.subscriptions.map(),
            self.agent.subscribers.map(),
            eny.into(),
            now.into(),
            world.beak(desk, now),
        ]);
        let mut form = form.clone();
        let (cards, outcome) = match self.run(|| run_steps(&mut form, &bowl, input))? {
            Ok(ran) => ran,
            Err(failure) => return self.crash(name, "crash", failure),
        };
        self.keep(name, form);
        let own = |path: Noun| path_onto(&["thread"], Noun::cell(name, path));
        let all_own = |paths: Vec<Noun>| paths.into_iter().map(own).collect();
        self.cards.extend(cards.into_iter().map(|card| match card {
            Card::Pass(wire, note) => Card::Pass(own(wire), note),
            Card::Fact(paths, cage) => Card::Fact(all_own(paths), cage),
            Card::Kick(paths, ship) => Card::Kick(all_own(paths), ship),
            ack => ack,
        }));
        outcome.map_or(Ok(()), |outcome| self.end(name, outcome))
    }

    fn crash(&mut self, name: &Atom, term: &str, failure: Failure) -> Result<(), Failure> {
        let tang = self.event.trace_of(failure)?;
        self.end(name, Err(Noun::cell(term, tang)))
    }

    fn stop(&mut self, name: &Atom, gently: bool) -> Result<(), Failure> {
        let outcome = match self.threads.get(name).map(|thread| &thread.stage) {
            None => return self.view.world.log("%stopping-nonexistent-thread"),
            Some(Stage::Building(_)) => Err(Noun::cell("stopped-before-started", 0)),
            Some(_) if gently => Ok(Noun::cell("noun", 0)),
            Some(_) => Err(Noun::cell("cancelled", 0)),
        };
        self.end(name, outcome)
    }

    fn stop_all(&mut self) -> Result<(), Failure> {
        while let Some(name) = self.threads.keys().next().cloned() {
            self.stop(&name, false)?;
        }
        Ok(())
    }

    /// Tells of a thread's end, and forgets it and its children with their subscriptions.
    fn end(&mut self, name: &Atom, outcome: Outcome) -> Result<(), Failure> {
        let cage = match outcome {
            Ok(vase) => Noun::cell("thread-done", vase),
            Err(error) => {
                let vase = self.view.world.typed("[=term =tang]", error)?;
                Noun::cell("thread-fail", vase.to_noun())
            }
        };
        let paths = vec![result_path(name)];
        self.cards
            .extend([Card::Fact(paths.clone(), cage), Card::Kick(paths, None)]);
        let mut family: Vec<Vec<Atom>> = (self.threads.keys())
            .map(|other| lineage(&self.threads, other))
            .filter(|line| line.contains(name))
            .collect();
        family.sort_by_key(|line| std::cmp::Reverse(line.len()));
        for member in family.iter().filter_map(|line| line.last()) {
            self.threads.remove(member);
            for row in self.agent.subscriptions.rows() {
                if addressed(&row.wire).is_some_and(|(_, owner, _)| owner == *member) {
                    let leave = Note::Deal(row.dock.clone(), Deal::Leave);
                    self.cards.push(Card::Pass(row.wire.clone(), leave));
                }
            }
        }
        Ok(())
    }
}

fn run_steps(
    form: &mut Noun,
    bowl: &Noun,
    mut input: Option<Noun>,
) -> Result<(Vec<Card>, Option<Outcome>), Failure> {
    let mut cards = Vec::new();
    loop {
        limits::check()?;
        let output = nock::call(form, Noun::cell(bowl, input.take().encode()))?;
        let read = output
            .as_cell()
            .and_then(|(sent, next)| Some((sent, tagged(next)?)));
        let (sent, (next, what)) = read.ok_or_else(|| words::malformed("a thread's step"))?;
        cards.extend(Card::read_all(sent)?);
        match next.as_str() {
            "cont" => *form = what.clone(),
            "done" => return Ok((cards, Some(Ok(what.clone())))),
            "fail" => return Ok((cards, Some(Err(what.clone())))),
            _ => return Ok((cards, None)),
        }
    }
}

fn refusal(message: String) -> Failure {
    Failure::new(Kind::Crash, &message).line(message)
}
