//! One form on both sides: axum renders it, the browser hydrates it, and axum validates what comes back.
//!
//! `scripts/server` builds this file twice, for the browser and for the host, and runs the latter.

mod app;
#[cfg(not(target_arch = "wasm32"))]
mod routes;

#[cfg(target_arch = "wasm32")]
fn main() {
    let root = web_sys::window().and_then(|window| window.document()?.get_element_by_id("app"));
    yew::Renderer::<app::App>::with_root(root.expect("the server's page has a root")).hydrate();
}

#[cfg(not(target_arch = "wasm32"))]
#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut arguments = std::env::args().skip(1);
    let (site, port) = arguments.next().zip(arguments.next()).ok_or("usage: server SITE_FOLDER PORT")?;
    let listener = tokio::net::TcpListener::bind(("127.0.0.1", port.parse::<u16>()?)).await?;
    println!("Listening on http://{}", listener.local_addr()?);
    Ok(axum::serve(listener, routes::all(site.as_ref())?).await?)
}
