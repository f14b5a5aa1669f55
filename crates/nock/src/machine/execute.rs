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
    // Just before the running code. A loop that went back by an offset would wait to load that.
    let mut entry = cursor.moved(-1);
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
    // The operations that often follow another, each with those that often follow it.
    macro_rules! run {
        (IfOther) => { run!(Op::IfOther { a, ref constant, jump } => jump_if!(!frame.get(a).same(constant), jump)) };
        (IfUnequal) => { run!(Op::IfUnequal { a, b, jump } => jump_if!(frame.get(a) != frame.get(b), jump)) };
        (IfSame) => { run!(Op::IfSame { a, ref constant, jump } => jump_if!(frame.get(a).same(constant), jump)) };
        (IfEqual) => { run!(Op::IfEqual { a, b, jump } => jump_if!(frame.get(a) == frame.get(b), jump)) };
        (IfNotBelow) => { run!(Op::IfNotBelow { a, b, jump } => compare!(words!(a, constant b), >=, jump)) };
        (IfAtom) => { run!(Op::IfAtom { test, jump } => jump_if!(!frame.get(test).is_cell(), jump)) };
        (Copy) => { run!(Op::Copy { to, from } => set!(to, frame.own(from))) };
        (Increment) => {
            run!(Op::Increment { to, of } => match frame.get(of).as_direct().and_then(|word| Noun::direct(word + 1)) {
                Some(product) => frame.set(to, product),
                None => set!(to, attempt!(jobs::increment(frame.get(of)))),
            })
        };
        (Recurse) => {
            run!(Op::Recurse { to, from, below, size } => {
                set!(to, frame.own(from));
                check!();
                frame = frame_above!(below, size);
                frame.open(cursor.moved(1), None);
                cursor = entry;
                then!(IfOther, IfNotBelow, IfSame);
            })
        };
        (Repeat) => {
            run!(Op::Repeat { to, from, kept, dirty } => {
                set!(to, frame.own(from));
                frame.release(kept.into(), dirty.into());
                check!();
                if let Op::Mark { mark } = *cursor.moved(1).op() {
                    note_mark!(mark);
                }
                cursor = entry;
                then!(IfSame, IfEqual, Increment);
            })
        };
        (Again) => {
            run!(Op::Again { mark } => {
                check!();
                note_mark!(mark);
                cursor = entry;
                then!(IfSame, IfEqual);
            })
        };
        (Return) => {
            run!(Op::Return { product, dirty } => {
                let product = frame.own(product);
                frame.release(0, dirty.into());
                frame.replace_code(None);
                cursor = frame.landing();
                let Op::Land { to, below, jump } = *cursor.op() else {
                    return Ok(product);
                };
                (frame, entry) = (frame.below(below), cursor.moved(jump));
                frame.set(to, product);
            })
        };
        ($pattern:pat => $work:expr) => {
            if let $pattern = *cursor.op() {
                #[cfg(test)]
                crate::tests::note_op(cursor.op());
                $work
            }
        };
    }
    // Runs the next operation at once if it is one of these, for a comparison in place of the table.
    macro_rules! then {
        ($($likely:ident),*) => {
            match cursor.moved(1).op() {
                $(Op::$likely { .. } => {
                    cursor = cursor.moved(1);
                    run!($likely);
                })*
                _ => {}
            }
        };
    }
    let add = |a: u64, b: u64| Some(a + b);
    loop {
        #[cfg(test)]
        crate::tests::note_op(cursor.op());
        match *cursor.op() {
            Op::View { to, ref constant } => frame.set_view(to, constant),
            Op::Head { to, of } => {
                view!(to, frame.get(of).head());
                then!(IfOther, IfUnequal, Copy);
            }
            Op::Tail { to, of } => {
                view!(to, frame.get(of).tail());
                then!(IfOther, IfAtom, Copy);
            }
            Op::Part { to, of, path } => {
                view!(to, path.follow(frame.get(of)));
                then!(IfOther, IfAtom, Copy);
            }

            Op::Set { to, ref constant } => set!(to, constant.clone()),
            Op::Copy { .. } => run!(Copy),
            Op::Cons { to, head, tail } => {
                set!(to, Noun::cell(frame.own(head), frame.own(tail)));
                then!(Return);
            }
            Op::ConsAfter { to, ref head, tail } => set!(to, Noun::cell(head, frame.own(tail))),
            Op::ConsBefore { to, head, ref tail } => set!(to, Noun::cell(frame.own(head), tail)),
            Op::Increment { .. } => {
                run!(Increment);
                then!(Again, Repeat, Return);
            }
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
            Op::IfAtom { .. } => run!(IfAtom),
            Op::IfEqual { .. } => {
                run!(IfEqual);
                then!(Repeat, Increment);
            }
            Op::IfUnequal { .. } => run!(IfUnequal),
            Op::IfSame { .. } => run!(IfSame),
            Op::IfOther { .. } => run!(IfOther),
            Op::IfLacks { a, ref expected, jump } => {
                let found = expected.0.follow(frame.get(a));
                jump_if!(!found.is_some_and(|found| found.same(&expected.1)), jump);
            }
            Op::IfJet { ref call, answer, jump } => {
                jump_if!(attempt!(jobs::ask_jet(call, frame)) == answer, jump);
            }

            Op::Add { to, a, b } => {
                arithmetic!(to, words!(a, b), add);
                then!(Return);
            }
            Op::AddWord { to, a, b } => arithmetic!(to, words!(a, constant b), add),
            Op::Subtract { to, a, b } => arithmetic!(to, words!(a, b), u64::checked_sub),
            Op::SubtractWord { to, a, b } => {
                arithmetic!(to, words!(a, constant b), u64::checked_sub);
                then!(Recurse, Again, Copy);
            }
            Op::Apply { to, a, b, apply } => arithmetic!(to, words!(a, b), |a, b| on_words(apply, a, b)),
            Op::ApplyToWord { to, a, b, apply } => arithmetic!(to, words!(a, constant b), |a, b| on_words(apply, a, b)),
            Op::IfLess { a, b, jump } => compare!(words!(a, b), <, jump),
            Op::IfNotLess { a, b, jump } => compare!(words!(a, b), >=, jump),
            Op::IfBelow { a, b, jump } => compare!(words!(a, constant b), <, jump),
            Op::IfNotBelow { .. } => run!(IfNotBelow),

            Op::Call { ref site } => {
                check!();
                let callee = calls::prepare(site, frame);
                frame = frame_above!(site.below, callee.size);
                entry = Cursor::start(&callee.ops).moved(-1);
                frame.open(cursor.moved(1), Some(callee));
                cursor = entry;
            }
            Op::TailCall { ref site } => {
                check!();
                let callee = calls::prepare(site, frame);
                frame.slide(site.below, callee.terms.parameters.len());
                frame = frame_above!(0, callee.size);
                note_mark!(site.mark);
                entry = Cursor::start(&callee.ops).moved(-1);
                // This may free the code that `site` is in.
                frame.replace_code(Some(callee));
                cursor = entry;
            }
            Op::Recurse { .. } => run!(Recurse),
            Op::Repeat { .. } => run!(Repeat),
            Op::Again { .. } => run!(Again),
            Op::Return { .. } => run!(Return),
            Op::Crash | Op::Land { .. } | Op::Mark { .. } => attempt!(Err(crash())),
        }
        cursor = cursor.moved(1);
    }
}
