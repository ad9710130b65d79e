fn main() -> std::process::ExitCode {
    cutmap::run()
}
