//! Runs the built example.

use std::{
    fs,
    path::{Path, PathBuf},
    process,
    sync::atomic::{AtomicU32, Ordering},
};

use crate::support::{Process, free_port};

/// An empty database, which is deleted when this is dropped.
pub struct Store {
    folder: PathBuf,
}

impl Store {
    pub fn new() -> Self {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        let name = format!("store-{}-{}", process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).expect("a folder for the database");
        Self { folder }
    }

    pub fn start_server(&self) -> Server {
        let (site, port) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("target/quick/server"), free_port());
        assert!(site.join("server").exists(), "{} is not built; run scripts/server --build", site.display());
        let command_line = [site.join("server"), site, port.to_string().into(), self.folder.join("server.sqlite")];
        Server { port, process: Process::listening_on(port, &command_line) }
    }
}

impl Drop for Store {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.folder);
    }
}

pub struct Server {
    pub port: u16,
    process: Process,
}

impl Server {
    /// How many registrations, orders and applications this server has added to the database.
    pub fn rows_added(&self) -> usize {
        self.process.output().lines().filter(|line| line.starts_with("New ")).count()
    }
}
