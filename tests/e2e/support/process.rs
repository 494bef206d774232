use std::{
    ffi::OsStr,
    fs,
    net::{Ipv4Addr, TcpListener, TcpStream},
    os::unix::process::CommandExt,
    path::PathBuf,
    process::{Child, Command, Stdio},
    thread,
    time::{Duration, Instant},
};

use super::project_root;

/// Runs a command with a temporary folder of its own, and ends its process group when standard input closes. That
/// happens however the tests end, even on SIGKILL, where no destructor would run.
const SUPERVISOR: &str = r#"
    TMPDIR=$(mktemp -d) || exit
    export TMPDIR
    { "$@"; echo "exited with status $?"; } &
    trap '' TERM
    read -r _
    kill -TERM 0
    wait
    rm -rf "$TMPDIR" || { sleep 2; rm -rf "$TMPDIR"; }
"#;

/// A loopback port that nothing is listening on.
pub fn free_port() -> u16 {
    TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).and_then(|listener| listener.local_addr()).expect("a free port").port()
}

/// A driver or a server, which stops with all its children when this is dropped or the tests end.
pub struct Process {
    child: Child,
    log_path: PathBuf,
}

impl Process {
    /// Starts a command line, and waits until it listens on a loopback port.
    pub fn listening_on(port: u16, command_line: &[impl AsRef<OsStr>]) -> Self {
        let logs = project_root().join("target/e2e-logs");
        let log_path = logs.join(format!("{port}.log"));
        let log = fs::create_dir_all(logs).and_then(|()| fs::File::create(&log_path)).expect("a log file");
        let child = Command::new("sh")
            .args(["-c", SUPERVISOR, "supervisor"])
            .args(command_line)
            .process_group(0)
            .stdin(Stdio::piped())
            .stdout(log.try_clone().expect("a second handle on the log"))
            .stderr(log)
            .spawn();
        let process = Self { child: child.expect("sh"), log_path };
        let deadline = Instant::now() + Duration::from_secs(120);
        while TcpStream::connect((Ipv4Addr::LOCALHOST, port)).is_err() {
            let output = process.output();
            assert!(
                Instant::now() < deadline && !output.contains("exited with status"),
                "{:?} did not start; scripts/test installs what the tests need\n{output}",
                command_line.iter().map(AsRef::as_ref).collect::<Vec<_>>()
            );
            thread::sleep(Duration::from_millis(20));
        }
        process
    }

    /// All that it has printed so far.
    pub fn output(&self) -> String {
        fs::read_to_string(&self.log_path).unwrap_or_default()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // `wait` closes standard input first.
        let _ = self.child.wait();
    }
}
