//! Nouns to tanks, as their shape directs (`+dish`).

use builder::Type;
use noun::{Noun, limits};

use crate::atoms::{atom_text, constant_text, quoted};
use crate::shape::{Container, Form, Loops, Outline, Shape};
use crate::tank::{Budget, CELL, FACE, Marks, PATH, Style, Tank};
use crate::tank_noun::{list_items, tape_bytes};
use crate::{Error, survey, types};

static LIST: Marks = Marks::rose(" ", "~[", "]");
static TREE: Marks = Marks::rose(" ", "{", "}");
static CORDS: Marks = Marks::rose(" ", "<|", "|>");
static TAPES: Marks = Marks::rose(" ", "<<", ">>");
static TYPE: Marks = Marks::palm("", "");

/// What to do once the budget is spent.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Excess {
    Fail,
    /// Write `...` for whatever is left.
    Elide,
}

pub(crate) fn show(
    outline: &Outline,
    noun: &Noun,
    budget: Budget,
    excess: Excess,
) -> Result<Tank, Error> {
    let mut printer = Printer {
        loops: &outline.loops,
        budget,
        excess,
    };
    printer.tank(&outline.root, noun)
}

type Printed = Result<Tank, Error>;

/// The loops entered since the printer last moved to another noun. To enter one twice gets nowhere.
struct Entered<'a> {
    number: usize,
    earlier: Option<&'a Entered<'a>>,
}

struct Printer<'a> {
    loops: &'a Loops,
    budget: Budget,
    excess: Excess,
}

