//! `cargo run --release --features benchmarks --example bench -- [NAME…]`

fn main() -> std::process::ExitCode {
    cutmap::run_benchmarks()
}
