//! The command's entry point.

fn main() -> std::process::ExitCode {
    kasumi_explorer::run_command()
}
