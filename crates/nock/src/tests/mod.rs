//! The evaluator against a plain one written straight from Nock's definition.
//!
//! These are unit tests because a formula is then tailored from its second call on.

#[macro_use]
#[path = "../../tests/common/mod.rs"]
mod common;
mod any_formula;
mod gates;
mod plain;
mod programs;

use std::cell::{Cell, RefCell};
use std::mem::{Discriminant, discriminant};
use std::rc::Rc;

use noun::Noun;
use noun::limits::{self, Stop};
use rustc_hash::FxHashSet;

use crate::code::Op;
use crate::site::Pass;
use crate::{Crash, Error};
use plain::Plain;

thread_local! {
    static OPS_RUN: RefCell<FxHashSet<Discriminant<Op>>> = RefCell::default();
    static PASSES_RUN: RefCell<FxHashSet<Discriminant<Pass>>> = RefCell::default();
}

pub(crate) fn note_op(op: &Op) {
    OPS_RUN.with_borrow_mut(|run| run.insert(discriminant(op)));
}

pub(crate) fn note_pass(pass: &Pass) {
    PASSES_RUN.with_borrow_mut(|run| run.insert(discriminant(pass)));
}

/// Compares runs, and counts how they ended.
#[derive(Default)]
struct Judge {
    /// Whether every formula that can crash is marked, so that sites must agree too.
    compares_sites: bool,
    products: usize,
    crashes: usize,
    interrupts: usize,
}

impl Judge {
    fn compare(&mut self, subject: &Noun, formula: &Noun) {
        let Some((mut expected, log)) = Plain::outcome(subject, formula) else {
            return;
        };
        let (mut actual, logged) = run(subject, formula, usize::MAX);
        for result in [&mut expected, &mut actual] {
            if let Err(Error::Crash(Crash { site, .. })) = result {
                *site = site.filter(|_| self.compares_sites);
            }
        }
        assert_eq!(
            (&actual, &logged),
            (&expected, &log),
            "{formula:?} on {subject:?}"
        );
        *(if actual.is_ok() {
            &mut self.products
        } else {
            &mut self.crashes
        }) += 1;

        if log.len() > 1 {
            let (cut_short, logged) = run(subject, formula, log.len() / 2);
            assert!(log.starts_with(&logged) && logged.len() >= log.len() / 2);
            match cut_short {
                Err(Error::Stop(Stop::Interrupted)) => self.interrupts += 1,
                finished => assert_eq!(finished.ok(), expected.ok()),
            }
        }
    }
}

/// The result and the log of a run that is interrupted once it has logged `lines`.
fn run(subject: &Noun, formula: &Noun, lines: usize) -> (Result<Noun, Error>, Vec<Noun>) {
    let (log, left) = (Rc::new(RefCell::new(Vec::new())), Cell::new(lines));
    let sink = log.clone();
    crate::set_log_sink(Some(Rc::new(move |_, tank| {
        sink.borrow_mut().push(tank.clone());
        if left.replace(left.get().wrapping_sub(1)) == 1 {
            limits::handle().raise(Stop::Interrupted);
        }
    })));
    let result = crate::run(subject.clone(), formula);
    limits::handle().clear();
    (result, log.take())
}
