//! What the builders of marks share.

use builder::{TypeKind, Vase};
use engine::vase::{self, slop, with_face};
use engine::{Failure, library};
use noun::Atom;

use crate::desk::Desk;
use crate::refusal::attempt;

impl Desk {
    pub fn has_mark(&self, mark: &str) -> Result<bool, Failure> {
        Ok(self.find("mar", mark)?.is_some())
    }

    /// The value of a mark's file.
    pub(super) fn door(&self, mark: &str) -> Result<Vase, Failure> {
        let path = self.fit("mar", mark)?;
        self.build(&path).map_err(|mut failure| {
            if self.has(&path).is_ok_and(|has| !has) {
                failure.diagnostic.message += &format!(", which the mark %{mark} needs");
            }
            failure
        })
    }
}

/// Runs Hoon on some named values, which stand in front of the library.
pub(super) fn evaluate(named: &[(&str, &Vase)], hoon: &str) -> Result<Vase, Failure> {
    let add = |rest, (name, vase): &(&str, &Vase)| slop(with_face(name, (*vase).clone()), rest);
    vase::evaluate(&named.iter().rfold(library(), add), hoon)
}

/// Whether a door's `grab`, `grow` or `jump` is a core with an arm for this mark.
pub(super) fn has_arm(door: &Vase, core: &str, mark: &str) -> Result<bool, Failure> {
    let Some(Vase { mut ty, .. }) = attempt(vase::evaluate(door, core))? else {
        return Ok(false);
    };
    let mark = Atom::from(mark);
    loop {
        noun::limits::check()?;
        match ty.kind() {
            TypeKind::Hold(..) | TypeKind::Hint(..) => ty = ty.expand()?,
            TypeKind::Core(_, coil) => return Ok(coil.arms.iter().any(|(name, _)| *name == mark)),
            _ => return Ok(false),
        }
    }
}

/// The mark that an arm names, in place of doing the work itself.
pub(super) fn named_mark(arm: &Vase) -> Result<String, Failure> {
    builder::require_nest(&vase::library_type("@tas")?, &arm.ty)?;
    Ok(arm.value.as_atom().map(Atom::text).unwrap_or_default())
}

/// `!>` of a vase.
pub(crate) fn of_vase(vase: &Vase) -> Result<Vase, Failure> {
    Ok(Vase {
        ty: vase::library_type("vase")?,
        value: vase.to_noun(),
    })
}
