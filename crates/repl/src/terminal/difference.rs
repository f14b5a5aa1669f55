//! How an example's output compares with its page's, for a person.

use colored::{Color, Colorize};
use pages::{Comparison, Finding, Verdict};
use session::report::safe;
use similar::ChangeTag;
use similar::algorithms::{Capture, Compact, Replace, myers};

/// The most lines shown of either side of a difference.
const MOST_LINES: usize = 40;

/// Comparing lines word by word takes time that grows faster than they do.
const LONGEST_MARKED_LINE: usize = 2_000;

/// The mark under an input of a transcript. None if neither it nor Dojo has any output.
pub(crate) fn mark(finding: &Finding, was_run: bool) -> Option<String> {
    let comparison = &finding.comparison;
    match finding.verdict() {
        _ if finding.is_setup() => None,
        Verdict::Match if comparison.expected.is_empty() => None,
        Verdict::Match => Some("✓ matches".green().to_string()),
        Verdict::Restyled(style) => Some(format!("✓ {}", style.describe()).green().to_string()),
        Verdict::Skipped(_) if was_run && comparison.expected.is_empty() => None,
        Verdict::Skipped(why) => Some(format!("not compared: {}", safe(why)).cyan().to_string()),
        Verdict::Wrong => {
            let title = "✗ the transcript (-) differs from Dojo (+)".red();
            Some(format!("{title}\n{}", difference(comparison).join("\n")))
        }
    }
}

/// The page's lines with `-` and Dojo's with `+`, the words that differ in bold.
pub(crate) fn difference(comparison: &Comparison) -> Vec<String> {
    let text =
        |lines: &[String]| safe(&lines[..lines.len().min(MOST_LINES)].join("\n")).into_owned();
    let (old, new) = (text(&comparison.expected), text(&comparison.actual));
    let (old_words, new_words) = (words(&old), words(&new));
    let changes = changes(&old_words, &new_words);
    let side = |sign: &str, colour: Color, other: ChangeTag, count: usize| {
        let mut text = String::new();
        for &(tag, word) in changes.iter().filter(|(tag, _)| *tag != other) {
            text += &match tag {
                _ if word.trim().is_empty() => word.to_string(),
                ChangeTag::Equal => word.color(colour).to_string(),
                _ => word.color(colour).bold().underline().to_string(),
            };
        }
        match count {
            0 => text = "(nothing)".dimmed().to_string(),
            1..=MOST_LINES => {}
            _ => text += &format!("\n({} more lines)", count - MOST_LINES),
        }
        let signed = |line| format!("  {} {line}", sign.color(colour));
        text.lines().map(signed).collect::<Vec<_>>()
    };
    let page = side(
        "-",
        Color::Red,
        ChangeTag::Insert,
        comparison.expected.len(),
    );
    let dojo = side(
        "+",
        Color::Green,
        ChangeTag::Delete,
        comparison.actual.len(),
    );
    [page, dojo].concat()
}

/// By Myers's method alone: the crate's general way in brings all its others, a tenth of the binary.
fn changes<'a>(old: &[&'a str], new: &[&'a str]) -> Vec<(ChangeTag, &'a str)> {
    let mut found = Compact::new(Replace::new(Capture::new()), old, new);
    let Ok(()) = myers::diff_deadline_raw(&mut found, old, 0..old.len(), new, 0..new.len(), None);
    let steps = found.into_inner().into_inner().into_ops();
    let changes = steps.iter().flat_map(|step| step.iter_changes(old, new));
    changes
        .map(|change| (change.tag(), change.value()))
        .collect()
}

/// The text in pieces: runs of letters and digits, and single other characters.
fn words(text: &str) -> Vec<&str> {
    let in_run = |c: char| match text.len() > LONGEST_MARKED_LINE {
        true => c != '\n',
        false => c.is_ascii_alphanumeric(),
    };
    let (mut pieces, mut rest) = (Vec::new(), text);
    while let Some(first) = rest.chars().next() {
        let run = rest.find(|c| !in_run(c)).unwrap_or(rest.len());
        let (piece, after) = rest.split_at(run.max(first.len_utf8()));
        pieces.push(piece);
        rest = after;
    }
    pieces
}
