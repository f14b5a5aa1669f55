//! Runs a page's examples in one subject, and judges each.

use session::{Answer, Session};

use crate::case::Case;
use crate::example::{self, Example, Role};
use crate::excuse::{names, ship, text};
use crate::finding::Finding;
use crate::lineage::{Bindings, Lineage, unfound};
use crate::mentions::Mentions;
use crate::other_ships::{OtherShips, Step};
use crate::own_file::OwnFile;
use crate::page::{Format, Page};
use crate::syntax::Syntax;
use crate::verdict::{self, Comparison, Verdict};
use crate::{setup, shape, update};

pub(crate) struct Trial<'a> {
    text: &'a str,
    pub(crate) examples: Vec<Example>,
    pub(crate) own_file: Option<OwnFile>,
    /// The bindings in sentences that hid an earlier meaning of their names, by index.
    pub(crate) shadowing: Vec<usize>,
    /// Each example so far, or the reason why it was not run.
    runs: Vec<Result<Run, &'static str>>,
    /// The inputs that changed the subject or the ship.
    history: Vec<Step>,
    bindings: Bindings,
    mentions: Mentions,
    has_desk: bool,
    /// How many examples call an arm that the page defines and the library lacks.
    calls_of_own_arms: usize,
}

struct Run {
    step: Step,
    syntax: Syntax,
    answer: Answer,
    lineage: Lineage,
    /// The names in it that the page had bound.
    bound: Vec<String>,
    /// How much of the history came before it.
    earlier: usize,
}

/// The examples of a page and the bindings that they need, in order.
pub(crate) fn examples_in(page: &Page) -> Vec<Example> {
    let mut examples: Vec<_> = page.quotes.iter().filter_map(setup::quoted).collect();
    for block in &page.blocks {
        match example::find(block) {
            found if found.is_empty() => examples.extend(setup::listed(block).unwrap_or_default()),
            found => examples.extend(found),
        }
    }
    examples.sort_by_key(|it| it.site.prompt_start);
    // In HTML, one `<code>` can be both a quote and an example.
    examples.dedup_by(|later, first| {
        let is_same = later.line == first.line && later.input == first.input;
        if is_same && first.role == Role::Quoted {
            std::mem::swap(later, first);
        }
        is_same && later.role == Role::Quoted
    });
    examples
}

impl<'a> Trial<'a> {
    pub(crate) fn new(text: &'a str, format: Format) -> Self {
        let page = format.read(text);
        let examples = examples_in(&page);
        Self {
            text,
            mentions: match examples.is_empty() {
                true => Mentions::default(),
                false => Mentions::of(&page, text, format),
            },
            examples,
            own_file: None,
            shadowing: Vec::new(),
            runs: Vec::new(),
            history: Vec::new(),
            bindings: Bindings::default(),
            has_desk: false,
            calls_of_own_arms: 0,
        }
    }

    /// Runs one more example, and gives its index.
    pub(crate) fn run_next(&mut self, session: &mut Session) -> Option<usize> {
        let at = self.runs.len();
        let example = self.examples.get(at)?.clone();
        self.has_desk = session.desk.has_own_files();
        let run = match text::of_input(&example) {
            Some(reason) => Err(reason),
            None => Ok(self.run(&example, session)),
        };
        match &run {
            Ok(run) => self.record(at, run),
            Err(_) => {
                if let Some(name) = Syntax::of(&example.input).binds {
                    self.bindings.lose(&name, example.line);
                }
            }
        }
        self.runs.push(run);
        Some(at)
    }

    fn run(&mut self, example: &Example, session: &mut Session) -> Run {
        let mut syntax = Syntax::of(&example.input);
        let context = self.own_file.as_mut().and_then(|file| {
            let margin = self.text[..example.site.prompt_start].rsplit('\n').next()?;
            file.context(example.line, margin.find("::")?, &syntax, session)
        });
        let step = Step {
            input: example.input.clone(),
            context,
        };
        let answer = step.run(session);
        if let Some(repaired) = &answer.repaired {
            syntax = Syntax::of(repaired);
        }
        let names = syntax.names.iter().map(|it| &it.text);
        Run {
            lineage: self.bindings.trace(&syntax, &answer, session),
            bound: names.filter(|it| self.bindings.has(it)).cloned().collect(),
            earlier: self.history.len(),
            step,
            syntax,
            answer,
        }
    }

