//! `dojo check`: runs the examples in pages and transcripts, and compares their output.

mod report;
mod update;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::time::Duration;

use pages::Format;
use session::Settings;

use crate::exit::Exit;
use crate::machine::files::{self, ReadError};
use crate::machine::setup::Setup;
use crate::machine::{parallel, walk};
use crate::terminal::{signals, streams};
use report::{Checked, Report, Wishes};

/// How long one example may run, unless `--timeout` says otherwise.
const TIME_LIMIT: Duration = Duration::from_secs(10);

#[derive(clap::Args, Debug)]
pub(crate) struct Args {
    /// Pages, transcripts, .hoon files or folders of them; - is standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Rewrite outdated output in place
    #[arg(long)]
    update: bool,
    /// Also fail if an example is skipped, or none is found
    #[arg(long)]
    no_skips: bool,
    /// In a folder, also check the comments of .hoon files
    #[arg(long)]
    doc_comments: bool,
    /// Also list the examples that are restyled or were repaired
    #[arg(long, short)]
    verbose: bool,
}

pub(crate) fn run(args: Args, mut setup: Setup, json: bool, width: Option<u32>) -> Exit {
    if args.update && args.paths.iter().any(|path| is_standard_input(path)) {
        streams::complain("--update rewrites files, so it cannot take standard input");
        return Exit::Usage;
    }
    // A page that needs a repair is still judged; --strict only decides the exit status.
    let strict = std::mem::take(&mut setup.settings.strict);
    // A page's output must not depend on the terminal in which it was checked.
    setup.settings.width = width.map_or(Settings::default().width, |it| it as usize);
    setup.settings.timeout.get_or_insert(TIME_LIMIT);
    let mut report = Report::new(Wishes {
        json,
        strict,
        verbose: args.verbose,
        update: args.update,
        no_skips: args.no_skips,
    });
    let files = pages_in(&args, &mut report);
    let mut done = 0;
    parallel::map_in_order(
        &files,
        |path| check_file(path, &setup, args.update),
        |path, checked| {
            match checked {
                Ok(checked) => report.file(path, &checked, args.paths.contains(path)),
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
fn pages_in(args: &Args, report: &mut Report) -> Vec<PathBuf> {
    let is_page =
        |file: &Path| Format::named(file).is_some_and(|it| it != Format::Hoon || args.doc_comments);
    let mut files = Vec::new();
    for path in &args.paths {
        if is_standard_input(path) || !path.is_dir() {
            files.push(path.clone());
            continue;
        }
        match walk::files_under(path, is_page) {
            Ok(found) if found.is_empty() => {
                let folder = path.display();
                report.trouble(match args.doc_comments {
                    true => format!("{folder} holds no Markdown, HTML, text or Hoon file"),
                    false => format!("{folder} holds no Markdown, HTML or text file; --doc-comments adds .hoon files"),
                });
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
    let text = file.text();
    let format = match Format::named(path) {
        // People name transcripts `.hoon` too.
        Some(Format::Hoon) if pages::is_transcript(text) => Format::guess(text),
        Some(Format::Text) | None => Format::guess(text),
        Some(format) => format,
    };
    let source = (format == Format::Hoon).then(|| setup.desks.source_file(path, text.to_string()));
    let findings = pages::check(
        text,
        format,
        source.as_ref(),
        &setup.settings,
        &|settings| {
            let session = setup.quiet_session(settings);
            if let Some(files) = source.as_ref().and_then(|it| it.desk.clone()) {
                session.desk.replace_files(Some(files));
            }
            session
        },
    );
    let updated = match update && !signals::interrupted() {
        true => update::rewrite(path, &file, &findings),
        false => Ok(false),
    };
    Ok(Checked { findings, updated })
}
