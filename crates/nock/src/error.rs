//! The ways in which a formula can fail to give a product.

use std::fmt;

use noun::limits::Stop;
use noun::{Atom, Noun};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    /// The program crashed, which `+mink` can catch.
    Crash(Crash),
    /// The program was abandoned, which nothing in it can catch.
    Stop(Stop),
    /// Nock 12 asked for something that nothing could supply.
    Scry { reference: Noun, path: Noun },
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Crash {
    /// The tag and clue of each `%mean`, `%spot`, `%hunk`, `%hand` and `%lose` hint in force,
    /// innermost first.
    pub trace: Vec<(Atom, Noun)>,
    /// The innermost formula given to `mark` that was running, or had made a tail call.
    pub site: Option<u64>,
}

impl Error {
    /// A crash with nothing in its trace.
    #[cold]
    pub fn crash() -> Error {
        Error::Crash(Crash::default())
    }

    /// A crash with one message, which is a cord or a tank.
    #[cold]
    pub fn mean(message: Noun) -> Error {
        // In a trace, a message that is not a cord is a trap that produces the tank.
        let clue = if message.is_cell() {
            Noun::cell(Noun::cell(1, message), 0)
        } else {
            message
        };
        Error::Crash(Crash {
            trace: vec![(Atom::from("mean"), clue)],
            site: None,
        })
    }
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Error {
        Error::Stop(stop)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Crash(_) => f.write_str("the program crashed"),
            Error::Stop(stop) => stop.fmt(f),
            Error::Scry { .. } => f.write_str("there is no ship to scry"),
        }
    }
}

impl std::error::Error for Error {}
