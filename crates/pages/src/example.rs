//! Finds the examples in a block: each input, told by parsing, and the lines under it.

use session::input::{self, Status};

use crate::page::{Block, PageLine, Site};
use crate::pattern::pattern;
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
    /// A binding in a code block with no prompt. Later examples need it, but it gets no verdict.
    pub(crate) is_setup: bool,
    pub(crate) site: Site,
}

impl Example {
    /// A line below the input, without the indentation that the whole example has.
    pub(crate) fn shown(&self, line: &PageLine) -> String {
        dedent(&line.text, self.site.indent.chars().count()).to_string()
    }
}

pub(crate) struct Prompt<'a> {
    indent: &'a str,
    /// Columns from the end of the indentation to the input.
    width: usize,
    kind: PromptKind,
    input: &'a str,
}

#[derive(PartialEq)]
enum PromptKind {
    /// `> `, as Dojo echoes an input.
    Bare,
    /// `~zod:dojo> `
    Ship,
    /// `~zod:dojo< `, for the later lines of an input.
    Continuation,
    /// Another program's, as `~zod:chat> `.
    Foreign,
}

impl<'a> Prompt<'a> {
    pub(crate) fn read(line: &'a str, bare_prompts: bool) -> Option<Self> {
        let rest = line.trim_start();
        let indent = &line[..line.len() - rest.len()];
        let (kind, length) = if rest.starts_with('>') {
            // `~&` marks a line with `>` and three spaces, and a lone `>` closes a printed core.
            let is_prompt = bare_prompts && rest.len() > 1 && !rest.starts_with(">   ");
            is_prompt.then_some((PromptKind::Bare, 1))?
        } else if rest.starts_with(['~', '/', 'd']) {
            let found = pattern!(r"\A(?:/?~[a-z_^-]+:([a-z-]+)(?:/[^\s<>]*)?|dojo)([<>])");
            let found = found.captures(rest)?;
            let kind = match found.get(1).map(|app| app.as_str()) {
                Some(app) if app != "dojo" => PromptKind::Foreign,
                _ if &found[2] == "<" => PromptKind::Continuation,
                _ => PromptKind::Ship,
            };
            (kind, found[0].len())
        } else {
            return None;
        };
        let mut after = rest[length..].chars();
        if after.next().is_some_and(|it| !it.is_whitespace()) {
            // A slip of the author's, unless it is output such as `>=`.
            after = rest[length..].chars();
            let is_input = after.as_str().starts_with(['(', '`', '=', '[']);
            (is_input && input::status(after.as_str(), false) == Status::Complete).then_some(())?;
        }
        Some(Self {
            indent,
            width: length + 1,
            kind,
            input: after.as_str(),
        })
    }

    pub(crate) fn starts_input(&self) -> bool {
        matches!(self.kind, PromptKind::Bare | PromptKind::Ship) && !self.input.is_empty()
    }
}

pub(crate) fn find(block: &Block) -> Vec<Example> {
    let prompt_at = |at: usize| Prompt::read(&block.lines[at].text, block.bare_prompts);
    let mut examples = Vec::new();
    let mut at = 0;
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
        at += input.more_lines;
        let end = (at..block.lines.len()).find(|at| prompt_at(*at).is_some());
        let end = end.unwrap_or(block.lines.len());
        examples.push(Example {
            line: first.number,
            input: input.text,
            unfinished: input.status == Status::Unfinished,
            below: block.lines[at..end].to_vec(),
            in_code: block.is_code,
            in_transcript: false,
            is_setup: false,
            site: Site {
                markup: block.markup,
                prompt_start: first.span.start,
                indent: prompt.indent.to_string(),
                input_end: block.lines[at - 1].span.end,
            },
        });
        at = end;
    }
    if examples.is_empty() && block.is_code && block.bare_prompts {
        return setup(block).unwrap_or_default();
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

/// The bindings of a block that holds nothing else, as a tutorial asks its reader to type them.
fn setup(block: &Block) -> Option<Vec<Example>> {
    input::bound_name(&block.lines.first()?.text)?;
    let lines: Vec<&str> = block.lines.iter().map(|it| it.text.as_str()).collect();
    let binding = |(number, input): (usize, &str)| {
        let first = block.lines.get(number - 1)?;
        let has_value = input.trim().len() > 1 + input::bound_name(input)?.len();
        (has_value && input::status(input, false) == Status::Complete).then(|| Example {
            line: first.number,
            input: input.to_string(),
            unfinished: false,
            below: Vec::new(),
            in_code: true,
            in_transcript: false,
            is_setup: true,
            site: Site {
                markup: block.markup,
                prompt_start: first.span.start,
                indent: String::new(),
                input_end: first.span.end,
            },
        })
    };
    input::split(&lines.join("\n"), false)
        .map(binding)
        .collect()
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
