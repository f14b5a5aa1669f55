# List the recipes.
default:
    @just --list

# Start the prompt, or pass arguments: just run eval '(add 2 2)'
[positional-arguments]
run *arguments:
    cargo run --release -- "$@"

# Run the tests.
test:
    cargo test

# Check format and lints.
lint:
    cargo fmt --check
    cargo clippy --all-targets -- -D warnings

# Build the browser's static site into target/web.
web:
    crates/web/build-site

# Run everything that CI runs.
ci:
    .ci/run

# Time the benchmark programs, or the named ones.
bench *programs:
    cargo build --release
    bench/run {{programs}}

# Fuzz one target for ten minutes; fuzz/README.md lists them.
fuzz target:
    cargo fuzz run -s none {{target}} -- -max_total_time=600 -timeout=10
