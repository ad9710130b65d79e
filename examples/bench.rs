//! `cargo run --release --features benchmarks --example bench -- [NAME…]`

#[global_allocator]
static ALLOCATOR: cutmap::Counting = cutmap::Counting;

fn main() -> std::process::ExitCode {
    cutmap::run_benchmarks()
}