impl Printer<'_> {
    fn tank(&mut self, shape: &Shape, noun: &Noun) -> Printed {
        self.tank_within(shape, noun, None)
    }

    fn tank_within(&mut self, shape: &Shape, noun: &Noun, entered: Option<&Entered>) -> Printed {
        if self.is_eliding() {
            return Ok(Tank::leaf("..."));
        }
        limits::descend(|| match shape.form() {
            Form::Void => Err(Error::Mismatch),
            Form::Noun => self.untyped(noun),
            Form::Atom(aura) => self.atom(aura, noun),
            Form::Constant(aura, value) if value.as_noun() == noun => {
                self.leaf(constant_text(aura, value)?, Style::Constant)
            }
            Form::Constant(..) => Err(Error::Mismatch),
            Form::Cell(..) => self.tuple(shape, noun),
            Form::Face(name, inner) => {
                let inner = self.tank_within(inner, noun, entered)?;
                let name = self.leaf(name.clone(), Style::Face)?;
                self.group(&FACE, vec![name, inner])
            }
            Form::Named(_, inner) => self.tank_within(inner, noun, entered),
            Form::Fork(options) => self.first_fit(options, noun, entered),
            Form::Loop(number) => {
                if std::iter::successors(entered, |e| e.earlier).any(|e| e.number == *number) {
                    return Err(Error::Mismatch);
                }
                let body = self.loops.get(number).ok_or(Error::Mismatch)?;
                self.tank_within(
                    body,
                    noun,
                    Some(&Entered {
                        number: *number,
                        earlier: entered,
                    }),
                )
            }
            Form::Holding(Container::List, _, item) => self.list(item, noun),
            Form::Holding(Container::Tree, _, item) => self.tree(item, noun),
            Form::Holding(Container::Unit, _, item) => self.unit(item, noun),
            Form::Tape => self.tape(noun),
            Form::Path => self.sequence(&PATH, list_items(noun)?, Self::bare_text),
            Form::Cords => self.sequence(&CORDS, list_items(noun)?, Self::bare_text),
            Form::Tapes => self.sequence(&TAPES, list_items(noun)?, Self::tape),
            Form::Core(..) => self.description(shape, self.loops),
            Form::Type => self.type_value(noun),
        })
    }

    fn is_eliding(&self) -> bool {
        self.excess == Excess::Elide && self.budget.is_spent()
    }

    fn pay(&mut self, text_bytes: usize) -> Result<(), Error> {
        match self.excess {
            Excess::Fail => self.budget.charge(text_bytes)?,
            Excess::Elide => self.budget.spend(text_bytes),
        }
        Ok(())
    }

    fn leaf(&mut self, text: Vec<u8>, style: Style) -> Printed {
        self.pay(text.len())?;
        Ok(Tank::styled(text, style))
    }

    fn group(&mut self, marks: &'static Marks, items: Vec<Tank>) -> Printed {
        self.pay(0)?;
        Ok(Tank::group(marks, items))
    }

    fn sequence<T>(
        &mut self,
        marks: &'static Marks,
        items: impl Iterator<Item = T>,
        mut print: impl FnMut(&mut Self, T) -> Printed,
    ) -> Printed {
        self.pay(0)?;
        let mut tanks = Vec::new();
        for item in items {
            if self.is_eliding() {
                tanks.push(Tank::leaf("..."));
                break;
            }
            tanks.push(print(self, item)?);
        }
        Ok(Tank::group(marks, tanks))
    }

    fn atom(&mut self, aura: &[u8], noun: &Noun) -> Printed {
        let (text, style) = atom_text(aura, noun.as_atom().ok_or(Error::Mismatch)?)?;
        self.leaf(text, style)
    }

    fn null(&mut self) -> Printed {
        self.leaf(b"~".into(), Style::Constant)
    }

    fn bare_text(&mut self, noun: &Noun) -> Printed {
        self.leaf(
            noun.as_atom().ok_or(Error::Mismatch)?.to_bytes(),
            Style::Text,
        )
    }

    fn tape(&mut self, noun: &Noun) -> Printed {
        self.leaf(quoted(&tape_bytes(noun)?, b"\"{"), Style::Text)
    }

    fn untyped(&mut self, noun: &Noun) -> Printed {
        if !noun.is_cell() {
            return self.atom(b"", noun);
        }
        let parts = std::iter::successors(Some(noun), |rest| rest.tail());
        limits::descend(|| {
            self.sequence(&CELL, parts, |p, rest| {
                p.untyped(rest.head().unwrap_or(rest))
            })
        })
    }

    fn tuple(&mut self, shape: &Shape, noun: &Noun) -> Printed {
        let (mut parts, mut rest) = (shape.parts().peekable(), noun);
        let paired = std::iter::from_fn(|| {
            let part = parts.next()?;
            if parts.peek().is_none() {
                return Some((part, Some(rest)));
            }
            let head = rest.head();
            rest = rest.tail().unwrap_or(rest);
            Some((part, head))
        });
        self.sequence(&CELL, paired, |p, (part, noun)| {
            p.tank(part, noun.ok_or(Error::Mismatch)?)
        })
    }

    /// The reference crashes where a text or path option meets a noun of another shape. Whether that
    /// option comes first can depend on the library's own source, so here it is just passed over.
    fn first_fit(&mut self, options: &[Shape], noun: &Noun, entered: Option<&Entered>) -> Printed {
        let budget = self.budget;
        for option in options {
            match self.tank_within(option, noun, entered) {
                Err(Error::Mismatch) => self.budget = budget,
                settled => return settled,
            }
        }
        Err(Error::Mismatch)
    }

    fn list(&mut self, item: &Shape, noun: &Noun) -> Printed {
        if noun.is_null() {
            return self.null();
        }
        let items = list_items(noun)?;
        self.sequence(&LIST, items, |p, noun| p.tank(item, noun))
    }

    fn unit(&mut self, item: &Shape, noun: &Noun) -> Printed {
        match noun.as_cell() {
            None if noun.is_null() => self.null(),
            Some((head, value)) if head.is_null() => {
                let items = vec![self.null()?, self.tank(item, value)?];
                self.group(&CELL, items)
            }
            _ => Err(Error::Mismatch),
        }
    }

    /// A tree's items from left to right.
    fn tree(&mut self, item: &Shape, noun: &Noun) -> Printed {
        let (mut next, mut postponed) = (noun, Vec::new());
        let values = std::iter::from_fn(|| {
            while !next.is_null() {
                let Some([value, left, right]) = next.as_tuple() else {
                    return Some(None);
                };
                postponed.push((value, right));
                next = left;
            }
            let (value, right) = postponed.pop()?;
            next = right;
            Some(Some(value))
        });
        self.sequence(&TREE, values, |p, value| {
            p.tank(item, value.ok_or(Error::Mismatch)?)
        })
    }

    fn description(&mut self, shape: &Shape, loops: &Loops) -> Printed {
        match types::describe(shape, loops, &mut self.budget) {
            Err(Error::Stop(_)) if self.is_eliding() => Ok(Tank::leaf("...")),
            described => described,
        }
    }

    fn type_value(&mut self, noun: &Noun) -> Printed {
        let outline = survey::outline(&Type::from_noun(noun).ok_or(Error::Mismatch)?)?;
        let items = vec![
            Tank::styled("#t/", Style::Type),
            self.description(&outline.root, &outline.loops)?,
        ];
        self.group(&TYPE, items)
    }
}
