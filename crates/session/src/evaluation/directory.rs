//! The working directory, for which `%` stands. As on a ship, it is the binding `dir`.

use builder::Vase;
use desk::{Beam, ClayPath, Desk};
use engine::vase::library_type;
use engine::{Event, Failure, Kind, literal};
use pretty::Tank;

use crate::subject::Subject;

pub(crate) const NAME: &str = "dir";

pub(crate) fn current(subject: &Subject, event: &Event) -> Beam {
    let bound = subject.get(NAME).and_then(|it| read(&it.vase, event));
    bound.unwrap_or_else(|| top(event))
}

fn top(event: &Event) -> Beam {
    Beam {
        ship: literal::spell("p", &event.our),
        desk: "base".to_owned(),
        case: literal::spell("da", &event.now),
        path: ClayPath::default(),
    }
}

/// A short path is filled up from the top of `%base`, and revision 0 stands for the present.
fn read(value: &Vase, event: &Event) -> Option<Beam> {
    let (given, top) = (ClayPath::from_noun(&value.value)?, top(event));
    let filling = top
        .whole()
        .parts()
        .to_vec()
        .into_iter()
        .skip(given.parts().len());
    let mut beam = Beam::read(&ClayPath::new(given.parts().iter().cloned().chain(filling)))?;
    if beam.case == "0" {
        beam.case = top.case;
    }
    Some(beam)
}

/// What Dojo says of a new directory, if the value names one.
pub(crate) fn announce(value: &Vase, desk: &Desk, event: &Event) -> Result<Tank, Failure> {
    let is_path = builder::nests(&library_type("path")?, &value.ty)?;
    let Some(beam) = read(value, event).filter(|_| is_path) else {
        let message = "`dir` is Dojo's working directory, so it takes a path into a desk";
        return Err(Failure::new(Kind::Desk, message)
            .hint("`=dir %/lib` changes it and `=dir` goes back; for a value, pick another name")
            .line("dojo: failed to process input"));
    };
    let failure = if beam.ship != top(event).ship {
        Failure::needs_ship("another ship's desk")
    } else if !desk.answers_to(&beam.desk) {
        desk.unknown(&beam.desk)
    } else if !beam.path.parts().is_empty() && desk.paths_under(&beam.path)?.is_empty() {
        let message = format!("the desk has no file under {}", beam.path.printed());
        Failure::new(Kind::Desk, message)
    } else {
        let words = ["=%".to_owned(), beam.whole().printed()];
        return Ok(Tank::rose(" ", "", "", words.map(Tank::leaf).into()));
    };
    Err(failure.line("dojo: dir does not exist"))
}
