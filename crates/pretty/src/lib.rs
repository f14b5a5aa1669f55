//! Hoon values and types as Dojo prints them.
//!
//! `survey` reduces a type to a finite `shape`; `values` and `types` turn that into a `tank`; and
//! `layout` breaks the tank into lines.

mod atoms;
mod explain;
#[doc(hidden)]
pub mod facts;
mod fold;
mod layout;
mod shape;
mod sketch;
mod survey;
mod tank;
mod tank_noun;
#[cfg(test)]
mod tests;
mod trace;
mod type_mold;
mod types;
mod values;

use builder::Type;
use noun::Noun;
use noun::aura::Fault;
use noun::limits::Stop;

pub use explain::{Explanation, explain};
pub use fold::fold_cores;
pub use layout::{Line, flat, flat_styled, render, render_strictly, render_styled};
pub use sketch::sketch;
pub use tank::{Style, Tank};
pub use tank_noun::tape_from;
pub use trace::error_tanks;
pub use type_mold::set_type_mold;

use tank::Budget;
use values::Excess;

/// Why something could not be printed.
#[derive(Clone, Debug)]
pub enum Error {
    Stop(Stop),
    /// The noun is not of its type, or has no text in its aura. A real Dojo crashes too.
    Mismatch,
    /// A lazy part of the type does not build.
    Type(builder::Error),
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Error {
        Error::Stop(stop)
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Error {
        match fault {
            Fault::Invalid(_) => Error::Mismatch,
            Fault::Stop(stop) => Error::Stop(stop),
        }
    }
}

impl From<builder::Error> for Error {
    fn from(error: builder::Error) -> Error {
        error.stop().map_or(Error::Type(error), Error::Stop)
    }
}

/// A value as its type directs (`+sell`). It stops with [`Stop::Size`] at about two million parts.
pub fn value(ty: &Type, noun: &Noun) -> Result<Tank, Error> {
    values::show(&*survey::outline(ty)?, noun, Budget::FULL, Excess::Fail)
}

/// Like [`value`], with `...` for whatever follows the first `most_parts` or so.
pub fn preview(ty: &Type, noun: &Noun, most_parts: usize) -> Result<Tank, Error> {
    values::show(
        &*survey::outline(ty)?,
        noun,
        Budget::of_tanks(most_parts),
        Excess::Elide,
    )
}

/// A type as `?` shows it (`+skol`).
pub fn type_tank(ty: &Type) -> Result<Tank, Error> {
    let outline = survey::outline(ty)?;
    types::describe(&outline.root, &outline.loops, &mut { Budget::FULL })
}
