//! Vases and types to tanks, and tanks to tapes.

use builder::Type;
use nock::Error;
use noun::Noun;
use noun::limits::Stop;
use pretty::Tank;

use super::{atom_at, noun_at};

fn crash_on(error: impl Into<pretty::Error>) -> Error {
    match error.into() {
        pretty::Error::Stop(stop) => stop.into(),
        _ => Error::crash(),
    }
}

fn tank_at(core: &Noun, axis: u64) -> Result<Tank, Error> {
    Tank::from_noun(noun_at(core, axis)?).map_err(crash_on)
}

fn type_at(core: &Noun, axis: u64) -> Result<Type, Error> {
    Type::from_noun(noun_at(core, axis)?).ok_or_else(Error::crash)
}

fn flat_tape(tank: &Tank) -> Result<Noun, Error> {
    Ok(pretty::tape_from(&pretty::flat_styled(tank)?.bytes)?)
}

fn vase_tank(core: &Noun) -> Result<Tank, Error> {
    pretty::value(&type_at(core, 12)?, noun_at(core, 13)?).map_err(crash_on)
}

pub(super) fn flat(core: &Noun) -> Result<Noun, Error> {
    flat_tape(&tank_at(core, 6)?)
}

pub(super) fn wash(core: &Noun) -> Result<Noun, Error> {
    let column = |axis| {
        let column = atom_at(core, axis)?
            .as_u64()
            .and_then(|column| usize::try_from(column).ok());
        Ok::<_, Error>(column.unwrap_or(usize::MAX))
    };
    let lines = pretty::render_strictly(&tank_at(core, 13)?, column(24)?, column(25)?)?;
    let lines = lines.map_err(|reason| Error::mean(reason.into()))?;
    let tapes: Result<Vec<_>, Stop> = lines
        .iter()
        .map(|line| pretty::tape_from(&line.bytes))
        .collect();
    Ok(Noun::list(tapes?))
}

pub(super) fn sell(core: &Noun) -> Result<Noun, Error> {
    Ok(vase_tank(core)?.to_noun()?)
}

pub(super) fn text(core: &Noun) -> Result<Noun, Error> {
    flat_tape(&vase_tank(core)?)
}

pub(super) fn skol(core: &Noun) -> Result<Noun, Error> {
    Ok(pretty::type_tank(&type_at(core, 6)?)
        .map_err(crash_on)?
        .to_noun()?)
}
