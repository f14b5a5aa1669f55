//! What `~&` and other hints print while an input runs.

use std::rc::Rc;

use engine::host::Log;
use noun::Noun;
use pretty::Tank;

/// A loop that prints without end must not fill the memory before the time is up.
const MAX_KEPT_BYTES: usize = 16 << 20;

#[derive(Default)]
pub(crate) struct Logbook {
    pub width: usize,
    /// Takes the lines as they come, in which case they are not kept.
    pub live: Option<Rc<dyn Log>>,
    /// The lines have been seen before: an input is running again.
    pub muted: bool,
    lines: Vec<String>,
    /// Which of the lines are Dill's.
    pub terminal: Vec<usize>,
    bytes: usize,
}

impl Logbook {
    pub fn write(&mut self, priority: u64, tank: &Noun) {
        if self.muted || self.is_full() {
            return;
        }
        // A limit that stops the printing also stops the input.
        let Ok(tank) = Tank::from_noun(tank) else {
            return;
        };
        let Ok(mut lines) = pretty::render(&tank, 0, self.width) else {
            return;
        };
        if let (Some(first), 1..=3) = (lines.first_mut(), priority) {
            *first = format!("{:4}{first}", ">".repeat(priority as usize));
        }
        for line in lines {
            if let Some(live) = &self.live {
                live.write(&line);
            } else {
                self.bytes += line.len() + size_of::<String>();
                self.lines.push(line);
            }
        }
    }

    pub fn write_terminal(&mut self, tank: &Noun) {
        let first = self.lines.len();
        self.write(0, tank);
        self.terminal.extend(first..self.lines.len());
    }

    pub fn is_full(&self) -> bool {
        self.bytes > MAX_KEPT_BYTES
    }

    pub fn take(&mut self) -> Vec<String> {
        self.bytes = 0;
        std::mem::take(&mut self.lines)
    }
}
