//! What `dojo check` prints: differences, progress and a summary, or JSON lines.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use colored::{Color, Colorize};
use pages::{Finding, Verdict};
use serde::Serialize;
use session::report::safe;

use super::update::UpdateError;
use crate::exit::Exit;
use crate::terminal::difference::difference;
use crate::terminal::streams;

/// What came of one file.
pub(super) struct Checked {
    pub findings: Vec<Finding>,
    /// Whether its outdated output was rewritten, or why that failed.
    pub updated: Result<bool, UpdateError>,
}

#[derive(Serialize)]
struct Row<'a> {
    file: &'a str,
    line: usize,
    input: &'a str,
    verdict: &'static str,
    expected: &'a [String],
    actual: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    repaired: Option<&'a str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    updated: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    kept: Option<&'a str>,
}

/// The flags that bear on what is printed, and on the exit status.
#[derive(Default)]
pub(super) struct Wishes {
    pub json: bool,
    pub strict: bool,
    pub verbose: bool,
    pub update: bool,
    pub no_skips: bool,
}

#[derive(Default)]
pub(super) struct Report {
    wishes: Wishes,
    shows_progress: bool,
    files: usize,
    empty_files: usize,
    matching: usize,
    restyled: usize,
    wrong: usize,
    skipped: usize,
    repaired: usize,
    updated: usize,
    failed: bool,
    troubled: bool,
}

impl Report {
    pub(super) fn new(wishes: Wishes) -> Self {
        Self {
            wishes,
            ..Self::default()
        }
    }

    /// A file that could not be read or written. The other files are still checked.
    pub(super) fn trouble(&mut self, message: impl Display) {
        self.clear_progress();
        streams::complain(message);
        self.troubled = true;
    }

    /// `is_named` says that the command line gave this file, and not its folder.
    pub(super) fn file(&mut self, path: &Path, checked: &Checked, is_named: bool) {
        self.clear_progress();
        self.files += 1;
        let file = path.to_string_lossy();
        if checked.findings.is_empty() {
            self.empty_files += 1;
            let note = format!("{}: no examples found", safe(&file));
            match (is_named || self.wishes.verbose, self.wishes.json) {
                (true, true) => streams::err(note),
                (true, false) => streams::out(note),
                (false, _) => {}
            }
        }
        for finding in &checked.findings {
            let updated = matches!(checked.updated, Ok(true)) && finding.is_outdated();
            let kept = finding.kept.filter(|_| self.wishes.update);
            let fails = self.count(finding, updated);
            if self.wishes.json {
                streams::out(json_line(&file, finding, updated, kept));
            } else if fails || updated || self.wishes.verbose || reason_to_skip(finding).is_some() {
                describe(&file, finding, updated, kept)
                    .iter()
                    .for_each(streams::out);
            } else if let Some(why) = kept {
                let place = format!("{}:{}:", safe(&file), finding.line()).bold();
                streams::out(format!(
                    "{place} {}, not updated: {why}",
                    "restyled".yellow()
                ));
            }
        }
        if let Err(error) = &checked.updated {
            self.trouble(format!("cannot update {file}: {error}"));
        }
    }

    /// Counts an example, and tells whether it fails the run.
    fn count(&mut self, finding: &Finding, updated: bool) -> bool {
        let (count, fails) = match finding.verdict() {
            Verdict::Match => (&mut self.matching, false),
            Verdict::Restyled(_) => (&mut self.restyled, self.wishes.strict),
            Verdict::Wrong => (&mut self.wrong, true),
            Verdict::Skipped(_) => (&mut self.skipped, self.wishes.no_skips),
        };
        *count += 1;
        self.updated += usize::from(updated);
        self.repaired += usize::from(finding.repaired.is_some());
        let fails = (fails && !updated) || (self.wishes.strict && finding.repaired.is_some());
        self.failed |= fails;
        fails
    }

