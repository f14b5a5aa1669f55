//! The prompts that start a line of a page: Dojo's, and a shell's.

use session::input::{self, Status};

use crate::pattern::pattern;

pub(crate) struct Prompt<'a> {
    pub(crate) indent: &'a str,
    /// Columns from the end of the indentation to the input.
    pub(crate) width: usize,
    pub(crate) kind: PromptKind,
    pub(crate) input: &'a str,
}

#[derive(PartialEq)]
pub(crate) enum PromptKind {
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
        let (kind, length) = if let Some(after) = rest.strip_prefix('>') {
            // `~&` marks a line with `>` and three spaces, and a lone `>` closes a printed core.
            let spaces = after.chars().take_while(|it| it.is_whitespace());
            let is_prompt = bare_prompts && !after.is_empty() && spaces.count() < 3;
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

/// What a line such as `$ node` starts.
#[derive(PartialEq)]
pub(crate) enum Launch<'a> {
    /// A ship, or this program's prompt.
    Dojo,
    /// A program that may have a `> ` of its own.
    Other(&'a str),
}

impl<'a> Launch<'a> {
    pub(crate) fn read(line: &'a str) -> Option<Self> {
        let command = line.trim_start().strip_prefix("$ ")?.trim_start();
        let program = command.split(' ').next()?.rsplit('/').next()?;
        let ends_at_once = pattern!(
            r"\A(cat|cd|cp|curl|echo|git|ls|mkdir|mv|rm|touch|dojo (build|check|eval|run|test))\b"
        );
        if ends_at_once.is_match(command) {
            return None;
        }
        let is_dojo = pattern!(r"(\A|[ /])(dojo|urbit|vere|\.run)\b").is_match(command);
        Some(if is_dojo {
            Self::Dojo
        } else {
            Self::Other(program)
        })
    }
}
