//! The bindings that a page asks its reader to type, with no prompt before them.

use session::input::{self, Status};

use crate::example::{Example, Role};
use crate::page::{Block, Markup, PageLine, Site};

/// The bindings of a code block that holds nothing else.
pub(crate) fn listed(block: &Block) -> Option<Vec<Example>> {
    let first = block
        .lines
        .first()
        .filter(|_| block.is_code && block.bare_prompts)?;
    input::bound_name(&first.text)?;
    let lines: Vec<&str> = block.lines.iter().map(|it| it.text.as_str()).collect();
    input::split(&lines.join("\n"), false)
        .map(|(number, input)| binding(block.lines.get(number - 1)?, input, Role::Listed))
        .collect()
}

/// The binding that a sentence gives as code.
pub(crate) fn quoted(quote: &PageLine) -> Option<Example> {
    let input = quote.text.trim().trim_start_matches("> ");
    // `=dir` binds nothing, and a page that tells of it does not mean to move.
    input::bound_name(input).filter(|name| *name != "dir")?;
    binding(quote, input, Role::Quoted)
}

fn binding(first: &PageLine, input: &str, role: Role) -> Option<Example> {
    let has_value = input.trim().len() > 1 + input::bound_name(input)?.len();
    (has_value && input::status(input, false) == Status::Complete).then(|| Example {
        line: first.number,
        input: input.to_string(),
        unfinished: false,
        below: Vec::new(),
        in_code: true,
        in_transcript: false,
        after_launch_of: None,
        role,
        site: Site {
            markup: Markup::None,
            prompt_start: first.span.start,
            indent: String::new(),
            input_end: first.span.end,
        },
    })
}
