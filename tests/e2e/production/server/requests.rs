//! What the example answers with no browser in between.

use axum::body::{Bytes, to_bytes};
use axum::http::{Request, request::Builder};
use serde_json::{Value, json};

use super::example::{Server, Store};
use super::proxy::send;

async fn ask(server: &Server, request: Builder, body: String) -> (u16, Bytes) {
    let (head, ()) = request.body(()).expect("a request").into_parts();
    let reply = send(server.port, head, body.into()).await;
    (reply.status().as_u16(), to_bytes(reply.into_body(), usize::MAX).await.expect("a body"))
}

#[tokio::test]
async fn the_first_step_and_its_styles_fit_in_12_kb() {
    let store = Store::new();
    let server = store.start_server();
    let get = async |path: &str, encoding| {
        let (status, body) = ask(&server, Request::get(path).header("accept-encoding", encoding), String::new()).await;
        assert_eq!(status, 200, "{path}");
        body
    };
    let page = "/bench?steps=3&fields=4";
    let html = String::from_utf8(get(page, "identity").await.into()).expect("HTML");
    let links = html.split(r#"<link rel="stylesheet" href=""#).skip(1);
    let styles: Vec<_> = links.filter_map(|rest| rest.split('"').next()).collect();
    assert!(html.contains("Field 1.4") && !styles.is_empty(), "{html}");
    let mut bytes = get(page, "br").await.len();
    for path in styles {
        assert!(!String::from_utf8_lossy(&get(path, "identity").await).contains("@import"), "{path}");
        bytes += get(path, "br").await.len();
    }
    assert!(bytes <= 12_000, "{bytes}");
    get("/pages/terms.html", "br").await;
}

#[tokio::test]
async fn the_bench_form_is_bounded() {
    let store = Store::new();
    let server = store.start_server();
    for query in ["steps=0", "fields=101", "steps=many"] {
        let reply = ask(&server, Request::get(format!("/bench?{query}")), String::new()).await;
        assert_eq!(reply, (400, "Ask for 1 to 100 steps and fields.".into()), "{query}");
    }
}

#[tokio::test]
async fn the_forms_rules_apply_to_any_sender() {
    let store = Store::new();
    let server = store.start_server();
    let post = async |ticket, seats| {
        let answers = json!({ "name": "Ada", "email": "ada@example.com", "ticket": ticket, "seats": seats });
        let request = Request::post("/").header("content-type", "application/json");
        let (status, body) = ask(&server, request, answers.to_string()).await;
        (status, serde_json::from_slice::<Value>(&body).expect("JSON"))
    };
    let fields = json!([
        { "key": "ticket", "message": "Choose one of the options." },
        { "key": "seats", "message": "Enter 6 or fewer" },
    ]);
    assert_eq!(post("Free", 7).await, (422, json!({ "fields": fields, "form": null })));
    assert_eq!(post("Standard", 2).await, (200, json!({ "location": "?sent" })));
    assert_eq!(server.rows_added(), 1);
}
