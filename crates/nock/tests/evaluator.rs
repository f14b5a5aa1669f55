//! What the evaluator promises beyond Nock's definition: limits, marks, natives, scries and jets.

#[macro_use]
mod common;

use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use std::time::Duration;

use nock::jets::{self, Jet, Refusal, Shortcut};
use nock::{Crash, Error, call, mark, run, run_with_scry};
use noun::limits::{self, Stop};
use noun::{Atom, Noun, UBig};

fn crash_of(result: Result<Noun, Error>) -> Crash {
    match result {
        Err(Error::Crash(crash)) => crash,
        other => panic!("expected a crash, not {other:?}"),
    }
}

/// A gate that gives `limit` less its sample, by recursion that is not in tail position.
fn climbing_gate(limit: u64) -> Noun {
    n![
        n![
            6,
            n![5, n![1, limit], 0, 6],
            n![1, 0],
            4,
            9,
            2,
            10,
            n![6, 4, 0, 6],
            0,
            1
        ],
        0,
        0
    ]
}

#[test]
fn recursion_may_be_millions_deep_but_not_endless() {
    assert_eq!(call(&climbing_gate(3_000_000), n![0]), Ok(n![3_000_000]));
    assert_eq!(call(&climbing_gate(0), n![1]), Err(Stop::Depth.into()));
}

#[test]
fn a_formula_may_be_of_any_depth_and_heavily_shared() {
    let deep = (0..100_000).fold(n![0, 1], |inner, _| n![4, inner]);
    assert_eq!(run(n![5], &deep), Ok(n![100_005]));
    let forked = (0..300).fold(n![0, 1], |inner, _| n![6, n![3, 0, 1], &inner, &inner]);
    assert_eq!(run(n![5], &forked), Ok(n![5]));
    let doubling = (0..300).fold(n![0, 1], |inner, _| n![7, n![n![0, 1], 0, 1], inner]);
    let doubled = (0..300).fold(n![5], |half, _| n![&half, &half]);
    assert_eq!(run(n![5], &doubling), Ok(doubled));
}

#[test]
fn an_axis_may_be_of_any_size() {
    let list = Noun::list((1..=300).map(Noun::from));
    let item = |place: usize| (UBig::from(1_u8) << (place + 1)) - 2_u8;
    assert_eq!(run(list.clone(), &n![0, item(200)]), Ok(n![200]));
    assert_eq!(
        run(list.clone(), &n![7, n![0, item(60) + 1_u8], 0, item(60)]),
        Ok(n![120])
    );
    let edited = Noun::list((1..=300).map(|item| n![if item == 200 { 7 } else { item }]));
    assert_eq!(
        run(list.clone(), &n![10, n![item(200), 1, 7], 0, 1]),
        Ok(edited)
    );
    assert_eq!(list.items().nth(199), Some(&n![200]));
    assert_eq!(run(list, &n![0, item(400)]), Err(Error::crash()));
}

#[test]
fn an_endless_loop_can_be_stopped() {
    fn interrupt(_: &Noun) -> Result<Noun, Error> {
        limits::handle().raise(Stop::Interrupted);
        Ok(Noun::NULL)
    }
    nock::register_natives(&[("interrupt", interrupt)]);
    let body = n![
        7,
        n![n![11, n!["native", 1, "interrupt"], 0, 0], 0, 1],
        9,
        2,
        0,
        3
    ];
    assert_eq!(call(&n![body, 0, 0], n![0]), Err(Stop::Interrupted.into()));
}

#[test]
fn memory_comes_back_after_a_loop_has_used_it_up() {
    limits::set_memory_limit(16 << 20);
    let hoarder = n![n![9, 2, 10, n![6, n![0, 6], 1, 0], 0, 1], 0, 0];
    assert_eq!(call(&hoarder, n![0]), Err(Stop::Memory.into()));
    assert_eq!(limits::reserve(12 << 20), Ok(()));
}

#[test]
fn a_crash_names_the_innermost_mark_even_after_a_tail_call() {
    let library = n![n![0, 0], 0, 0];
    let (inner, finished) = (n![2, n![0, 1], 4, 1, 0], n![4, 1, 0]);
    let outer = n![&finished, &inner];
    let tail_call = n![
        2,
        n![0, 1],
        7,
        n![n![0, 2], 1, 0],
        6,
        n![3, 0, 2],
        n![0, 2],
        0,
        0
    ];
    for (site, formula) in (1..).zip([&inner, &finished, &outer, &tail_call]) {
        mark(formula, site);
    }
    assert_eq!(crash_of(run(n![0], &outer)).site, Some(1));
    assert_eq!(crash_of(run(library.clone(), &tail_call)).site, Some(4));
    assert_eq!(
        crash_of(run(library, &n![&finished, 9, 2, 0, 1])).site,
        None
    );
}

#[test]
fn a_natives_crash_joins_the_trace_around_it() {
    nock::register_natives(&[("fail", |core| Err(Error::mean(core.clone())))]);
    let formula = n![11, n!["spot", 1, 9], 11, n!["native", 1, "fail"], 0, 0];
    let trace = vec![(Atom::from("mean"), n!["why"]), (Atom::from("spot"), n![9])];
    assert_eq!(crash_of(run(n!["why"], &formula)).trace, trace);
}

