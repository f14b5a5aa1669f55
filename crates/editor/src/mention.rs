//! A name as it stands in a text, which need not parse.

use std::ops::Range;

use engine::lexer::{self, Class, Token};

/// The runes whose first word is a new name.
const NAMING_RUNES: [&str; 6] = ["++", "+$", "=/", "=;", "=^", "=*"];

#[derive(Clone)]
pub(crate) struct Mention<'a> {
    text: &'a str,
    pub range: Range<usize>,
}

impl<'a> Mention<'a> {
    /// The name that the cursor is in, or just after.
    pub fn at(text: &'a str, offset: usize) -> Option<Self> {
        let mut near = Self::all(text).take_while(|it| it.range.start <= offset);
        near.find(|it| offset <= it.range.end)
    }

    /// Every name, but those in comments, paths and the plain parts of strings.
    pub fn all(text: &'a str) -> impl Iterator<Item = Self> {
        let names = lexer::tokens(text).flat_map(|token| match token.class {
            Class::Name => std::iter::once(token.start..token.start + token.text.len()).collect(),
            Class::Text if token.text.starts_with('"') => interpolated(token),
            _ => Vec::new(),
        });
        let mentions = names.map(move |range| Mention { text, range });
        mentions.filter(|it| !it.before().ends_with('/'))
    }

    /// The place where a name is about to be typed.
    pub fn unfinished(text: &'a str, range: Range<usize>) -> Self {
        Mention { text, range }
    }

    pub fn name(&self) -> &'a str {
        &self.text[self.range.clone()]
    }

    pub fn before(&self) -> &'a str {
        &self.text[..self.range.start]
    }

    pub fn after(&self) -> &'a str {
        &self.text[self.range.end..]
    }

    /// How many matches its `^`s pass over.
    pub fn skips(&self) -> usize {
        self.before().len() - self.before().trim_end_matches('^').len()
    }

    /// What it is looked up in, as written: the `.b:c` of `a.b:c`.
    pub fn rest(&self) -> &'a str {
        let after = self.after();
        if !after.starts_with(['.', ':']) {
            return "";
        }
        let in_wing = |byte: &u8| lexer::is_name_byte(*byte) || b".:^+<>$,&|".contains(byte);
        let rest = &after[..after.bytes().take_while(in_wing).count()];
        let rest = rest.split("::").next().unwrap_or_default();
        rest.trim_end_matches(['.', ':', ',', '>', '&', '|'])
    }

    /// Whether it makes a name, as in `name=@` or `=/  name`, and does not use one.
    pub fn binds(&self) -> bool {
        self.after().starts_with('=') || self.follows(&NAMING_RUNES)
    }

    pub fn names_arm(&self) -> bool {
        self.follows(&NAMING_RUNES[..2])
    }

    fn follows(&self, runes: &[&str]) -> bool {
        let before = self.before().trim_end_matches([' ', '(']);
        before.len() < self.before().len() && runes.iter().any(|rune| before.ends_with(rune))
    }
}

/// The names between the braces of a tape.
fn interpolated(tape: Token) -> Vec<Range<usize>> {
    let mut names = Vec::new();
    for (open, _) in tape.text.match_indices('{') {
        let inside = tape.text[open + 1..].split(['{', '}', '"']).next();
        let inside = inside.filter(|_| !tape.text[..open].ends_with('\\'));
        for token in lexer::tokens(inside.unwrap_or_default()).filter(|it| it.class == Class::Name)
        {
            let start = tape.start + open + 1 + token.start;
            names.push(start..start + token.text.len());
        }
    }
    names
}

/// Where the code after an offset starts, past space and comments.
pub(crate) fn next_code(text: &str, offset: usize) -> usize {
    let is_code = |token: &Token| token.class != Class::Comment && !token.text.trim().is_empty();
    let found = lexer::tokens(&text[offset..]).find(is_code);
    found.map_or(text.len(), |token| offset + token.start)
}

/// The line that holds an offset, without its end.
pub(crate) fn line_around(text: &str, offset: usize) -> Range<usize> {
    let start = text[..offset].rfind('\n').map_or(0, |at| at + 1);
    start
        ..text[offset..]
            .find('\n')
            .map_or(text.len(), |at| offset + at)
}

/// The brackets that are still open at the end of a text, outermost first.
pub(crate) fn open_brackets(text: &str) -> Vec<Token<'_>> {
    let mut open = Vec::new();
    for token in lexer::tokens(text) {
        match token.class {
            Class::Open => open.push(token),
            Class::Close => drop(open.pop()),
            _ => {}
        }
    }
    open
}
