//! `dojo check`: runs the examples in pages and transcripts, and compares their output.

mod report;
mod update;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::time::Duration;

use pages::Format;

use crate::exit::Exit;
use crate::machine::files::{self, ReadError};
use crate::machine::setup::Setup;
use crate::machine::{parallel, walk};
use crate::terminal::{signals, streams};
use report::{Checked, Report};

/// How long one example may run, unless `--timeout` says otherwise.
const TIME_LIMIT: Duration = Duration::from_secs(10);

#[derive(clap::Args, Debug)]
pub(crate) struct Args {
    /// Pages, transcripts or folders of them; - is standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Rewrite outdated output in place
    #[arg(long)]
    update: bool,
    /// Also list the examples that are restyled or were repaired
    #[arg(long, short)]
    verbose: bool,
}

pub(crate) fn run(args: Args, mut setup: Setup, json: bool) -> Exit {
    if args.update && args.paths.iter().any(|path| is_standard_input(path)) {
        streams::complain("--update rewrites files, so it cannot take standard input");
        return Exit::Usage;
    }
    // A page that needs a repair is still judged; --strict only decides the exit status.
    let strict = std::mem::take(&mut setup.settings.strict);
    setup.settings.timeout.get_or_insert(TIME_LIMIT);
    let mut report = Report::new(json, strict, args.verbose);
    let files = pages_in(&args.paths, &mut report);
    let mut done = 0;
    parallel::map_in_order(
        &files,
        |path| check_file(path, &setup, args.update),
        |path, checked| {
            match checked {
                Ok(checked) => report.file(path, &checked),
                Err(error) => report.trouble(error),
            }
            done += 1;
            report.progress(done, files.len());
        },
    );
    match signals::interrupted() {
        true => Exit::Interrupted,
        false => report.finish(),
    }
}

fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// The files to check, each once.
fn pages_in(paths: &[PathBuf], report: &mut Report) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for path in paths {
        if is_standard_input(path) || !path.is_dir() {
            files.push(path.clone());
            continue;
        }
        match walk::files_under(path, |file| Format::named(file).is_some()) {
            Ok(found) if found.is_empty() => {
                let folder = path.display();
                report.trouble(format!("{folder} holds no Markdown, HTML or text file"));
            }
            Ok(found) => files.extend(found),
            Err(error) => report.trouble(error),
        }
    }
    let mut seen = HashSet::new();
    files.retain(|file| seen.insert(file.canonicalize().unwrap_or_else(|_| file.clone())));
    files
}

fn check_file(path: &Path, setup: &Setup, update: bool) -> Result<Checked, ReadError> {
    let file = files::open(path)?;
    let format = Format::named(path).filter(|format| *format != Format::Text);
    let format = format.unwrap_or_else(|| Format::guess(file.text()));
    let findings = pages::check(file.text(), format, &setup.settings, &|settings| {
        setup.quiet_session(settings)
    });
    let updated = match update && !signals::interrupted() {
        true => update::rewrite(path, &file, &findings),
        false => Ok(false),
    };
    Ok(Checked { findings, updated })
}
