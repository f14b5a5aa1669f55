//! Tries an edit: changes the text, parses it, and checks its types again.

use std::cell::Cell;
use std::ops::Range;

use builder::{Cause, Error, Place, Type};
use noun::Atom;
use rune::ast::{Hoon, Rune};
use rune::{Options, Parser};

use crate::explanation::Mend;
use crate::source::{Edit, Source};

/// What all the trials for one error may spend: nodes that the builder visits, and bytes parsed.
const STEPS: usize = 3_000_000;
const BYTES: usize = 1 << 20;

/// In a longer text, an edit is first tried on an expression of up to this length around it.
const NEARBY: usize = 2000;

/// Expressions further out than this from the fault are not looked at.
const MOST_PLACES: usize = 1000;

/// An error in its text, with the means to try edits on it.
pub(crate) struct Scene<'a> {
    pub error: &'a Error,
    pub source: Source<'a>,
    steps: Cell<usize>,
    bytes: Cell<usize>,
}

/// An expression that can be checked again by itself.
struct Scope<'a> {
    range: Range<usize>,
    subject: &'a Type,
    goal: &'a Type,
}

#[derive(PartialEq)]
enum Outcome {
    /// No error is left, or only one that has nothing to do with the edit.
    Works,
    Fails,
    /// The budget ran out, or the check ran into the text as it was.
    Unknown,
}

