//! Forms that work before, and without, WebAssembly.
//!
//! `scripts/server` builds this package twice. On the host it serves each step as a plain form, and keeps the answers
//! in SQLite. In the browser it takes the served form over.

#[cfg(target_arch = "wasm32")]
mod browser;
mod forms;
#[cfg(not(target_arch = "wasm32"))]
mod host;
mod registration;

#[cfg(target_arch = "wasm32")]
fn main() {
    browser::start();
}

#[cfg(not(target_arch = "wasm32"))]
#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [site, port, database] = &arguments[..] else { return Err("usage: server SITE_FOLDER PORT DATABASE".into()) };
    let port = port.parse().map_err(|_| format!("the port must be a number up to 65535, and not {port}"))?;
    host::serve(site.as_ref(), port, database.as_ref()).await
}
