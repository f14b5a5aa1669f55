//! A session needs no machine: its desk, clock and log are whatever it is handed.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use desk::MemoryFiles;
use engine::Host;
use engine::host::{Clock, Log};
use session::{Session, Settings};

struct Noon;

impl Clock for Noon {
    fn since_1970(&self) -> Duration {
        Duration::from_secs(12 * 3600)
    }
}

#[derive(Default)]
struct Captured(RefCell<Vec<String>>);

impl Log for Captured {
    fn write(&self, line: &str) {
        self.0.borrow_mut().push(line.to_owned());
    }
}

#[test]
fn a_session_runs_on_what_it_is_handed() {
    let files = Rc::new(RefCell::new(MemoryFiles::default()));
    let save = |name, text| files.borrow_mut().insert(name, text);
    save("lib/step.hoon", "|=(n=@ud (add n 1))");
    save(
        "gen/next.hoon",
        "/+  step\n|=(n=@ud ~&([%from n] (step n)))",
    );
    let log = Rc::new(Captured::default());
    let host = Host {
        clock: Rc::new(Noon),
        log: Some(log.clone()),
        ..Host::default()
    };
    let mut session = Session::new(Settings::default(), host, Some(files.clone()));

    assert_eq!(session.answer("now").output, ["~1970.1.1..12.00.00"]);
    assert_eq!(session.answer("+next 4").output, ["5"]);
    save("lib/step.hoon", "|=(n=@ud (add n 10))");
    assert_eq!(session.answer("+next 5").output, ["15"]);
    assert_eq!(*log.0.borrow(), ["[%from 4]", "[%from 5]"]);
}

#[test]
fn a_binding_keeps_the_version_of_the_file_that_it_was_built_from() {
    let files = Rc::new(RefCell::new(MemoryFiles::default()));
    let mut session = Session::new(Settings::default(), Host::default(), Some(files.clone()));
    files
        .borrow_mut()
        .insert("lib/half.hoon", "|=  n=@ud\n(div 1 n)");
    session.answer("=old -build-file %/lib/half/hoon");
    files.borrow_mut().insert("lib/half.hoon", "|=(n=@ud n)");
    session.answer("=new -build-file %/lib/half/hoon");
    let place = session.answer("(old 0)").error.unwrap().place.unwrap();
    assert_eq!((place.line(), place.marked()), (2, "(div 1 n)"));
}

#[test]
fn a_timed_hint_reads_the_clock() {
    let mut session = Session::new(Settings::default(), Host::default(), None);
    assert_eq!(session.answer("~>  %bout  1").log, ["took µs/0"]);
    assert_eq!(
        session.answer("~>  %bout.[0 %sum]  1").log,
        ["sum: took µs/0"]
    );
}
