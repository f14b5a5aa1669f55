//! Cores that were compiled again from a newer text.
//!
//! Equal types are one object, so a core's type keeps the syntax, and the spans, of the first text
//! that made it. The places of an error are moved to the newest text as the error leaves a build.

use std::cell::RefCell;
use std::mem::ManuallyDrop;

use rune::ast::{Hoon, Shape, Span};
use rustc_hash::FxHashMap;

use crate::types::WeakArms;
use crate::{Type, TypeKind};

thread_local! {
    /// The arms that types hold, and the newest core with the same noun, by the old core's span.
    static NEWEST: ManuallyDrop<RefCell<FxHashMap<Span, (WeakArms, Hoon)>>> = ManuallyDrop::default();
}

/// Notes that compiling `core` gave the type `ty`.
pub(crate) fn note(ty: &Type, core: &Hoon) {
    let TypeKind::Core(_, coil) = ty.kind() else {
        return;
    };
    let Some(first) = coil.arms.written().map(Hoon::span) else {
        return;
    };
    if first.is_none() || core.span().is_none() {
        return;
    }
    NEWEST.with(|newest| match first.source == core.span().source {
        true => newest.borrow_mut().remove(&first),
        false => newest
            .borrow_mut()
            .insert(first, (coil.arms.downgrade(), core.clone())),
    });
}

/// Forgets the cores whose types have been freed.
pub(crate) fn sweep() {
    NEWEST.with(|newest| {
        newest
            .borrow_mut()
            .retain(|_, (arms, _)| arms.upgrade().is_some())
    });
}

/// Where a span lies in the newest text of the smallest core around it, if that has a newer text.
pub fn newest_span(span: Span) -> Option<Span> {
    let (arms, core) = NEWEST.with(|newest| {
        let newest = newest.borrow();
        let around = newest.iter().filter(|(core, _)| core.contains(span));
        let (_, (arms, core)) = around.min_by_key(|(core, _)| core.end - core.start)?;
        Some((arms.upgrade()?, core.clone()))
    })?;
    let (mut old, mut new) = (Vec::new(), Vec::new());
    arms.written()?.list_spans(&mut old);
    core.list_spans(&mut new);
    new.get(old.iter().position(|&other| other == span)?)
        .copied()
}
