//! Showing answers at the console: values on standard output, and all else on standard error.

use colored::Colorize;
use session::Answer;
use session::report::safe;

use super::{highlight, json, messages, signals, size, streams};

/// How many screens of one answer the prompt shows.
const SCREENS: usize = 3;

#[derive(Default)]
pub(crate) struct AnswerWriter {
    /// Each answer is a JSON line instead.
    pub json: bool,
    /// A person is at the prompt.
    pub interactive: bool,
    /// The output last cut short, for `:all`.
    pub cut_output: Vec<String>,
}

impl AnswerWriter {
    pub fn show(&mut self, answer: Answer) {
        if self.json {
            return json::write(&answer);
        }
        let Answer {
            output,
            folded,
            styles,
            log,
            notes,
            error,
            question,
            ..
        } = answer;
        notes
            .iter()
            .for_each(|note| streams::err(messages::note(note)));
        log.iter().for_each(|line| streams::err(safe(line)));
        match error {
            None => self.show_lines(output, |at, line| {
                streams::out(highlight::value(
                    line,
                    styles.get(at).unwrap_or(&Vec::new()),
                ))
            }),
            Some(diagnostic) => {
                match folded {
                    Some(folded) => self.show_folded(folded, output),
                    None => self.show_lines(output, |_, line| streams::err(safe(line))),
                }
                streams::err(messages::diagnostic(&diagnostic));
            }
        }
        if let Some(question) = question.filter(|_| !self.interactive) {
            streams::err(safe(&question.prompt));
        }
    }

    /// Shows text of this program's own, such as help.
    pub fn say(&self, lines: &[String]) {
        match self.json {
            true => json::write(&Answer {
                output: lines.to_vec(),
                ..Answer::default()
            }),
            false => (lines.iter().take_while(|_| !signals::interrupted()))
                .for_each(|line| streams::out(safe(line))),
        }
    }

    fn show_folded(&mut self, folded: Vec<String>, whole: Vec<String>) {
        self.show_lines(folded, |_, line| streams::err(safe(line)));
        let way = if self.interactive {
            "`:all` prints"
        } else {
            "`--json` gives"
        };
        let note = format!(
            "`...` stands for a core's context; {way} all {} lines",
            whole.len()
        );
        streams::err(messages::note(&note));
        self.cut_output = whole;
    }

    /// At the prompt, more than a few screens are cut.
    fn show_lines(&mut self, lines: Vec<String>, write: impl Fn(usize, &str)) {
        let screen = size::columns_and_rows().filter(|_| self.interactive);
        let (columns, mut rows) = screen.map_or((usize::MAX, usize::MAX), |(columns, rows)| {
            (columns.max(1), rows * SCREENS)
        });
        for (shown, line) in lines
            .iter()
            .enumerate()
            .take_while(|_| !signals::interrupted())
        {
            let room = rows.saturating_mul(columns);
            let part = line
                .char_indices()
                .nth(room)
                .map_or(line.as_str(), |(end, _)| &line[..end]);
            if rows > 0 {
                write(shown, part);
            }
            if rows == 0 || part.len() < line.len() {
                let left = lines[shown..].iter().map(String::len).sum::<usize>() - part.len();
                let advice = format!(
                    "… cut here, with {left} more bytes to go. `:all` prints the whole of it."
                );
                streams::err(advice.dimmed().to_string());
                self.cut_output = lines;
                return;
            }
            rows -= part.chars().count().div_ceil(columns).max(1);
        }
    }
}
