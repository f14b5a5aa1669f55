//! The rune parser as the rules of `+vast`: from a `$nail` to an `$edge`.

use nock::Error;
use noun::{Noun, limits};
use rune::ast::Shape;
use rune::{Options, Parser};

use super::{SAMPLE_HEAD, SAMPLE_TAIL, atom, is_yes, part};

/// The settings `[bug wer doc]` at the head of the `+vast` core's payload.
const MARK_SPOTS: u64 = 60;
const PATH: u64 = 122;
const READ_DOCS: u64 = 123;

/// Applies one of the parser's rules to the nail in a gate's sample.
pub(super) fn rule<T: Shape>(
    core: &Noun,
    read: impl Fn(&Parser, usize) -> Option<(T, usize)>,
) -> Result<Noun, Error> {
    let options = Options {
        path: Shape::decode(part(core, PATH)?).ok_or_else(Error::crash)?,
        debug: is_yes(core, MARK_SPOTS)?,
        docs: is_yes(core, READ_DOCS)?,
        ..Options::default()
    };
    let tape = part(core, SAMPLE_TAIL)?;
    let mut text = padding(part(core, SAMPLE_HEAD)?)?;
    let start = text.len();
    for item in tape.items() {
        // No rule of Hoon takes a null, so it stands for an item that is no byte.
        text.push(
            item.as_u64()
                .and_then(|byte| u8::try_from(byte).ok())
                .unwrap_or(0),
        );
    }
    let parser = Parser::new(&text, &options);
    let Some((product, end)) = read(&parser, start) else {
        return match parser.error().stop {
            Some(stop) => Err(stop.into()),
            None => Ok(Noun::cell(
                hair(&text, parser.furthest().max(start)),
                Noun::NULL,
            )),
        };
    };
    let mut unread = tape.items();
    unread.by_ref().take(end - start).count();
    let rest = Noun::cell(hair(&text, end), unread.rest());
    let furthest = hair(&text, parser.furthest().max(end));
    Ok(Noun::tuple([furthest, Noun::NULL, product.encode(), rest]))
}

/// Blanks that put the text after them at a hair's line and column, which spots and indents count from.
fn padding(hair: &Noun) -> Result<Vec<u8>, Error> {
    let before = |axis| {
        let count = atom(hair, axis)?
            .as_u64()
            .and_then(|count| usize::try_from(count).ok());
        Ok::<_, Error>(count.unwrap_or(usize::MAX).saturating_sub(1))
    };
    let (lines, columns) = (before(2)?, before(3)?);
    limits::reserve(lines.saturating_add(columns))?;
    let mut padding = vec![b'\n'; lines];
    padding.resize(lines + columns, b' ');
    Ok(padding)
}

fn hair(text: &[u8], offset: usize) -> Noun {
    let before = &text[..offset.min(text.len())];
    let line = before.iter().filter(|&&byte| byte == b'\n').count();
    let column = before
        .iter()
        .rev()
        .take_while(|&&byte| byte != b'\n')
        .count();
    Noun::cell(line as u64 + 1, column as u64 + 1)
}
