//! Turns the cores in a type to another metal (`+wrap`).

use noun::limits::descend;

use crate::trail::Trail;
use crate::{Builder, Error, Fault, Metal, Result, Type, TypeKind};

impl Builder {
    pub(crate) fn recast(&mut self, ty: &Type, metal: Metal) -> Result<Type> {
        self.recast_past(ty, metal, &Trail::EMPTY)
            .map_err(|error| error.because(Fault::NotGold, "wrap"))
    }

    fn recast_past(&mut self, ty: &Type, metal: Metal, holds: &Trail<&Type>) -> Result<Type> {
        descend(|| match ty.kind() {
            TypeKind::Core(payload, coil) if coil.metal == Metal::Gold || metal == Metal::Lead => {
                Ok(Type::core(payload.clone(), coil.with_metal(metal)))
            }
            TypeKind::Core(..) => Err(Error::silent()),
            TypeKind::Cell(head, tail) => Ok(Type::cell(
                self.recast_past(head, metal, holds)?,
                self.recast_past(tail, metal, holds)?,
            )),
            TypeKind::Face(..) | TypeKind::Hint(..) | TypeKind::Fork(_) => {
                ty.map_inside(|inner| self.recast_past(inner, metal, holds))
            }
            TypeKind::Hold(..) if !holds.contains(&ty) => {
                let opened = self.expand(ty)?;
                self.recast_past(&opened, metal, &holds.with(ty))
            }
            _ => Ok(ty.clone()),
        })
    }
}
