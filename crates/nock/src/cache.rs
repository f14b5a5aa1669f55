//! Keeps the code of the formulas that have run, by their identity.

use std::cell::RefCell;
use std::rc::Rc;

use noun::Noun;
use rustc_hash::FxHashMap;

use crate::code::{Code, LastCallee};
use crate::compile::compile;

/// Past this many operations all code is dropped, and what is still in use is compiled again.
const MOST_OPS: usize = 400_000;
/// What a piece of code weighs before its first operation.
const OVERHEAD_IN_OPS: usize = 8;

#[derive(Default)]
struct Cache {
    by_formula: FxHashMap<u64, Rc<Code>>,
    ops: usize,
}

thread_local! {
    static CACHE: RefCell<Cache> = RefCell::default();
}

/// Code for `formula` that accepts `subject`. It is most often what the same call ran last time.
#[inline(always)]
pub(crate) fn code_for(subject: &Noun, formula: &Noun, last: &LastCallee) -> Rc<Code> {
    let remembered = last.take();
    if let Some(code) = remembered.upgrade()
        && code.formula.same(formula)
        && code.objection_to(subject).is_none()
    {
        last.set(remembered);
        return code;
    }
    let code = find_or_compile(subject, formula);
    last.set(Rc::downgrade(&code));
    code
}

#[inline(never)]
fn find_or_compile(subject: &Noun, formula: &Noun) -> Rc<Code> {
    let mut unstable = Vec::new();
    if let Some(code) = CACHE.with_borrow(|cache| cache.by_formula.get(&formula.id()).cloned()) {
        let Some(axis) = code.objection_to(subject) else {
            return code;
        };
        unstable = [&code.unstable[..], &[axis]].concat();
    }
    let code = Rc::new(compile(formula, subject, unstable));
    CACHE.with_borrow_mut(|cache| {
        if cache.ops > MOST_OPS {
            *cache = Cache::default();
        }
        cache.ops += code.ops.len() + OVERHEAD_IN_OPS;
        cache.by_formula.insert(formula.id(), code.clone());
    });
    code
}

pub(crate) fn clear() {
    CACHE.take();
}
