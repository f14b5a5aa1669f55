//! Finds a call's callee and hands it its parameters: by a link, or else by building the subject.

use std::iter::Peekable;
use std::rc::Rc;
use std::slice::Iter;

use noun::Noun;

use super::stack::Frame;
use crate::cache;
use crate::code::Code;
use crate::operand::Slot;
use crate::site::{Link, Pass, Piece, Site};

/// The callee, with its parameters put above the caller's frame.
#[inline(always)]
pub(super) fn prepare(site: &Site, frame: Frame) -> Rc<Code> {
    let formula = frame.read(&site.formula).id();
    for link in site.links.borrow().iter() {
        if link.formula == formula && follow(link, site, frame).is_some() {
            return link.callee.clone();
        }
    }
    prepare_without_link(site, frame)
}

#[inline(always)]
fn follow(link: &Link, site: &Site, mut own: Frame) -> Option<()> {
    let mut theirs = own.above(site.below);
    for step in &link.steps {
        #[cfg(test)]
        crate::tests::note_pass(step);
        match *step {
            Pass::Expect { of, path, id } => {
                _ = path.follow(own.get(of)).filter(|found| found.id() == id)?
            }
            Pass::Require { of, path } => _ = path.follow(own.get(of))?,
            Pass::Part { to, of, path } => match path.follow(own.get(of)) {
                Some(part) => theirs.fill(to, part.clone()),
                None => {
                    theirs.release(0, to.pair());
                    return None;
                }
            },
            Pass::Constant { to, ref constant } => theirs.fill(to, constant.clone()),
            Pass::Build { to, axis, first } => {
                theirs.fill(
                    to,
                    build(axis, &mut site.pieces[first..].iter().peekable(), own),
                );
            }
            Pass::Copy { to, from } => theirs.fill(to, own.get(from).clone()),
            Pass::Move { to, from } => theirs.fill(to, own.take(from)),
            Pass::Release(slot) => drop(own.take(slot)),
        }
    }
    Some(())
}

#[inline(never)]
fn prepare_without_link(site: &Site, mut frame: Frame) -> Rc<Code> {
    let subject = build(1, &mut site.pieces.iter().peekable(), frame);
    let callee = cache::versions_of(frame.read(&site.formula)).choose(&subject, Some(site));
    site.spent.iter().for_each(|&slot| drop(frame.take(slot)));
    hand_over(subject, &callee, frame.above(site.below));
    callee
}

/// Fills a new frame for code that accepts `subject`.
pub(super) fn hand_over(subject: Noun, code: &Code, mut frame: Frame) {
    for (pair, &axis) in code.terms.parameters.iter().enumerate() {
        let parameter = subject.at(axis).expect("the code accepted the subject");
        frame.fill(Slot::owned(pair), parameter.clone());
    }
}

/// The part of a subject at `axis`, which begins with the next piece.
#[inline(never)]
fn build(axis: u64, pieces: &mut Peekable<Iter<Piece>>, frame: Frame) -> Noun {
    match pieces.next_if(|(at, _)| *at == axis) {
        Some((_, piece)) => frame.read(piece).clone(),
        None => Noun::cell(
            build(2 * axis, pieces, frame),
            build(2 * axis + 1, pieces, frame),
        ),
    }
}
