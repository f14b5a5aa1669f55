//! Shows a build's progress and failures. An error that stops many files is shown once.

use std::collections::HashSet;
use std::io::{self, IsTerminal};

use colored::Colorize;
use session::report::safe;

use crate::commands::batch::verdict::{Verdict, write_indented, write_summary};
use crate::exit::Exit;
use crate::terminal::{indicator, json, signals, streams};

pub(super) struct Built {
    pub verdict: Verdict,
    /// The imported file in which its error lies.
    pub culprit: Option<String>,
}

#[derive(Default)]
pub(super) struct Report {
    json: bool,
    total: usize,
    built: usize,
    failed: usize,
    /// Each thread meets a library's errors and notes anew.
    shown: HashSet<String>,
    /// Errors of imports, with their files. Most are shown when that file's turn comes.
    owed: Vec<(String, String)>,
}

impl Report {
    pub fn new(total: usize, json: bool) -> Self {
        let report = Self {
            json,
            total,
            ..Self::default()
        };
        report.show_progress();
        report
    }

    pub fn add(
        &mut self,
        Built {
            mut verdict,
            culprit,
        }: Built,
    ) {
        // A build that Ctrl-C cut short has no verdict.
        if signals::interrupted() {
            return;
        }
        self.built += usize::from(verdict.ok);
        self.failed += usize::from(!verdict.ok);
        verdict.notes.retain(|note| self.shown.insert(note.clone()));
        if self.json {
            return json::write_line(&verdict);
        }
        verdict.write_asides();
        if let Some(culprit) = culprit {
            write_heading(&format!("{} (needs {culprit})", verdict.file));
            self.owed
                .extend(verdict.drawn.pop().map(|error| (culprit, error)));
        } else if !verdict.ok {
            write_heading(&verdict.file);
            verdict.drawn.iter().for_each(|it| write_indented(it));
            self.shown.extend(verdict.drawn);
        }
        self.show_progress();
    }

    pub fn finish(mut self) -> Exit {
        indicator::hide();
        if signals::interrupted() {
            return Exit::Interrupted;
        }
        for (file, error) in self.owed {
            if self.shown.insert(error.clone()) {
                streams::out(format!("in {}:", safe(&file)));
                write_indented(&error);
            }
        }
        if !self.json {
            write_summary(self.built, "built", self.failed);
        }
        if self.failed == 0 {
            Exit::Success
        } else {
            Exit::Failed
        }
    }

    fn show_progress(&self) {
        if !self.json && io::stderr().is_terminal() {
            let done = self.built + self.failed;
            indicator::say(&format!(
                "building, {done} of {} (Ctrl-C stops it)",
                self.total
            ));
        }
    }
}

fn write_heading(text: &str) {
    streams::out(format!("{} {}", "FAILED ".red().bold(), safe(text)));
}
