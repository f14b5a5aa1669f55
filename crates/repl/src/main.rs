//! The `dojo` binary.

#[global_allocator]
static ALLOCATOR: noun::limits::MeteredAllocator = noun::limits::MeteredAllocator;

fn main() -> std::process::ExitCode {
    dojo::main()
}
