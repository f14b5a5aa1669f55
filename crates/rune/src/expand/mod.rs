//! Rewrites runes and structures into the few forms that the builder knows.
//!
//! The result must be the reference's tree exactly: it reaches users through formulas, and through
//! the letters of any core that an expansion makes.

mod build;
mod hints;
mod mold;
mod normalise;
mod read;
mod runes;
mod sail;
mod skin;
mod text;

use noun::Noun;
use noun::limits::Stop;

use crate::ast::{Hoon, Limb, Rune, Spec, Wing};

/// The version of Hoon that this is.
pub const KELVIN: u64 = 136;

/// Why syntax has no expansion.
#[derive(Clone, Debug)]
pub enum ExpandError {
    /// Dojo's line for it.
    Message(String),
    /// A noun given as syntax that is none.
    Malformed(Noun),
    Stop(Stop),
}

impl From<Stop> for ExpandError {
    fn from(stop: Stop) -> Self {
        ExpandError::Stop(stop)
    }
}

type Expanded = Result<Hoon, ExpandError>;

impl Hoon {
    /// One step of expansion (`+open`), or `None` for a form that the builder handles itself.
    pub fn expand(&self) -> Result<Option<&Hoon>, ExpandError> {
        if let Some(known) = self.expansion().get() {
            return Ok(Some(known));
        }
        Ok(runes::expand(self)?.map(|step| self.expansion().get_or_init(|| step)))
    }

    /// As [`Hoon::expand`], for a walk that passes once: the expansion is not kept with the node,
    /// unless it is a mold's, which inference will want too.
    #[doc(hidden)]
    pub fn expand_in_passing(&self) -> Result<Option<Hoon>, ExpandError> {
        match self.expansion().get().is_some() || matches!(self.kind(), Rune::KetCol(_)) {
            true => self.expand().map(Option::<&Hoon>::cloned),
            false => runes::expand(self),
        }
    }

    /// For the test that guards each atom in a mold, the branch that is taken where the library's
    /// `+ruth` is out of reach.
    pub fn as_atom_guard(&self) -> Option<&Hoon> {
        match self.kind() {
            Rune::ZapPat(wings, inline, _) if *wings == [atom_guard_wing()] => Some(inline),
            _ => None,
        }
    }
}

fn atom_guard_wing() -> Wing {
    vec![Limb::Skip(0, Some("ruth".into()))]
}

impl Spec {
    /// The mold: a gate that normalises a noun to this structure (`+factory`).
    pub(crate) fn factory(&self) -> Expanded {
        mold::Scope::default().factory(self)
    }

    /// An expression with this structure's type and default value (`+example`).
    pub fn example(&self) -> Result<&Hoon, ExpandError> {
        if let Some(known) = self.expansion().get() {
            return Ok(known);
        }
        let example = mold::Scope::default().example(self)?;
        Ok(self.expansion().get_or_init(|| example))
    }
}
