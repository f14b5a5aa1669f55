//! Gives the argument of a wet call the faces of the sample that it replaces (`+redo`).

use noun::limits::descend;
use rune::ast::Tool;

use crate::trail::Trail;
use crate::{Access, Builder, Error, Fault, Result, Type, TypeKind, memo};

/// The faces met at one place, outermost first.
type Faces = Vec<Tool>;

/// The sample's side of the walk.
#[derive(Clone)]
struct Model {
    ty: Type,
    /// The faces stripped from it so far: one list for each way through its forks.
    faces: Vec<Faces>,
}

impl Model {
    fn of(ty: Type) -> Model {
        Model {
            ty,
            faces: vec![vec![]],
        }
    }

    /// `ty` under the model's faces and its own, with those that they share written once.
    fn dress(&self, ty: Type, own: &[Tool]) -> Result<Type> {
        let theirs = match &self.faces[..] {
            [] => return Ok(ty),
            [only] => only,
            _ => return Err(Error::silent()),
        };
        let shared =
            (0..=own.len().min(theirs.len())).rfind(|&count| theirs.ends_with(&own[..count]));
        let faces = theirs.iter().chain(&own[shared.unwrap_or(0)..]);
        Ok(faces.rfold(ty, |ty, face| Type::under_face(face.clone(), ty)))
    }
}

impl Builder {
    pub(crate) fn reface(&mut self, ty: &Type, model: &Type) -> Result<Type> {
        let key = (ty.clone(), model.clone());
        if let Some(known) = memo::with(|memo| memo.refaced.get(&key).cloned()) {
            return Ok(known);
        }
        let (refaced, stands_alone) = self
            .watching_holds(|builder| {
                builder.reface_past(ty, &[], &Model::of(model.clone()), &Trail::EMPTY)
            })
            .map_err(|error| error.because(Fault::WetFaces, "%redo-match"))?;
        if stands_alone {
            memo::with(|memo| memo.refaced.insert(key, refaced.clone()));
        }
        Ok(refaced)
    }

    fn reface_past(
        &mut self,
        ty: &Type,
        own: &[Tool],
        model: &Model,
        holds: &Trail<(&Type, &Type)>,
    ) -> Result<Type> {
        use TypeKind::*;
        if *ty == model.ty || matches!(model.ty.kind(), Noun | Void | Atom(..) | Core(..)) {
            return model.dress(ty.clone(), own);
        }
        descend(|| match ty.kind() {
            Noun | Void | Atom(..) | Core(..) => {
                self.strip(model, ty, true)?.dress(ty.clone(), own)
            }
            Cell(head, tail) => {
                let model = self.strip(model, ty, true)?;
                let (model_head, model_tail) = self.halves(&model.ty, Access::Free)?;
                let head = self.reface_past(head, &[], &Model::of(model_head), holds)?;
                let tail = self.reface_past(tail, &[], &Model::of(model_tail), holds)?;
                model.dress(Type::cell(head, tail), own)
            }
            Face(face, inner) => self.reface_past(
                inner,
                &[own, std::slice::from_ref(face)].concat(),
                model,
                holds,
            ),
            Hint(..) | Fork(_) => ty.map_inside(|inner| self.reface_past(inner, own, model, holds)),
            Hold(..) => {
                let model = self.strip(model, ty, false)?;
                let is_open = self.is_expanding(ty);
                if is_open || holds.contains(&(ty, &model.ty)) {
                    return self.strip(&model, ty, is_open)?.dress(ty.clone(), own);
                }
                let opened = self.expand(ty)?;
                let refaced =
                    self.reface_past(&opened, own, &model, &holds.with((ty, &model.ty)))?;
                Ok(if refaced == opened {
                    ty.clone()
                } else {
                    refaced
                })
            }
        })
    }

    /// Moves the model's outer faces to its lists, and drops its branches that `ty` cannot be.
    fn strip(&mut self, model: &Model, ty: &Type, open_holds: bool) -> Result<Model> {
        let with = |ty: &Type| Model {
            ty: ty.clone(),
            faces: model.faces.clone(),
        };
        descend(|| match model.ty.kind() {
            TypeKind::Face(face, inner) => {
                let mut model = with(inner);
                model
                    .faces
                    .iter_mut()
                    .for_each(|faces| faces.push(face.clone()));
                self.strip(&model, ty, open_holds)
            }
            TypeKind::Hint(_, _, inner) => self.strip(&with(inner), ty, open_holds),
            TypeKind::Hold(..) if open_holds => {
                let opened = self.expand(&model.ty)?;
                self.strip(&with(&opened), ty, open_holds)
            }
            TypeKind::Fork(branches) => {
                let (mut kept, mut faces) = (vec![], vec![]);
                for branch in branches {
                    if !self.disjoint(ty, branch)? {
                        let mut stripped = self.strip(&with(branch), ty, open_holds)?;
                        stripped.faces.retain(|list| !faces.contains(list));
                        faces.append(&mut stripped.faces);
                        kept.push(stripped.ty);
                    }
                }
                Ok(Model {
                    ty: Type::fork(kept),
                    faces,
                })
            }
            _ => Ok(model.clone()),
        })
    }
}
