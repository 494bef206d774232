//! Keeps what was sent.

use std::{path::Path, time::Duration};

use demo::forms::{apply::Application, shop::Order};
use serde_json::json;
use sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqlitePool, SqliteQueryResult};
use sqlx::{query, raw_sql};
use yew_form_stepper::{FormErrors, UploadError, server::ReceivedFile};

use super::failure::Failure;
use crate::registration::Registration;

#[derive(Clone)]
pub struct Database(SqlitePool);

impl Database {
    pub async fn open(file: &Path) -> sqlx::Result<Self> {
        let options = SqliteConnectOptions::new()
            .filename(file)
            .create_if_missing(true)
            // These two let several servers share the file.
            .journal_mode(SqliteJournalMode::Wal)
            .busy_timeout(Duration::from_secs(10))
            // Sessions hold secrets for a while, so what is deleted is overwritten.
            .pragma("secure_delete", "on");
        let pool = SqlitePool::connect_with(options).await?;
        raw_sql(include_str!("schema.sql")).execute(&pool).await?;
        Ok(Self(pool))
    }

    pub fn pool(&self) -> SqlitePool {
        self.0.clone()
    }

    pub async fn add_registration(self, id: String, registration: Registration) -> Result<(), FormErrors> {
        let insert = query("insert into registrations values (?, ?, ?) on conflict (id) do nothing")
            .bind(id)
            .bind(registration.email.to_lowercase())
            .bind(json!(registration).to_string());
        match insert.execute(&self.0).await {
            Err(sqlx::Error::Database(error)) if error.is_unique_violation() => {
                return Err(FormErrors::new().field("email", "This address is already registered"));
            }
            outcome => act_once(&outcome.map_err(Failure::logged)?, "registration"),
        }
        Ok(())
    }

    /// A real shop would charge the card here. Its number and code serialise as asterisks, so they are not kept.
    pub async fn add_order(self, id: String, order: Order) -> Result<(), FormErrors> {
        let insert = query("insert into orders values (?, ?) on conflict (id) do nothing")
            .bind(id)
            .bind(json!(order).to_string());
        act_once(&insert.execute(&self.0).await.map_err(Failure::logged)?, "order");
        Ok(())
    }

    pub async fn add_application(self, id: String, application: Application) -> Result<(), FormErrors> {
        let mut transaction = self.0.begin().await.map_err(Failure::logged)?;
        let insert = query("insert into applications values (?, ?) on conflict (id) do nothing")
            .bind(&id)
            .bind(json!(application).to_string());
        let inserted = insert.execute(&mut *transaction).await.map_err(Failure::logged)?;
        if inserted.rows_affected() == 0 {
            return Ok(());
        }
        for document in &application.documents {
            let claim = query("update files set application = ? where receipt = ? and application is null")
                .bind(&id)
                .bind(document.receipt());
            if claim.execute(&mut *transaction).await.map_err(Failure::logged)?.rows_affected() == 0 {
                let message = format!("Remove {} and choose it again", document.name());
                return Err(FormErrors::new().field("documents", message));
            }
        }
        transaction.commit().await.map_err(Failure::logged)?;
        act_once(&inserted, "application");
        Ok(())
    }

    pub async fn add_file(self, file: ReceivedFile) -> Result<(), UploadError> {
        let insert = query("insert into files (receipt, name, media_type, content) values (?, ?, ?, ?)")
            .bind(file.receipt())
            .bind(file.name())
            .bind(file.media_type())
            .bind(file.content());
        insert.execute(&self.0).await.map_err(Failure::logged)?;
        Ok(())
    }

    pub async fn delete_unclaimed_files(&self) -> sqlx::Result<()> {
        let delete = query("delete from files where application is null and received < unixepoch('now', '-1 day')");
        delete.execute(&self.0).await.map(drop)
    }
}

/// Both posts of a double click succeed, but only one adds a row. This is where a real site would send its email.
fn act_once(inserted: &SqliteQueryResult, kind: &str) {
    if inserted.rows_affected() > 0 {
        println!("New {kind}");
    }
}
