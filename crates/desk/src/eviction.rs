//! What a run through many of a desk's files lets go of, so that it never holds them all.

use std::collections::HashMap;

use rune::{ImportKind, Options, Parser};

use crate::build::SourceFile;
use crate::desk::Desk;
use crate::files::Found;
use crate::path::ClayPath;

/// Once this much source has been let go, its types are freed. Built, it takes 100 times the room.
const SWEPT_AFTER_BYTES: usize = 150_000;

/// For each file that a run will build, the last of the run's files that needs it.
pub struct Schedule {
    last_uses: HashMap<String, usize>,
    unswept_bytes: usize,
}

impl Desk {
    /// Lets go of a file that was built for its own sake, unless another has imported it.
    pub fn release(&self, file: &SourceFile) {
        self.0.borrow_mut().cache.release(&file.name, &file.path);
    }

    /// For a run that builds these files in order. It has a gap for each that is not the desk's.
    pub fn schedule(&self, files: &[Option<ClayPath>]) -> Schedule {
        let mut last_uses = HashMap::new();
        for (turn, file) in files.iter().enumerate().rev() {
            let mut waiting = Vec::from_iter(file.clone());
            while let Some(path) = waiting.pop() {
                last_uses.entry(path.file()).or_insert_with(|| {
                    waiting.extend(self.imported_by(&path).unwrap_or_default());
                    turn
                });
            }
        }
        Schedule {
            last_uses,
            unswept_bytes: 0,
        }
    }

    /// Lets go of the files that only turns before this one needed.
    pub fn advance(&self, schedule: &mut Schedule, turn: usize) {
        let spent = schedule.last_uses.extract_if(|_, last| *last < turn);
        let spent: Vec<String> = spent.map(|(name, _)| name).collect();
        let cache = &mut self.0.borrow_mut().cache;
        schedule.unswept_bytes += spent.iter().map(|name| cache.evict(name)).sum::<usize>();
        if schedule.unswept_bytes > SWEPT_AFTER_BYTES {
            schedule.unswept_bytes = 0;
            cache.keep_only_files();
            builder::tidy_now();
        }
    }

    /// The files that its imports name. One that is missed, as `/~` reaches, is at worst built twice.
    fn imported_by(&self, path: &ClayPath) -> Option<Vec<ClayPath>> {
        let (text, options) = (self.source_text(path)?, Options::default());
        let parser = Parser::new(text.as_bytes(), &options);
        let mut paths = Vec::new();
        for import in parser.imports(parser.blank(0))?.0 {
            paths.extend(self.resolve(&import).ok().flatten());
            if let ImportKind::Conversion { to, .. } = &import.kind {
                paths.extend(self.fit("mar", to));
            }
        }
        Some(paths)
    }

    /// As `source`, with none of its notes.
    fn source_text(&self, path: &ClayPath) -> Option<String> {
        match self
            .look(path)
            .ok()
            .filter(|_| path.extension() == "hoon")?
        {
            Found::Bytes(bytes) => crate::text::decode(&bytes).ok(),
            _ => None,
        }
    }
}
