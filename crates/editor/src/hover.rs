//! What to say about the name, rune or import under the cursor, in Markdown.

use std::ops::Range;

use engine::lexer::{self, Class};
use session::help;

use crate::context::Context;
use crate::definition::{self, origin};
use crate::imports::{self, Header};
use crate::location::{Home, Location};
use crate::mention::{Mention, next_code};
use crate::names::{self, Meaning};
use crate::outline::{Heading, outline};

/// A longer mold is cut.
const MOST_LINES: usize = 30;

/// How many later mentions are tried, to learn the type of a face where it is bound.
const MOST_MENTIONS: usize = 8;

#[non_exhaustive]
pub struct Hover {
    pub range: Range<usize>,
    pub markdown: String,
}

pub(crate) fn hover(context: &Context, offset: usize) -> Option<Hover> {
    let text = context.text();
    let mut tokens = lexer::tokens(text);
    let token = tokens.find(|token| offset < token.start + token.text.len());
    if let Some(token) = token.filter(|token| token.class == Class::Rune) {
        let rune = help::runes().find(|rune| rune.symbol == token.text)?;
        let markdown = format!(
            "`{}` {}: {}\n\n{}",
            rune.symbol, rune.name, rune.summary, rune.body
        );
        return Some(Hover {
            range: token.start..token.start + 2,
            markdown,
        });
    }
    if let Some(import) = Header::of(text).at(offset) {
        let file = definition::imported_file(context, import)?;
        let (Home::Desk(name) | Home::Library(name)) = &file.home;
        let markdown = paragraphs([format!("`{name}`"), help::file_comment(&file.text)]);
        return Some(Hover {
            range: imports::range(import),
            markdown,
        });
    }
    let mention = Mention::at(text, offset)?;
    let markdown = describe(context, &mention, &meaning(context, &mention)?);
    Some(Hover {
        range: mention.range,
        markdown,
    })
}

fn meaning(context: &Context, mention: &Mention) -> Option<Meaning> {
    if mention.names_arm() {
        let body = next_code(context.text(), mention.range.end);
        let scope = context.scope(body..body + 1);
        let core = scope
            .levels
            .iter()
            .find(|level| level.range.start == body)?;
        return names::meaning(&core.subject, mention.name(), 0);
    }
    if !mention.binds() {
        return context.meaning(mention);
    }
    let here = context.here(mention.range.clone());
    let later = Mention::all(context.text())
        .filter(|it| it.range.start > mention.range.start && it.name() == mention.name());
    let mut uses = later.filter(|it| !it.binds()).take(MOST_MENTIONS);
    context.meaning(&uses.find(|it| origin(context, it).is_some_and(|found| found.is(&here)))?)
}

fn describe(context: &Context, mention: &Mention, meaning: &Meaning) -> String {
    let name = mention.name();
    let source = origin(context, mention);
    let listed = meaning
        .arm
        .as_ref()
        .and_then(|body| definition::library_arm(name, body));
    let code = source
        .as_ref()
        .and_then(mold_as_written)
        .unwrap_or_else(|| match listed {
            Some(arm) if !arm.sample.is_empty() && !arm.product.is_empty() => {
                format!("{}: $-({} {})", arm.wing, arm.sample, arm.product)
            }
            _ => format!("{name}: {}", help::mold_of(&meaning.ty)),
        });
    let comment = match (listed, source) {
        (Some(arm), _) => arm.help.to_owned(),
        (None, Some(file)) if file.range.is_empty() => help::file_comment(&file.text),
        (None, Some(source)) => help::comment_at(&source.text, source.range.start),
        (None, None) => String::new(),
    };
    paragraphs([format!("```hoon\n{code}\n```"), comment])
}

/// A `+$` says what it is better than its type does.
fn mold_as_written(Location { text, range, .. }: &Location) -> Option<String> {
    let mut sections = outline(text).into_iter();
    let mold = sections.find(|it| it.name == *range && it.heading == Heading::Mold)?;
    let margin = text[..mold.whole.start]
        .rsplit('\n')
        .next()
        .unwrap_or_default();
    let lines = text[mold.whole]
        .lines()
        .map(|line| line.strip_prefix(margin).unwrap_or(line));
    let mut lines: Vec<&str> = lines.take(MOST_LINES + 1).collect();
    if let Some(last) = lines.get_mut(MOST_LINES) {
        *last = "  ::  …";
    }
    Some(lines.join("\n"))
}

fn paragraphs(texts: [String; 2]) -> String {
    texts.join("\n\n").trim_end().to_owned()
}
