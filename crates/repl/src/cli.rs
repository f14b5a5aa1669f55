//! The command line: arguments, flags and exit statuses.

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::time::Duration;

use clap::{ColorChoice, CommandFactory, Parser, Subcommand, ValueHint};

use crate::settings::{self, Settings};
use crate::shell::{Keep, Shell};
use crate::signals::{self, Ends};
use crate::{check, console, event, json, prompt, run, store, testing};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Exit {
    Success = 0,
    /// An input or a comparison failed.
    Failed = 1,
    /// A wrong call, or a file that cannot be read or written.
    Usage = 2,
    Interrupted = 130,
    /// What a shell reports for a process that wrote to a closed pipe.
    ClosedPipe = 141,
}

pub(crate) const VERSION: &str = concat!(env!("CARGO_PKG_VERSION"), " (Hoon 136, kernel 409K)");

const EPILOGUE: &str = "\
With no command, dojo opens the prompt; with piped input it is `dojo run -`.

Exit status: 0 all well, 1 an input or a comparison failed, 2 a wrong call or a
file that cannot be read or written, 130 interrupted, 141 a closed pipe.";

/// Urbit's Dojo without the ship
#[derive(Parser)]
#[command(name = "dojo", version = VERSION, after_help = EPILOGUE)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten, next_help_heading = "Options for every command")]
    flags: Flags,
}

#[derive(Subcommand)]
enum Command {
    /// Answer one input
    Eval {
        /// The input, or `-` to read it from standard input
        #[arg(allow_hyphen_values = true)]
        expr: String,
    },
    /// Run scripts, transcripts or .hoon files, in one subject
    Run {
        /// Files to run in order; `-` is standard input
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
    },
    /// Run the examples in pages or transcripts, and compare their output
    Check(check::Args),
    /// Run the test-* arms of Hoon test files
    Test(testing::Args),
    /// Print a script that completes dojo's arguments in a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(clap::Args)]
struct Flags {
    /// Answer in JSON lines; with no command, read one request a line
    #[arg(long, global = true)]
    json: bool,
    /// The folder with gen/, lib/ and sur/ [default: the nearest at or above this one]
    #[arg(long, global = true, value_name = "DIR", value_hint = ValueHint::DirPath, value_parser = folder)]
    desk: Option<PathBuf>,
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
    keep_going: bool,
    /// Columns to print in [default: the terminal's, else 80]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    width: Option<u32>,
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

pub(crate) fn main() -> Exit {
    let Cli { command, flags } = Cli::parse();
    let interactive = command.is_none() && !flags.json && io::stdin().is_terminal();
    colored::control::set_override(flags.wants_colour());
    signals::install(if interactive {
        Ends::Input
    } else {
        Ends::Process
    });
    let settings = flags.settings();
    let files = match command {
        Some(Command::Check(args)) => return check::run(args, settings, flags.json),
        Some(Command::Test(args)) => return testing::run(args, settings),
        Some(Command::Completions { shell }) => return completions(shell),
        Some(Command::Eval { expr }) => {
            return flags.in_shell(settings, false, |shell| run::eval(shell, &expr));
        }
        None if flags.json => return flags.in_shell(settings, false, json::serve),
        None if interactive => {
            return flags.in_shell(settings, true, |shell| {
                prompt::run(shell, flags.width.is_none())
            });
        }
        None => vec![PathBuf::from("-")],
        Some(Command::Run { files }) => files,
    };
    flags.in_shell(settings, false, |shell| {
        run::files(shell, &files, flags.keep_going)
    })
}

impl Flags {
    fn settings(&self) -> Settings {
        let defaults = Settings::default();
        let terminal = || {
            settings::terminal_size()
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
            memory: self.memory.unwrap_or(defaults.memory),
            desk: self.desk.clone(),
            our: self.our.clone(),
            now: self.now.clone(),
            eny: self.eny.clone(),
        }
    }

    fn wants_colour(&self) -> bool {
        let refused = || std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let dumb = || std::env::var_os("TERM").is_some_and(|term| term == "dumb");
        let on_terminal = || io::stdout().is_terminal() && io::stderr().is_terminal();
        !self.json
            && match self.color {
                ColorChoice::Always => true,
                ColorChoice::Never => false,
                ColorChoice::Auto => on_terminal() && !refused() && !dumb(),
            }
    }

    fn in_shell(
        &self,
        settings: Settings,
        interactive: bool,
        work: impl FnOnce(&mut Shell) -> Exit,
    ) -> Exit {
        let keep = match &self.session {
            Some(name) => Keep::Named(name.clone()),
            None if self.resume => Keep::Last,
            None if interactive => Keep::Unnamed,
            None => Keep::Nothing,
        };
        match Shell::open(settings, keep, self.json, interactive) {
            Ok(mut shell) => work(&mut shell).max(shell.close()),
            Err(message) => {
                console::complain(message);
                if signals::interrupted() {
                    Exit::Interrupted
                } else {
                    Exit::Usage
                }
            }
        }
    }
}

fn completions(shell: clap_complete::Shell) -> Exit {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "dojo", &mut script);
    console::out(String::from_utf8_lossy(&script).trim_end());
    Exit::Success
}

fn folder(text: &str) -> Result<PathBuf, &'static str> {
    Some(PathBuf::from(text))
        .filter(|path| path.is_dir())
        .ok_or("there is no such folder")
}

fn session_name(text: &str) -> Result<String, &'static str> {
    let rule =
        "a name is up to 100 letters, digits, `-`, `_` and `.`, and starts with a letter or digit";
    store::is_valid_name(text)
        .then(|| text.to_owned())
        .ok_or(rule)
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let number = text
        .parse()
        .ok()
        .and_then(|number| Duration::try_from_secs_f64(number).ok());
    number.ok_or("expected a number of seconds, such as 5 or 0.5")
}

/// A bare number is megabytes.
fn size(text: &str) -> Result<usize, &'static str> {
    /// The library alone takes a good part of this.
    const LEAST: usize = 32 << 20;
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let shift = match unit.to_ascii_lowercase().as_str() {
        "k" | "kb" | "kib" => Some(10),
        "" | "m" | "mb" | "mib" => Some(20),
        "g" | "gb" | "gib" => Some(30),
        _ => None,
    };
    let (number, shift) = number
        .trim()
        .parse::<f64>()
        .ok()
        .zip(shift)
        .ok_or("expected a size, such as 512M or 2G")?;
    Some((number * f64::from(1 << shift)) as usize)
        .filter(|&bytes| bytes >= LEAST)
        .ok_or("the least is 32M")
}

fn ship(text: &str) -> Result<String, &'static str> {
    with_aura(text, "p").ok_or("expected a ship's name, such as ~zod or ~sampel-palnet")
}

fn date(text: &str) -> Result<String, &'static str> {
    with_aura(text, "da").ok_or("expected a date, such as ~2025.1.1 or ~2025.1.1..12.30.00")
}

fn entropy(text: &str) -> Result<String, &'static str> {
    event::literal(text)
        .map(|_| text.to_owned())
        .ok_or("expected a Hoon number, such as 42, 1.000 or 0v1f")
}

/// The leading `~` is optional, since a shell may take it for a home folder.
fn with_aura(text: &str, aura: &str) -> Option<String> {
    let literal = format!("~{}", text.strip_prefix('~').unwrap_or(text));
    (event::literal(&literal)?.0 == aura).then_some(literal)
}
