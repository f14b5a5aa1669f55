//! Built kernels on disk. Whatever goes wrong here costs a build, and nothing is said.

use std::cmp::Reverse;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use directories::ProjectDirs;
use kernel::Image;

use crate::machine::files;
use crate::version::VERSION;

const EXTENSION: &str = "image";
const MOST_ENTRIES: usize = 8;
const LONGEST_UNUSED: Duration = Duration::from_secs(30 * 24 * 60 * 60);

/// A file that is still being written after this long was left by a process that died.
const LONGEST_DRAFT: Duration = Duration::from_secs(60 * 60);

/// The place for the image of one kernel.
pub(super) struct Entry {
    folder: PathBuf,
    path: PathBuf,
}

impl Entry {
    pub fn of(digest: &str) -> Option<Entry> {
        let folder = ProjectDirs::from("", "", "dojo")?
            .cache_dir()
            .join("kernels");
        // Two builds of one version may compile differently, so the program's own file counts too.
        let program = std::env::current_exe().and_then(fs::metadata).ok()?;
        let build = format!("{} {:?}", program.len(), program.modified().ok());
        let name = kernel::digest([digest, VERSION, &build]);
        let path = folder.join(name).with_extension(EXTENSION);
        Some(Entry { folder, path })
    }

    pub fn read(&self) -> Option<Image> {
        let bytes = self.path.is_file().then(|| fs::read(&self.path))?;
        let image = Image::from_bytes(bytes.ok()?)?;
        // An entry's time is that of its last use.
        let file = File::options().append(true).open(&self.path);
        let _ = file.and_then(|file| file.set_modified(SystemTime::now()));
        Some(image)
    }

    pub fn write(&self, image: &Image) {
        // What is there is damaged, and might be too odd a file to be replaced.
        let _ = fs::remove_file(&self.path);
        let _ = fs::create_dir_all(&self.folder)
            .and_then(|()| files::write_atomically(&self.path, image.as_bytes()));
        let _ = remove_old(&self.folder);
    }
}

fn remove_old(folder: &Path) -> io::Result<()> {
    let dated = |file: fs::DirEntry| Some((file.metadata().ok()?.modified().ok()?, file.path()));
    let mut found: Vec<_> = fs::read_dir(folder)?.flatten().filter_map(dated).collect();
    found.sort_by_key(|&(used, _)| Reverse(used));
    let mut entries = 0;
    for (used, path) in found {
        let age = used.elapsed().unwrap_or_default();
        let is_old = if path.extension().is_some_and(|it| it == EXTENSION) {
            entries += 1;
            entries > MOST_ENTRIES || age > LONGEST_UNUSED
        } else {
            age > LONGEST_DRAFT
        };
        if is_old {
            let _ = fs::remove_file(path);
        }
    }
    Ok(())
}
