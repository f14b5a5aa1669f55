//! What `.^` reads: Clay's part from the desk, and the other vanes' from whoever has them.

use std::cell::RefCell;
use std::rc::Rc;

use builder::{Type, Vase};
use engine::{Failure, Kind, literal};
use noun::{Atom, Noun, limits, treap};

use crate::cares::typed;
use crate::desk::Desk;
use crate::path::{Beam, ClayPath};
use crate::refusal::{needs_more, refusal};

/// One `.^`.
pub struct Request {
    /// The vane's letter and the care: `gx`, `j`.
    pub view: String,
    pub ship: Atom,
    /// A desk, or for Gall an agent.
    pub desk: String,
    /// The aura and value of the revision: `da` and a date.
    pub case: (String, Atom),
    /// The rest of the path.
    pub path: Noun,
}

/// Answers for the vanes other than Clay, and what Clay is asked about no desk.
pub type Vanes = Rc<dyn Fn(&Request) -> Result<Vase, Failure>>;

#[derive(Clone)]
pub struct Namespace {
    pub desk: Desk,
    pub our: Atom,
    pub now: Atom,
    pub vanes: Option<Vanes>,
}

impl Namespace {
    /// Does some work with `.^` answered. One that has no answer ends the work, whatever `+mule`
    /// stands round it, and its failure is the outer one.
    pub fn run<T>(
        &self,
        work: impl FnOnce() -> Result<T, Failure>,
    ) -> Result<Result<T, Failure>, Failure> {
        let unanswered = Rc::new(RefCell::new(None));
        let (namespace, slot) = (self.clone(), unanswered.clone());
        let handler = move |reference: &Noun, path: &Noun| {
            limits::descend(|| namespace.answer(reference, path)).map_err(|failure| {
                let (reference, path) = (reference.clone(), path.clone());
                let error = failure
                    .stop
                    .map_or(nock::Error::Scry { reference, path }, Into::into);
                slot.replace(Some(failure));
                error
            })
        };
        match (
            nock::with_scry_handler(Rc::new(handler), work),
            unanswered.take(),
        ) {
            (Err(ended), Some(mut failure)) if failure.stop.is_none() => {
                let place = &mut failure.diagnostic.place;
                *place = place.take().or(ended.diagnostic.place);
                Err(failure)
            }
            (result, _) => Ok(result),
        }
    }

    fn answer(&self, reference: &Noun, path: &Noun) -> Result<Noun, Failure> {
        let request = request(path)?;
        let answer = self.read(&request)?;
        let wanted = reference.tail().and_then(Type::from_noun);
        let wanted =
            wanted.ok_or_else(|| Failure::new(Kind::Crash, "this scry asks for no type"))?;
        if builder::nests(&wanted, &answer.ty)? {
            return Ok(answer.value);
        }
        let hint = format!("it is {}", pretty::sketch(&answer.ty));
        let message = "the answer to this `.^` is not of the type that it asks for";
        Err(Failure::new(Kind::Crash, message)
            .hint(hint)
            .line("arvo: scry-lost"))
    }

    /// The answer to a request, with its type.
    pub fn read(&self, request: &Request) -> Result<Vase, Failure> {
        match (
            request.view.strip_prefix('c'),
            request.desk.as_str(),
            &self.vanes,
        ) {
            (Some("d"), ..) => {
                let names = self.desk.names();
                typed(
                    "(set desk)",
                    treap::set_from(names.iter().map(|it| it.as_str().into())),
                )
            }
            (None, _, Some(vanes)) | (_, "", Some(vanes)) => vanes(request),
            (None, ..) | (_, "", _) => {
                Err(Failure::needs_ship(&format!("`.^` with %{}", request.view)))
            }
            (Some(care), ..) => self.clay(care, request),
        }
    }

    fn clay(&self, care: &str, request: &Request) -> Result<Vase, Failure> {
        if request.ship != self.our {
            return Err(Failure::needs_ship("reading another ship's desk"));
        }
        let (aura, case) = &request.case;
        if aura == "da" && case.to_ubig() > self.now.to_ubig() {
            return Err(refusal("this path's date is in the future").hint("use `(scot %da now)`"));
        }
        let path = ClayPath::from_noun(&request.path);
        let path = path.ok_or_else(|| refusal("a part of this path is not text"))?;
        // To Clay, a desk that does not exist is empty, and so is any desk at revision 0.
        let is_here = self.desk.answers_to(&request.desk);
        let is_empty = !is_here || aura == "ud" && case.is_zero();
        match care {
            "w" if is_empty => typed("cass:clay", Noun::cell(0, 0)),
            "w" => typed("cass:clay", Noun::cell(1 + self.desk.revision(), &self.now)),
            "t" if is_empty => typed("(list path)", Noun::NULL),
            "u" if is_empty => typed("?", false.into()),
            "y" if is_empty => typed("arch", Noun::cell(0, 0)),
            "z" if is_empty => typed("@uvI", Noun::NULL),
            _ if !is_here => Err(self.desk.unknown(&request.desk)),
            _ if is_empty => Err(refusal("a desk has no files at revision 0")),
            _ => match (self.desk.read(care, &path)?, care) {
                (Some(cage), _) => Ok(cage.vase),
                (None, "b" | "e") => Err(refusal(format!(
                    "the path of %c{care} is one mark, as in %/txt"
                ))),
                (None, "c" | "f") => Err(refusal(format!(
                    "the path of %c{care} is two marks, as in %/txt/mime"
                ))),
                (None, _) => Err(ClayPath::check(path.parts())
                    .map_or_else(refusal, |()| self.desk.missing(&path))),
            },
        }
    }
}

impl Desk {
    /// The failure for a desk's name that this one does not answer to.
    pub fn unknown(&self, name: &str) -> Failure {
        needs_more(format!("there is no desk %{name} here")).hint(format!(
            "this one answers to %{}",
            self.names().join(" and %")
        ))
    }
}

/// `+de-omen`
fn request(path: &Noun) -> Result<Request, Failure> {
    let read = || {
        let [view, ship, desk, case, rest] = path.as_tuple()?;
        let beam = Beam::from_noun(&Noun::list([ship, desk, case].map(Noun::clone)))?;
        let mut parts = rest.items();
        let is_path = !parts.any(Noun::is_cell) && parts.rest().is_null();
        Some(Request {
            view: view.as_atom().filter(|_| is_path)?.text(),
            ship: literal::read(&beam.ship)?.1,
            case: literal::read(&beam.case)?,
            desk: beam.desk,
            path: rest.clone(),
        })
    };
    read().ok_or_else(|| {
        let message = "the path of a `.^` must start with a vane, a ship, a desk and a revision";
        Failure::new(Kind::Crash, message)
            .hint("`%` and `/===` stand for the last three, as in `.^(? %cu %/sys/kelvin)`")
    })
}
