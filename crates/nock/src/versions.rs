//! Chooses the code for a call, and decides when a formula has earned another version.
//!
//! A formula starts with plain code, which is quick to make and takes any subject. Each time that
//! enough calls have found nothing better, it is tailored to the subject at hand.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use noun::Noun;

use crate::cache;
use crate::code::{Basis, Code};
use crate::compile::{self, Lessons};
use crate::site::Site;

/// How many calls earn a formula its first tailored version.
const WARM: u32 = if cfg!(test) { 1 } else { 100 };
const MOST_VERSIONS: usize = 32;
/// When this many versions have each met another battery at an axis, it is no longer guessed.
const MOST_RIVALS: usize = 4;
/// After this many versions, one that serves any caller comes before more that serve only one.
const MANY: u32 = 8;

pub(crate) struct Versions {
    pub(crate) plain: Rc<Code>,
    /// Most lately used first.
    tailored: RefCell<Vec<Rc<Code>>>,
    /// The calls since the last version that found none to suit them.
    heat: Cell<u32>,
    made: Cell<u32>,
    lessons: RefCell<Lessons>,
}

impl Versions {
    pub(crate) fn new(formula: &Noun) -> Versions {
        Versions {
            plain: cache::keep(compile::plain(formula)),
            tailored: RefCell::default(),
            heat: Cell::new(0),
            made: Cell::new(0),
            lessons: RefCell::default(),
        }
    }

    /// Code that accepts `subject`. The caller is linked to it, unless better may be coming.
    pub(crate) fn choose(&self, subject: &Noun, caller: Option<&Site>) -> Rc<Code> {
        let linkable = caller.filter(|site| site.note_miss());
        let chooser = linkable.filter(|site| site.is_patient());
        match self.search(subject, caller, chooser) {
            Ok(suited) => {
                linkable.inspect(|site| site.link(&suited));
                suited
            }
            Err(makeshift) => (self.warm_up(subject, caller, makeshift.is_none()))
                .or(makeshift)
                .unwrap_or_else(|| self.plain.clone()),
        }
    }

    /// A version that accepts the subject and lacks nothing that `chooser` could tell it, or else
    /// any that accepts the subject.
    fn search(
        &self,
        subject: &Noun,
        caller: Option<&Site>,
        chooser: Option<&Site>,
    ) -> Result<Rc<Code>, Option<Rc<Code>>> {
        let (mut tailored, mut makeshift) = (self.tailored.borrow_mut(), None);
        for (index, code) in tailored.iter().enumerate() {
            if !code.terms.are_met(subject, caller) {
                continue;
            }
            let mut wishes = code.terms.wishes.iter();
            if !chooser.is_some_and(|site| wishes.any(|&axis| site.knows(axis))) {
                tailored[..=index].rotate_right(1);
                return Ok(tailored[0].clone());
            }
            makeshift.get_or_insert_with(|| code.clone());
        }
        Err(makeshift)
    }

    /// Counts a call, and gives a new version if one is due.
    fn warm_up(&self, subject: &Noun, caller: Option<&Site>, all_failed: bool) -> Option<Rc<Code>> {
        self.heat.set(self.heat.get() + 1);
        if self.heat.get() <= WARM.saturating_mul(1 + self.made.get() / MANY) {
            return None;
        }
        self.heat.set(0);
        self.made.set(self.made.get() + 1);
        let mut lessons = self.lessons.take();
        lessons.is_for_all = all_failed && self.made.get() > MANY;
        if all_failed {
            self.learn(subject, caller, &mut lessons);
        }
        let code = compile::tailored(&self.plain.formula, subject, caller, &mut lessons);
        lessons.outdated.clear();
        self.lessons.replace(lessons);
        let code = cache::keep(code?);
        let mut tailored = self.tailored.borrow_mut();
        tailored.insert(0, code.clone());
        tailored.truncate(MOST_VERSIONS);
        Some(code)
    }

    /// Works out why each version refused `subject`, and retires those that assumed too much.
    fn learn(&self, subject: &Noun, caller: Option<&Site>, lessons: &mut Lessons) {
        let mut rivals = Vec::new();
        self.tailored.borrow_mut().retain(|code| {
            let guards = code.terms.guards.iter();
            let mut failed = guards
                .filter(|guard| !guard.holds(subject, caller))
                .peekable();
            match failed.peek().map(|guard| (guard.basis, guard.axis)) {
                Some((Basis::Caller, _)) => return true,
                Some((Basis::Code, axis)) => {
                    rivals.push(axis);
                    if rivals.iter().filter(|&&rival| rival == axis).count() == MOST_RIVALS {
                        lessons.unsteady.push(axis);
                    }
                    return true;
                }
                Some((Basis::Data, _)) => {
                    let data = failed.filter(|guard| guard.basis == Basis::Data);
                    lessons.outdated.extend(data.cloned());
                }
                None => {
                    for missing in code.terms.missing_from(subject) {
                        let mut above = std::iter::successors(Some(missing), |axis| Some(axis / 2));
                        let atom = above.find(|&axis| subject.at(axis).is_some());
                        lessons.atoms.extend(atom);
                    }
                }
            }
            code.is_retired.set(true);
            false
        });
        let outdated = lessons.outdated.iter().map(|guard| guard.axis);
        lessons.unsteady.extend(outdated);
        for axes in [&mut lessons.unsteady, &mut lessons.atoms] {
            axes.sort_unstable();
            axes.dedup();
        }
    }
}
