//! Runs a page's examples in one subject, and judges each.

use desk::text::Edit;
use engine::Kind;
use session::{Answer, Session, Settings, input};

use crate::example::{self, Example};
use crate::excuse::{self, Circumstances, Context, Open};
use crate::page::Format;
use crate::shape;
use crate::spelling::{self, Style};
use crate::verdict::{self, Comparison, Verdict};

/// An example and what came of it. Unlike an answer, it can go to another thread.
pub struct Finding {
    pub(crate) example: Example,
    pub comparison: Comparison,
    /// The input as a ship needs it, if it was repaired.
    pub repaired: Option<String>,
    /// Why it failed, if it did.
    pub problem: Option<String>,
    /// Whether Dojo's output is fit to stand on the page in the place of what is there.
    pub outdated: bool,
}

impl Finding {
    /// The line of the page on which the input starts.
    pub fn line(&self) -> usize {
        self.example.line
    }

    pub fn input(&self) -> &str {
        &self.example.input
    }

    /// Whether it is only a binding that later examples need.
    pub fn is_setup(&self) -> bool {
        self.example.is_setup
    }

    pub fn verdict(&self) -> &Verdict {
        &self.comparison.verdict
    }

    /// The edit that brings the page up to date, if it needs one.
    pub fn update(&self, page: &str) -> Option<Edit> {
        let old = &self.example.below[self.comparison.output.clone()];
        let rewrite = || {
            self.example
                .site
                .rewrite(page, old, &self.comparison.actual)
        };
        self.outdated.then(rewrite)
    }
}

/// Runs the examples of a page in a session of their own, and judges each.
pub fn check(text: &str, format: Format, settings: &Settings, open: Open) -> Vec<Finding> {
    Trial::new(text, format).run(settings, open)
}

/// An example that was run, or the reason why it was not.
type Run = Result<(Answer, Circumstances), &'static str>;

pub(crate) struct Trial {
    examples: Vec<Example>,
    runs: Vec<Run>,
    context: Context,
}

impl Trial {
    pub(crate) fn new(text: &str, format: Format) -> Self {
        let blocks = format.blocks(text);
        let lines = blocks.iter().flat_map(|block| &block.lines);
        Self {
            examples: blocks.iter().flat_map(example::find).collect(),
            runs: Vec::new(),
            context: Context::new(lines.map(|line| line.text.as_str())),
        }
    }

    /// Runs every example, and then judges them: each verdict needs the next example's log.
    fn run(mut self, settings: &Settings, open: Open) -> Vec<Finding> {
        if self.examples.is_empty() {
            return Vec::new();
        }
        let mut session = open(excuse::other_ship(settings, 0));
        while !session.interrupted() && self.run_next(&mut session).is_some() {}
        let shown = (0..self.runs.len()).filter(|at| !self.examples[*at].is_setup);
        let judged = shown.map(|at| self.judge(at, settings, open));
        judged.take_while(|_| !session.interrupted()).collect()
    }

    /// Runs one more example, and gives its index.
    pub(crate) fn run_next(&mut self, session: &mut Session) -> Option<usize> {
        let at = self.runs.len();
        let example = self.examples.get(at)?;
        self.runs.push(match excuse::of_input(example) {
            Some(reason) => {
                self.context.lose(example, session);
                Err(reason)
            }
            None => {
                let answer = session.answer(&example.input);
                let circumstances = self.context.record(example, &answer, session);
                Ok((answer, circumstances))
            }
        });
        Some(at)
    }

    pub(crate) fn answer(&self, at: usize) -> Option<&Answer> {
        Some(&self.runs.get(at)?.as_ref().ok()?.0)
    }

    pub(crate) fn judge(&self, at: usize, settings: &Settings, open: Open) -> Finding {
        let example = &self.examples[at];
        let comparison = match &self.runs[at] {
            Err(reason) => verdict::skip(example, reason.to_string()),
            Ok((answer, then)) => {
                let next_log = self.answer(at + 1).map_or(&[][..], |next| &next.log);
                let mut comparison = verdict::compare(example, answer, next_log);
                if let Some(reason) =
                    self.excuse(example, answer, then, &comparison, settings, open)
                {
                    comparison.verdict = Verdict::Skipped(reason);
                }
                comparison
            }
        };
        let answer = self.answer(at);
        let problem = answer.and_then(|it| it.error.as_ref());
        Finding {
            outdated: match comparison.verdict {
                // A syntax error most often means that the input is what is out of date.
                Verdict::Wrong => {
                    problem.is_none_or(|it| it.kind != Kind::Syntax)
                        || (comparison.expected.iter()).any(|line| shape::is_explanation(line))
                }
                Verdict::Restyled(Style::OldSpelling) => true,
                Verdict::Restyled(Style::OtherCore) => {
                    !spelling::shows_library_core(&comparison.actual)
                }
                _ => false,
            },
            example: example.clone(),
            comparison,
            repaired: answer.and_then(|it| it.repaired.clone()),
            problem: problem.map(|it| it.message.clone()),
        }
    }

    fn excuse(
        &self,
        example: &Example,
        answer: &Answer,
        then: &Circumstances,
        comparison: &Comparison,
        settings: &Settings,
        open: Open,
    ) -> Option<String> {
        if comparison.verdict == Verdict::Match {
            return None;
        }
        if then.excuse.is_some() || comparison.verdict != Verdict::Wrong {
            return then.excuse.clone();
        }
        let lists_inputs = comparison.expected.is_empty()
            && !example.in_transcript
            && input::bound_name(&example.input).is_none();
        excuse::of_output(&comparison.expected.join("\n"))
            .or_else(|| excuse::of_answer(&example.input, answer))
            .or_else(|| lists_inputs.then_some("the page shows no output"))
            .or_else(|| {
                self.context
                    .varies(&example.input, answer, then, settings, open)
            })
            .map(str::to_string)
    }
}
