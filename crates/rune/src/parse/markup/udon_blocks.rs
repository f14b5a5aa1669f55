//! Udon's blocks: paragraphs, headings, lists, quotes, verse, rules and fenced code.
//!
//! Indentation alone says where a block ends, so the open blocks are kept on a stack.

use nom::Parser;

use super::sail::tall_nodes;
use super::{element, text_node, udon_text};
use crate::ast::Tuna;
use crate::error::{Expected, Refusal};
use crate::parse::input::{Context, Input, Miss, Origin, Parsed};
use crate::parse::lexical::{is_printable, newline, skip_spaces, token, true_gap};

type Step<T = ()> = Result<T, nom::Err<Miss>>;

const VERSE_INDENT: usize = 8;
/// The width of `- `, `+ ` and `> `.
const MARKER: usize = 2;

#[derive(Clone, Copy, PartialEq)]
enum Block {
    Document,
    Bullets,
    Numbers,
    Item,
    Verse,
    Quote,
    Heading,
}

impl Block {
    /// How much further in than its parent this block's text stands.
    fn indent(self) -> usize {
        match self {
            Block::Document | Block::Item | Block::Quote => MARKER,
            Block::Verse => VERSE_INDENT,
            Block::Bullets | Block::Numbers | Block::Heading => 0,
        }
    }

    fn wrap(self, children: Vec<Tuna>) -> Vec<Tuna> {
        let tag = match self {
            Block::Document | Block::Heading => return children,
            Block::Bullets => "ul",
            Block::Numbers => "ol",
            Block::Item => "li",
            Block::Verse => "div",
            Block::Quote => "blockquote",
        };
        vec![element(tag, Vec::new(), children)]
    }
}

/// What a line is, by its first characters.
#[derive(Clone, Copy, PartialEq)]
enum Line {
    Blank,
    EndOfText,
    /// `==`, or a line left of the document's first.
    Outside,
    Rule,
    Fence,
    Sail,
    Opens(Block),
    Text,
}

struct Paragraph<'a> {
    start: Input<'a>,
    /// The offset at which its first line would begin if its margin were all spaces.
    origin: usize,
    lines: Vec<&'a [u8]>,
}

struct Document<'a> {
    input: Input<'a>,
    /// The column of the document's first line.
    margin: usize,
    /// The column of the innermost block's text.
    column: usize,
    block: Block,
    children: Vec<Tuna>,
    parents: Vec<(Block, Vec<Tuna>)>,
    paragraph: Option<Paragraph<'a>>,
}

/// Udon, up to a `==`, a line further left, or the end of the text (`+cram`).
pub(super) fn udon(input: Input) -> Parsed<Vec<Tuna>> {
    let margin = skip_spaces(input).column();
    let mut document = Document {
        input,
        margin,
        column: margin,
        block: Block::Document,
        children: Vec::new(),
        parents: Vec::new(),
        paragraph: None,
    };
    while document.step()? {
        input.allow(noun::limits::check())?;
    }
    // A ship drops a last paragraph that it cannot read, and reports nothing.
    if let Err(stop @ nom::Err::Failure(_)) = document.end_paragraph() {
        return Err(stop);
    }
    while !document.parents.is_empty() {
        document.close_block();
    }
    if document.input.at() == input.at() {
        return input.miss(Expected::Nothing);
    }
    Ok((document.input, document.children))
}

impl<'a> Document<'a> {
    fn classify(&self, input: Input) -> Line {
        let start = skip_spaces(input);
        match start.rest() {
            [b'\n', ..] => Line::Blank,
            [] => Line::EndOfText,
            [b'=', b'=', ..] => Line::Outside,
            _ if start.column() < self.margin => Line::Outside,
            [b'-', b'-', b'-', ..] => Line::Rule,
            [b'`', b'`', b'`', ..] => Line::Fence,
            [b';', ..] => Line::Sail,
            [b'#', ..] if start.run(|byte| byte == b'#').0.sees(" ") => Line::Opens(Block::Heading),
            [b'-', b' ', ..] => Line::Opens(Block::Bullets),
            [b'+', b' ', ..] => Line::Opens(Block::Numbers),
            [b'>', b' ', ..] => Line::Opens(Block::Quote),
            _ => Line::Text,
        }
    }

