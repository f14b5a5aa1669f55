//! Dojo's line grammar: what surrounds the Hoon on a line.

use desk::ClayPath;
use noun::{Atom, Noun};
use rune::ast::Hoon;
use rune::{Import, ImportKind, Parser, Piece};

/// How deeply Dojo's own tuples, `_gate` and `&mark` may nest. Each level reads its text as Hoon
/// first, so without a bound a broken line of many brackets would take quadratic time.
const MAX_NESTING: usize = 32;

pub(crate) enum Input {
    Blank,
    Route(Sink, Source),
    Unbind(String),
    /// `#` and `# topic`
    Help(String),
    /// A command that only a ship can carry out, described.
    Ship(String),
}

/// Where a value goes.
pub(crate) enum Sink {
    Bind(String),
    Show(View),
    Poke(Goal),
    /// `*path`
    File(ClayPath),
    /// `.name/ext`
    Jam(ClayPath),
    /// `@name/ext`
    Flat(ClayPath),
}

/// The agent that is poked, on our own ship unless another is named.
pub(crate) struct Goal {
    pub ship: Option<Atom>,
    pub agent: String,
}

/// What a run of `?` before a source asks for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum View {
    Value,
    Type,
    RawType,
    Syntax,
    BareValue,
    BareType,
}

/// Where a value comes from.
pub(crate) enum Source {
    Hoon(Hoon),
    Tuple(Vec<Source>),
    /// `_gate source`
    Apply(Hoon, Box<Source>),
    /// `&mark source`
    Convert(String, Box<Source>),
    /// `*&mark`
    Example(String),
    Generator(Generator),
    /// `-name arguments`
    Thread(Address, Vec<Source>),
    Imports(Vec<Import>),
    /// `+https://…`
    Url(String),
}

/// `+name arguments, =keyword value`
pub(crate) struct Generator {
    pub address: Address,
    pub positional: Vec<Source>,
    pub named: Vec<(String, Option<Source>)>,
}

/// `desk!folder/name`
pub(crate) struct Address {
    pub desk: Option<String>,
    pub path: Vec<String>,
}

/// A result and the offset after it.
type Read<T> = Option<(T, usize)>;

/// Reads a whole input, which ends in a newline. As on a ship, the first alternative that matches
/// stands, even if the line then goes on.
pub(crate) fn line(parser: &Parser, strict: bool) -> Option<Input> {
    let grammar = Grammar { parser, depth: 0 };
    let start = parser.blank(0);
    if start == parser.text().len() {
        return Some(Input::Blank);
    }
    let (line, end) = grammar.command(start)?;
    // A ship takes only the comment that the Hoon before it does.
    if strict && parser.blank(end) == parser.text().len() {
        parser.token(grammar.skip(end, |byte| byte == b' '), "\n")?;
    }
    parser.end(end).map(|()| line)
}

#[derive(Clone, Copy)]
struct Grammar<'p, 'a> {
    parser: &'p Parser<'a>,
    depth: usize,
}

impl Grammar<'_, '_> {
    fn command(self, at: usize) -> Read<Input> {
        let next = at + 1;
        let own = match self.parser.text()[at] {
            b'|' => self.poke(at),
            b':' => self.poke(next),
            b'=' => self.binding(next),
            b'/' => self.imports(at),
            b'#' => Some(self.help(next)),
            b'*' | b'@' | b'.' => self.file_sink(at).and_then(|(sink, end)| {
                let (source, end) = self.source(self.literal(end, " ")?)?;
                Some((Input::Route(sink, source), end))
            }),
            b'+' | b'-' => self.url(next).and_then(|(_, end)| {
                Some((
                    Input::Ship("an HTTP request".into()),
                    self.spaced_source(end)?.1,
                ))
            }),
            b'?' => self.view(at),
            _ => None,
        };
        own.or_else(|| {
            let (source, end) = self.source(at)?;
            Some((Input::Route(Sink::Show(View::Value), source), end))
        })
    }

    fn binding(self, at: usize) -> Read<Input> {
        let (name, end) = self.name(at)?;
        if name == "dir"
            && let Some((path, end)) = self.literal(end, " ").and_then(|at| self.parser.path(at))
            && self.parser.blank(end) == self.parser.text().len()
        {
            return Some((Input::Route(Sink::Bind(name), Source::Hoon(path)), end));
        }
        Some(match self.spaced_source(end) {
            Some((source, end)) => (Input::Route(Sink::Bind(name), source), end),
            None => (Input::Unbind(name), end),
        })
    }

