//! Why a build failed, as data: Dojo's trace, the places in the source, and the cause.

use std::fmt;

use noun::Noun;
use noun::limits::Stop;
use rune::ast::{Hoon, Limb, Span, Term, Wing};
use rune::expand::ExpandError;

use crate::{Fault, Type};

/// One entry of Dojo's trace.
#[derive(Clone, Debug)]
pub enum Frame {
    Text(String),
    /// `-need.@ud` (`+dunk`)
    Labelled(&'static str, Type),
    /// A bare type, from `~!`.
    Type(Type),
    /// `-find.a.b`
    Wing(&'static str, Wing),
    /// `[%test ~[%a]]`: the wing that `?=` was looking at.
    Test(Wing),
    /// A `$spot`, from `!:`.
    Spot(Noun),
}

/// What went wrong, in enough detail to explain it.
#[derive(Clone, Debug)]
pub enum Cause {
    Limit(Stop),
    Mismatch(Mismatch),
    Missing(Missing),
    /// `?-` has no case for these values.
    Lost(Type),
    /// The innermost frame says it all.
    Other,
}

/// A type that does not nest.
#[derive(Clone, Debug)]
pub struct Mismatch {
    pub need: Type,
    pub have: Type,
    /// The way from those to the first parts that differ.
    pub path: Vec<Step>,
    pub need_part: Type,
    pub have_part: Type,
    /// The types are a core's payload before and after its arm was called with changes.
    pub in_call: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Head,
    Tail,
    Face(Term),
    /// Into a core.
    Core,
}

/// A limb that does not resolve.
#[derive(Clone, Debug)]
pub struct Missing {
    pub wing: Wing,
    /// The index of the limb in the wing.
    pub limb: usize,
    /// The type in which the limb was sought.
    pub searched: Type,
}

/// An expression that was being built, with its subject.
#[derive(Clone, Debug)]
pub struct Place {
    pub hoon: Hoon,
    pub subject: Type,
}

#[derive(Clone, Debug)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    cause: Cause,
    fault: Option<Fault>,
    /// Innermost first, as are the places.
    frames: Vec<Frame>,
    places: Vec<Place>,
    /// One for each place.
    goals: Vec<Option<Type>>,
    in_wet_arm: bool,
}

impl Error {
    pub(crate) fn new(cause: Cause) -> Error {
        Error(Box::new(Details {
            cause,
            fault: None,
            frames: vec![],
            places: vec![],
            goals: vec![],
            in_wet_arm: false,
        }))
    }

    /// A failure with no line of its own.
    pub(crate) fn silent() -> Error {
        Error::new(Cause::Other)
    }

    pub(crate) fn named(line: impl Into<String>) -> Error {
        Error::silent().saying(line)
    }

    pub(crate) fn of(fault: Fault, line: impl Into<String>) -> Error {
        Error::named(line).blaming(fault)
    }

    /// Adds a line, and the fault that it stands for.
    pub(crate) fn because(self, fault: Fault, line: &str) -> Error {
        self.saying(line).blaming(fault)
    }

    /// The innermost fault stays, and so does a cause that says more.
    pub(crate) fn blaming(mut self, fault: Fault) -> Error {
        if matches!(self.0.cause, Cause::Other) {
            self.0.fault.get_or_insert(fault);
        }
        self
    }

    pub(crate) fn saying(self, line: impl Into<String>) -> Error {
        self.under(Frame::Text(line.into()))
    }

    /// Adds a frame outside the others. A limit has no trace: it would be as deep as the build.
    pub(crate) fn under(mut self, frame: Frame) -> Error {
        if self.stop().is_none() {
            self.0.frames.push(frame);
        }
        self
    }

    pub(crate) fn at(mut self, hoon: &Hoon, subject: &Type, goal: Option<&Type>) -> Error {
        if !hoon.span().is_none() && self.stop().is_none() {
            self.0.goals.push(goal.cloned());
            self.0.places.push(Place {
                hoon: hoon.clone(),
                subject: subject.clone(),
            });
        }
        self
    }

    /// Moves each place for which `moved` gives another span.
    pub(crate) fn moving_places(mut self, moved: impl Fn(Span) -> Option<Span>) -> Error {
        for place in &mut self.0.places {
            if let Some(span) = moved(place.hoon.span()) {
                place.hoon = Hoon::new(place.hoon.kind().clone(), span);
            }
        }
        self
    }

    pub(crate) fn leaving_wet_arm(mut self) -> Error {
        self.0.in_wet_arm = true;
        self
    }

    /// Whether the fault showed while a wet arm was checked against one call's sample.
    pub fn is_in_wet_arm(&self) -> bool {
        self.0.in_wet_arm
    }

    pub(crate) fn cause_mut(&mut self) -> &mut Cause {
        &mut self.0.cause
    }

    pub fn cause(&self) -> &Cause {
        &self.0.cause
    }

    pub fn fault(&self) -> Option<&Fault> {
        self.0.fault.as_ref()
    }

    /// The type that each of the [places](Error::places) had to nest in. A place has none if its
    /// type was only being inferred, or if it is in a wet arm that was being checked again.
    pub fn goals(&self) -> &[Option<Type>] {
        &self.0.goals
    }

    /// The limit or interrupt that ended the build, if one did.
    pub fn stop(&self) -> Option<Stop> {
        match self.0.cause {
            Cause::Limit(stop) => Some(stop),
            _ => None,
        }
    }

    /// Dojo's trace, in the order in which it prints: outermost first.
    pub fn frames(&self) -> impl DoubleEndedIterator<Item = &Frame> {
        self.0.frames.iter().rev()
    }

    /// The expressions around the fault, innermost first. Those inside a wet arm may lie in an
    /// earlier source.
    pub fn places(&self) -> &[Place] {
        &self.0.places
    }

    /// The innermost expression around the fault in the source that was being built.
    pub fn place(&self) -> Option<&Place> {
        let source = self.0.places.last()?.hoon.span().source;
        self.0
            .places
            .iter()
            .find(|place| place.hoon.span().source == source)
    }

    pub fn span(&self) -> Option<Span> {
        self.place().map(|place| place.hoon.span())
    }
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Error {
        Error::new(Cause::Limit(stop))
    }
}

impl From<ExpandError> for Error {
    fn from(error: ExpandError) -> Error {
        match error {
            ExpandError::Message(line) => Error::of(Fault::Refused(line.clone()), line),
            ExpandError::Malformed(_) => Error::of(Fault::NotSyntax, "mint-open"),
            ExpandError::Stop(stop) => stop.into(),
        }
    }
}

/// A rough form, for builds that have no printer, such as the library's own.
impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let limb = |limb: &Limb| match limb {
            Limb::Axis(axis) => format!("+{axis}"),
            named => named.name().map_or(",".into(), Term::text),
        };
        let wing = |wing: &Wing| wing.iter().map(limb).collect::<Vec<_>>().join(".");
        if let Some(stop) = self.stop() {
            return stop.fmt(out);
        }
        self.frames().try_for_each(|frame| match frame {
            Frame::Text(line) => writeln!(out, "{line}"),
            Frame::Labelled(label, ty) => writeln!(out, "-{label}.{ty:?}"),
            Frame::Type(ty) => writeln!(out, "{ty:?}"),
            Frame::Wing(label, limbs) => writeln!(out, "-{label}.{}", wing(limbs)),
            Frame::Test(limbs) => writeln!(out, "test {}", wing(limbs)),
            Frame::Spot(spot) => writeln!(out, "{spot:?}"),
        })
    }
}

impl std::error::Error for Error {}
