//! A file's text, and the nearest thing to it that parses.

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use engine::lexer;
use rune::ast::Hoon;

use crate::mention::{line_around, next_code, open_brackets};

/// Stands in for what is being typed. It parses as an expression and as a structure.
const HOLE: &str = "!!";

pub(crate) struct Document {
    pub name: String,
    pub text: Rc<str>,
    parsed: OnceCell<Option<Parsed>>,
    /// The last text that parsed.
    earlier: Option<Parsed>,
}

#[derive(Clone)]
pub(crate) struct Parsed {
    pub text: Rc<str>,
    pub body: Hoon,
}

impl Document {
    pub fn new(name: &str, text: &str) -> Document {
        Document {
            name: name.to_owned(),
            text: text.into(),
            parsed: OnceCell::new(),
            earlier: None,
        }
    }

    pub fn replace(&mut self, text: &str) {
        self.earlier = self.parsed.take().flatten().or(self.earlier.take());
        self.text = text.into();
    }

    /// Takes the tree that a build of this text made, to spare a second parse.
    pub fn adopt(&self, body: &Hoon) {
        let (text, body) = (self.text.clone(), body.clone());
        self.parsed.get_or_init(|| Some(Parsed { text, body }));
    }

    pub fn is_script(&self) -> bool {
        self.name.ends_with(".dojo")
    }

    pub fn parsed(&self) -> Option<&Parsed> {
        if self.parsed.get().is_none() {
            let parsed = self.parse(self.text.clone());
            // A parse that was stopped says nothing about the text.
            noun::limits::check().ok()?;
            self.parsed.get_or_init(|| parsed);
        }
        self.parsed.get()?.as_ref()
    }

    /// A tree in which to look for the names at `place`, and the place in it.
    pub fn parsed_near(&self, place: Range<usize>) -> Option<(Parsed, Range<usize>)> {
        if self.is_script() {
            return None;
        }
        if let Some(parsed) = self.parsed() {
            let start = next_code(&self.text, place.start);
            let place = if place.is_empty() {
                start..start
            } else {
                place
            };
            return Some((parsed.clone(), place));
        }
        let mended = self.mendings(&place).into_iter().find_map(|(text, at)| {
            let parsed = self.parse(text.into())?;
            Some((parsed, at))
        });
        let (parsed, at) = mended.or_else(|| self.in_earlier(place.start))?;
        let at = next_code(&parsed.text, at);
        Some((parsed, at..at + 1))
    }

    /// Texts that may parse where only the line of `place` is unfinished, each with the place.
    fn mendings(&self, place: &Range<usize>) -> Vec<(String, usize)> {
        let line = line_around(&self.text, place.start);
        let in_wing = |c: char| u8::try_from(c).is_ok_and(lexer::is_name_byte) || ".:^".contains(c);
        let lead = self.text[line.start..place.start].trim_end_matches(in_wing);
        let tail = self.text[place.start..line.end].trim_start_matches(in_wing);
        let closer = |open: &lexer::Token| match open.text {
            "(" => ')',
            "[" => ']',
            _ => '}',
        };
        let closers: String = open_brackets(lead).iter().rev().map(closer).collect();
        let lines = [
            (lead, format!("{HOLE}{tail}")),
            (lead, format!("{HOLE}{closers}")),
            (lead, format!("{HOLE}{closers}  {HOLE}")),
            ("", String::new()),
            ("", HOLE.to_owned()),
        ];
        let (above, below) = (&self.text[..line.start], &self.text[line.end..]);
        let text = |(lead, rest)| {
            (
                format!("{above}{lead}{rest}{below}"),
                line.start + str::len(lead),
            )
        };
        lines.into_iter().map(text).collect()
    }

    /// An offset in the last text that parsed: the same, or else where the two begin to differ.
    fn in_earlier(&self, offset: usize) -> Option<(Parsed, usize)> {
        let earlier = self.earlier.clone()?;
        let (old, new) = (earlier.text.bytes(), self.text.bytes());
        let same_start = old
            .clone()
            .zip(new.clone())
            .take_while(|(a, b)| a == b)
            .count();
        let same_end = old.rev().zip(new.rev()).take_while(|(a, b)| a == b).count();
        let from_end = self.text.len() - offset;
        let at = match offset > same_start && from_end <= same_end {
            true => earlier.text.len() - from_end,
            false => offset.min(same_start),
        };
        let at = earlier.text.floor_char_boundary(at);
        Some((earlier, at))
    }

    /// Each expression gets its file and line, which is how an arm is found again from a type.
    fn parse(&self, text: Rc<str>) -> Option<Parsed> {
        let stem = self.name.strip_suffix(".hoon").unwrap_or(&self.name);
        let options = rune::Options {
            path: stem
                .split('/')
                .chain(["hoon"])
                .map(noun::Atom::from)
                .collect(),
            debug: true,
            ..rune::Options::default()
        };
        let body = rune::parse_file(&*text, &options).ok()?.body;
        Some(Parsed { text, body })
    }
}
