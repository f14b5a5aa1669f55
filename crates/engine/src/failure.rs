//! Why an input failed: the lines that Dojo prints, and the cause in plain words.

use std::any::Any;
use std::rc::Rc;

use noun::limits::{self, Stop};
use pretty::Tank;
use rune::SyntaxError;
use rune::ast::Span;

use crate::diagnostic::{Diagnostic, Kind};
use crate::{crash, texts};

#[derive(Clone)]
pub struct Failure {
    /// Dojo's lines, in the order in which they print.
    pub tanks: Vec<Tank>,
    pub diagnostic: Box<Diagnostic>,
    /// The limit that was met, if it was one.
    pub stop: Option<Stop>,
    /// A name that was not found, with the error on which an import can be tried.
    pub(crate) unknown: Option<Rc<(String, builder::Error)>>,
}

impl Failure {
    pub fn new(kind: Kind, message: impl Into<String>) -> Failure {
        Failure {
            tanks: Vec::new(),
            diagnostic: Box::new(Diagnostic::new(kind, message)),
            stop: None,
            unknown: None,
        }
    }

    /// `what` starts the sentence: "Poking an agent".
    pub fn needs_ship(what: &str) -> Failure {
        let mut failure = Failure::new(
            Kind::Desk,
            format!("{what} needs a ship, and this Dojo has none"),
        );
        failure.diagnostic.needs_ship = true;
        failure
    }

    /// A panic, which is a fault in this program and not in the input.
    pub fn internal(payload: &(dyn Any + Send)) -> Failure {
        let text = payload.downcast_ref::<String>().map(String::as_str);
        let cause = text
            .or_else(|| payload.downcast_ref::<&str>().copied())
            .unwrap_or("a panic");
        Failure::new(
            Kind::Crash,
            format!("dojo itself failed on this input: {cause}"),
        )
        .hint("this is a bug in dojo, worth reporting with the input; the subject is as it was")
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Failure {
        self.diagnostic.hint = Some(hint.into());
        self
    }

    /// Gives the failure a place, unless it has one.
    pub fn at(mut self, span: Span) -> Failure {
        if self.diagnostic.place.is_none() && self.diagnostic.kind != Kind::Limit {
            self.diagnostic.place = texts::locate(span);
        }
        self
    }

    /// Adds one of Dojo's lines at the end. A ship has nothing to say about our limits.
    pub fn line(self, text: impl Into<String>) -> Failure {
        self.tank(Tank::leaf(text.into()))
    }

    pub fn tank(mut self, tank: Tank) -> Failure {
        if self.diagnostic.kind != Kind::Limit {
            self.tanks.push(tank);
        }
        self
    }

    pub fn into_diagnostic(self) -> Diagnostic {
        *self.diagnostic
    }
}

impl From<Stop> for Failure {
    fn from(stop: Stop) -> Failure {
        let limit = |message: &str| Failure {
            stop: Some(stop),
            ..Failure::new(Kind::Limit, message)
        };
        match stop {
            Stop::Interrupted => limit("interrupted"),
            Stop::Time => limit("this ran past the time limit")
                .hint("check that each loop has a case that ends it, or raise --timeout"),
            Stop::Memory => {
                let megabytes = limits::memory_limit() >> 20;
                limit(&format!("this needs more than the memory limit of {megabytes} MB"))
                    .hint("look for a value or a recursion that grows without end, or raise --memory")
            }
            Stop::Depth => limit("this nests or recurses past the depth limit")
                .hint("check that each recursion has a case that ends it; a very long literal list or tape nests too"),
            Stop::Size => limit("this is over the size limit")
                .hint("a value that is too big to print can still be bound with =name and examined in parts"),
        }
    }
}

impl From<SyntaxError> for Failure {
    fn from(error: SyntaxError) -> Failure {
        match error.stop {
            Some(Stop::Size) => {
                return Failure::new(Kind::Limit, "this is over the size limit for source text")
                    .hint("write long text as a cord and a huge number in hexadecimal, or import a file with `/*`");
            }
            Some(stop) => return stop.into(),
            None => {}
        }
        let mut failure = Failure::new(Kind::Syntax, error.message).at(error.span);
        failure.diagnostic.hint = error.hint;
        failure
    }
}

impl From<pretty::Error> for Failure {
    fn from(error: pretty::Error) -> Failure {
        match error {
            pretty::Error::Stop(stop) => stop.into(),
            pretty::Error::Type(error) => error.into(),
            pretty::Error::Mismatch => {
                Failure::new(Kind::Crash, "this value cannot be printed as its type says")
                    .hint("cast it to `*` to see the bare noun")
                    .line("dojo: failed to process input")
            }
        }
    }
}

impl From<nock::Error> for Failure {
    fn from(error: nock::Error) -> Failure {
        match error {
            nock::Error::Stop(stop) => stop.into(),
            nock::Error::Crash(crash) => match crash::explain(&crash) {
                Ok((tanks, diagnostic)) => Failure {
                    tanks,
                    diagnostic: Box::new(diagnostic),
                    stop: None,
                    unknown: None,
                },
                Err(stop) => stop.into(),
            },
            nock::Error::Scry { .. } => {
                let mut failure = Failure::needs_ship("reading the namespace with `.^`");
                failure.diagnostic.kind = Kind::Crash;
                failure
            }
        }
    }
}
