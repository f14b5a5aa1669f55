//! The texts that spans point into, kept so that a later crash can show an earlier input.

use std::cell::RefCell;
use std::collections::{HashMap, VecDeque};
use std::rc::Rc;

use rune::Repaired;
use rune::ast::Span;

/// How many inputs that bound nothing stay on record. The builder may answer a repeated
/// expression from its memo, with the spans of the first time.
const PASSING_INPUTS: usize = 256;

/// The largest id that a crash site can carry.
const MAX_ID: u32 = (1 << 24) - 1;

/// Where an input came from.
#[derive(Clone, Debug)]
pub(crate) struct Origin {
    pub file: Option<String>,
    /// The line of `file` on which the input starts.
    pub first_line: usize,
}

impl Default for Origin {
    fn default() -> Origin {
        Origin {
            file: None,
            first_line: 1,
        }
    }
}

/// A stretch of a source text.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub file: Option<String>,
    /// The binding whose input this is, where that is not the input being answered.
    pub binding: Option<String>,
    pub first_line: usize,
    pub text: Rc<str>,
    pub start: usize,
    pub end: usize,
}

impl Place {
    /// The line of the start, from 1.
    pub fn line(&self) -> usize {
        self.first_line + self.text[..self.start].matches('\n').count()
    }

    /// The column of the start in characters, from 1.
    pub fn column(&self) -> usize {
        let before = self.text[..self.start]
            .rsplit('\n')
            .next()
            .unwrap_or_default();
        before.chars().count() + 1
    }

    /// The marked text.
    pub fn marked(&self) -> &str {
        &self.text[self.start..self.end]
    }

    /// The file or the earlier binding that holds the place.
    pub fn source_name(&self) -> Option<String> {
        self.file
            .clone()
            .or_else(|| Some(format!("={}", self.binding.as_ref()?)))
    }
}

#[derive(Clone)]
struct Text {
    /// The text as the user wrote it.
    whole: Place,
    /// What its spans point into, where it needed a repair.
    repaired: Option<Rc<Repaired>>,
}

#[derive(Default)]
struct Registry {
    last_id: u32,
    whole_texts: HashMap<u32, Text>,
    passing: VecDeque<u32>,
}

thread_local! {
    static REGISTRY: RefCell<Registry> = RefCell::default();
}

/// Records a whole file, and gives the id for its spans.
pub(crate) fn register(file: Option<String>, text: &str) -> u32 {
    let id = next_id();
    record(
        id,
        Origin {
            file,
            first_line: 1,
        },
        text,
        None,
    );
    id
}

/// An id for a text that is about to be parsed. Id 0 is left to the library.
pub(crate) fn next_id() -> u32 {
    REGISTRY.with_borrow_mut(|registry| {
        registry.last_id = registry.last_id % MAX_ID + 1;
        registry.last_id
    })
}

pub(crate) fn record(id: u32, origin: Origin, text: &str, repaired: Option<&Repaired>) {
    let Origin { file, first_line } = origin;
    let whole = Place {
        file,
        binding: None,
        first_line,
        text: text.into(),
        start: 0,
        end: 0,
    };
    let repaired = repaired.cloned().map(Rc::new);
    REGISTRY.with_borrow_mut(|registry| registry.whole_texts.insert(id, Text { whole, repaired }));
}

/// Ends an input: its text stays for good if it bound a name, and for a while otherwise.
pub(crate) fn retire(id: u32, binding: Option<&str>) {
    REGISTRY.with_borrow_mut(
        |Registry {
             whole_texts,
             passing,
             ..
         }| match binding {
            Some(name) => {
                whole_texts
                    .entry(id)
                    .and_modify(|text| text.whole.binding = Some(name.to_owned()));
            }
            None => {
                passing.push_back(id);
                if passing.len() > PASSING_INPUTS
                    && let Some(oldest) = passing.pop_front()
                {
                    whole_texts.remove(&oldest);
                }
            }
        },
    );
}

/// The place of a span, if its text is on record.
pub(crate) fn locate(span: Span) -> Option<Place> {
    let Text { whole, repaired } =
        REGISTRY.with_borrow(|registry| registry.whole_texts.get(&span.source).cloned())?;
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
