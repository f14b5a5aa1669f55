//! Tanks to lines (`+re`). Widths count bytes, as a ship's do.

use std::ops::Range;

use noun::limits::{self, Stop};

use crate::tank::{Kind, Marks, Style, Tank};

/// One line of output.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line {
    pub bytes: Vec<u8>,
    /// The styled parts, in order.
    pub styles: Vec<(Range<usize>, Style)>,
}

/// A tank on one line (`+ram:re`).
pub fn flat(tank: &Tank) -> Result<String, Stop> {
    flat_styled(tank).map(Line::into_text)
}

/// Like [`flat`], with the exact bytes and their styles.
pub fn flat_styled(tank: &Tank) -> Result<Line, Stop> {
    Line::of_tank(0, tank)
}

/// A tank on as many lines as it needs to keep within `width` (`+wash`).
pub fn render(tank: &Tank, indent: usize, width: usize) -> Result<Vec<String>, Stop> {
    Ok(render_styled(tank, indent, width)?
        .into_iter()
        .map(Line::into_text)
        .collect())
}

/// Like [`render`], with the exact bytes and their styles.
pub fn render_styled(tank: &Tank, indent: usize, width: usize) -> Result<Vec<Line>, Stop> {
    Ok(Page::of(tank, indent, width)?.lines)
}

/// Like [`render_styled`], but where the width is too small for `+wash`, gives its crash message.
pub fn render_strictly(
    tank: &Tank,
    indent: usize,
    width: usize,
) -> Result<Result<Vec<Line>, &'static str>, Stop> {
    let page = Page::of(tank, indent, width)?;
    Ok(page.crash.map_or(Ok(page.lines), Err))
}

impl Line {
    fn into_text(self) -> String {
        String::from_utf8(self.bytes)
            .unwrap_or_else(|bad| String::from_utf8_lossy(bad.as_bytes()).into())
    }

    fn indented(indent: usize, room: usize) -> Result<Line, Stop> {
        let length = indent.saturating_add(room);
        limits::reserve(length)?;
        let mut bytes = Vec::with_capacity(length);
        bytes.resize(indent, b' ');
        Ok(Line {
            bytes,
            styles: Vec::new(),
        })
    }

    fn of_text(indent: usize, text: &[u8]) -> Result<Line, Stop> {
        let mut line = Line::indented(indent, text.len())?;
        line.bytes.extend(text);
        Ok(line)
    }

    fn of_tank(indent: usize, tank: &Tank) -> Result<Line, Stop> {
        let mut line = Line::indented(indent, tank.width())?;
        line.append(tank)?;
        Ok(line)
    }

    fn append(&mut self, tank: &Tank) -> Result<(), Stop> {
        match tank.kind() {
            Kind::Cord(text) => self.bytes.extend(text.iter()),
            Kind::Leaf(text, style) => {
                let start = self.bytes.len();
                self.bytes.extend(text.iter());
                self.styles
                    .extend(style.map(|style| (start..start + text.len(), style)));
            }
            Kind::Group(marks, items) => {
                self.bytes
                    .extend(marks.open.iter().chain(marks.flat_open()));
                for (index, item) in items.iter().enumerate() {
                    if index > 0 {
                        self.bytes.extend(marks.separator.iter());
                    }
                    limits::descend(|| self.append(item))?;
                }
                self.bytes.extend(marks.close.iter());
            }
        }
        Ok(())
    }

    /// Writes an opening mark into this line's indent, if a space would still follow it.
    fn absorb(&mut self, indent: usize, mark: &[u8]) -> bool {
        let end = indent + mark.len();
        let has_room = self.bytes.len() > end + 1 && self.bytes[..=end].iter().all(|&b| b == b' ');
        if has_room {
            self.bytes[indent..end].copy_from_slice(mark);
        }
        has_room
    }
}

struct Page<'a> {
    width: usize,
    lines: Vec<Line>,
    /// Opening marks with their indents, outermost first, that may yet share the next line.
    waiting: Vec<(usize, &'a [u8])>,
    crash: Option<&'static str>,
}

impl<'a> Page<'a> {
    fn of(tank: &'a Tank, indent: usize, width: usize) -> Result<Self, Stop> {
        let mut page = Page {
            width,
            lines: Vec::new(),
            waiting: Vec::new(),
            crash: None,
        };
        page.place(tank, indent)?;
        if let Some((indent, mark)) = page.waiting.pop() {
            page.push(Line::of_text(indent, mark)?)?;
        }
        Ok(page)
    }

    fn place(&mut self, tank: &'a Tank, indent: usize) -> Result<(), Stop> {
        if let Kind::Group(marks, items) = tank.kind() {
            if indent > self.width {
                self.crash.get_or_insert("subtract-underflow");
            }
            if tank.width() > self.width.saturating_sub(indent) {
                return limits::descend(|| match marks.flat_open {
                    Some(_) => self.place_palm(marks, items, indent),
                    None => self.place_rose(marks, items, indent),
                });
            }
        }
        self.push(Line::of_tank(indent, tank)?)
    }

    fn place_rose(
        &mut self,
        marks: &'a Marks,
        items: &'a [Tank],
        indent: usize,
    ) -> Result<(), Stop> {
        if !marks.open.is_empty() {
            self.waiting.push((indent, &marks.open));
        }
        // Deep nesting starts again at the margin once it has taken two thirds of the width.
        let inner = indent.saturating_add(2).checked_rem(self.width / 3 * 2);
        if inner.is_none() && !items.is_empty() {
            self.crash.get_or_insert("divide-by-zero");
        }
        for item in items {
            self.place(item, inner.unwrap_or(0))?;
        }
        if !marks.close.is_empty() {
            self.push(Line::of_text(indent, &marks.close)?)?;
        }
        Ok(())
    }

    fn place_palm(
        &mut self,
        marks: &'a Marks,
        items: &'a [Tank],
        indent: usize,
    ) -> Result<(), Stop> {
        if items.len() < 2 {
            self.push(Line::of_text(
                indent.saturating_add(2 * items.len()),
                &marks.open,
            )?)?;
        } else {
            self.waiting.push((indent, &marks.open));
        }
        let steps = (0..items.len()).rev();
        items
            .iter()
            .zip(steps)
            .try_for_each(|(item, step)| self.place(item, indent.saturating_add(2 * step)))
    }

    fn push(&mut self, mut line: Line) -> Result<(), Stop> {
        let start = self.lines.len();
        while let Some((indent, mark)) = self.waiting.pop() {
            if indent >= line.bytes.len() || !line.absorb(indent, mark) {
                self.lines
                    .push(std::mem::replace(&mut line, Line::of_text(indent, mark)?));
            }
        }
        self.lines.push(line);
        self.lines[start..].reverse();
        limits::check()
    }
}
