//! Type-checks a snippet against the library that these tests were built with.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;

const PRELUDE: &str = r#"
    #![allow(unused)]
    use yew_form_stepper::prelude::*;
    #[derive(Clone, PartialEq)] enum Plan { Free, Team, Pro }
    struct One { a: Option<String> }
    struct Two { a: Option<String>, b: Option<String> }
    struct Filled { a: String }
"#;

fn dependencies() -> PathBuf {
    std::env::current_exe().unwrap().parent().unwrap().to_owned()
}

/// The newest build that this compiler can read. Any newer than ours is of the same source.
static LIBRARY: LazyLock<PathBuf> = LazyLock::new(|| {
    let files = std::fs::read_dir(dependencies()).unwrap().map(|entry| entry.unwrap().path());
    let is_library = |path: &PathBuf| {
        let name = path.file_name().unwrap().to_string_lossy();
        name.starts_with("libyew_form_stepper-") && name.ends_with(".rlib")
    };
    let mut builds: Vec<_> = files.filter(is_library).collect();
    builds.sort_by_key(|path| std::cmp::Reverse(path.metadata().unwrap().modified().unwrap()));
    builds.into_iter().find(|build| check_against(build, "()").is_ok()).expect("no build of the library can be read")
});

fn check_against(library: &Path, body: &str) -> Result<(), String> {
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()))
        .args(["-", "--edition=2024", "--crate-type=lib", "--emit=metadata=-", "--error-format=short", "--extern"])
        .arg(format!("yew_form_stepper={}", library.display()))
        .arg(format!("-Ldependency={}", dependencies().display()))
        .arg(format!("--out-dir={}", env!("CARGO_TARGET_TMPDIR")))
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    write!(rustc.stdin.take().unwrap(), "{PRELUDE} fn snippet() {{ let _ = {body}; }}").unwrap();
    let output = rustc.wait_with_output().unwrap();
    if output.status.success() { Ok(()) } else { Err(String::from_utf8_lossy(&output.stderr).into_owned()) }
}

/// `mistake` fails `cargo check` with a first error that has `phrase`, and `twin` passes.
#[track_caller]
pub fn assert_refused(mistake: &str, twin: &str, phrase: &str) {
    if let Err(errors) = check_against(&LIBRARY, twin) {
        panic!("the twin should compile:\n{twin}\n{errors}");
    }
    let errors = check_against(&LIBRARY, mistake).expect_err(mistake);
    let first = errors.lines().find(|line| line.contains("error")).unwrap_or_default();
    assert!(first.contains(phrase), "expected \"{phrase}\" for:\n{mistake}\n{errors}");
}
