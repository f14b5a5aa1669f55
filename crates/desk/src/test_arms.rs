//! The test arms of a built file: finding them, and running one.

use builder::{Type, TypeKind, Vase};
use engine::Failure;
use engine::vase::library_type;
use pretty::Tank;
use rune::ast::{Hoon, Rune};

use crate::namespace::Namespace;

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

/// What a test says of its failure: nothing if it passes.
pub fn run(core: &Vase, arm: &str, namespace: &Namespace) -> Result<Vec<Tank>, Failure> {
    let pull = Hoon::from(Rune::Limb(arm.into()));
    let (_, formula) = builder::compile(&core.ty, &library_type("tang")?, &pull)
        .map_err(|error| Failure::from(error).hint("a test arm must produce a tang"))?;
    let tang = namespace.run(|| Ok(nock::run(core.value.clone(), &formula)?))??;
    Ok(tang
        .items()
        .map(Tank::from_noun)
        .collect::<Result<_, _>>()?)
}