    fn imports(self, at: usize) -> Read<Input> {
        let shelf = match self.parser.text().get(at + 1)? {
            b'+' => Some("lib"),
            b'-' => Some("sur"),
            b'=' | b'%' => None,
            _ => return None,
        };
        if self.parser.blank(at + 2) == self.parser.text().len() {
            return Some((Input::Unbind(shelf?.to_owned()), at + 2));
        }
        let (imports, end) = self.parser.imports(at)?;
        let name = match &imports.first()?.kind {
            ImportKind::Source { face, .. } | ImportKind::Mark { face, .. } => face.clone(),
            _ => shelf?.to_owned(),
        };
        Some((
            Input::Route(Sink::Bind(name), Source::Imports(imports)),
            end,
        ))
    }

    fn help(self, at: usize) -> (Input, usize) {
        let Some(start) = self.literal(at, " ") else {
            return (Input::Help(String::new()), at);
        };
        let end = self.skip(start, |byte| byte != b'\n');
        let line = String::from_utf8_lossy(&self.parser.text()[start..end]);
        let topic = line.split("  ::").next().unwrap_or_default().trim();
        let topic = match self.names(start) {
            // Dojo names the outer core first, and a wing names it last.
            Some((names, after)) if after - start == topic.len() => {
                names.into_iter().rev().collect::<Vec<_>>().join(":")
            }
            _ => topic.to_owned(),
        };
        (Input::Help(topic), end)
    }

    fn view(self, at: usize) -> Read<Input> {
        const VIEWS: [View; 5] = [
            View::Type,
            View::RawType,
            View::Syntax,
            View::BareValue,
            View::BareType,
        ];
        let end = self.skip(at, |byte| byte == b'?');
        let view = *VIEWS.get(end - at - 1)?;
        let (source, end) = self.spaced_source(end)?;
        Some((Input::Route(Sink::Show(view), source), end))
    }

    /// `:agent value` or `:~ship/agent|generator` after the colon, or `|generator`.
    fn poke(self, at: usize) -> Read<Input> {
        let (ship, at) = match self.literal(at, "~") {
            Some(name) => {
                let end = self.skip(name, |byte| byte.is_ascii_lowercase() || byte == b'-');
                let text = str::from_utf8(&self.parser.text()[at..end]).ok()?;
                let (_, ship) = engine::literal::read(text).filter(|(aura, _)| aura == "p")?;
                (Some(ship), self.literal(end, "/").unwrap_or(end))
            }
            None => (None, at),
        };
        let (agent, at) = self.name(at).unwrap_or(("hood".to_owned(), at));
        let (source, end) = match self.literal(at, "|") {
            Some(at) => {
                let (mut generator, end) = self.generator(at)?;
                generator.address.path.insert(0, agent.clone());
                (Source::Generator(generator), end)
            }
            None => self.source(self.literal(at, " ")?)?,
        };
        Some((Input::Route(Sink::Poke(Goal { ship, agent }), source), end))
    }

    /// `*%/a/txt`, `@a/txt` or `.a/jam`.
    fn file_sink(self, at: usize) -> Read<Sink> {
        let named = || {
            self.names(at + 1)
                .map(|(names, end)| (ClayPath::new(names), end))
        };
        let (segments, end) = match self.parser.text()[at..] {
            [b'@', ..] => return named().map(|(path, end)| (Sink::Flat(path), end)),
            [b'.', ..] => return named().map(|(path, end)| (Sink::Jam(path), end)),
            [_, b'/', ..] => {
                let (path, end) = self.parser.path(at + 1)?;
                (path.noun().tail()?.clone(), end)
            }
            [_, b'%' | b'=' | b'a'..=b'z', ..] => self.parser.piece(at + 1, Piece::PathSegments)?,
            _ => return None,
        };
        // Nothing is run for this path, so each segment must be a literal: `[%sand aura text]`.
        let text = |segment: &Noun| {
            let [tag, _, text] = segment.as_tuple()?;
            Some(
                text.as_atom()
                    .filter(|_| *tag == Noun::from("sand"))?
                    .text(),
            )
        };
        let parts: Vec<_> = segments.items().map(text).collect::<Option<_>>()?;
        Some((Sink::File(ClayPath::new(parts)), end))
    }

