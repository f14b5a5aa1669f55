//! Checks a whole page in a session of its own, and tries its update before anyone writes it.

use desk::SourceFile;
use session::Settings;

use crate::example::{Example, Role};
use crate::finding::Finding;
use crate::other_ships::{Open, OtherShips};
use crate::own_file::OwnFile;
use crate::page::Format;
use crate::trial::{Trial, examples_in};
use crate::verdict::Verdict;

const AMBIGUOUS: &str = "it depends on whether a sentence above means to rebind a name";
const UNSETTLED: &str = "Dojo's output would not read back from this place in the page";

/// Runs the examples of a page, and judges each. `source` is the page as a file, if it is Hoon.
pub fn check(
    text: &str,
    format: Format,
    source: Option<&SourceFile>,
    settings: &Settings,
    open: Open,
) -> Vec<Finding> {
    let run = |left_out: &[usize]| {
        let mut trial = Trial::new(text, format);
        for at in left_out.iter().rev() {
            trial.examples.remove(*at);
        }
        let ships = OtherShips::new(settings.clone(), open);
        (judge_all(&mut trial, source, &ships), trial, ships)
    };
    let matching = |findings: &[Finding]| {
        findings
            .iter()
            .filter(|it| *it.verdict() == Verdict::Match)
            .count()
    };
    let mut best = run(&[]);
    // A sentence may quote a binding only to speak of it. The examples tell which it was.
    if !best.1.shadowing.is_empty() && matching(&best.0) < best.0.len() {
        let mut other = run(&best.1.shadowing);
        if matching(&other.0) > matching(&best.0) {
            std::mem::swap(&mut best, &mut other);
        }
        for (finding, other) in best.0.iter_mut().zip(&other.0) {
            if finding.is_outdated() && finding.comparison.actual != other.comparison.actual {
                finding.kept = Some(AMBIGUOUS);
            }
        }
    }
    let (mut findings, trial, ships) = best;
    while let Some(culprit) = unsettled(text, format, &trial, &findings, &ships) {
        findings[culprit].kept = Some(UNSETTLED);
    }
    findings
}

/// The index of each example that gets a verdict.
fn prompted<'a>(trial: &'a Trial) -> impl Iterator<Item = (usize, &'a Example)> {
    let examples = trial.examples.iter().enumerate();
    examples.filter(|(_, it)| it.role == Role::Prompted)
}

/// Runs every example, and then judges them: each verdict needs the next example's log.
fn judge_all(trial: &mut Trial, source: Option<&SourceFile>, ships: &OtherShips) -> Vec<Finding> {
    if prompted(trial).next().is_none() {
        return Vec::new();
    }
    let mut session = ships.first();
    trial.own_file = source.map(|file| OwnFile::build(file, &mut session));
    while !session.interrupted() && trial.run_next(&mut session).is_some() {}
    let mut findings = Vec::new();
    for (at, example) in prompted(trial) {
        if session.interrupted() {
            return Vec::new();
        }
        findings.push(trial.judge(at, example, ships));
    }
    findings
}

/// Reads the page as an update would leave it, and gives a finding whose edit spoils it: its output
/// closes the fence, say, or looks like a prompt.
fn unsettled(
    text: &str,
    format: Format,
    trial: &Trial,
    findings: &[Finding],
    ships: &OtherShips,
) -> Option<usize> {
    let outdated = || (0..findings.len()).filter(|at| findings[*at].is_outdated());
    outdated().next()?;
    let mut updated = text.to_string();
    for edit in findings.iter().rev().filter_map(|it| it.update(text)) {
        updated.replace_range(edit.range, &edit.text);
    }
    let mut examples = examples_in(&format.read(&updated));
    examples.retain(|it| it.role == Role::Prompted);
    let printed = |lines: &[String]| lines.concat().split_whitespace().collect::<String>();
    let is_settled = |((at, before), (old, new)): ((usize, &Example), (&Finding, &Example))| {
        if new.input != before.input {
            return false;
        }
        if !old.is_outdated() && new.in_transcript == before.in_transcript {
            return true;
        }
        let new = trial.judge(at, new, ships).comparison;
        match old.is_outdated() {
            true => {
                new.verdict == Verdict::Match
                    && printed(&new.expected) == printed(&old.comparison.actual)
            }
            false => new.verdict == *old.verdict(),
        }
    };
    let pairs = prompted(trial).zip(findings.iter().zip(&examples));
    let settled = pairs.take_while(|pair| is_settled(*pair)).count();
    if settled == findings.len() && settled == examples.len() {
        return None;
    }
    // Where the inputs part, the output above them is to blame.
    let same_input = examples
        .get(settled)
        .zip(findings.get(settled))
        .is_some_and(|(new, old)| new.input == old.input());
    let last = settled + usize::from(same_input);
    outdated()
        .take_while(|at| *at < last)
        .last()
        .or(outdated().next())
}
