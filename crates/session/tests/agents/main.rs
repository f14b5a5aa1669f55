//! Agents and threads, through a session. A ship's recorded answers are replayed by `repl`'s tests.

mod gall;
mod saving;
mod threads;
mod vanes;

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use desk::MemoryFiles;
use engine::host::{Clock, Log};
use engine::{Host, Origin};
use noun::limits::{self, Stop};
use session::{Reply, Session, Settings};

const PUPPET: &str = include_str!("puppet.hoon");

/// Short names for the cards that puppets are told to send.
const CARDS: &str = "=c |%
++  ask  |=([to=term =task:agent:gall] `card:agent:gall`[%pass /[to] %agent [~zod to] task])
++  tell  |=([to=term cards=(list card:agent:gall)] (ask to %poke noun+!>(cards)))
++  fact  |=([=path n=@] `card:agent:gall`[%give %fact ~[path] atom+!>(n)])
++  arvo  |=([=wire =note-arvo] `card:agent:gall`[%pass wire %arvo note-arvo])
--";

/// A clock that tests set, and a log that can press Ctrl-C.
#[derive(Default)]
struct Outside {
    seconds: Cell<u64>,
    lines: RefCell<Vec<String>>,
    interrupt_after: Cell<Option<usize>>,
}

impl Clock for Outside {
    fn since_1970(&self) -> Duration {
        Duration::from_secs(self.seconds.get())
    }
}

impl Log for Outside {
    fn write(&self, line: &str) {
        let mut lines = self.lines.borrow_mut();
        match self.interrupt_after.get() {
            Some(count) if lines.len() >= count => limits::handle().raise(Stop::Interrupted),
            _ => lines.push(line.to_owned()),
        }
    }
}

struct Bench {
    session: Session,
    files: Rc<RefCell<MemoryFiles>>,
    outside: Rc<Outside>,
}

impl Bench {
    fn on(files: Rc<RefCell<MemoryFiles>>) -> Bench {
        let outside = Rc::new(Outside::default());
        let host = Host {
            clock: outside.clone(),
            log: Some(outside.clone()),
            ..Host::default()
        };
        let mut session = Session::new(Settings::default(), host, Some(files.clone()));
        session.journal = Some(Vec::new());
        Bench {
            session,
            files,
            outside,
        }
    }

    /// The puppets `%a` and `%b` run, and `%c` has a file.
    fn new() -> Bench {
        let mut bench = Bench::on(Rc::default());
        for name in ["a", "b", "c"] {
            bench.save(&format!("app/{name}.hoon"), PUPPET);
        }
        for input in [CARDS, "|start %a", "|start %b"] {
            let answer = bench.session.answer(input);
            assert!(answer.ok(), "{:?}", answer.error);
        }
        bench.outside.lines.take();
        bench
    }

    fn save(&self, name: &str, text: &str) {
        self.files.borrow_mut().insert(name, text);
    }

    /// Saves a thread whose body has `m`, `arguments` and strandio.
    fn thread(&self, name: &str, body: &str) {
        let head = "/+  *strandio\n|=  arguments=vase\n=/  m  (strand ,vase)\n^-  form:m\n";
        self.save(&format!("ted/{name}.hoon"), &format!("{head}{body}"));
    }

    /// Runs the lines that start with `$ `, and expects the rest, where `…` stands for any text.
    /// A trace's places are left out, and so are `gall: booted` and `gall: bumped`.
    #[track_caller]
    fn check(&mut self, transcript: &str) {
        let expected: Vec<&str> = transcript.trim().lines().collect();
        let mut seen = Vec::new();
        for input in expected.iter().filter_map(|line| line.strip_prefix("$ ")) {
            seen.push(format!("$ {input}"));
            let reply = self.session.enter(input, Origin::default());
            limits::handle().clear();
            seen.extend(self.outside.lines.take());
            match reply {
                Reply::Prose(lines) => seen.extend(lines),
                Reply::Answer(answer) => {
                    seen.extend(answer.output);
                    seen.extend(answer.notes.iter().map(|note| format!("note: {note}")));
                    seen.extend(
                        answer
                            .question
                            .map(|question| question.prompt.trim().to_owned()),
                    );
                    seen.extend(answer.error.map(|error| {
                        match error.place.filter(|it| it.file.is_some()) {
                            Some(place) => {
                                format!("error: {} at `{}`", error.message, place.marked())
                            }
                            None => format!("error: {}", error.message),
                        }
                    }));
                }
                _ => {}
            }
        }
        seen.retain(|line| !line.contains("/hoon:") && !line.starts_with("gall: b"));
        let fits = |(line, pattern): (&String, &&str)| match pattern.split_once('…') {
            Some((start, end)) => line.starts_with(start) && line.ends_with(end),
            None => line == pattern,
        };
        let agrees = seen.len() == expected.len() && seen.iter().zip(&expected).all(fits);
        assert!(agrees, "the session was:\n{}", seen.join("\n"));
    }
}
