//! Types to shapes: expands holds, and numbers those that lead back to themselves (`+dole`).

use std::cell::RefCell;
use std::rc::Rc;

use builder::{Coil, Metal, Type, TypeKind};
use noun::{Noun, aura, limits, order};
use rune::ast::{Note, Tool};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Error;
use crate::shape::{Form, Loops, Outline, Shape};
use crate::type_mold::is_type_mold;

/// The cache keeps its types alive, so it is emptied at this size.
const MOST_KEPT: usize = 256;

thread_local!(static OUTLINES: RefCell<FxHashMap<Type, Rc<Outline>>> = RefCell::default());

pub(crate) fn outline(ty: &Type) -> Result<Rc<Outline>, Error> {
    if let Some(known) = OUTLINES.with_borrow(|outlines| outlines.get(ty).cloned()) {
        return Ok(known);
    }
    let mut survey = Survey::default();
    let outline = Rc::new(Outline {
        root: survey.shape(ty)?,
        loops: survey.loops,
    });
    if OUTLINES.with_borrow(|outlines| outlines.len() >= MOST_KEPT) {
        forget();
    }
    OUTLINES.with_borrow_mut(|outlines| outlines.insert(ty.clone(), outline.clone()));
    Ok(outline)
}

pub(crate) fn forget() {
    OUTLINES.take();
}

#[derive(Default)]
struct Survey {
    /// The holds being expanded.
    open: FxHashSet<Type>,
    /// The holds that were met inside themselves, numbered from one.
    numbers: FxHashMap<Type, usize>,
    loops: Loops,
    /// Shapes with the [`Survey::progress`] at which they hold. Shared types would otherwise take
    /// exponential time.
    known: FxHashMap<Type, (usize, Shape)>,
}

impl Survey {
    /// A type's shape depends on which loops are known, so it may change whenever this does.
    fn progress(&self) -> usize {
        self.numbers.len() + self.loops.len()
    }

    fn shape(&mut self, ty: &Type) -> Result<Shape, Error> {
        let progress = self.progress();
        if let Some((_, shape)) = self.known.get(ty).filter(|known| known.0 == progress) {
            return Ok(shape.clone());
        }
        let shape = limits::descend(|| self.unrecognised(ty))?.recognised(&self.loops);
        if progress == self.progress() {
            self.known.insert(ty.clone(), (progress, shape.clone()));
        }
        Ok(shape)
    }

    fn unrecognised(&mut self, ty: &Type) -> Result<Shape, Error> {
        // A hold of a hold leaves the question to that one, or a long chain would be quadratic.
        let is_hold = |ty: &Type| matches!(ty.kind(), TypeKind::Hold(..));
        if !(is_hold(ty) && is_hold(&ty.expand()?)) && is_type_mold(ty)? {
            return Ok(Form::Type.into());
        }
        let form = match ty.kind() {
            TypeKind::Noun => Form::Noun,
            TypeKind::Void => Form::Void,
            TypeKind::Atom(aura, None) => Form::Atom(aura.to_bytes()),
            TypeKind::Atom(aura, Some(value)) => Form::Constant(aura.to_bytes(), value.clone()),
            TypeKind::Cell(head, tail) => Form::Cell(self.shape(head)?, self.shape(tail)?),
            TypeKind::Core(payload, coil) => Form::Core(label(coil)?, self.shape(payload)?),
            TypeKind::Face(Tool::Name(name), inner) => {
                Form::Face(name.to_bytes(), self.shape(inner)?)
            }
            TypeKind::Hint(_, Note::Know(stud), inner) => {
                Form::Named(name(stud), self.shape(inner)?)
            }
            TypeKind::Face(_, inner) | TypeKind::Hint(_, _, inner) => return self.shape(inner),
            TypeKind::Fork(branches) => Form::Fork(self.options(branches)?),
            TypeKind::Hold(..) => return self.held(ty),
        };
        Ok(form.into())
    }

    /// In alphabetical order. They are surveyed last first, which decides how loops are numbered.
    fn options(&mut self, branches: &[Type]) -> Result<Vec<Shape>, Error> {
        let mut sorted: Vec<_> = branches
            .iter()
            .map(|branch| (branch.to_noun(), branch))
            .collect();
        sorted.sort_by(|(a, _), (b, _)| order::aor(b, a).cmp(&order::aor(a, b)));
        let mut shapes = sorted
            .iter()
            .rev()
            .map(|(_, ty)| self.shape(ty))
            .collect::<Result<Vec<_>, _>>()?;
        shapes.reverse();
        Ok(shapes)
    }

    fn held(&mut self, hold: &Type) -> Result<Shape, Error> {
        if self.numbers.contains_key(hold) || !self.open.insert(hold.clone()) {
            let next = self.numbers.len() + 1;
            return Ok(Form::Loop(*self.numbers.entry(hold.clone()).or_insert(next)).into());
        }
        let body = self.shape(&hold.expand()?)?;
        self.open.remove(hold);
        let Some(&number) = self.numbers.get(hold) else {
            return Ok(body);
        };
        self.loops.insert(number, body);
        Ok(Form::Loop(number).into())
    }
}

/// A core's count of arms, its metal, and three letters from the mug of its source: `1.abc`.
fn label(coil: &Coil) -> Result<String, Error> {
    let count = aura::print(&aura::Coin::Dime(
        "ud".into(),
        (coil.arms.count() as u64).into(),
    ))?;
    let metal = match coil.metal {
        Metal::Gold => '.',
        Metal::Iron => '|',
        Metal::Lead => '?',
        Metal::Zinc => '&',
    };
    let mug = coil.arms.noun().mug();
    let letters = [1, 26, 26 * 26].map(|place| char::from(b'a' + (mug / place % 26) as u8));
    Ok(format!("{count}{metal}{}", String::from_iter(letters)))
}

/// A `$stud` as `#mark`, or as `#authority+/path`.
fn name(stud: &Noun) -> Vec<u8> {
    let text = |noun: &Noun| noun.as_atom().map(noun::Atom::to_bytes).unwrap_or_default();
    match stud.as_cell() {
        None => [b"#", &*text(stud)].concat(),
        Some((authority, path)) => {
            let path = path.items().map(text).collect::<Vec<_>>().join(&b'/');
            [b"#", &*text(authority), b"+/", &path].concat()
        }
    }
}
