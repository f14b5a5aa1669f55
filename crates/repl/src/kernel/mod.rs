//! `--kernel`: which kernel is asked for, and putting it in the place of the built-in library.

mod cache;
mod compile;
mod folder;

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use clap::ValueHint;
use session::saved::{Kernel, Library};

use crate::exit::Exit;
use crate::terminal::streams;
use crate::version::VERSION;
use compile::note;
use folder::{NoKernel, Texts};

const VARIABLE: &str = "DOJO_KERNEL";

/// What `--kernel` takes to set aside the variable and a session's kernel.
const BUILT_IN: &str = "built-in";

/// What a session that is saved now will say of its kernel.
static RECORD: OnceLock<Kernel> = OnceLock::new();

#[derive(Clone, clap::Args)]
#[group(skip)]
pub(crate) struct Flags {
    /// Use a ship's kernel as the library: its sys folder, a desk or a checkout [env: DOJO_KERNEL]
    #[arg(long, global = true, value_name = "DIR", value_hint = ValueHint::DirPath)]
    kernel: Option<PathBuf>,
    /// Run this arm of the kernel as its Hoon, as in flop, by/put or ut; may be repeated
    #[arg(long = "no-jet", global = true, value_name = "LABEL", value_delimiter = ',', value_parser = label)]
    no_jets: Vec<String>,
}

pub(crate) fn record() -> Library {
    RECORD.get().cloned()
}

/// This program's version, with the kernel in use.
pub(crate) fn version() -> String {
    match RECORD.get().filter(|_| engine::has_kernel()) {
        Some(Kernel { folder, .. }) => format!("{} on {folder}", env!("CARGO_PKG_VERSION")),
        None => VERSION.into(),
    }
}

impl Flags {
    /// These flags, with this kernel if they name none.
    pub fn or(mut self, folder: Option<PathBuf>) -> Flags {
        self.kernel = self.kernel.or(folder);
        self
    }

    /// Sets this process's library, or says why it cannot. `saved` is the library of the session
    /// that is about to be opened, which yields to the flag but not to the variable.
    pub fn install(&self, saved: Option<Library>) -> Result<(), Exit> {
        let refuse = |message: String| {
            streams::complain(message);
            Exit::Usage
        };
        let variable = std::env::var_os(VARIABLE).filter(|value| !value.is_empty());
        let mut no_jets = self.no_jets.clone();
        let texts = match (&self.kernel, &saved, variable) {
            (Some(folder), ..) => read(folder).map_err(|why| refuse(why.to_string()))?,
            (None, Some(Some(kernel)), _) => {
                if no_jets.is_empty() {
                    no_jets.clone_from(&kernel.no_jets);
                }
                match Texts::read(kernel.folder.as_ref()) {
                    Ok(texts) => Some(texts),
                    Err(why) => {
                        go_on_without(kernel, &why);
                        return Ok(());
                    }
                }
            }
            (None, None, Some(folder)) => {
                read(folder.as_ref()).map_err(|why| refuse(format!("{VARIABLE}: {why}")))?
            }
            (None, Some(None), Some(folder)) if folder != BUILT_IN => {
                note(&format!(
                    "this session was made with the built-in library, so {VARIABLE} is set aside"
                ));
                None
            }
            (None, ..) => None,
        };
        let library = texts.as_ref().map(|texts| Kernel {
            folder: texts.absolute_folder(),
            digest: texts.digest.clone(),
            no_jets: no_jets.clone(),
        });
        if let Some(change) = saved.and_then(|saved| change(&saved, &library)) {
            note(&change);
        }
        match texts.zip(library) {
            Some((texts, kernel)) => {
                engine::use_kernel(compile::image(&texts)?, no_jets);
                RECORD.get_or_init(|| kernel);
                Ok(())
            }
            None if no_jets.is_empty() => Ok(()),
            None => Err(refuse("--no-jet is for a kernel: add --kernel DIR".into())),
        }
    }
}

fn read(folder: &Path) -> Result<Option<Texts>, NoKernel> {
    (folder != Path::new(BUILT_IN))
        .then(|| Texts::read(folder))
        .transpose()
}

/// The session keeps naming its kernel, since a folder may come back, as an unmounted one does.
fn go_on_without(kernel: &Kernel, why: &NoKernel) {
    note(&format!(
        "the kernel that this session was made with is gone ({why}), so it opens on the built-in \
         library; name another with --kernel"
    ));
    RECORD.get_or_init(|| kernel.clone());
}

/// What to say of a session that is opened on other Hoon than it was made with.
fn change(then: &Library, now: &Library) -> Option<String> {
    let digest = |library: &Library| library.as_ref().map(|kernel| kernel.digest.clone());
    let name = |library: &Library| match library {
        Some(kernel) => format!("the kernel in {}", kernel.folder),
        None => "the built-in library".into(),
    };
    let outcome = match name(then) == name(now) {
        true => "which has changed since".into(),
        false => format!("and opens on {}", name(now)),
    };
    (digest(then) != digest(now))
        .then(|| format!("this session was made with {}, {outcome}", name(then)))
}

#[derive(Debug, thiserror::Error)]
#[error("no jet has this label, so such an arm runs as its Hoon already")]
struct NoJet;

fn label(text: &str) -> Result<String, NoJet> {
    let name = text.trim_start_matches(['%', '+']);
    // A wing, such as `put:by`, is a label backwards.
    let name = name.rsplit(':').collect::<Vec<_>>().join("/");
    if kernel::jet_labels().any(|label| kernel::is_named(&label, &name)) {
        return Ok(name);
    }
    Err(NoJet)
}
