//! The names that a page brings in without a prompt: in its code, and in its prose.

use std::collections::HashSet;

use engine::lexer;

use crate::page::{Format, Page, PageLine};
use crate::pattern::pattern;
use crate::shape;

/// How far from a name, in bytes, a sentence may say what it is.
const CUE_REACH: usize = 60;

#[derive(Default)]
pub(crate) struct Mentions {
    /// By `++` or `+$`.
    pub(crate) arms: HashSet<String>,
    /// By `=name`, by an import, by the path of a library, or by a sentence that says so.
    pub(crate) introduced: HashSet<String>,
    /// As code in a sentence.
    pub(crate) quoted: HashSet<String>,
    /// As any word of a sentence.
    pub(crate) words: HashSet<String>,
    /// `/+  *name` or `=,  name` brings in names that the page need not list.
    pub(crate) opens_a_library: bool,
}

impl Mentions {
    pub(crate) fn of(page: &Page, text: &str, format: Format) -> Self {
        let mut mentions = Self::default();
        for block in &page.blocks {
            for line in &block.lines {
                mentions.read_code(&line.text);
                if !block.is_code && shape::is_prose(line.text.trim_start_matches(['#', ' '])) {
                    mentions.read_prose(&line.text);
                }
            }
        }
        for quote in &page.quotes {
            mentions.read_code(&quote.text);
            mentions.read_quote(quote, text);
        }
        match format {
            // A source file's own arms are in reach, so one that is only spoken of is gone.
            Format::Hoon => Self {
                introduced: mentions.introduced,
                ..Self::default()
            },
            _ => mentions,
        }
    }

    fn read_code(&mut self, line: &str) {
        let line = line.trim_start();
        let name = |found: regex_lite::Captures| found[1].to_string();
        if line.starts_with('+') {
            let arm = pattern!(r"\A\+[+$] +([a-z][a-z0-9-]*)(\s|\z)");
            self.arms.extend(arm.captures(line).map(name));
        } else if let Some(imports) = line.strip_prefix("/+ ").or(line.strip_prefix("/- ")) {
            self.introduced
                .extend(lexer::words(imports).map(String::from));
            self.opens_a_library |= imports.contains('*');
        } else if line.starts_with(['=', '/']) {
            let face = pattern!(r"\A(?:=|/[=*~%$] +)([a-z][a-z0-9-]*)(\s|\z)");
            self.introduced.extend(face.captures(line).map(name));
        }
        if line.contains("lib/") || line.contains("sur/") {
            let path = pattern!(r"\b(?:lib|sur)/([a-z][a-z0-9-]*)");
            self.introduced.extend(path.captures_iter(line).map(name));
        }
    }

    fn read_prose(&mut self, line: &str) {
        let lower = line.to_lowercase();
        self.words.extend(lexer::words(&lower).map(String::from));
        if ["name", "call", "bound"]
            .iter()
            .any(|it| lower.contains(it))
        {
            let naming =
                pattern!(r#"\b(?:named?|called|call it|bound to) +["“'*_]+([a-z][a-z0-9-]*)"#);
            self.introduced
                .extend(naming.captures_iter(&lower).map(|it| it[1].to_string()));
        }
    }

    fn read_quote(&mut self, quote: &PageLine, text: &str) {
        let Some(found) = pattern!(r"\A[+$%.|]*([a-z][a-z0-9-]*)(\.hoon)?\z").captures(&quote.text)
        else {
            return;
        };
        let start = text.floor_char_boundary(quote.span.start.saturating_sub(CUE_REACH));
        let end = text.floor_char_boundary(quote.span.end + CUE_REACH);
        let stop = pattern!(r"[.:!?]\s|\n\s*\n|</p>");
        let before = stop.split(&text[start..quote.span.start]).last();
        let after = stop.split(&text[quote.span.end..end]).next();
        let cue = pattern!(
            r"(?i)\b(bind|bound|named|the name|called|call (it|th)|defin|import|load|sav(e|ing)|assum|suppos|pin(ned)?\b|stor(e|ing))"
        );
        if found.get(2).is_some()
            || [before, after]
                .into_iter()
                .flatten()
                .any(|it| cue.is_match(it))
        {
            self.introduced.insert(found[1].to_string());
        }
        self.quoted.insert(found[1].to_string());
    }
}
