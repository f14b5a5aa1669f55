//! The blocks of a Markdown page.

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

use super::block::{Block, Markup, PageLine, lines};
use super::html;

/// The languages under which a `> ` is Dojo's. Under any other, it is that language's own prompt.
const LANGUAGES: &[&str] = &[
    "",
    "hoon",
    "dojo",
    "urbit",
    "nock",
    "text",
    "txt",
    "plain",
    "plaintext",
    "none",
    "output",
];

/// Docs often mark a Dojo session as a shell's.
const SHELLS: &[&str] = &["sh", "bash", "zsh", "shell", "console", "shell-session"];

/// The word in a fence's first line that keeps its block from being checked.
const UNCHECKED: &str = "no-check";

pub(crate) fn blocks(text: &str) -> Vec<Block> {
    let mut blocks = Vec::new();
    let mut events = Parser::new(text).into_offset_iter().peekable();
    let mut prose_start = 0;
    while let Some((event, range)) = events.next() {
        let found = match event {
            Event::Start(Tag::CodeBlock(kind)) => {
                let mut code = Vec::new();
                while let Some((_, part)) = events.next_if(|it| matches!(it.0, Event::Text(_))) {
                    code.extend(lines(text, part));
                }
                match kind {
                    CodeBlockKind::Fenced(info) => code_block(code, &info),
                    CodeBlockKind::Indented => code_block(code, ""),
                }
            }
            Event::Start(Tag::HtmlBlock) => {
                let mut found = html::blocks(text, range.clone());
                found.retain(|block| block.is_code);
                if found.is_empty() && !text[range.clone()].trim_start().starts_with("<!--") {
                    found = fences_under_tag(text, range.clone());
                }
                found
            }
            _ => continue,
        };
        blocks.push(prose(text, prose_start..range.start.max(prose_start)));
        blocks.extend(found);
        prose_start = range.end;
    }
    blocks.push(prose(text, prose_start..text.len()));
    blocks
}

/// Outside code a `>` starts a quotation, so only a prompt with a ship's name counts.
fn prose(text: &str, range: std::ops::Range<usize>) -> Block {
    Block {
        bare_prompts: false,
        ..Block::loose(lines(text, range))
    }
}

/// CommonMark reads a fence right under `<details>` as HTML, but site generators show it as code.
fn fences_under_tag(text: &str, range: std::ops::Range<usize>) -> Vec<Block> {
    let mut blocks = Vec::new();
    let mut lines = lines(text, range).into_iter();
    let info = |line: &PageLine| line.text.trim().strip_prefix("```").map(str::to_string);
    while let Some(language) = lines.find_map(|line| info(&line)) {
        let code = lines.by_ref().take_while(|line| info(line).is_none());
        blocks.extend(code_block(code.collect(), &language));
    }
    blocks
}

fn code_block(lines: Vec<PageLine>, info: &str) -> Vec<Block> {
    let info = info.to_ascii_lowercase();
    let mut words = info
        .split([' ', ',', '{', '}', '.'])
        .filter(|it| !it.is_empty());
    if words.clone().any(|word| word == UNCHECKED) {
        return Vec::new();
    }
    let language = words.find(|word| !word.contains('=')).unwrap_or_default();
    // In a real shell session, `> ` continues a command.
    let has_shell_prompt = || lines.iter().any(|line| line.text.starts_with("$ "));
    vec![Block {
        bare_prompts: LANGUAGES.contains(&language)
            || (SHELLS.contains(&language) && !has_shell_prompt()),
        lines,
        is_code: true,
        markup: Markup::None,
    }]
}
