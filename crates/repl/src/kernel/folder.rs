//! Finds a kernel's four files, and reads them.

use std::path::{Path, PathBuf};
use std::{fs, io};

use kernel::FILES;

/// Where they lie: in the folder itself, a desk, a checkout, its `pkg`, or a pier with `%base` mounted.
const PLACES: [&str; 5] = ["", "sys", "pkg/arvo/sys", "arvo/sys", "base/sys"];

pub(super) struct Texts {
    pub folder: PathBuf,
    /// In the order of [`FILES`]. Only a build needs them decoded.
    pub bytes: [Vec<u8>; 4],
    pub digest: String,
}

#[derive(Debug, thiserror::Error)]
pub(super) enum NoKernel {
    #[error("there is no folder {0}")]
    NoFolder(PathBuf),
    #[error("{0} is a file; a kernel is the folder that holds hoon.hoon")]
    NotFolder(PathBuf),
    #[error("there is no hoon.hoon in {0}, nor in its sys or pkg/arvo/sys")]
    NoHoon(PathBuf),
    #[error("the kernel in {0} has no {1}")]
    Incomplete(PathBuf, &'static str),
    #[error("cannot read {0}: {1}")]
    Unreadable(PathBuf, io::Error),
}

impl Texts {
    pub fn read(given: &Path) -> Result<Texts, NoKernel> {
        if !given.is_dir() {
            return Err(match given.exists() {
                true => NoKernel::NotFolder(given.into()),
                false => NoKernel::NoFolder(given.into()),
            });
        }
        let mut places = PLACES.iter().map(|place| given.join(place));
        let folder = places
            .find(|place| place.join(FILES[0]).exists())
            .ok_or_else(|| NoKernel::NoHoon(given.into()))?;
        // Without the separator that joining nothing leaves.
        let folder: PathBuf = folder.components().collect();
        let mut bytes: [Vec<u8>; 4] = Default::default();
        for (content, file) in bytes.iter_mut().zip(FILES) {
            let path = folder.join(file);
            // Reading a pipe or a device might never end.
            if !path.is_file() {
                return Err(NoKernel::Incomplete(folder, file));
            }
            *content = fs::read(&path).map_err(|why| NoKernel::Unreadable(path, why))?;
        }
        Ok(Texts {
            digest: kernel::digest(&bytes),
            folder,
            bytes,
        })
    }

    /// The folder as a later process can find it, wherever that starts.
    pub fn absolute_folder(&self) -> String {
        let absolute = self.folder.canonicalize();
        let folder = absolute.as_ref().unwrap_or(&self.folder);
        folder.to_string_lossy().into_owned()
    }
}
