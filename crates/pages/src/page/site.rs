//! Writing other output under an example.

use desk::text::Edit;

use super::block::{Markup, PageLine};
use super::tags;

/// Where an example lies in its file: enough to write other output under it.
#[derive(Clone, Debug)]
pub(crate) struct Site {
    pub(crate) markup: Markup,
    pub(crate) prompt_start: usize,
    pub(crate) indent: String,
    pub(crate) input_end: usize,
}

impl Site {
    /// The edit that puts `new` in the place of the output lines `old`.
    pub(crate) fn rewrite(&self, text: &str, old: &[PageLine], new: &[String]) -> Edit {
        let (line_break, escape): (String, fn(&str) -> String) = match self.markup {
            Markup::Html { line_break } => (line_break.into(), tags::escape),
            Markup::None | Markup::Comment => {
                // A margin repeats on each line: `>` and `::` as they are, a list's mark as spaces.
                let before = &text[..self.prompt_start];
                let margin = before.rsplit('\n').next().unwrap_or_default().chars();
                let repeat = |it| {
                    if matches!(it, '>' | ':' | '\t') {
                        it
                    } else {
                        ' '
                    }
                };
                let line_break = std::iter::once('\n').chain(margin.map(repeat)).collect();
                (line_break, str::to_string)
            }
        };
        let indented = |line: &String| escape(format!("{}{line}", self.indent).trim_end());
        let new: Vec<String> = new.iter().map(indented).collect();
        let end = old.last().map_or(self.input_end, |line| line.span.end);
        let (start, lead) = match old.first() {
            _ if new.is_empty() => (self.input_end, ""),
            Some(first) => (first.span.start, ""),
            None => (self.input_end, line_break.as_str()),
        };
        let mut replacement = format!("{lead}{}", new.join(&line_break));
        if let Markup::Html { .. } = self.markup {
            replacement.extend(tags::lasting(&text[start..end]));
        }
        Edit {
            range: start..end,
            text: replacement,
        }
    }
}
