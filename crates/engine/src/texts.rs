//! The texts that spans point into, so that a later crash can show an earlier input or a file.
//!
//! A span holds only a number, since formulas carry it. The number finds its text for as long as
//! someone holds the [`Text`].

use std::cell::RefCell;
use std::collections::{HashMap, VecDeque};
use std::rc::Rc;

use rune::Repaired;
use rune::ast::Span;

use crate::place::{Origin, Place};

/// How many finished inputs stay on record. The builder may answer a repeated expression from its
/// memo, with the spans of the first time.
const PASSING_INPUTS: usize = 256;

/// The largest id that a crash site can carry.
const MAX_ID: u32 = (1 << 24) - 1;

/// Keeps a text on record until its last clone is dropped.
#[derive(Clone)]
pub struct Text(Rc<Id>);

struct Id(u32);

#[derive(Clone)]
struct Record {
    /// The text as the user wrote it.
    whole: Place,
    /// What its spans point into, where it needed a repair.
    repaired: Option<Rc<Repaired>>,
    is_file: bool,
}

/// A text as the parser read it, after any repair.
pub(crate) struct Parsed {
    pub id: u32,
    pub text: Rc<str>,
    /// Whether it is a file of a desk, and not an input.
    pub is_file: bool,
}

#[derive(Default)]
struct Index {
    last_id: u32,
    records: HashMap<u32, Record>,
    passing: VecDeque<Text>,
}

thread_local! {
    static INDEX: RefCell<Index> = RefCell::default();
}

impl Text {
    /// Records a text that is about to be parsed.
    pub fn new(origin: Origin, text: &str) -> Text {
        let whole = Place {
            file: origin.file,
            binding: None,
            first_line: origin.first_line,
            text: text.into(),
            start: 0,
            end: 0,
        };
        INDEX.with_borrow_mut(|index| {
            // Id 0 is left to the library.
            index.last_id = index.last_id % MAX_ID + 1;
            let record = Record {
                whole,
                repaired: None,
                is_file: false,
            };
            index.records.insert(index.last_id, record);
            Text(Rc::new(Id(index.last_id)))
        })
    }

    pub fn of_file(name: &str, text: &str) -> Text {
        let file = Some(name.to_owned());
        let first_line = 1;
        let text = Text::new(Origin { file, first_line }, text);
        text.change(|record| record.is_file = true);
        text
    }

    /// The `source` of its spans.
    pub fn id(&self) -> u32 {
        self.0.0
    }

    /// The whole of it.
    pub fn span(&self) -> Span {
        let length = parsed(self.id()).map_or(0, |parsed| parsed.text.len());
        Span {
            source: self.id(),
            start: 0,
            end: length as u32,
        }
    }

    /// Says that its spans point into this repair of it.
    pub fn set_repaired(&self, repaired: &Repaired) {
        self.change(|record| record.repaired = Some(Rc::new(repaired.clone())));
    }

    /// Says that it is the input that bound this name.
    pub fn set_binding(&self, name: &str) {
        self.change(|record| record.whole.binding = Some(name.to_owned()));
    }

    /// Lets go of an input's text once many more have passed.
    pub fn linger(self) {
        let oldest = INDEX.with_borrow_mut(|Index { passing, .. }| {
            passing.push_back(self);
            (passing.len() > PASSING_INPUTS).then(|| passing.pop_front())
        });
        drop(oldest);
    }

    fn change(&self, change: impl FnOnce(&mut Record)) {
        INDEX.with_borrow_mut(|index| index.records.get_mut(&self.id()).map(change));
    }
}

impl Drop for Id {
    fn drop(&mut self) {
        // When the thread ends, the index may go first.
        let _ = INDEX.try_with(|index| index.borrow_mut().records.remove(&self.0));
    }
}

/// The text of a file of a desk, as it was last read.
pub(crate) fn newest_of(name: &str) -> Option<Place> {
    let is_it = |(_, it): &(&u32, &Record)| it.is_file && it.whole.file.as_deref() == Some(name);
    INDEX.with_borrow(|index| {
        let (_, record) = index
            .records
            .iter()
            .filter(is_it)
            .max_by_key(|(id, _)| **id)?;
        Some(record.whole.clone())
    })
}

pub(crate) fn parsed(id: u32) -> Option<Parsed> {
    let record = INDEX.with_borrow(|index| index.records.get(&id).cloned())?;
    let repaired = record
        .repaired
        .map(|repaired| repaired.text.as_str().into());
    Some(Parsed {
        id,
        text: repaired.unwrap_or(record.whole.text),
        is_file: record.is_file,
    })
}

/// The place of a span, if its text is on record.
pub fn locate(span: Span) -> Option<Place> {
    let Record {
        whole, repaired, ..
    } = INDEX.with_borrow(|index| index.records.get(&span.source).cloned())?;
    let [start, end] = [span.start, span.end].map(|offset| match &repaired {
        Some(repaired) => repaired.offset_in(&whole.text, offset as usize),
        None => offset as usize,
    });
    let last = whole.text.trim_end_matches(['\n', '\r']).len();
    let start = whole.text.floor_char_boundary(start.min(last));
    let end = whole.text.ceil_char_boundary(end.clamp(start, last));
    Some(Place {
        start,
        end,
        ..whole
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_is_on_record_for_as_long_as_it_is_held() {
        let text = Text::of_file("lib/a.hoon", "one\ntwo");
        let span = Span {
            source: text.id(),
            start: 4,
            end: 7,
        };
        let holder = text.clone();
        drop(text);
        let place = locate(span).unwrap();
        assert_eq!((place.line(), place.marked()), (2, "two"));
        drop(holder);
        assert!(locate(span).is_none());
    }
}