#[test]
fn a_scry_goes_to_the_innermost_handler_and_is_not_memoized() {
    let scry = n![11, n!["memo", 1, 0], 12, n![1, 1], 1, 2];
    assert_eq!(
        run(n![0], &scry),
        Err(Error::Scry {
            reference: n![1],
            path: n![2]
        })
    );
    let asked = scry.clone();
    let outer = move |_: &Noun, _: &Noun| {
        let answer = |word: u64| run_with_scry(n![0], &asked, Rc::new(move |_, _| Ok(n![word])));
        assert!(matches!(run(n![0], &asked), Err(Error::Scry { .. })));
        Ok(n![answer(7)?, answer(8)?])
    };
    assert_eq!(run_with_scry(n![0], &scry, Rc::new(outer)), Ok(n![7, 8]));
}

#[test]
fn a_scoped_handler_answers_inside_calls_and_outlives_a_panic() {
    let gate = n![n![12, n![1, 0], 0, 6], 0, 0];
    let handler = Rc::new(|_: &Noun, path: &Noun| {
        assert!(!path.is_null(), "the handler's own fault");
        Ok(n![path, path])
    });
    let panics = |work: &dyn Fn()| catch_unwind(AssertUnwindSafe(work)).is_err();
    assert!(panics(
        &|| nock::with_scry_handler(handler.clone(), || _ = call(&gate, n![0]))
    ));
    assert!(matches!(call(&gate, n![1]), Err(Error::Scry { .. })));
    nock::with_scry_handler(handler, || {
        assert!(panics(&|| _ = call(&gate, n![0])));
        assert_eq!(call(&gate, n![3]), Ok(n![3, 3]));
    });
}

#[test]
fn a_bout_hint_logs_the_time_that_its_body_took() {
    let log = Rc::new(RefCell::new(Vec::new()));
    let sink = log.clone();
    nock::set_log_sink(Some(Rc::new(move |priority, tank| {
        sink.borrow_mut().push(n![priority, tank]);
    })));
    let logged = |hint: Noun, step: u64| {
        let now = Cell::new(40);
        nock::set_stopwatch(Some(Rc::new(move || {
            Duration::from_micros(now.replace(now.get() + step))
        })));
        assert_eq!(run(n![1], &n![11, hint, 4, 0, 1]), Ok(n![2]));
        log.take()
    };
    assert_eq!(logged(n!["bout"], 6), [n![0, "took µs/6"]]);
    assert_eq!(logged(n!["bout", 1, 5], 12_003), [n![0, "took ms/12.003"]]);
    let items = n!["name", "took s/2.000.040", 0];
    assert_eq!(
        logged(n!["bout", 1, 1, "name"], 2_000_040),
        [n![1, "rose", n![n![58, 32, 0], 0, 0], items]]
    );
    assert!(run(n![1], &n![11, "bout", 0, 2]).is_err() && log.take().is_empty());
    nock::set_stopwatch(None);
    assert!(run(n![1], &n![11, "bout", 0, 1]).is_ok() && log.take().is_empty());
}

#[test]
fn a_gate_that_is_called_often_still_follows_each_sample() {
    let (kicker, counter) = (n![n![9, 2, 0, 6], 0, 0], climbing_gate(3));
    let (mut kick, mut count) = (nock::Gate::new(&kicker), nock::Gate::new(&counter));
    let traps = [n![n![1, 7], 0], n![n![0, 3], 8]];
    for turn in 0..1000 {
        assert_eq!(
            kick.call(traps[turn / 300 % 2].clone()),
            Ok(n![7 + turn as u64 / 300 % 2])
        );
        assert_eq!(count.call(n![turn as u64 % 4]), Ok(n![3 - turn as u64 % 4]));
    }
    assert!(kick.call(n![5]).is_err() && count.call(n![1, 2]).is_err());
    assert_eq!(count.call(n![0]), Ok(n![3]));
}

#[test]
fn a_memo_hint_makes_doubling_work_linear() {
    let half = n![9, 2, 10, n![6, 4, 0, 6], 0, 1];
    let body = n![
        11,
        n!["memo", 1, 0],
        6,
        n![5, n![1, 200], 0, 6],
        n![1, 0],
        5,
        &half,
        &half
    ];
    assert_eq!(call(&n![body, 0, 0], n![0]), Ok(n![0]));
}

#[test]
fn a_jet_fires_on_its_own_gate_by_value_and_on_no_other() {
    // The jet is deliberately unlike its Hoon, to show which of them ran.
    let gate = n![n![0, 6], 0, 1, 2];
    let run_jet = |x: &[&Noun]| {
        if x[0].is_cell() {
            Err(Refusal::Declined)
        } else {
            Ok(n!["jet"])
        }
    };
    assert!(jets::register(
        &gate,
        Jet {
            arguments: &[6],
            run: run_jet,
            shortcut: Shortcut::None
        }
    ));
    let copy = noun::cue(&noun::jam(&gate)).unwrap();
    let cases = [
        (&gate, n![5], n!["jet"]),
        (&gate, n![5, 6], n![5, 6]),
        (&copy, n![5], n!["jet"]),
        (&n![gate.head().unwrap(), 0, 1, 3], n![5], n![5]),
        (&n![n![4, 0, 6], gate.tail().unwrap()], n![5], n![6]),
        (&gate, n![5], n!["jet"]),
    ];
    // One call site meets every gate, so that what it learnt from each is tried on the next.
    let site = n![9, 2, 10, n![6, 0, 3], 0, 2];
    for (gate, sample, product) in cases {
        assert_eq!(run(n![gate, &sample], &site).as_ref(), Ok(&product));
        assert_eq!(call(gate, sample), Ok(product));
    }
    assert_eq!(run(n![n![1, 1], 0, 1, 2], gate.head().unwrap()), Ok(n![0]));
}