    fn misaligned<T>(&self) -> Step<T> {
        let start = skip_spaces(self.input);
        start
            .refuse_outright(start, Refusal::Alignment)
            .map(|(_, never)| never)
    }

    /// Deals with the line ahead, or with the marker that begins it. False at the document's end.
    fn step(&mut self) -> Step<bool> {
        let line = self.classify(self.input);
        let column = skip_spaces(self.input).column();
        let holds_blocks = matches!(self.block, Block::Document | Block::Item | Block::Quote);
        let continued = match (&self.paragraph, line) {
            (_, Line::EndOfText) => {
                skip_spaces(self.input).note(Expected::Newline);
                return Ok(false);
            }
            (_, Line::Outside) => return Ok(false),
            (_, Line::Blank) => {
                let more = self.read_line()?.1;
                return if more {
                    self.end_paragraph().map(|()| true)
                } else {
                    Ok(false)
                };
            }
            (Some(paragraph), _)
                if !holds_blocks || line == Line::Text && column <= self.column =>
            {
                paragraph
            }
            _ => return self.begin(line, column).map(|()| true),
        };
        let aligned = match self.block {
            _ if continued.lines.is_empty() => true,
            Block::Verse => column >= self.column,
            _ => holds_blocks && column == self.column,
        };
        if !aligned {
            return self.misaligned();
        }
        let (text, more) = self.read_line()?;
        if let Some(paragraph) = &mut self.paragraph {
            if paragraph.lines.is_empty() {
                paragraph.origin = text.at().saturating_sub(self.column - 1);
            }
            let length = text
                .rest()
                .iter()
                .rposition(|byte| *byte != b' ')
                .map_or(0, |last| last + 1);
            paragraph.lines.push(&text.rest()[..length]);
        }
        Ok(more)
    }

    /// The line ahead without its margin, and whether the document goes on. The last line break
    /// stays unread, as the gap before what follows.
    fn read_line(&mut self) -> Step<(Input<'a>, bool)> {
        let (end, line) = self.input.run(|byte| byte != b'\n');
        let margin = self
            .column
            .saturating_sub(self.input.column())
            .min(line.len());
        if line[..margin].iter().any(|byte| *byte != b' ') {
            return self.misaligned();
        }
        let text = self.input.skip(margin).cut_at(end);
        let (next, ()) = newline(end)?;
        let more = self.classify(next) != Line::Outside;
        self.input = if more { next } else { end };
        Ok((text, more))
    }

    /// Starts whatever a line at `column` begins, closing the blocks that it stands left of.
    fn begin(&mut self, line: Line, column: usize) -> Step {
        self.end_paragraph()?;
        while column < self.column {
            if self.block.indent() > self.column - column {
                return self.misaligned();
            }
            self.column -= self.block.indent();
            self.close_block();
        }
        let line = match column - self.column {
            0 => line,
            VERSE_INDENT => Line::Opens(Block::Verse),
            _ => return self.misaligned(),
        };
        self.column = column;
        if matches!(self.block, Block::Bullets | Block::Numbers) && line != Line::Opens(self.block)
        {
            self.close_block();
        }
        let start = skip_spaces(self.input);
        match line {
            Line::Rule => self.add(rule(start))?,
            Line::Fence => self.add(fence(start, column - 1))?,
            Line::Sail => self.add(
                (tall_nodes, nom::combinator::peek(true_gap))
                    .map(|(nodes, ())| nodes)
                    .parse(start),
            )?,
            Line::Opens(block @ (Block::Heading | Block::Verse)) => self.open_block(block),
            Line::Opens(block) => {
                if block != self.block || block == Block::Quote {
                    self.open_block(block);
                }
                if block != Block::Quote {
                    self.open_block(Block::Item);
                }
                self.column += MARKER;
                self.input = start.skip(MARKER);
            }
            _ => {}
        }
        self.paragraph = Some(Paragraph {
            start: self.input,
            origin: self.input.at(),
            lines: Vec::new(),
        });
        Ok(())
    }

