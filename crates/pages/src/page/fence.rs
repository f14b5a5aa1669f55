//! Fenced code, and what its label says of the `> ` in it.

use super::block::{Block, Markup, PageLine};
use crate::pattern::pattern;
use crate::prompt::Launch;

/// The languages under which a `> ` is their own prompt or mark. Any other label may be Dojo's.
const OTHER_LANGUAGES: &str = "apl asm bat batch c c# c++ cjs clj cljs clojure cmd coffee \
    coffeescript cpp cs csharp css dart deno diff dockerfile dos elisp elixir elm email erl erlang \
    ex exs f# factor forth fsharp gdb ghci go graphql groovy haskell hs html http idris iex ini \
    ipython irb j java javascript jl js json json5 jsonc jsx julia kotlin kt latex lean lisp lldb \
    lua make makefile markdown matlab md mdx mermaid mjs ml mongo mongodb mysql nim nix node \
    nodejs nu nushell ocaml octave patch perl php powershell prolog ps ps1 psql purescript pwsh py \
    pycon python python3 r racket rb redis rs rst ruby rust scala scheme sml sol solidity sql \
    sqlite swift tcl tex toml ts tsx typescript udon vim wasm wat xml yaml yml zig";

/// Docs often mark a Dojo session as a shell's.
const SHELLS: &str = "bash console fish sh shell shell-session shellsession terminal zsh";

/// The word in a fence's first line that keeps its block from being checked.
const UNCHECKED: &str = "no-check";

/// `info` is what follows the opening fence.
pub(super) fn code_block(lines: Vec<PageLine>, info: &str) -> Option<Block> {
    let info = info.to_ascii_lowercase();
    let info = pattern!(r#""[^"]*"|'[^']*'"#).replace_all(&info, "");
    let mut words = info
        .split([' ', '\t', ',', ':', '{', '}', '[', ']'])
        .map(|word| word.trim_start_matches('.'))
        .filter(|word| !word.is_empty());
    if words.clone().any(|word| word == UNCHECKED) {
        return None;
    }
    let label = words.find(|word| !word.contains('=')).unwrap_or_default();
    let language = label.trim_start_matches("language-").rsplit('.').next();
    let is_among = |labels: &str| labels.split(' ').any(|it| Some(it) == language);
    // In a real shell session, `> ` continues a command.
    let is_shell_session = || {
        let starts_dojo = |line: &PageLine| Launch::read(&line.text) == Some(Launch::Dojo);
        lines.iter().any(|line| line.text.starts_with("$ ")) && !lines.iter().any(starts_dojo)
    };
    let is_foreign = is_among(OTHER_LANGUAGES) || (is_among(SHELLS) && is_shell_session());
    Some(Block {
        bare_prompts: !is_foreign,
        lines,
        is_code: true,
        markup: Markup::None,
    })
}

/// The blocks of what CommonMark takes for prose or HTML. Site generators still show a fence there
/// as code: right under `<details>`, say, or indented under `!!! note`.
pub(super) fn prose_and_fences(mut lines: Vec<PageLine>) -> Vec<Block> {
    let info = |line: &PageLine| {
        let fence = pattern!(r"\A\s*(?:`{3,}|~{3,})([^`]*)\z");
        let found = line
            .text
            .contains(['`', '~'])
            .then(|| fence.captures(&line.text));
        Some(found??[1].to_string())
    };
    let fences = lines
        .iter()
        .enumerate()
        .filter_map(|(at, line)| Some((at, info(line)?)));
    let fences: Vec<_> = fences.collect();
    let mut blocks = Vec::new();
    for [(open, info), (close, _)] in fences.as_chunks().0.iter().rev() {
        blocks.push(prose(lines.split_off(close + 1)));
        blocks.extend(code_block(lines[open + 1..*close].to_vec(), info));
        lines.truncate(*open);
    }
    blocks.push(prose(lines));
    blocks.reverse();
    blocks
}

/// Outside code a `>` starts a quotation, so only a prompt with a ship's name counts.
fn prose(lines: Vec<PageLine>) -> Block {
    Block {
        bare_prompts: false,
        ..Block::loose(lines)
    }
}
