//! `dojo check`: runs the examples in pages and transcripts, and compares their output.
//!
//! A page becomes blocks of lines (`page`), a block becomes examples (`example`), and a `trial`
//! runs them. Each gets a `verdict` by `layout` and `spelling`, unless it has an `excuse`.

mod example;
mod excuse;
#[cfg(fuzzing)]
pub(crate) mod fuzzing;
mod layout;
mod page;
mod parallel;
mod report;
mod shape;
mod spelling;
mod transcript;
mod trial;
mod verdict;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::cli::Exit;
use crate::settings::Settings;
use crate::text_file::{self, TextFile};
use crate::{console, signals, walk};
use page::Format;
use report::Report;
pub(crate) use transcript::{is_transcript, run_transcript};
use trial::{Finding, Trial};

/// How long one example may run, unless `--timeout` says otherwise.
const TIME_LIMIT: Duration = Duration::from_secs(10);

/// A regular expression, compiled when first used.
macro_rules! pattern {
    ($source:expr) => {{
        static PATTERN: std::sync::LazyLock<regex_lite::Regex> =
            std::sync::LazyLock::new(|| regex_lite::Regex::new($source).expect("a valid pattern"));
        &*PATTERN
    }};
}
use pattern;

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

/// What came of one file.
struct Checked {
    findings: Vec<Finding>,
    /// Whether its outdated output was rewritten, or why that failed.
    updated: Result<bool, String>,
}

pub(crate) fn run(args: Args, mut settings: Settings, json: bool) -> Exit {
    if args.update && args.paths.iter().any(|path| is_standard_input(path)) {
        console::complain("--update rewrites files, so it cannot take standard input");
        return Exit::Usage;
    }
    // A page that needs a repair is still judged; --strict only decides the exit status.
    let strict = std::mem::take(&mut settings.strict);
    settings.timeout.get_or_insert(TIME_LIMIT);
    let mut report = Report::new(json, strict, args.verbose);
    let files = pages(&args.paths, &mut report);
    let mut done = 0;
    parallel::map_in_order(
        &files,
        |path| check_file(path, &settings, args.update),
        |path, checked| {
            match checked {
                Ok(checked) => report.file(path, &checked),
                Err(message) => report.trouble(&message),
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
fn pages(paths: &[PathBuf], report: &mut Report) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for path in paths {
        if is_standard_input(path) || !path.is_dir() {
            files.push(path.clone());
            continue;
        }
        match walk::files_under(path, |file| Format::named(file).is_some()) {
            Ok(found) if found.is_empty() => {
                let folder = path.display();
                report.trouble(&format!("{folder} holds no Markdown, HTML or text file"));
            }
            Ok(found) => files.extend(found),
            Err(message) => report.trouble(&message),
        }
    }
    let mut seen = HashSet::new();
    files.retain(|file| seen.insert(file.canonicalize().unwrap_or_else(|_| file.clone())));
    files
}

fn check_file(path: &Path, settings: &Settings, update: bool) -> Result<Checked, String> {
    let file = TextFile::open(path)?;
    let format = Format::named(path).filter(|format| *format != Format::Text);
    let format = format.unwrap_or_else(|| Format::guess(file.text()));
    let findings = Trial::new(file.text(), format).run(settings);
    let updated = match update && !signals::interrupted() {
        true => rewrite(path, &file, &findings)
            .map_err(|reason| format!("cannot update {}: {reason}", path.display())),
        false => Ok(false),
    };
    Ok(Checked { findings, updated })
}

fn rewrite(path: &Path, file: &TextFile, findings: &[Finding]) -> Result<bool, String> {
    let edits: Vec<_> = findings
        .iter()
        .filter_map(|it| it.update(file.text()))
        .collect();
    if edits.is_empty() {
        return Ok(false);
    }
    if text_file::read(path)? != file.text() {
        return Err("it was edited during the check".into());
    }
    let bytes = file.edited(&edits)?;
    text_file::write_atomically(path, &bytes).map_err(|error| error.to_string())?;
    Ok(true)
}
