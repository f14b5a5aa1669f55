//! The command line: which command is asked for, with which flags.

mod arguments;
mod flags;
mod values;

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use clap::{CommandFactory, Parser, Subcommand};

use crate::commands::{build, check, run, serve, test};
use crate::exit::Exit;
use crate::lsp;
use crate::machine::setup::Setup;
use crate::prompt;
use crate::shell::Shell;
use crate::terminal::signals::{self, Ends};
use crate::terminal::streams;
use crate::version::VERSION;
use flags::Flags;

const EPILOGUE: &str = "\
With no command, dojo opens the prompt; with piped input it is `dojo run -`.
`dojo FILE` is `dojo run FILE`.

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
    /// Build every Hoon file of the desk, and show each error
    Build(build::Args),
    /// Run the test-* arms of Hoon test files
    Test(test::Args),
    /// Serve an editor as a language server, on standard input and output
    Lsp {
        /// Some editors add this
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Print a script that completes dojo's arguments in a shell
    Completions { shell: clap_complete::Shell },
}

pub(crate) fn main() -> Exit {
    let Cli { command, flags } = arguments::parse::<Cli>();
    let interactive = command.is_none() && !flags.json && io::stdin().is_terminal();
    colored::control::set_override(flags.wants_colour());
    // Until the handler is installed, Ctrl-C ends a kernel's build with the process.
    if !matches!(
        command,
        Some(Command::Completions { .. } | Command::Lsp { .. })
    ) && let Err(exit) = flags.install_kernel()
    {
        return exit;
    }
    signals::install(if interactive {
        Ends::Input
    } else {
        Ends::Process
    });
    let setup = flags.setup();
    let files = match command {
        Some(Command::Check(args)) => return check::run(args, setup, flags.json, flags.width),
        Some(Command::Build(args)) => return build::run(args, setup, flags.json),
        Some(Command::Test(args)) => return test::run(args, setup, flags.json),
        Some(Command::Lsp { .. }) => return lsp::run(setup, flags.kernel),
        Some(Command::Completions { shell }) => return completions(shell),
        Some(Command::Eval { expr }) => {
            return in_shell(&flags, setup, false, |shell| run::eval(shell, &expr));
        }
        None if flags.json => return in_shell(&flags, setup, false, serve::run),
        None if interactive => {
            return in_shell(&flags, setup, true, |shell| {
                prompt::run(shell, flags.width.is_none())
            });
        }
        None => vec![PathBuf::from("-")],
        Some(Command::Run { files }) => files,
    };
    in_shell(&flags, setup, false, |shell| {
        run::files(shell, &files, flags.keep_going)
    })
}

fn in_shell(
    flags: &Flags,
    setup: Setup,
    interactive: bool,
    work: impl FnOnce(&mut Shell) -> Exit,
) -> Exit {
    match Shell::open(setup, flags.keep(interactive), flags.json, interactive) {
        Ok(mut shell) => work(&mut shell).max(shell.close()),
        Err(error) => {
            streams::complain(error);
            if signals::interrupted() {
                Exit::Interrupted
            } else {
                Exit::Usage
            }
        }
    }
}

fn completions(shell: clap_complete::Shell) -> Exit {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "dojo", &mut script);
    streams::out(String::from_utf8_lossy(&script).trim_end());
    Exit::Success
}