    fn add(&mut self, parsed: Parsed<'a, Vec<Tuna>>) -> Step {
        let (rest, nodes) = parsed?;
        self.children.extend(nodes);
        self.input = rest;
        Ok(())
    }

    fn open_block(&mut self, block: Block) {
        self.parents
            .push((self.block, std::mem::take(&mut self.children)));
        self.block = block;
    }

    fn close_block(&mut self) {
        if let Some((parent, siblings)) = self.parents.pop() {
            let children = std::mem::replace(&mut self.children, siblings);
            self.children.extend(self.block.wrap(children));
            self.block = parent;
        }
    }

    fn end_paragraph(&mut self) -> Step {
        let Some(paragraph) = self.paragraph.take() else {
            return Ok(());
        };
        if self.block == Block::Verse {
            let line = |line: &&[u8]| {
                element(
                    "p",
                    Vec::new(),
                    vec![text_node(&[line, &b"\n"[..]].concat())],
                )
            };
            self.children.extend(paragraph.lines.iter().map(line));
            self.column -= VERSE_INDENT;
        } else {
            let rule = if self.block == Block::Heading {
                udon_text::heading
            } else {
                udon_text::paragraph
            };
            self.children.extend(paragraph.read(self.column, rule)?);
        }
        if matches!(self.block, Block::Verse | Block::Heading) {
            self.close_block();
        }
        Ok(())
    }
}

impl Paragraph<'_> {
    /// Parses the lines as a text of their own, with spaces in place of their markers.
    fn read(&self, column: usize, rule: fn(Input) -> Parsed<Option<Tuna>>) -> Step<Option<Tuna>> {
        let margin = vec![b' '; column - 1];
        let text: Vec<u8> = self
            .lines
            .iter()
            .flat_map(|line| [&margin, *line, b"\n"].concat())
            .collect();
        let outer = self.start.context;
        let (line, column) = outer.position(self.start.at());
        let mut context = Context::new(&text, outer.options);
        context.origin = Origin {
            offset: outer.origin.offset + self.origin,
            line,
            column,
            ..outer.origin
        };
        let result = context
            .input(0)
            .in_mode(self.start.mode, rule)
            .map(|(_, node)| node);
        self.start.allow(context.stop.get().map_or(Ok(()), Err))?;
        if result.is_err() {
            self.start
                .seek(self.origin + context.frontier.borrow().offset)
                .note(Expected::Nothing);
        }
        result
    }
}

/// `---`
fn rule(input: Input) -> Parsed<Vec<Tuna>> {
    let (rest, ()) = newline(input.run(|byte| byte == b'-').0)?;
    Ok((rest, vec![element("hr", Vec::new(), Vec::new())]))
}

/// Lines between two of three backticks, each indented by `margin` unless it is blank.
fn fence(input: Input, margin: usize) -> Parsed<Vec<Tuna>> {
    let (mut rest, _) = (token("```"), newline).parse(input)?;
    let mut code = Vec::new();
    loop {
        let indent = skip_spaces(rest).at() - rest.at();
        let start = rest.skip(indent.min(margin));
        if indent >= margin && start.sees("```\n") {
            return Ok((
                start.skip(4),
                vec![element("pre", Vec::new(), vec![text_node(&code)])],
            ));
        }
        let (end, line) = start.run(|byte| indent >= margin && is_printable(byte));
        code.extend_from_slice(line);
        code.push(b'\n');
        rest = newline(end)?.0;
    }
}
