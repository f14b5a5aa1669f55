//! Where a text came from, and a stretch of it.

use std::rc::Rc;

/// Where an input came from.
#[derive(Clone, Debug)]
pub struct Origin {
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
pub struct Place {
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
