//! The flags that every command takes.

use std::path::PathBuf;
use std::time::Duration;

use clap::{ColorChoice, ValueHint};
use session::Settings;

use super::values::{date, entropy, folder, seconds, session_name, ship, size};
use crate::exit::Exit;
use crate::kernel;
use crate::machine::setup::Setup;
use crate::machine::store::Store;
use crate::machine::{desks::Desks, memory};
use crate::shell::Keep;
use crate::terminal::{colour, size as screen};

#[derive(clap::Args)]
pub(super) struct Flags {
    /// Answer in JSON lines; with no command, read one request a line
    #[arg(long, global = true)]
    pub json: bool,
    /// The folder with gen/, lib/ and sur/ [default: the nearest at or above this one]
    #[arg(long, global = true, value_name = "DIR", value_hint = ValueHint::DirPath, value_parser = folder)]
    desk: Option<PathBuf>,
    /// Lay the desk over this one; of several, the first that has a file gives it
    #[arg(long, global = true, value_name = "DIR", value_hint = ValueHint::DirPath, value_parser = folder)]
    with: Vec<PathBuf>,
    /// Carry out on disk what Hoon writes to the desk (the prompt, run and eval only)
    #[arg(long, global = true)]
    write: bool,
    #[command(flatten)]
    pub kernel: kernel::Flags,
    /// Keep the subject across runs under this name
    #[arg(long, global = true, value_name = "NAME", value_parser = session_name)]
    session: Option<String>,
    /// Reopen the last session, named or not
    #[arg(long = "continue", global = true, conflicts_with = "session")]
    resume: bool,
    /// Take exactly Hoon's grammar, and repair nothing
    #[arg(long, global = true)]
    strict: bool,
    /// Go on with a script after an input fails
    #[arg(long, global = true)]
    pub keep_going: bool,
    /// Columns to print in [default: the terminal's, else 80]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    pub width: Option<u32>,
    /// When to use colour
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    color: ColorChoice,
    /// Stop each input after this long; 0 is no limit
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Stop an input that needs more, as in 512M or 2G [default: half the machine's, up to 4G]
    #[arg(long, global = true, value_name = "SIZE", value_parser = size)]
    memory: Option<usize>,
    /// The value of `our` [default: ~zod]
    #[arg(long, global = true, value_name = "SHIP", value_parser = ship)]
    our: Option<String>,
    /// The value of `now`, as in ~2025.1.1 [default: the clock]
    #[arg(long, global = true, value_name = "DATE", value_parser = date)]
    now: Option<String>,
    /// The value of `eny`, as in 0v1 or 42 [default: fresh entropy]
    #[arg(long, global = true, value_name = "ATOM", value_parser = entropy)]
    eny: Option<String>,
}

impl Flags {
    pub fn setup(&self) -> Setup {
        let mut desks = Desks::new(self.desk.as_deref());
        desks.lay_over(&self.with);
        desks.may_write = self.write;
        Setup {
            settings: self.settings(),
            desks,
        }
    }

    /// Sets the library. It comes before anything that runs Hoon.
    pub fn install_kernel(&self) -> Result<(), Exit> {
        let session = match self.keep(false) {
            Keep::Named(name) => Some(name),
            Keep::Last => Store::last().unwrap_or(None),
            Keep::Nothing | Keep::Unnamed => None,
        };
        self.kernel
            .install(session.and_then(|name| Store::library_of(&name)))
    }

    fn settings(&self) -> Settings {
        let defaults = Settings::default();
        let terminal = || {
            screen::columns_and_rows()
                .filter(|_| !self.json)
                .map(|(columns, _)| columns)
        };
        Settings {
            strict: self.strict,
            width: self
                .width
                .map(|width| width as usize)
                .or_else(terminal)
                .unwrap_or(defaults.width),
            timeout: self.timeout.map(|timeout| {
                if timeout.is_zero() {
                    Duration::MAX
                } else {
                    timeout
                }
            }),
            memory: self.memory.unwrap_or_else(memory::default_limit),
            abridge: false,
            our: self.our.clone(),
            now: self.now.clone(),
            eny: self.eny.clone(),
        }
    }

    pub fn wants_colour(&self) -> bool {
        !self.json
            && match self.color {
                ColorChoice::Always => true,
                ColorChoice::Never => false,
                ColorChoice::Auto => colour::is_wanted(),
            }
    }

    /// Which saved session to work in.
    pub fn keep(&self, interactive: bool) -> Keep {
        match &self.session {
            Some(name) => Keep::Named(name.clone()),
            None if self.resume => Keep::Last,
            None if interactive => Keep::Unnamed,
            None => Keep::Nothing,
        }
    }
}
