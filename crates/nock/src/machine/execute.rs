//! What each operation does.

use std::hint::cold_path;

use noun::{Noun, limits};

use super::cursor::Cursor;
use super::stack::{Frame, Stack};
use super::{calls, crash, jobs, stopped};
use crate::Error;
use crate::code::{NO_MARK, Op};
use crate::jets::on_words;

/// Runs until the first call returns. An error comes with the frame and operation that met it.
#[inline(never)]
#[rustfmt::skip]
pub(super) fn execute(
    stack: &mut Stack,
    mut frame: Frame,
    mut cursor: Cursor,
) -> Result<Noun, (Box<Error>, Frame, Cursor)> {
    macro_rules! attempt {
        ($result:expr) => {
            match $result {
                Ok(value) => value,
                Err(error) => return Err((error, frame, cursor)),
            }
        };
    }
    macro_rules! set {
        ($to:expr, $product:expr) => {{
            let product = $product;
            frame.set($to, product);
        }};
    }
    macro_rules! view {
        ($to:expr, $part:expr) => {
            frame.set_view($to, attempt!($part.ok_or_else(crash)))
        };
    }
    macro_rules! jump_if {
        ($holds:expr, $jump:expr, else $skip:expr) => {
            if $holds {
                // Not because it is rare: this keeps it a branch, which can be predicted.
                cold_path();
                cursor = cursor.moved($jump);
            } else {
                cursor = cursor.moved($skip);
            }
        };
        ($holds:expr, $jump:expr) => { jump_if!($holds, $jump, else 0) };
    }
    macro_rules! words {
        ($a:expr, $b:expr) => { frame.get($a).as_direct().zip(frame.get($b).as_direct()) };
        ($a:expr, constant $b:expr) => { frame.get($a).as_direct().zip(Some(u64::from($b))) };
    }
    macro_rules! arithmetic {
        ($to:expr, $words:expr, $apply:expr) => {
            if let Some(product) = $words.and_then(|(a, b)| $apply(a, b)).and_then(Noun::direct) {
                frame.set($to, product);
                cursor = cursor.moved(1);
            }
        };
    }
    macro_rules! compare {
        ($words:expr, $holds:tt, $jump:expr) => {
            if let Some((a, b)) = $words {
                jump_if!(a $holds b, $jump, else 1);
            }
        };
    }
    macro_rules! check {
        () => { attempt!(limits::check().map_err(stopped)) };
    }
    // The stack may move, so what this gives must replace `frame`.
    macro_rules! frame_above {
        ($below:expr, $size:expr) => {
            attempt!(stack.make_room(frame.above($below), $size).map_err(stopped))
        };
    }
    macro_rules! note_mark {
        ($mark:expr) => {
            if $mark != NO_MARK {
                frame.set_mark($mark);
            }
        };
    }
    let add = |a: u64, b: u64| Some(a + b);
    loop {
        #[cfg(test)]
        crate::tests::note_op(cursor.op());
        match *cursor.op() {
            Op::View { to, ref constant } => frame.set_view(to, constant),
            Op::Head { to, of } => view!(to, frame.get(of).head()),
            Op::Tail { to, of } => view!(to, frame.get(of).tail()),
            Op::Part { to, of, path } => view!(to, path.follow(frame.get(of))),

            Op::Set { to, ref constant } => set!(to, constant.clone()),
            Op::Copy { to, from } => set!(to, frame.own(from)),
            Op::Cons { to, head, tail } => set!(to, Noun::cell(frame.own(head), frame.own(tail))),
            Op::ConsAfter { to, ref head, tail } => set!(to, Noun::cell(head, frame.own(tail))),
            Op::ConsBefore { to, head, ref tail } => set!(to, Noun::cell(frame.own(head), tail)),
            Op::Increment { to, of } => match frame.get(of).as_direct().and_then(|word| Noun::direct(word + 1)) {
                Some(product) => frame.set(to, product),
                None => set!(to, attempt!(jobs::increment(frame.get(of)))),
            },
            Op::IsCell { to, of } => set!(to, frame.get(of).is_cell().into()),
            Op::Equal { to, a, b } => set!(to, (frame.get(a) == frame.get(b)).into()),
            Op::Jet { to, ref call } => set!(to, attempt!(jobs::run_jet(call, frame))),
            Op::Update { to, of, ref call } => {
                let changed = frame.own(of);
                set!(to, attempt!(jobs::update(call, changed, frame)));
            }
            Op::Rare { to, a, b, ref job } => {
                set!(to, attempt!(jobs::perform(job, frame.get(a), frame.get(b))));
            }

            Op::Jump { jump } => cursor = cursor.moved(jump),
            Op::IfAnswer { test, answer, jump } => {
                jump_if!(attempt!(jobs::loobean(frame.get(test))) == answer, jump);
            }
            Op::IfCell { test, jump } => jump_if!(frame.get(test).is_cell(), jump),
            Op::IfAtom { test, jump } => jump_if!(!frame.get(test).is_cell(), jump),
            Op::IfEqual { a, b, jump } => jump_if!(frame.get(a) == frame.get(b), jump),
            Op::IfUnequal { a, b, jump } => jump_if!(frame.get(a) != frame.get(b), jump),
            Op::IfSame { a, ref constant, jump } => jump_if!(frame.get(a).same(constant), jump),
            Op::IfOther { a, ref constant, jump } => jump_if!(!frame.get(a).same(constant), jump),
            Op::IfLacks { a, ref expected, jump } => {
                let found = expected.0.follow(frame.get(a));
                jump_if!(!found.is_some_and(|found| found.same(&expected.1)), jump);
            }
            Op::IfJet { ref call, answer, jump } => {
                jump_if!(attempt!(jobs::ask_jet(call, frame)) == answer, jump);
            }

            Op::Add { to, a, b } => arithmetic!(to, words!(a, b), add),
            Op::AddWord { to, a, b } => arithmetic!(to, words!(a, constant b), add),
            Op::Subtract { to, a, b } => arithmetic!(to, words!(a, b), u64::checked_sub),
            Op::SubtractWord { to, a, b } => arithmetic!(to, words!(a, constant b), u64::checked_sub),
            Op::Apply { to, a, b, apply } => arithmetic!(to, words!(a, b), |a, b| on_words(apply, a, b)),
            Op::ApplyToWord { to, a, b, apply } => arithmetic!(to, words!(a, constant b), |a, b| on_words(apply, a, b)),
            Op::IfLess { a, b, jump } => compare!(words!(a, b), <, jump),
            Op::IfNotLess { a, b, jump } => compare!(words!(a, b), >=, jump),
            Op::IfBelow { a, b, jump } => compare!(words!(a, constant b), <, jump),
            Op::IfNotBelow { a, b, jump } => compare!(words!(a, constant b), >=, jump),

            Op::Call { ref site } => {
                check!();
                let callee = calls::prepare(site, frame);
                frame = frame_above!(site.below, callee.size);
                let landing = cursor.moved(1);
                cursor = Cursor::start(&callee.ops);
                frame.open(landing, Some(callee));
                continue;
            }
            Op::TailCall { ref site } => {
                check!();
                let callee = calls::prepare(site, frame);
                frame.slide(site.below, callee.terms.parameters.len());
                frame = frame_above!(0, callee.size);
                note_mark!(site.mark);
                cursor = Cursor::start(&callee.ops);
                // This may free the code that `site` is in.
                frame.replace_code(Some(callee));
                continue;
            }
            Op::Recurse { to, from, below, size, jump } => {
                set!(to, frame.own(from));
                check!();
                frame = frame_above!(below, size);
                frame.open(cursor.moved(1), None);
                cursor = cursor.moved(jump);
            }
            Op::Repeat { to, from, kept, dirty, jump } => {
                set!(to, frame.own(from));
                frame.release(kept.into(), dirty.into());
                check!();
                if let Op::Mark { mark } = *cursor.moved(1).op() {
                    note_mark!(mark);
                }
                cursor = cursor.moved(jump);
            }
            Op::Again { mark, jump } => {
                check!();
                note_mark!(mark);
                cursor = cursor.moved(jump);
            }
            Op::Return { product, dirty } => {
                let product = frame.own(product);
                frame.release(0, dirty.into());
                frame.replace_code(None);
                cursor = frame.landing();
                let Op::Land { to, below } = *cursor.op() else {
                    return Ok(product);
                };
                frame = frame.below(below);
                frame.set(to, product);
            }
            Op::Crash | Op::Land { .. } | Op::Mark { .. } => attempt!(Err(crash())),
        }
        cursor = cursor.moved(1);
    }
}
