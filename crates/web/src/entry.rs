//! One input and what came of it, as the page draws it: `Entry` in `site/src/protocol.ts`.

use pages::{Finding, Verdict};
use pretty::Style;
use serde::Serialize;
use session::report::{self, Medium, safe};
use session::{Answer, Node, Styles};

#[derive(Default, Serialize)]
pub struct Entry {
    pub prompt: String,
    /// None for a hidden reply, and for what no input caused.
    pub input: Option<String>,
    notes: Vec<String>,
    log: Vec<String>,
    /// Each line in pieces, each with the name of its style or with none.
    output: Vec<Vec<(String, &'static str)>>,
    /// Stands in for the output until the person asks for the contexts of its cores.
    folded: Option<Vec<String>>,
    error: Option<Explained>,
    pub tree: Option<Node>,
    verdict: Option<Judged>,
}

#[derive(Serialize)]
struct Explained {
    kind: engine::Kind,
    text: String,
}

#[derive(Serialize)]
struct Judged {
    name: &'static str,
    reason: String,
    expected: Vec<String>,
}

impl Entry {
    pub fn of_answer(answer: &Answer, columns: usize) -> Entry {
        let medium = Medium {
            columns: Some(columns),
            ..Medium::default()
        };
        let all_safe = |lines: &[String]| lines.iter().map(|line| safe(line).into()).collect();
        let styles = answer
            .styles
            .iter()
            .chain(std::iter::repeat(const { &Vec::new() }));
        Entry {
            notes: all_safe(&answer.notes),
            log: all_safe(&answer.log),
            folded: answer.folded.as_deref().map(all_safe),
            output: answer
                .output
                .iter()
                .zip(styles)
                .map(|(line, styles)| pieces(line, styles))
                .collect(),
            error: (answer.error.as_ref()).map(|it| Explained {
                kind: it.kind,
                text: report::diagnostic(it, medium),
            }),
            ..Entry::default()
        }
    }

    pub fn of_prose(lines: &[String]) -> Entry {
        let output = lines.iter().map(|line| pieces(line, &Vec::new())).collect();
        Entry {
            output,
            ..Entry::default()
        }
    }

    pub fn note(mut self, note: impl Into<String>) -> Entry {
        self.notes.push(note.into());
        self
    }

    /// Adds how it compares with a transcript, unless neither has anything to compare.
    pub fn judged(mut self, finding: &Finding) -> Entry {
        let expected = &finding.comparison.expected;
        let reason = match finding.verdict() {
            _ if finding.is_setup() => return self,
            Verdict::Match if expected.is_empty() => return self,
            Verdict::Restyled(style) => style.describe().to_owned(),
            Verdict::Skipped(why) => safe(why).into(),
            Verdict::Match | Verdict::Wrong => String::new(),
        };
        let expected = expected.iter().map(|line| safe(line).into()).collect();
        self.verdict = Some(Judged {
            name: finding.verdict().name(),
            reason,
            expected,
        });
        self
    }
}

fn pieces(line: &str, styles: &Styles) -> Vec<(String, &'static str)> {
    let (mut pieces, mut done) = (Vec::new(), 0);
    for (range, style) in styles {
        let Some((before, part)) = line.get(done..range.start).zip(line.get(range.clone())) else {
            break;
        };
        let name = match style {
            Style::Number => "number",
            Style::Text => "text",
            Style::Constant => "constant",
            Style::Ship | Style::Time => "coin",
            Style::Type => "aura",
            Style::Face => "face",
        };
        pieces.extend([(safe(before).into(), ""), (safe(part).into(), name)]);
        done = range.end;
    }
    pieces.push((safe(&line[done..]).into(), ""));
    pieces
}
