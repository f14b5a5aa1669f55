//! Khan, through which an agent has `%spider` run a thread.

use builder::{Type, Vase};
use engine::{Cage, Failure, vase};
use noun::{Atom, Noun};
use rune::ast::Shape;

use crate::card::{Deal, Dock, Sign, read_cage};
use crate::duct::{Duct, Move};
use crate::event::Event;
use crate::state::SPIDER;
use crate::words::{self, path};
use crate::{files, spider};

/// Subscribes to a new thread's result, and starts it: from a file with its arguments, or from steps.
pub(crate) fn launch(
    event: &mut Event,
    duct: Duct,
    (name, beak): (&Atom, Noun),
    (file, what): (Option<Atom>, Noun),
) -> Result<(), Failure> {
    let (mark, spec, what) = match file {
        Some(file) => ("spider-start", spider::START, Noun::cell(file, what)),
        None => ("spider-inline", spider::INLINE, what),
    };
    let order = Noun::tuple([Noun::NULL, Noun::cell(0, name), beak, what]);
    let watch = Deal::Watch {
        path: spider::result_path(name),
        mark: None,
    };
    let dock = Dock {
        ship: event.world.our(),
        agent: SPIDER.into(),
    };
    let sap = match duct {
        Duct::Prompt(_) => path(&["gall", "dojo"]),
        _ => path(&["khan"]),
    };
    for deal in [watch, Deal::poke(mark, &event.world.typed(spec, order)?)] {
        event
            .caused
            .push(Move::Deal(duct.clone(), dock.clone(), sap.clone(), deal));
    }
    Ok(())
}

/// `%fard`, `%fyrd` and `%lard`
pub(super) fn start(
    event: &mut Event,
    duct: &Duct,
    kind: &str,
    fields: &Noun,
) -> Result<(), Failure> {
    let malformed = || words::malformed("a task for Khan");
    let (bear, rest) = fields.as_cell().ok_or_else(malformed)?;
    let beak = match bear.as_atom() {
        Some(desk) => event.world.beak(desk, &event.now),
        None => bear.clone(),
    };
    let (mut result_mark, mut thread) = (None, (None, rest.clone()));
    if kind != "lard" {
        let (file, (mark, what)): (Atom, (Atom, Noun)) =
            Shape::decode(rest).ok_or_else(malformed)?;
        thread = (Some(file), what.clone());
        if kind == "fyrd" {
            let (given, value): (Atom, Noun) = Shape::decode(&what).ok_or_else(malformed)?;
            let argument = vase::with_face("u", event.world.desk.validate(&given.text(), &value)?);
            let null = Vase {
                ty: Type::constant("n", 0),
                value: Noun::NULL,
            };
            (thread.1, result_mark) = (vase::slop(null, argument).to_noun(), Some(mark));
        }
    }
    let start = if kind == "lard" {
        "khan-lard--"
    } else {
        "khan-fyrd--"
    };
    let name = spider::thread_name(start, &event.entropy());
    let duct = Duct::Khan(duct.clone().into(), result_mark, name.clone());
    launch(event, duct, (&name, beak), thread)
}

/// What `%spider` tells Khan.
pub(crate) fn hear(
    event: &mut Event,
    asker: &Duct,
    mark: Option<&Atom>,
    sign: &Sign,
) -> Result<(), Failure> {
    let result = match sign {
        Sign::PokeAck(Some(tang)) | Sign::WatchAck(Some(tang)) => {
            event.world.log_all(&Noun::cell("khan-ack", tang))?;
            Noun::tuple([false.into(), sign.name().into(), tang.clone()])
        }
        Sign::Fact(cage) => match (read_cage(cage)?, mark) {
            (Cage { mark, vase }, _) if mark == "thread-fail".into() => {
                Noun::tuple([false.into(), mark.into(), vase.value])
            }
            (cage, None) => Noun::tuple([true.into(), "noun".into(), cage.vase.to_noun()]),
            (cage, Some(mark)) => {
                let converted = files::convert(&event.world.desk, &Cage::noun(cage.vase), mark)?;
                Noun::tuple([true.into(), mark.into(), converted.value])
            }
        },
        _ => return Ok(()),
    };
    let kind = if mark.is_some() { "avow" } else { "arow" };
    event.give(asker, "khan", Noun::cell(kind, result));
    Ok(())
}
