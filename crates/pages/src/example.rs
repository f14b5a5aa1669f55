//! Finds the examples in a block: each input, told by parsing, and the lines under it.

use session::input::{self, Status};

use crate::page::{Block, Markup, PageLine, Site};
use crate::prompt::{Launch, Prompt, PromptKind};
use crate::shape;

/// In lines. An input that never ends is given up here, so that many of them stay cheap.
const LONGEST_INPUT: usize = 2_000;

/// The same, for the lines of one input that each start with `> `.
const MOST_PROMPTS: usize = 100;

#[derive(Clone, Debug)]
pub(crate) struct Example {
    pub(crate) line: usize,
    pub(crate) input: String,
    /// The page stops before the input does.
    pub(crate) unfinished: bool,
    /// The lines up to the next prompt: the output, and perhaps prose after it.
    pub(crate) below: Vec<PageLine>,
    pub(crate) in_code: bool,
    /// Some input of its block has output under it, so the block is no mere list of inputs.
    pub(crate) in_transcript: bool,
    /// The program that a shell started above it, if the prompt may be that program's.
    pub(crate) after_launch_of: Option<String>,
    pub(crate) role: Role,
    pub(crate) site: Site,
}

/// Only what has a prompt gets a verdict. The others are bindings that later examples need.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    Prompted,
    /// In a code block with no prompt.
    Listed,
    /// In a sentence.
    Quoted,
}

impl Example {
    /// A line below the input, without the indentation that the whole example has.
    pub(crate) fn shown(&self, line: &PageLine) -> String {
        dedent(&line.text, self.site.indent.chars().count()).to_string()
    }
}

pub(crate) fn find(block: &Block) -> Vec<Example> {
    let prompt_at = |at: usize| Prompt::read(&block.lines[at].text, block.bare_prompts);
    let mut examples = Vec::new();
    let mut at = 0;
    let (mut launch, mut scanned) = (None, 0);
    while at < block.lines.len() {
        let first = &block.lines[at];
        at += 1;
        let Some(prompt) = prompt_at(at - 1).filter(Prompt::starts_input) else {
            continue;
        };
        let input = Input::read(&prompt, &block.lines[at..]);
        let is_quotation = prompt.kind == PromptKind::Bare
            && input.status == Status::Invalid
            && match block.is_code {
                true => shape::is_sentence(prompt.input),
                false => shape::is_prose(prompt.input),
            };
        if is_quotation || input.status == Status::Blank {
            continue;
        }
        let above = block.lines[scanned..at].iter().filter(|_| block.is_code);
        launch = above.rev().find_map(|it| Launch::read(&it.text)).or(launch);
        scanned = at;
        at += input.more_lines;
        let end = (at..block.lines.len()).find(|at| prompt_at(*at).is_some());
        let end = end.unwrap_or(block.lines.len());
        // In a comment, the text goes on further left than its example.
        let margin = prompt.indent.chars().count();
        let is_inside = |line: &&PageLine| {
            !matches!(block.markup, Markup::Comment)
                || line.text.chars().take(margin).all(char::is_whitespace)
        };
        let below = block.lines[at..end].iter().take_while(is_inside);
        examples.push(Example {
            line: first.number,
            input: input.text,
            unfinished: input.status == Status::Unfinished,
            below: below.cloned().collect(),
            in_code: block.is_code,
            in_transcript: false,
            after_launch_of: match (&launch, &prompt.kind) {
                (Some(Launch::Other(program)), PromptKind::Bare) => Some(program.to_string()),
                _ => None,
            },
            role: Role::Prompted,
            site: Site {
                markup: block.markup,
                prompt_start: first.span.start,
                indent: prompt.indent.to_string(),
                input_end: block.lines[at - 1].span.end,
            },
        });
        at = end;
    }
    let shows_output = |example: &Example| {
        let first = example.below.first();
        first.is_some_and(|line| shape::is_output(&line.text))
    };
    let in_transcript = examples.iter().any(shows_output);
    for example in &mut examples {
        example.in_transcript = in_transcript;
    }
    examples
}

struct Input {
    text: String,
    more_lines: usize,
    status: Status,
}

impl Input {
    fn new(text: String) -> Self {
        Self {
            status: input::status(&text, false),
            more_lines: text.matches('\n').count(),
            text,
        }
    }

    fn read(prompt: &Prompt, following: &[PageLine]) -> Self {
        let first = prompt.input.trim_start();
        let margin = prompt.indent.chars().count();
        let mut prompts = 0;
        let within_reach = |line: &&PageLine| {
            prompts +=
                usize::from(Prompt::read(&line.text, true).is_some_and(|it| it.starts_input()));
            prompts <= MOST_PROMPTS
        };
        let reach = following
            .iter()
            .take(LONGEST_INPUT)
            .take_while(within_reach);
        let following = &following[..reach.count()];
        let joined = |lines: &[PageLine], shift: usize| {
            let later = lines
                .iter()
                .map(|line| match Prompt::read(&line.text, true) {
                    Some(prompt) if prompt.indent.chars().count() <= margin => prompt.input,
                    _ => dedent(&line.text, margin + shift),
                });
            std::iter::once(first)
                .chain(later)
                .collect::<Vec<_>>()
                .join("\n")
        };
        let indented = following
            .iter()
            .take_while(|line| is_indented(line, margin))
            .count();
        let with_indented = || Self::new(joined(&following[..indented], 0));
        let alone = Self::new(first.to_string());
        // An older Dojo took the value of `=name` from the next line.
        if input::bound_name(first).is_some_and(|name| name.len() + 1 == first.len()) {
            let bound = with_indented();
            return if bound.status == Status::Complete {
                bound
            } else {
                alone
            };
        }
        if alone.status != Status::Unfinished {
            return alone;
        }
        let complete = |shift: usize| {
            let text = joined(following, shift);
            let input = Self::new(input::split(&text, false).next()?.1.to_string());
            (input.status == Status::Complete).then_some(input)
        };
        // Columns matter in `'''` blocks and Udon. Dojo's echo shifts the later lines by the width
        // of the prompt, but people who type a page often do not.
        let is_echo = |input: &Self| {
            let is_shifted = |line: &PageLine| {
                line.text.is_empty() || is_indented(line, margin + prompt.width - 1)
            };
            following[..input.more_lines].iter().all(is_shifted)
        };
        match complete(prompt.width) {
            Some(shifted) if is_echo(&shifted) => shifted,
            // A broken input must not swallow its output, or the examples after it.
            shifted => complete(0).or(shifted).unwrap_or_else(with_indented),
        }
    }
}

fn is_indented(line: &PageLine, margin: usize) -> bool {
    dedent(&line.text, margin).starts_with(char::is_whitespace)
}

/// The line without up to `columns` of its leading space.
fn dedent(line: &str, columns: usize) -> &str {
    let spaces = line
        .chars()
        .take(columns)
        .take_while(|it| it.is_whitespace());
    &line[spaces.map(char::len_utf8).sum()..]
}