    fn source(self, at: usize) -> Read<Source> {
        let next = at + 1;
        let own = match self.parser.text().get(at) {
            Some(b'+') => self
                .url(next)
                .map(|(url, end)| (Source::Url(url), end))
                .or_else(|| {
                    self.generator(next)
                        .map(|(generator, end)| (Source::Generator(generator), end))
                }),
            Some(b'-') => self.address(next).map(|(address, end)| {
                let (arguments, end) = repeat(end, |at| self.spaced_source(at));
                (Source::Thread(address, arguments), end)
            }),
            Some(b'_') => self.parser.tall(next).and_then(|(gate, end)| {
                let (sample, end) = self.spaced_source(end)?;
                Some((Source::Apply(gate, Box::new(sample)), end))
            }),
            _ => None,
        };
        own.or_else(|| self.value(at))
    }

    /// A source that can be a generator's argument.
    fn value(self, at: usize) -> Read<Source> {
        let convert = || {
            let (mark, end) = self.name(self.literal(at, "&")?)?;
            let (source, end) = self.spaced_source(end)?;
            Some((Source::Convert(mark, Box::new(source)), end))
        };
        let example = || {
            let (mark, end) = self.name(self.literal(at, "*&")?)?;
            Some((Source::Example(mark), end))
        };
        let hoon = || {
            self.parser
                .tall(at)
                .map(|(hoon, end)| (Source::Hoon(hoon), end))
        };
        convert()
            .or_else(example)
            .or_else(hoon)
            .or_else(|| self.tuple(at))
    }

    fn tuple(self, at: usize) -> Read<Source> {
        let (first, end) = self.deeper()?.source(self.literal(at, "[")?)?;
        let (mut items, end) = repeat(end, |at| self.spaced_source(at));
        items.insert(0, first);
        Some((Source::Tuple(items), self.literal(end, "]")?))
    }

    fn generator(self, at: usize) -> Read<Generator> {
        let (address, end) = self.address(at)?;
        let argument = |at| self.deeper()?.value(self.space(at)?);
        let (positional, end) = repeat(end, argument);
        let (named, end) = repeat(end, |at| {
            let (name, end) = self.name(self.literal(at, ", =")?)?;
            Some(match argument(end) {
                Some((value, end)) => ((name, Some(value)), end),
                None => ((name, None), end),
            })
        });
        Some((
            Generator {
                address,
                positional,
                named,
            },
            end,
        ))
    }

    fn address(self, at: usize) -> Read<Address> {
        let (first, end) = self.name(at)?;
        let (desk, at) = self
            .literal(end, "!")
            .map_or((None, at), |at| (Some(first), at));
        let (path, end) = self.names(at)?;
        Some((Address { desk, path }, end))
    }

    fn url(self, at: usize) -> Read<String> {
        self.literal(at, "http://")
            .or_else(|| self.literal(at, "https://"))?;
        let end = self.skip(at, |byte| !byte.is_ascii_whitespace());
        Some((
            String::from_utf8_lossy(&self.parser.text()[at..end]).into_owned(),
            end,
        ))
    }

    fn spaced_source(self, at: usize) -> Read<Source> {
        self.deeper()?.source(self.space(at)?)
    }

    /// One or more names with slashes between them.
    fn names(self, at: usize) -> Read<Vec<String>> {
        let (first, end) = self.name(at)?;
        let (mut names, end) = repeat(end, |at| self.name(self.literal(at, "/")?));
        names.insert(0, first);
        Some((names, end))
    }

    // The next three look before they ask the parser, whose errors should not list as expected
    // everything that Dojo would merely allow.

    fn name(self, at: usize) -> Read<String> {
        self.parser
            .text()
            .get(at)
            .filter(|byte| byte.is_ascii_lowercase())?;
        self.parser.name(at)
    }

    fn space(self, at: usize) -> Option<usize> {
        let text = self.parser.text();
        let possible = text.get(at) == Some(&b' ') || self.parser.lenient();
        (possible && self.parser.blank(at) < text.len()).then(|| self.parser.space(at))?
    }

    fn literal(self, at: usize, text: &str) -> Option<usize> {
        self.parser.text()[at..]
            .starts_with(text.as_bytes())
            .then_some(at + text.len())
    }

    fn skip(self, at: usize, passed: impl Fn(u8) -> bool) -> usize {
        at + self.parser.text()[at..]
            .iter()
            .take_while(|&&byte| passed(byte))
            .count()
    }

    fn deeper(self) -> Option<Self> {
        (self.depth < MAX_NESTING).then_some(Grammar {
            depth: self.depth + 1,
            ..self
        })
    }
}

fn repeat<T>(mut at: usize, rule: impl Fn(usize) -> Read<T>) -> (Vec<T>, usize) {
    let mut items = Vec::new();
    while let Some((item, end)) = rule(at) {
        items.push(item);
        at = end;
    }
    (items, at)
}
