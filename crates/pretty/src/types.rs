//! Shapes to the tanks that describe them (`+dial`).

use std::borrow::Cow;

use noun::{aura, limits};
use rustc_hash::FxHashSet;

use crate::Error;
use crate::shape::{Form, Loops, Shape};
use crate::tank::{Budget, CELL, FACE, Kind, Marks, Style, Tank};

pub(crate) static CORE: Marks = Marks::rose(" ", "<", ">");
static FORK: Marks = Marks::rose(" ", "?(", ")");
static LOOP: Marks = Marks::palm(".", "");

pub(crate) fn describe(shape: &Shape, loops: &Loops, budget: &mut Budget) -> Result<Tank, Error> {
    Describer {
        loops,
        budget,
        introduced: FxHashSet::default(),
    }
    .tank(shape)
}

struct Describer<'a> {
    loops: &'a Loops,
    budget: &'a mut Budget,
    /// The loops whose bodies have been written out.
    introduced: FxHashSet<usize>,
}

impl Describer<'_> {
    fn tank(&mut self, shape: &Shape) -> Result<Tank, Error> {
        self.budget.charge(0)?;
        limits::descend(|| match shape.form() {
            Form::Noun => self.leaf(&[b"*"]),
            Form::Void => self.leaf(&[b"#!"]),
            Form::Type => self.leaf(&[b"#t"]),
            Form::Path => self.leaf(&[b"/"]),
            Form::Tape => self.leaf(&[b"\"\""]),
            Form::Cords => self.leaf(&[b"*''"]),
            Form::Tapes => self.leaf(&[b"*\"\""]),
            Form::Atom(aura) => self.leaf(&[b"@", aura]),
            Form::Constant(aura, value) => {
                let mut text = vec![b'%'];
                aura::write_atom(aura, value, &mut text)?;
                self.budget.charge(text.len())?;
                Ok(Tank::styled(text, Style::Constant))
            }
            Form::Cell(..) => Ok(Tank::group(&CELL, self.each(shape.parts().collect())?)),
            Form::Fork(options) => Ok(Tank::group(&FORK, self.each(options.iter().collect())?)),
            Form::Core(..) => self.core(shape),
            Form::Face(name, inner) => {
                self.budget.charge(name.len())?;
                Ok(Tank::group(
                    &FACE,
                    vec![Tank::styled(name.clone(), Style::Face), self.tank(inner)?],
                ))
            }
            Form::Holding(_, letters, item) => {
                let open = [letters.as_slice(), b"("].concat().into();
                let marks = Cow::Owned(Marks {
                    open,
                    ..FORK.clone()
                });
                Ok(Tank::new(Kind::Group(marks, vec![self.tank(item)?])))
            }
            Form::Loop(number) => self.looped(*number),
            Form::Named(name, _) => Ok(Tank::new(Kind::Cord(name.clone().into()))),
        })
    }

    fn leaf(&mut self, pieces: &[&[u8]]) -> Result<Tank, Error> {
        let text = pieces.concat();
        self.budget.charge(text.len())?;
        Ok(Tank::styled(text, Style::Type))
    }

    /// A loop's body is written at its last mention, so this goes from right to left.
    fn each(&mut self, shapes: Vec<&Shape>) -> Result<Vec<Tank>, Error> {
        let mut tanks = shapes
            .iter()
            .rev()
            .map(|shape| self.tank(shape))
            .collect::<Result<Vec<_>, _>>()?;
        tanks.reverse();
        Ok(tanks)
    }

    fn core(&mut self, mut shape: &Shape) -> Result<Tank, Error> {
        let mut items = Vec::new();
        while let Form::Core(label, payload) = shape.form() {
            items.push(self.leaf(&[label.as_bytes()])?);
            shape = payload;
        }
        items.push(self.tank(shape)?);
        Ok(Tank::group(&CORE, items))
    }

    fn looped(&mut self, number: usize) -> Result<Tank, Error> {
        let mut name = vec![b'#'];
        aura::write_atom(b"ud", &(number as u64).into(), &mut name)?;
        if !self.introduced.insert(number) {
            return self.leaf(&[&name]);
        }
        let body = self.loops.get(&number).ok_or(Error::Mismatch)?;
        Ok(Tank::group(
            &LOOP,
            vec![self.leaf(&[b"^", &name])?, self.tank(body)?],
        ))
    }
}
