//! Recognising the type of types, whose values print as `#t/…`.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use builder::{Type, TypeKind};
use noun::limits;
use rustc_hash::FxHashSet;

use crate::Error;

struct Mold {
    find: Box<dyn Fn() -> Option<Type>>,
    found: OnceCell<Option<Type>>,
}

thread_local!(static MOLD: RefCell<Option<Rc<Mold>>> = const { RefCell::new(None) });

/// Tells this thread's printer how to get the library's `$type`. Most lines never need it.
pub fn set_type_mold(find: impl Fn() -> Option<Type> + 'static) {
    MOLD.set(Some(Rc::new(Mold {
        find: Box::new(find),
        found: OnceCell::new(),
    })));
    crate::survey::forget();
}

/// Whether `ty` and `$type` each nest in the other.
pub(crate) fn is_type_mold(ty: &Type) -> Result<bool, Error> {
    if !has_the_atoms_of_type(ty)? {
        return Ok(false);
    }
    let Some(mold) = MOLD.with_borrow(Clone::clone) else {
        return Ok(false);
    };
    if mold.found.get().is_none() {
        let found = (mold.find)();
        // An interrupted search says nothing, so it is not kept.
        limits::check()?;
        mold.found.get_or_init(|| found);
    }
    let Some(Some(mold)) = mold.found.get() else {
        return Ok(false);
    };
    Ok(builder::nests(ty, mold)? && builder::nests(mold, ty)?)
}

/// The only atoms that are types are `%noun` and `%void`. This rules out nearly every type at once.
fn has_the_atoms_of_type(ty: &Type) -> Result<bool, Error> {
    if matches!(
        ty.kind(),
        TypeKind::Cell(..) | TypeKind::Atom(..) | TypeKind::Core(..)
    ) {
        return Ok(false);
    }
    let (mut waiting, mut expanded, mut has_atom) = (vec![ty.clone()], FxHashSet::default(), false);
    while let Some(ty) = waiting.pop() {
        limits::check()?;
        match ty.kind() {
            TypeKind::Atom(_, Some(value))
                if *value == "noun".into() || *value == "void".into() =>
            {
                has_atom = true;
            }
            TypeKind::Atom(..) | TypeKind::Noun | TypeKind::Core(..) => return Ok(false),
            TypeKind::Void | TypeKind::Cell(..) => {}
            TypeKind::Face(_, inner) | TypeKind::Hint(_, _, inner) => waiting.push(inner.clone()),
            TypeKind::Fork(branches) => waiting.extend_from_slice(branches),
            TypeKind::Hold(..) if expanded.insert(ty.clone()) => waiting.push(ty.expand()?),
            TypeKind::Hold(..) => {}
        }
    }
    Ok(has_atom)
}
