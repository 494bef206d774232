//! All that runs on the server.

mod assets;
mod database;
mod document;
mod failure;
mod routes;

use std::{error::Error, net::Ipv4Addr, path::Path, time::Duration};

use tokio::net::TcpListener;
use tower_http::compression::CompressionLayer;
use tower_sessions::cookie::{SameSite, time};
use tower_sessions::{ExpiredDeletion, Expiry, SessionManagerLayer};
use tower_sessions_sqlx_store::SqliteStore;

use database::Database;

pub async fn serve(site: &Path, port: u16, file: &Path) -> Result<(), Box<dyn Error>> {
    let database = Database::open(file).await.map_err(|error| format!("{}: {error}", file.display()))?;
    let store = SqliteStore::new(database.pool());
    store.migrate().await?;
    tokio::spawn(delete_what_was_abandoned(store.clone(), database.clone()));

    let sessions = SessionManagerLayer::new(store)
        .with_expiry(Expiry::OnInactivity(time::Duration::HOUR))
        // With `Strict`, a link from another site would arrive without the cookie, and start afresh.
        .with_same_site(SameSite::Lax)
        // Leave this out behind HTTPS.
        .with_secure(false);
    let app = routes::forms(database).layer(sessions).merge(assets::routes(site)).layer(CompressionLayer::new());

    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;
    println!("Listening on http://{}", listener.local_addr()?);
    Ok(axum::serve(listener, app).await?)
}

/// An unfinished form may hold a card's number or a person's documents, so it must not stay for good.
async fn delete_what_was_abandoned(store: SqliteStore, database: Database) {
    loop {
        if let Err(error) = store.delete_expired().await {
            eprintln!("Expired sessions were not deleted: {error}");
        }
        if let Err(error) = database.delete_unclaimed_files().await {
            eprintln!("Unclaimed files were not deleted: {error}");
        }
        tokio::time::sleep(Duration::from_secs(60)).await;
    }
}
