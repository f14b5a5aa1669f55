//! Splitting a script into its inputs.

use super::command::Command;
use super::reading::{self, Status};

/// The inputs of a script, each with the number of its first line. An input ends at the first
/// line where it is complete, as at the prompt.
pub fn split(text: &str, strict: bool) -> Inputs<'_> {
    let mut starts = vec![0];
    starts.extend(text.split_inclusive('\n').scan(0, |end, line| {
        *end += line.len();
        Some(*end)
    }));
    Inputs {
        text,
        strict,
        starts,
        next_line: 0,
    }
}

pub struct Inputs<'a> {
    text: &'a str,
    strict: bool,
    /// The offset of each line, and then that of the end.
    starts: Vec<usize>,
    next_line: usize,
}

impl<'a> Iterator for Inputs<'a> {
    type Item = (usize, &'a str);

    fn next(&mut self) -> Option<Self::Item> {
        let lines = self.starts.len() - 1;
        let first = self.next_filled(self.next_line)?;
        let (mut end, status) = self.shortest_settled(first, lines);
        if status == Status::Invalid {
            // What is left of a broken input would only raise more errors.
            while let Some(next) = self.next_filled(end)
                && can_only_continue(self.lines(next, next + 1))
            {
                end = next + 1;
            }
        }
        self.next_line = end;
        Some((first + 1, self.lines(first, end)))
    }
}

impl<'a> Inputs<'a> {
    /// One line, whatever it holds: a reply to a generator is not Hoon.
    pub fn next_line(&mut self) -> Option<(usize, &'a str)> {
        let line = self.next_filled(self.next_line)?;
        self.next_line = line + 1;
        Some((line + 1, self.lines(line, line + 1)))
    }

    fn next_filled(&self, from: usize) -> Option<usize> {
        (from..self.starts.len() - 1).find(|&at| !reading::is_blank(self.lines(at, at + 1)))
    }

    fn lines(&self, first: usize, end: usize) -> &'a str {
        self.text[self.starts[first]..self.starts[end]].trim_end_matches(['\n', '\r'])
    }

    /// The end of the fewest lines from `first` that are not an unfinished input. It is searched
    /// for, since parsing again after each line would be quadratic in a long input.
    fn shortest_settled(&self, first: usize, lines: usize) -> (usize, Status) {
        let probe =
            |end| reading::status_and_reach(Command::hoon_in(self.lines(first, end)), self.strict);
        let (mut unfinished, mut settled) = (first, first + 1);
        let (mut found, mut reach) = probe(settled);
        while found == Status::Unfinished && settled < lines {
            (unfinished, settled) = (settled, lines.min(first + 4 * (settled - first)));
            (found, reach) = probe(settled);
        }
        // The parser most likely stopped at the next input, or else at a fault in this one.
        let stopped = self
            .starts
            .partition_point(|&start| start <= self.starts[first] + reach)
            - 1;
        let before = (first..stopped)
            .rfind(|&at| !reading::is_blank(self.lines(at, at + 1)))
            .unwrap_or(first);
        let mut guesses = [before + 1, before, stopped + 1, stopped].into_iter();
        while found != Status::Unfinished && settled - unfinished > 1 {
            let guess = guesses.find(|&end| unfinished < end && end < settled);
            let end = guess.unwrap_or(unfinished.midpoint(settled));
            match probe(end).0 {
                Status::Unfinished => unfinished = end,
                other => (settled, found) = (end, other),
            }
        }
        (settled, found)
    }
}

fn can_only_continue(line: &str) -> bool {
    matches!(line.trim_end(), "--" | "==")
        || [" ", "\t", "++ ", "+$ ", "+* ", "+| "]
            .iter()
            .any(|start| line.starts_with(start))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn inputs(text: &str) -> Vec<(usize, &str)> {
        split(text, true).collect()
    }

    #[test]
    fn an_input_ends_where_it_is_complete() {
        let text = "::  first\n=a 1\n\n:+  1\n\n  ::  inside\n  2\n3\na";
        assert_eq!(
            inputs(text),
            [(2, "=a 1"), (4, ":+  1\n\n  ::  inside\n  2\n3"), (9, "a")]
        );
    }

    #[test]
    fn a_broken_core_is_one_input() {
        let core = "|%\n++  a  (add 1\n  2)\n\n++  b  2\n--";
        assert_eq!(inputs(&format!("{core}\n7\n")), [(1, core), (7, "7")]);
    }

    #[test]
    fn an_unfinished_input_takes_the_rest() {
        assert_eq!(inputs("1\n:~  1\n2\n"), [(1, "1"), (2, ":~  1\n2")]);
    }
}
