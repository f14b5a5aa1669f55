//! Sets runes out: wide where that is short, and else tall, with Hoon's backstep.

use std::rc::Rc;

use engine::Failure;
use noun::limits::{self, Stop};

/// A longer expression reads better tall, even where it would fit.
const LONGEST_WIDE: usize = 60;

/// An expression this short stays wide, however deep it stands.
const ALWAYS_WIDE: usize = 24;

const MAX_BYTES: usize = 16 << 20;

pub(super) type Written = Result<Form, Failure>;

/// A piece of Hoon, with both of its spellings.
#[derive(Clone)]
pub(super) struct Form(Rc<Node>);

struct Node {
    wide: Wide,
    tall: Option<Tall>,
    /// The length of the wide form.
    length: usize,
    /// Its wide form is only for places that take no other.
    prefers_tall: bool,
}

enum Wide {
    Text(String),
    Parts(Vec<Form>),
}

#[derive(Clone)]
struct Tall {
    symbol: &'static str,
    children: Vec<Form>,
    /// How many of those go on the rune's own line.
    beside: usize,
    rest: Rest,
}

#[derive(Clone)]
enum Rest {
    Nothing,
    /// Up to a `==`.
    Rows(Vec<Vec<Form>>),
    /// Up to a `--`.
    Arms(Vec<Vec<Form>>),
}

impl Drop for Node {
    fn drop(&mut self) {
        let parts = std::mem::replace(&mut self.wide, Wide::Parts(Vec::new()));
        limits::with_stack(|| drop((parts, self.tall.take())));
    }
}

pub(super) fn text(text: impl Into<String>) -> Form {
    let text = text.into();
    Form(Rc::new(Node {
        length: text.chars().count(),
        wide: Wide::Text(text),
        tall: None,
        prefers_tall: false,
    }))
}

/// Wide forms, one straight after another.
pub(super) fn joined(parts: impl Into<Vec<Form>>) -> Form {
    form(parts.into(), None)
}

/// Wide forms between brackets, with a space between each two.
pub(super) fn enclosed(open: &str, items: &[Form], close: &str) -> Form {
    joined([text(open), separated(items, " "), text(close)])
}

fn separated(items: &[Form], separator: &str) -> Form {
    let separator = text(separator);
    let parts = items.iter().flat_map(|it| [separator.clone(), it.clone()]);
    joined(parts.skip(1).collect::<Vec<_>>())
}

/// The rows of a rune in wide form: `a b c`, or `a 1, b 2`.
pub(super) fn wide_rows(rows: &[Vec<Form>]) -> Form {
    let is_pairs = rows.iter().any(|row| row.len() > 1);
    let rows: Vec<Form> = rows.iter().map(|row| separated(row, " ")).collect();
    separated(&rows, if is_pairs { ", " } else { " " })
}

fn form(parts: Vec<Form>, tall: Option<Tall>) -> Form {
    let is_core = matches!(
        &tall,
        Some(Tall {
            rest: Rest::Arms(_),
            ..
        })
    );
    Form(Rc::new(Node {
        length: (parts.iter()).fold(0, |sum, it| it.0.length.saturating_add(sum)),
        prefers_tall: is_core || parts.iter().any(|it| it.0.prefers_tall),
        wide: Wide::Parts(parts),
        tall,
    }))
}

fn regular(wide: &[Form], tall: Tall) -> Form {
    form(
        vec![text(tall.symbol), enclosed("(", wide, ")")],
        Some(tall),
    )
}

/// A rune with a fixed number of children.
pub(super) fn rune(symbol: &'static str, children: impl Into<Vec<Form>>) -> Form {
    let children = children.into();
    let beside = match symbol {
        "=/" | "=." | "=*" | "=?" | "=^" | ";<" | "~%" | "~&" | "~?" => children.len() - 1,
        _ => 1,
    };
    let tall = Tall {
        symbol,
        children: children.clone(),
        beside,
        rest: Rest::Nothing,
    };
    regular(&children, tall)
}

/// A rune whose children are followed by any number of rows.
pub(super) fn running(
    symbol: &'static str,
    children: impl Into<Vec<Form>>,
    rows: Vec<Vec<Form>>,
) -> Form {
    let children = children.into();
    let wide = [children.clone(), vec![wide_rows(&rows)]].concat();
    let beside = children.len();
    regular(
        &wide,
        Tall {
            symbol,
            children,
            beside,
            rest: Rest::Rows(rows),
        },
    )
}

/// A core has no wide form, but brackets with a space inside hold tall Hoon anywhere.
pub(super) fn core(symbol: &'static str, children: Vec<Form>, arms: Vec<Vec<Form>>) -> Form {
    let words = [
        vec![text(symbol)],
        children.clone(),
        arms.concat(),
        vec![text("--")],
    ]
    .concat();
    let wide = vec![text("[ "), separated(&words, "  "), text("  ]")];
    form(
        wide,
        Some(Tall {
            symbol,
            children,
            beside: 1,
            rest: Rest::Arms(arms),
        }),
    )
}

