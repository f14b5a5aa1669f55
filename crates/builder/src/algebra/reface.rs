//! Gives the argument of a wet call the faces of the sample that it replaces (`+redo`).

use noun::limits::descend;
use rune::ast::Tool;
use smallvec::{SmallVec, smallvec};

use crate::trail::Trail;
use crate::{Access, Builder, Error, Fault, Result, Type, TypeKind, memo};

/// A face, as a type that is under it.
#[derive(Clone)]
struct FaceOf(Type);

impl FaceOf {
    fn tool(&self) -> &Tool {
        match self.0.kind() {
            TypeKind::Face(tool, _) => tool,
            _ => unreachable!("only a face's type is taken for it"),
        }
    }
}

impl PartialEq for FaceOf {
    fn eq(&self, other: &FaceOf) -> bool {
        self.tool() == other.tool()
    }
}

/// The faces met at one place, outermost first.
type Faces = SmallVec<[FaceOf; 2]>;

/// The sample's side of the walk.
#[derive(Clone)]
struct Model {
    ty: Type,
    /// The faces stripped from it so far: one list for each way through its forks.
    faces: SmallVec<[Faces; 1]>,
}

impl Model {
    fn of(ty: Type) -> Model {
        Model {
            ty,
            faces: smallvec![Faces::new()],
        }
    }

    /// `ty` under the model's faces and its own, with those that they share written once.
    fn dress(&self, ty: Type, own: &[FaceOf]) -> Result<Type> {
        let theirs = match &self.faces[..] {
            [] => return Ok(ty),
            [only] => only,
            _ => return Err(Error::silent()),
        };
        let shared =
            (0..=own.len().min(theirs.len())).rfind(|&count| theirs.ends_with(&own[..count]));
        let faces = theirs.iter().chain(&own[shared.unwrap_or(0)..]);
        Ok(faces.rfold(ty, |ty, face| Type::under_face(face.tool().clone(), ty)))
    }
}

/// Whether a type is a tuple of more items than a sample has.
fn is_long(ty: &Type) -> bool {
    let mut within = std::iter::successors(Some(ty), |ty| match ty.kind() {
        TypeKind::Cell(_, inner) | TypeKind::Face(_, inner) => Some(inner),
        _ => None,
    });
    within.nth(16).is_some()
}

impl Builder {
    pub(crate) fn reface(&mut self, ty: &Type, model: &Type) -> Result<Type> {
        let refaced = self.reface_once(ty, model);
        refaced.map_err(|error| error.because(Fault::WetFaces, "%redo-match"))
    }

    fn reface_once(&mut self, ty: &Type, model: &Type) -> Result<Type> {
        let key = (ty.clone(), model.clone());
        if let Some(known) = memo::with(|memo| memo.refaced.get(&key).cloned()) {
            return Ok(known);
        }
        let (refaced, stands_alone) = self.watching_holds(|builder| {
            builder.reface_past(ty, &[], &Model::of(model.clone()), &Trail::EMPTY)
        })?;
        if stands_alone {
            memo::with(|memo| memo.refaced.insert(key, refaced.clone()));
        }
        Ok(refaced)
    }

    fn reface_past(
        &mut self,
        ty: &Type,
        own: &[FaceOf],
        model: &Model,
        holds: &Trail<(&Type, &Type)>,
    ) -> Result<Type> {
        use TypeKind::*;
        if *ty == model.ty || matches!(model.ty.kind(), Noun | Void | Atom(..) | Core(..)) {
            return model.dress(ty.clone(), own);
        }
        descend(|| match ty.kind() {
            Noun | Void | Atom(..) | Core(..) => {
                self.strip(model.clone(), ty, true)?.dress(ty.clone(), own)
            }
            Cell(head, tail) => {
                let model = self.strip(model.clone(), ty, true)?;
                let (model_head, model_tail) = self.halves(&model.ty, Access::Free)?;
                let head = self.reface_past(head, &[], &Model::of(model_head), holds)?;
                // A wet gate that walks a written list is called on each of its tails.
                let tail = match holds.is_empty() && is_long(tail) {
                    true => self.reface_once(tail, &model_tail)?,
                    false => self.reface_past(tail, &[], &Model::of(model_tail), holds)?,
                };
                model.dress(Type::cell(head, tail), own)
            }
            Face(_, inner) => {
                let own: Faces = own.iter().cloned().chain([FaceOf(ty.clone())]).collect();
                self.reface_past(inner, &own, model, holds)
            }
            Hint(..) | Fork(_) => ty.map_inside(|inner| self.reface_past(inner, own, model, holds)),
            Hold(..) => {
                let model = self.strip(model.clone(), ty, false)?;
                let is_open = self.is_expanding(ty);
                if is_open || holds.contains(&(ty, &model.ty)) {
                    return self.strip(model, ty, is_open)?.dress(ty.clone(), own);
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
    fn strip(&mut self, mut model: Model, ty: &Type, open_holds: bool) -> Result<Model> {
        loop {
            model.ty = match model.ty.kind() {
                TypeKind::Face(_, inner) => {
                    for faces in &mut model.faces {
                        faces.push(FaceOf(model.ty.clone()));
                    }
                    inner.clone()
                }
                TypeKind::Hint(_, _, inner) => inner.clone(),
                TypeKind::Hold(..) if open_holds => {
                    let opened = self.expand(&model.ty)?;
                    // A hold that is its own expansion must meet the limit on depth.
                    return descend(|| {
                        self.strip(
                            Model {
                                ty: opened,
                                ..model
                            },
                            ty,
                            open_holds,
                        )
                    });
                }
                TypeKind::Fork(branches) => {
                    return descend(|| self.strip_each(branches, &model, ty, open_holds));
                }
                _ => return Ok(model),
            };
        }
    }

    fn strip_each(
        &mut self,
        branches: &[Type],
        model: &Model,
        ty: &Type,
        open_holds: bool,
    ) -> Result<Model> {
        let (mut kept, mut faces) = (SmallVec::<[Type; 2]>::new(), SmallVec::new());
        for branch in branches {
            if !self.disjoint(ty, branch)? {
                let branch = Model {
                    ty: branch.clone(),
                    faces: model.faces.clone(),
                };
                let mut stripped = self.strip(branch, ty, open_holds)?;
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
}
