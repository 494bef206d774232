//! A handler for each form, which answers both GET and POST.

use axum::Router;
use axum::extract::{RawQuery, State};
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use tower_sessions::Session;
use yew_form_stepper::server::{FormRequest, FormServer, Reply};

use super::document::{document, document_with_controls};
use super::{database::Database, failure::Failure};
use crate::forms::{self, BenchSize};

pub fn forms(database: Database) -> Router {
    Router::new()
        .route("/", get(register).post(register))
        .route("/shop", get(shop).post(shop))
        .route("/apply", get(apply).post(apply))
        .route("/bench", get(bench).post(bench))
        .with_state(database)
}

async fn register(State(database): State<Database>, session: Session, request: FormRequest) -> Result<Reply, Failure> {
    let state = session.get("registration").await?;
    let reply = FormServer::new(forms::registration, document)
        .answer(request, state, move |registration, id| database.add_registration(id, registration))
        .await;
    save_state(&session, "registration", reply).await
}

async fn shop(State(database): State<Database>, session: Session, request: FormRequest) -> Result<Reply, Failure> {
    let state = session.get("shop").await?;
    let reply = FormServer::new(forms::shop, document_with_controls)
        .answer(request, state, move |order, id| database.add_order(id, order))
        .await;
    save_state(&session, "shop", reply).await
}

async fn apply(State(database): State<Database>, session: Session, request: FormRequest) -> Result<Reply, Failure> {
    let (state, files) = (session.get("apply").await?, database.clone());
    let reply = FormServer::new(forms::apply, document_with_controls)
        .on_file(move |file| files.clone().add_file(file))
        // The form takes five files of 10 MB.
        .upload_bytes(60_000_000)
        .answer(request, state, move |application, id| database.add_application(id, application))
        .await;
    save_state(&session, "apply", reply).await
}

async fn bench(RawQuery(query): RawQuery, session: Session, request: FormRequest) -> Result<Response, Failure> {
    let Some(size) = BenchSize::from_query(&query.unwrap_or_default()) else {
        let message = format!("Ask for 1 to {} steps and fields.", BenchSize::MOST);
        return Ok((StatusCode::BAD_REQUEST, message).into_response());
    };
    let state = session.get("bench").await?;
    let reply =
        FormServer::new(move || forms::bench(size), document).answer(request, state, |_, _| async { Ok(()) }).await;
    Ok(save_state(&session, "bench", reply).await?.into_response())
}

async fn save_state(session: &Session, key: &str, reply: Reply) -> Result<Reply, Failure> {
    if let Some(state) = reply.state() {
        session.insert(key, state).await?;
    }
    Ok(reply)
}
