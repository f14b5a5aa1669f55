//! Unfolds a type by one step (`+repo`, `+rest`).

use rune::ast::Hoon;

use crate::{Builder, Error, Fault, Result, Type, TypeKind};

impl Builder {
    pub(crate) fn expand(&mut self, ty: &Type) -> Result<Type> {
        match ty.kind() {
            TypeKind::Face(_, inner) | TypeKind::Hint(_, _, inner) => Ok(inner.clone()),
            TypeKind::Hold(subject, hoon) => self.expand_hold(ty, subject, hoon),
            TypeKind::Core(payload, _) => Ok(Type::cell(Type::noun(), payload.clone())),
            TypeKind::Noun => Ok(Type::fork([Type::atom(""), Type::any_cell()])),
            _ => Err(Error::named("repo-fltt")),
        }
    }

    fn expand_hold(&mut self, hold: &Type, subject: &Type, hoon: &Hoon) -> Result<Type> {
        if let Some(known) = hold.known_expansion() {
            return Ok(known);
        }
        if self.is_expanding(hold) {
            return Err(Error::of(Fault::EndlessType, "rest-loop"));
        }
        let (ty, stands_alone) = self.watching_holds(|builder| {
            builder.expanding.push(hold.clone());
            let ty = builder.infer(subject, hoon);
            builder.expanding.pop();
            ty
        })?;
        if stands_alone {
            hold.keep_expansion(ty.clone());
        }
        Ok(ty)
    }

    pub(super) fn is_expanding(&mut self, hold: &Type) -> bool {
        let found = self.expanding.iter().position(|other| other == hold);
        self.depends_on = self.depends_on.into_iter().chain(found).min();
        found.is_some()
    }

    /// Also tells whether the result is the same whatever holds are being expanded around it.
    pub(crate) fn watching_holds<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<(T, bool)> {
        let before = self.depends_on.take();
        let result = work(self)?;
        let outer = self
            .depends_on
            .filter(|&depth| depth < self.expanding.len());
        self.depends_on = before.into_iter().chain(outer).min();
        Ok((result, outer.is_none()))
    }
}
