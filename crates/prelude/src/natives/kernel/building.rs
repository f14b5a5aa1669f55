//! The builder as the arms of `+ut`, and the expansions of `+ap` and `+ax`.

use builder::{Access, Type};
use nock::{Crash, Error};
use noun::Noun;
use noun::limits::Stop;
use rune::ast::{Hoon, Limb, Spec};

use super::{DOOR_SAMPLE, SAMPLE, SAMPLE_HEAD, SAMPLE_TAIL, atom, is_yes, part};

pub(super) fn mint(core: &Noun) -> Result<Noun, Error> {
    let (subject, goal) = (type_at(core, DOOR_SAMPLE)?, type_at(core, SAMPLE_HEAD)?);
    let hoon = Hoon::from_noun(part(core, SAMPLE_TAIL)?);
    let (ty, formula) = builder::compile(&subject, &goal, &hoon).map_err(crash)?;
    Ok(Noun::cell(ty.to_noun(), formula))
}

pub(super) fn play(core: &Noun) -> Result<Noun, Error> {
    let hoon = Hoon::from_noun(part(core, SAMPLE)?);
    type_noun(builder::infer(&type_at(core, DOOR_SAMPLE)?, &hoon))
}

pub(super) fn nest(core: &Noun) -> Result<Noun, Error> {
    let (need, have) = (type_at(core, DOOR_SAMPLE)?, type_at(core, SAMPLE_TAIL)?);
    let nests = match is_yes(core, SAMPLE_HEAD)? {
        true => builder::require_nest(&need, &have).map(|()| true),
        false => builder::nests(&need, &have),
    };
    nests.map(Noun::from).map_err(crash)
}

pub(super) fn miss(core: &Noun) -> Result<Noun, Error> {
    let (ours, theirs) = (type_at(core, DOOR_SAMPLE)?, type_at(core, SAMPLE)?);
    builder::disjoint(&ours, &theirs)
        .map(Noun::from)
        .map_err(crash)
}

pub(super) fn peek(core: &Noun) -> Result<Noun, Error> {
    let (whole, axis) = (type_at(core, DOOR_SAMPLE)?, atom(core, SAMPLE_TAIL)?);
    type_noun(builder::peek(&whole, access_at(core, SAMPLE_HEAD)?, axis))
}

/// An arm that makes a type from the door's type and another.
pub(super) fn combine(
    core: &Noun,
    operation: fn(&Type, &Type) -> Result<Type, builder::Error>,
) -> Result<Noun, Error> {
    type_noun(operation(
        &type_at(core, DOOR_SAMPLE)?,
        &type_at(core, SAMPLE)?,
    ))
}

pub(super) fn fish(core: &Noun) -> Result<Noun, Error> {
    builder::fish(&type_at(core, DOOR_SAMPLE)?, atom(core, SAMPLE)?).map_err(crash)
}

pub(super) fn repo(door: &Noun) -> Result<Noun, Error> {
    type_noun(type_at(door, SAMPLE)?.expand())
}

pub(super) fn slab(core: &Noun) -> Result<Noun, Error> {
    let (name, subject) = (atom(core, 26)?, type_at(core, 27)?);
    let wing = [Limb::Name(name.clone())];
    builder::finds(&subject, access_at(core, SAMPLE_HEAD)?, &wing)
        .map(Noun::from)
        .map_err(crash)
}

pub(super) fn open(door: &Noun) -> Result<Noun, Error> {
    let hoon = Hoon::from_noun(part(door, SAMPLE)?);
    Ok(hoon.expand().map_err(crash)?.unwrap_or(&hoon).to_noun())
}

pub(super) fn example(door: &Noun) -> Result<Noun, Error> {
    let spec = Spec::from_noun(part(door, SAMPLE)?);
    Ok(spec.example().map_err(crash)?.to_noun())
}

fn type_at(core: &Noun, axis: u64) -> Result<Type, Error> {
    Type::from_noun(part(core, axis)?).ok_or_else(Error::crash)
}

fn access_at(core: &Noun, axis: u64) -> Result<Access, Error> {
    match atom(core, axis)?.to_bytes().as_slice() {
        b"read" => Ok(Access::Read),
        b"rite" => Ok(Access::Write),
        b"both" => Ok(Access::Both),
        b"free" => Ok(Access::Free),
        _ => Err(Error::crash()),
    }
}

fn type_noun(ty: Result<Type, builder::Error>) -> Result<Noun, Error> {
    ty.map(|ty| ty.to_noun()).map_err(crash)
}

/// A failed build as a crash with the same lines. A limit stays a limit, which no Hoon can catch.
fn crash(error: impl Into<builder::Error>) -> Error {
    let error = error.into();
    let trace = || {
        let tanks = pretty::error_tanks(&error)?;
        let frames = tanks.iter().rev().map(|tank| {
            let trap = Noun::cell(Noun::cell(1, tank.to_noun()?), Noun::NULL);
            Ok(("mean".into(), trap))
        });
        frames.collect::<Result<_, Stop>>()
    };
    match error.stop().map_or_else(trace, Err) {
        Ok(trace) => Error::Crash(Crash { trace, site: None }),
        Err(stop) => stop.into(),
    }
}