/// A child that is written in one way in wide form, and as rows up to a `==` in tall form.
pub(super) fn block(wide: Form, opening: &'static str, rows: Vec<Vec<Form>>) -> Form {
    let tall = Tall {
        symbol: opening,
        children: Vec::new(),
        beside: 0,
        rest: Rest::Rows(rows),
    };
    // Only a wide rune takes its wide form, so it is set tall wherever it can be.
    Form(Rc::new(Node {
        length: wide.0.length,
        wide: Wide::Parts(vec![wide]),
        tall: Some(tall),
        prefers_tall: true,
    }))
}

impl Form {
    /// The same rune, with an irregular wide form.
    pub fn or_wide(self, irregular: Form) -> Form {
        form(vec![irregular], self.0.tall.clone())
    }

    pub fn symbol(&self) -> Option<&'static str> {
        self.0.tall.as_ref().map(|tall| tall.symbol)
    }

    /// The last character of the wide form.
    pub fn last_character(&self) -> Option<char> {
        let mut form = self;
        loop {
            match &form.0.wide {
                Wide::Text(text) => return text.chars().last(),
                Wide::Parts(parts) => form = parts.last()?,
            }
        }
    }
}

pub(super) fn lines(form: &Form, width: usize) -> Result<Vec<String>, Stop> {
    let mut page = Page {
        text: String::new(),
        column: 0,
        width,
    };
    page.write(form)?;
    Ok(page.text.lines().map(str::to_owned).collect())
}

struct Page {
    text: String,
    column: usize,
    width: usize,
}

impl Page {
    fn put(&mut self, text: &str) -> Result<(), Stop> {
        self.text += text;
        self.column += text.chars().count();
        match self.text.len() > MAX_BYTES {
            true => Err(Stop::Size),
            false => limits::check(),
        }
    }

    fn start_line(&mut self, indent: usize) -> Result<(), Stop> {
        self.text.push('\n');
        self.column = 0;
        self.put(&" ".repeat(indent))
    }

    fn fits(&self, Form(node): &Form, column: usize) -> bool {
        let room = self
            .width
            .saturating_sub(column)
            .clamp(ALWAYS_WIDE, LONGEST_WIDE);
        node.tall.is_none() || !node.prefers_tall && node.length <= room
    }

    fn write(&mut self, form: &Form) -> Result<(), Stop> {
        match &form.0.tall {
            Some(tall) if !self.fits(form, self.column) => limits::descend(|| self.tall(tall)),
            _ => self.wide(form),
        }
    }

    fn wide(&mut self, form: &Form) -> Result<(), Stop> {
        match &form.0.wide {
            Wide::Text(text) => self.put(text),
            Wide::Parts(parts) => limits::descend(|| parts.iter().try_for_each(|it| self.wide(it))),
        }
    }

    fn tall(
        &mut self,
        Tall {
            symbol,
            children,
            beside,
            rest,
        }: &Tall,
    ) -> Result<(), Stop> {
        let indent = self.column;
        let is_last = matches!(rest, Rest::Nothing);
        self.put(symbol)?;
        let mut is_one_line = true;
        for (at, child) in children.iter().enumerate() {
            let fits = self.fits(child, self.column + 2);
            if at == 0 || at < *beside && is_one_line && fits {
                self.put("  ")?;
            } else {
                let later = children.len() - 1 - at;
                self.start_line(indent + if is_last { 2 * later } else { 4 })?;
            }
            is_one_line &= fits;
            self.write(child)?;
        }
        let (rows, margin, end) = match rest {
            Rest::Nothing => return Ok(()),
            Rest::Rows(rows) if children.is_empty() => (rows, 2 * symbol.len(), "=="),
            Rest::Rows(rows) => (rows, 2, "=="),
            Rest::Arms(arms) => (arms, 0, "--"),
        };
        for (at, row) in rows.iter().enumerate() {
            match at == 0 && children.is_empty() && end == "==" {
                true => self.put(&" ".repeat(symbol.len()))?,
                false => self.start_line(indent + margin)?,
            }
            self.row(row)?;
        }
        // Rows with no opening of their own belong to the rune before them.
        self.start_line(if symbol.is_empty() {
            indent.saturating_sub(4)
        } else {
            indent
        })?;
        self.put(end)
    }

    fn row(&mut self, row: &[Form]) -> Result<(), Stop> {
        let indent = self.column;
        for (at, item) in row.iter().enumerate() {
            match at {
                0 => {}
                _ if self.fits(item, self.column + 2) => self.put("  ")?,
                _ => self.start_line(indent + 2)?,
            }
            self.write(item)?;
        }
        Ok(())
    }
}