impl<'a> Scene<'a> {
    pub fn new(error: &'a Error, source: Source<'a>) -> Scene<'a> {
        Scene {
            error,
            source,
            steps: Cell::new(STEPS),
            bytes: Cell::new(BYTES),
        }
    }

    /// The expression at fault, then each one around it or that led to it, in this text.
    pub fn places(&self) -> impl Iterator<Item = &'a Place> + use<'a> {
        let source = self.source;
        let places = self.error.places().iter();
        places
            .filter(move |place| source.range_of(&place.hoon).is_some())
            .take(MOST_PLACES)
    }

    /// The expression at fault, then each one whose text holds it.
    pub fn surroundings(&self) -> impl Iterator<Item = &'a Place> + use<'a> {
        let fault = self.places().next().map(|place| place.hoon.span());
        self.places()
            .filter(move |place| {
                let span = place.hoon.span();
                fault.is_some_and(|fault| span.start <= fault.start && fault.end <= span.end)
            })
            .take(MOST_PLACES / 4)
    }

    /// The range of the expression at fault.
    pub fn range(&self) -> Option<Range<usize>> {
        self.source.range_of(&self.places().next()?.hoon)
    }

    pub fn first_that_works(&self, mends: impl IntoIterator<Item = Mend>) -> Option<Mend> {
        mends.into_iter().find(|mend| self.works(&mend.edit))
    }

    pub fn works(&self, edit: &Edit) -> bool {
        let scopes: Vec<_> = self.scopes(edit).collect();
        let Some(whole) = scopes.last() else {
            return false;
        };
        let nearby = scopes.iter().rfind(|scope| scope.range.len() <= NEARBY);
        let nearby = match nearby.or(scopes.first()) {
            Some(nearby) if nearby.range != whole.range => self.outcome(nearby, edit),
            _ => Outcome::Unknown,
        };
        nearby != Outcome::Fails
            && match self.outcome(whole, edit) {
                Outcome::Unknown => nearby == Outcome::Works,
                outcome => outcome == Outcome::Works,
            }
    }

    /// Whether the text would do as it stands, on a subject that has this in front.
    pub fn works_with(&self, addition: &Type) -> bool {
        let Some(fault) = self.range() else {
            return false;
        };
        let text = self.source.text[fault.clone()].to_owned();
        let edit = Edit { range: fault, text };
        self.scopes(&edit).last().is_some_and(|whole| {
            let subject = &Type::cell(addition.clone(), whole.subject.clone());
            self.outcome(&Scope { subject, ..whole }, &edit) == Outcome::Works
        })
    }

    /// Whether some code by itself would be of a type.
    pub fn fits(&self, subject: &Type, goal: &Type, code: &str) -> bool {
        let hoon = (code.len() <= NEARBY)
            .then(|| parse_from(code, 0))
            .flatten();
        hoon.is_some_and(|hoon| self.rehearse(subject, goal, &hoon).is_ok())
    }

    /// Checks a tree of this text against another goal, out of the same budget.
    pub fn rehearse(&self, subject: &Type, goal: &Type, hoon: &Hoon) -> Result<Type, Error> {
        let mut steps = self.steps.get();
        let result = builder::rehearse(subject, goal, hoon, &mut steps);
        self.steps.set(steps);
        result
    }

    /// The expressions around an edit, innermost first.
    fn scopes(&self, edit: &Edit) -> impl Iterator<Item = Scope<'a>> + use<'a> {
        let (source, edited) = (self.source, edit.range.clone());
        let places = self.error.places().iter().zip(self.error.goals());
        places.filter_map(move |(place, goal)| {
            let range = source.range_of(&place.hoon)?;
            (range.start <= edited.start && edited.end <= range.end).then_some(Scope {
                range,
                subject: &place.subject,
                goal: goal.as_ref()?,
            })
        })
    }

    fn outcome(&self, scope: &Scope, edit: &Edit) -> Outcome {
        let Some(bytes) = self.bytes.get().checked_sub(scope.range.len()) else {
            return Outcome::Unknown;
        };
        self.bytes.set(bytes);
        let Some(text) = edit.applied_to(&self.source.text[..scope.range.end]) else {
            return Outcome::Fails;
        };
        let Some(hoon) = parse_from(&text, scope.range.start) else {
            return Outcome::Fails;
        };
        let Err(error) = self.rehearse(scope.subject, scope.goal, &hoon) else {
            return Outcome::Works;
        };
        let is_old_text = |place: &Place| place.hoon.span().source == self.source.id;
        if error.stop().is_some() || error.places().iter().any(is_old_text) {
            Outcome::Unknown
        } else if self.is_another_mistake(&error, &text, edit) {
            Outcome::Works
        } else {
            Outcome::Fails
        }
    }

    /// Whether an error in the edited text would have been there with any edit.
    fn is_another_mistake(&self, error: &Error, text: &str, edit: &Edit) -> bool {
        let Some(span) = error.span() else {
            return false;
        };
        // An edit away from the fault may only have hidden it.
        if !self
            .range()
            .is_some_and(|it| edit.range.start <= it.end && it.start <= edit.range.end)
        {
            return false;
        }
        let edited = edit.range.start..edit.moved(edit.range.end);
        let was_at = |fault: Range<usize>| match fault.start < edit.range.end {
            true => fault.start,
            false => edit.moved(fault.start),
        };
        if self.range().map(was_at) == Some(span.start as usize) {
            return false;
        }
        let between = match span.end as usize <= edited.start {
            true => text.get(span.end as usize..edited.start),
            false => text.get(edited.end..span.start as usize),
        };
        let between = between.unwrap_or_default();
        match error.cause() {
            Cause::Missing(missing) if missing.wing.len() == 1 && error.fault().is_none() => {
                let is_name = missing.wing[0].name().is_some_and(|name| !name.is_zero());
                let is_qualified = text
                    .get(span.end as usize..)
                    .is_some_and(|it| it.starts_with([':', '(']));
                is_name && !is_qualified && between.contains([' ', '\n'])
            }
            _ => matches!(self.error.cause(), Cause::Mismatch(_)) && between.contains("++  "),
        }
    }
}

/// The expressions from an offset to the end.
fn parse_from(text: &str, start: usize) -> Option<Hoon> {
    // Spots with a path of their own keep these trees apart from the user's. Types are shared
    // by value, and an equal one would lend a later error the spans of a trial.
    let options = Options {
        path: ["~zod", "trial", "0"].map(Atom::from).to_vec(),
        debug: true,
        ..Options::default()
    };
    let text = [text, "\n"].concat();
    let parser = Parser::new(text.as_bytes(), &options);
    let (mut steps, mut at) = (vec![], start);
    while at < text.len() {
        let (hoon, end) = parser.tall(at)?;
        steps.push(hoon);
        at = parser.blank(parser.gap(end).unwrap_or(end));
        if at == end {
            return None;
        }
    }
    Some(Rune::TisSig(steps).into())
}
