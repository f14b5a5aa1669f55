//! The test arms of a built file: finding them, and running one.

use builder::{Type, TypeKind, Vase};
use engine::vase::library_type;
use engine::{Failure, output};
use pretty::Tank;
use rune::ast::{Hoon, Rune};

/// The arms of a core whose names start with `test-`, in order. Any other value has none.
pub fn names(ty: &Type) -> Result<Vec<String>, Failure> {
    let mut ty = ty.clone();
    loop {
        noun::limits::check()?;
        match ty.kind() {
            TypeKind::Hold(..) | TypeKind::Hint(..) => ty = ty.expand()?,
            TypeKind::Core(_, coil) => {
                let mut names: Vec<String> =
                    coil.arms.iter().map(|(name, _)| name.text()).collect();
                names.retain(|name| name.starts_with("test-"));
                names.sort();
                return Ok(names);
            }
            _ => return Ok(Vec::new()),
        }
    }
}

/// The lines of a test's failure, or None if it passes.
pub fn run(core: &Vase, arm: &str, width: usize) -> Result<Option<Vec<String>>, Failure> {
    let pull = Hoon::from(Rune::Limb(arm.into()));
    let (_, formula) = builder::compile(&core.ty, &library_type("tang")?, &pull)
        .map_err(|error| Failure::from(error).hint("a test arm must produce a tang"))?;
    let tang = nock::run(core.value.clone(), &formula)?;
    if tang.is_null() {
        return Ok(None);
    }
    let tanks = tang
        .items()
        .map(Tank::from_noun)
        .collect::<Result<Vec<_>, _>>()?;
    let lines = output::lines(&tanks, width.saturating_sub(2))?;
    Ok(Some(
        lines
            .iter()
            .map(|line| String::from_utf8_lossy(&line.bytes).into_owned())
            .collect(),
    ))
}
