//! Tanks and tapes to and from their nouns.

use std::borrow::Cow;

use noun::limits::{self, Stop};
use noun::{Atom, Noun};

use crate::Error;
use crate::tank::{Budget, Kind, Marks, Tank};

/// The tape with these bytes.
pub fn tape_from(bytes: &[u8]) -> Result<Noun, Stop> {
    limits::reserve(bytes.len().saturating_mul(4 * size_of::<Noun>()))?;
    Ok(bytes
        .iter()
        .rev()
        .fold(Noun::NULL, |rest, &byte| Noun::cell(u64::from(byte), rest)))
}

/// The bytes of a tape. An item wider than a byte gives all of its bytes, as when Dojo prints it.
pub(crate) fn tape_bytes(tape: &Noun) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    for item in list_items(tape)? {
        match item.as_atom().ok_or(Error::Mismatch)? {
            atom if atom.bit_len() <= 8 => bytes.push(atom.as_u64().unwrap_or_default() as u8),
            atom => {
                limits::check()?;
                atom.with_bytes(|wide| bytes.extend(wide));
            }
        }
    }
    Ok(bytes)
}

/// The items of a list that ends in null.
pub(crate) fn list_items(list: &Noun) -> Result<noun::Items<'_>, Error> {
    let mut walk = list.items();
    walk.by_ref().count();
    if walk.rest().is_null() {
        Ok(list.items())
    } else {
        Err(Error::Mismatch)
    }
}

impl Tank {
    /// Decodes a `$tank` noun.
    pub fn from_noun(noun: &Noun) -> Result<Tank, Error> {
        decode(noun, &mut { Budget::FULL })
    }

    /// The `$tank` noun.
    pub fn to_noun(&self) -> Result<Noun, Stop> {
        let (marks, items) = match self.kind() {
            Kind::Cord(text) => return Ok(Atom::from_bytes(text).into()),
            Kind::Leaf(text, _) => return Ok(Noun::cell("leaf", tape_from(text)?)),
            Kind::Group(marks, items) => (marks, items),
        };
        let (tag, ending) = match &marks.flat_open {
            Some(flat_open) => (
                "palm",
                Noun::cell(tape_from(flat_open)?, tape_from(&marks.close)?),
            ),
            None => ("rose", tape_from(&marks.close)?),
        };
        let marks = Noun::tuple([
            tape_from(&marks.separator)?,
            tape_from(&marks.open)?,
            ending,
        ]);
        let items = limits::descend(|| {
            items
                .iter()
                .map(Tank::to_noun)
                .collect::<Result<Vec<_>, _>>()
        })?;
        Ok(Noun::tuple([tag.into(), marks, Noun::list(items)]))
    }
}

fn decode(noun: &Noun, budget: &mut Budget) -> Result<Tank, Error> {
    let mut tape = |tape: &Noun| {
        let bytes = tape_bytes(tape)?;
        budget.charge(bytes.len())?;
        Ok::<_, Error>(Cow::Owned(bytes))
    };
    let Some((tag, body)) = noun.as_cell() else {
        let text = noun.as_atom().map(Atom::to_bytes).unwrap_or_default();
        budget.charge(text.len())?;
        return Ok(Tank::new(Kind::Cord(text.into())));
    };
    if *tag == Noun::from("leaf") {
        return Ok(Tank::new(Kind::Leaf(tape(body)?, None)));
    }
    let (marks, items) = body.as_cell().ok_or(Error::Mismatch)?;
    let [separator, open, ending] = marks.as_tuple().ok_or(Error::Mismatch)?;
    let (flat_open, close) = match ending.as_cell() {
        Some((flat_open, close)) if *tag == Noun::from("palm") => (Some(tape(flat_open)?), close),
        _ if *tag == Noun::from("rose") => (None, ending),
        _ => return Err(Error::Mismatch),
    };
    let marks = Marks {
        separator: tape(separator)?,
        open: tape(open)?,
        flat_open,
        close: tape(close)?,
    };
    let items = limits::descend(|| {
        list_items(items)?
            .map(|item| decode(item, budget))
            .collect()
    })?;
    Ok(Tank::new(Kind::Group(Cow::Owned(marks), items)))
}