    /// Notes what an example leaves to later ones.
    fn record(&mut self, at: usize, run: &Run) {
        let (example, answer) = (&self.examples[at], &run.answer);
        let calls_own_arm = run.syntax.names.iter().any(|name| {
            let is_unfound = name.holder.is_none() && unfound(answer).any(|it| it == name.text);
            is_unfound && self.mentions.arms.contains(&name.text)
        });
        self.calls_of_own_arms += usize::from(calls_own_arm);
        if answer.ok() && (answer.bound.is_some() || run.syntax.is_command) {
            self.history.push(run.step.clone());
        }
        let Some(name) = answer.bound.as_ref().or(run.syntax.binds.as_ref()) else {
            return;
        };
        let hides = example.role == Role::Quoted && self.bindings.resolves(name);
        if hides {
            self.shadowing.push(at);
        }
        if !answer.ok() {
            let shown = verdict::compare(example, answer, &[]);
            let is_meant = shown.verdict != Verdict::Wrong || shape::shows_failure(&shown.expected);
            if !is_meant || ship::of_failure(answer).is_some() {
                self.bindings.lose(name, example.line);
            }
        } else if example.input.split_whitespace().nth(1).is_none() {
            self.bindings.unbind(name);
        } else {
            self.bindings.bind(name, run.lineage.clone());
        }
    }

    pub(crate) fn answer(&self, at: usize) -> Option<&Answer> {
        Some(&self.runs.get(at)?.as_ref().ok()?.answer)
    }

    /// Judges the example of this index as `example` shows it, which may be after an update.
    pub(crate) fn judge(&self, at: usize, example: &Example, ships: &OtherShips) -> Finding {
        let (comparison, kept) = match &self.runs[at] {
            Err(reason) => (verdict::skip(example, reason.to_string()), None),
            Ok(run) => {
                let is_prompted = |at: &usize| self.examples[*at].role == Role::Prompted;
                let next = (at + 1..self.runs.len()).find(is_prompted);
                let next_log = next
                    .and_then(|at| self.answer(at))
                    .map_or(&[][..], |it| &it.log);
                self.weigh(
                    example,
                    run,
                    verdict::compare(example, &run.answer, next_log),
                    ships,
                )
            }
        };
        let answer = self.answer(at);
        Finding {
            example: example.clone(),
            comparison,
            repaired: answer.and_then(|it| it.repaired.clone()),
            problem: answer.and_then(|it| Some(it.error.as_ref()?.message.clone())),
            kept,
        }
    }

    /// Excuses a difference if it can, and else says whether an update must keep it.
    fn weigh(
        &self,
        example: &Example,
        run: &Run,
        mut comparison: Comparison,
        ships: &OtherShips,
    ) -> (Comparison, Option<&'static str>) {
        let case = Case {
            example,
            syntax: &run.syntax,
            answer: &run.answer,
            lineage: &run.lineage,
            expected: &comparison.expected,
            actual: &comparison.actual,
        };
        let (style, mut excuse) = match comparison.verdict {
            Verdict::Wrong => (None, self.excuse(&case, run)),
            Verdict::Restyled(style) => (Some(style), ship::of_failure(&run.answer)),
            _ => return (comparison, None),
        };
        let mut varies = false;
        if let (None, None, Some(reason)) = (style, &excuse, run.lineage.changing) {
            let others = ships.answers(&self.history[..run.earlier], &run.step);
            varies = ship::varies(&run.answer, &others);
            excuse = (varies && ship::fits_some_ship(&case, &others)).then(|| reason.to_string());
        }
        let kept = update::reason_to_keep(&case, style, varies).filter(|_| excuse.is_none());
        comparison.verdict = excuse.map_or(comparison.verdict, Verdict::Skipped);
        (comparison, kept)
    }

    fn excuse(&self, case: &Case, run: &Run) -> Option<String> {
        let unbuilt = || {
            let lacks_name = unfound(case.answer).next().is_some();
            let why = self
                .own_file
                .as_ref()?
                .failure_for(case.syntax, lacks_name)?;
            Some(format!("its file does not build: {why}"))
        };
        // A page on the standard library also shows a few arms that are gone from it.
        let is_about_a_library = self.calls_of_own_arms * 4 >= self.runs.len();
        let is_bound = |name: &str| run.bound.iter().any(|it| it == name);
        ship::of_failure(case.answer)
            .or_else(unbuilt)
            .or_else(|| names::of_lost(case))
            .or_else(|| names::of_missing(case, &self.mentions, &is_bound))
            .or_else(|| names::of_namesake(case, &self.mentions).filter(|_| is_about_a_library))
            .or_else(|| text::of_difference(case))
            .or_else(|| {
                let reason = ship::of_state(case, self.has_desk)
                    .or_else(|| ship::of_report(case))
                    .or_else(|| ship::of_layout(case));
                reason.map(String::from)
            })
    }
}
