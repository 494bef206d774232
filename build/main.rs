//! Writes what the crate includes from `OUT_DIR`.

mod manual;
mod themes;

fn main() -> std::io::Result<()> {
    manual::write()?;
    themes::write()
}
