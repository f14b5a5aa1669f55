//! Tanks: text with the places where it may break (`$tank`).

use std::borrow::Cow;
use std::rc::Rc;

use noun::limits::{self, Stop};

/// Text as bytes, since a tape need not be UTF-8.
pub(crate) type Text = Cow<'static, [u8]>;

/// What a leaf shows, for colouring. It changes no layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Number,
    Text,
    /// A `%term`, a flag, `~` or another constant.
    Constant,
    Ship,
    Time,
    Face,
    Type,
}

/// A document that is printed on one line if it fits, and one item a line if not.
#[derive(Clone)]
pub struct Tank(Rc<Node>);

struct Node {
    /// Its length in bytes on one line.
    width: usize,
    kind: Kind,
}

pub(crate) enum Kind {
    Leaf(Text, Option<Style>),
    /// A leaf whose noun is a bare cord.
    Cord(Text),
    Group(Cow<'static, Marks>, Vec<Tank>),
}

/// The punctuation of a group.
#[derive(Clone)]
pub(crate) struct Marks {
    pub separator: Text,
    pub open: Text,
    /// Makes the group a `%palm`, which steps back when tall. It follows `open` on one line only.
    pub flat_open: Option<Text>,
    pub close: Text,
}

const fn text(text: &'static str) -> Text {
    Cow::Borrowed(text.as_bytes())
}

impl Marks {
    pub const fn rose(separator: &'static str, open: &'static str, close: &'static str) -> Marks {
        Marks {
            separator: text(separator),
            open: text(open),
            flat_open: None,
            close: text(close),
        }
    }

    pub const fn palm(separator: &'static str, open: &'static str) -> Marks {
        Marks {
            separator: text(separator),
            open: text(open),
            flat_open: Some(text("")),
            close: text(""),
        }
    }
}

pub(crate) static CELL: Marks = Marks::rose(" ", "[", "]");
pub(crate) static FACE: Marks = Marks::palm("=", "");
pub(crate) static PATH: Marks = Marks::rose("/", "/", "");

impl Tank {
    pub fn leaf(text: impl Into<Vec<u8>>) -> Tank {
        Tank::new(Kind::Leaf(text.into().into(), None))
    }

    /// A group that is bracketed when tall (`%rose`).
    pub fn rose(separator: &str, open: &str, close: &str, items: Vec<Tank>) -> Tank {
        let [separator, open, close] = [separator, open, close].map(|mark| Vec::from(mark).into());
        Tank::new(Kind::Group(
            Cow::Owned(Marks {
                separator,
                open,
                flat_open: None,
                close,
            }),
            items,
        ))
    }

    pub(crate) fn styled(text: impl Into<Vec<u8>>, style: Style) -> Tank {
        Tank::new(Kind::Leaf(text.into().into(), Some(style)))
    }

    pub(crate) fn group(marks: &'static Marks, items: Vec<Tank>) -> Tank {
        Tank::new(Kind::Group(Cow::Borrowed(marks), items))
    }

    pub(crate) fn new(kind: Kind) -> Tank {
        let width = match &kind {
            Kind::Leaf(text, _) | Kind::Cord(text) => text.len(),
            Kind::Group(marks, items) => {
                let brackets = marks.open.len() + marks.flat_open().len() + marks.close.len();
                let separators = marks.separator.len() * items.len().saturating_sub(1);
                items
                    .iter()
                    .map(Tank::width)
                    .fold(brackets + separators, usize::saturating_add)
            }
        };
        Tank(Rc::new(Node { width, kind }))
    }

    pub(crate) fn kind(&self) -> &Kind {
        &self.0.kind
    }

    pub(crate) fn width(&self) -> usize {
        self.0.width
    }
}

impl Marks {
    pub fn flat_open(&self) -> &[u8] {
        self.flat_open.as_deref().unwrap_or_default()
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        if let Kind::Group(_, items) = &mut self.kind {
            limits::with_stack(|| items.clear());
        }
    }
}

/// How much more a printer may build. Nouns and types share parts, so a small one can stand for
/// more text than any machine holds.
#[derive(Clone, Copy)]
pub(crate) struct Budget {
    bytes: usize,
}

impl Budget {
    /// Roughly what a tank takes in memory, beside its text.
    const PER_TANK: usize = 128;

    pub const FULL: Budget = Budget { bytes: 256 << 20 };

    pub fn of_tanks(count: usize) -> Budget {
        Budget {
            bytes: count.saturating_mul(Budget::PER_TANK),
        }
    }

    pub fn is_spent(self) -> bool {
        self.bytes == 0
    }

    /// Pays for one tank with this much text of its own.
    pub fn spend(&mut self, text_bytes: usize) {
        self.bytes = self
            .bytes
            .saturating_sub(text_bytes.saturating_add(Budget::PER_TANK));
    }

    /// Like [`Budget::spend`], but fails once nothing is left.
    pub fn charge(&mut self, text_bytes: usize) -> Result<(), Stop> {
        self.spend(text_bytes);
        if self.is_spent() {
            Err(Stop::Size)
        } else {
            limits::check()
        }
    }
}