    pub(super) fn progress(&mut self, done: usize, total: usize) {
        if done < total && !self.wishes.json && io::stderr().is_terminal() {
            let text = format!("checked {done} of {total} files, {} wrong", self.wrong);
            // Progress is a courtesy: a terminal that refuses it loses nothing.
            self.shows_progress = write!(io::stderr(), "{}", text.dimmed()).is_ok();
        }
    }

    fn clear_progress(&mut self) {
        if std::mem::take(&mut self.shows_progress) {
            let _ = write!(io::stderr(), "\r\x1b[K");
        }
    }

    pub(super) fn finish(mut self) -> Exit {
        self.clear_progress();
        if !self.wishes.json && self.files > 0 {
            streams::out(self.summary());
        }
        let found_none = self.wishes.no_skips && self.files == self.empty_files;
        match (self.troubled, self.failed || found_none) {
            (true, _) => Exit::Usage,
            (_, true) => Exit::Failed,
            _ => Exit::Success,
        }
    }

    fn summary(&self) -> String {
        let counted = |n: usize, what: &str| format!("{n} {what}{}", if n == 1 { "" } else { "s" });
        let total = self.matching + self.restyled + self.wrong + self.skipped;
        let verdicts = [
            (self.matching, "match", Color::Green),
            (self.restyled, "restyled", Color::Yellow),
            (self.wrong, "wrong", Color::Red),
            (self.skipped, "skipped", Color::Cyan),
        ];
        let verdicts = verdicts.map(|(count, name, colour)| match count {
            0 => format!("0 {name}"),
            _ => format!("{count} {name}").color(colour).to_string(),
        });
        let (examples, files) = (counted(total, "example"), counted(self.files, "file"));
        let mut summary = format!("{examples} in {files}: {}", verdicts.join(", "));
        for (count, what) in [(self.repaired, "repaired"), (self.updated, "updated")] {
            if count > 0 {
                summary += &format!("; {count} {what}");
            }
        }
        if self.empty_files > 0 && self.files > 1 {
            summary += &format!("; no examples in {}", counted(self.empty_files, "file"));
        }
        summary
    }
}

fn reason_to_skip(finding: &Finding) -> Option<&str> {
    match finding.verdict() {
        Verdict::Skipped(reason) => Some(reason),
        _ => None,
    }
}

fn json_line(file: &str, finding: &Finding, updated: bool, kept: Option<&str>) -> String {
    let row = Row {
        file,
        line: finding.line(),
        input: finding.input(),
        verdict: finding.verdict().name(),
        expected: &finding.comparison.expected,
        actual: &finding.comparison.actual,
        reason: reason_to_skip(finding),
        repaired: finding.repaired.as_deref(),
        updated,
        kept,
    };
    serde_json::to_string(&row).expect("strings and numbers serialise")
}

fn describe(file: &str, finding: &Finding, updated: bool, kept: Option<&str>) -> Vec<String> {
    let place = format!("{}:{}:", safe(file), finding.line()).bold();
    let title = match finding.verdict() {
        Verdict::Skipped(why) => {
            return vec![format!("{place} {}: {}", "skipped".cyan(), safe(why))];
        }
        _ if updated => "updated".green().to_string(),
        Verdict::Match if finding.repaired.is_none() => return Vec::new(),
        Verdict::Match => "repaired".yellow().to_string(),
        Verdict::Restyled(style) => format!("{}: {}", "restyled".yellow(), style.describe()),
        Verdict::Wrong => "wrong".red().bold().to_string(),
    };
    let input = |text: &str| format!("  > {}", safe(text).replace('\n', "\n    "));
    let mut lines = vec![format!("{place} {title}"), input(finding.input())];
    if let Some(repaired) = &finding.repaired {
        lines.extend(["  a ship needs:".dimmed().to_string(), input(repaired)]);
    }
    if *finding.verdict() != Verdict::Match {
        lines.extend(difference(&finding.comparison));
    }
    if let (Verdict::Wrong, Some(problem)) = (finding.verdict(), &finding.problem) {
        lines.push(format!("  {}", safe(problem).dimmed()));
    }
    lines.extend(kept.map(|why| format!("  not updated: {why}")));
    lines.push(String::new());
    lines
}
