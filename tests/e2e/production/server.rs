//! The axum example in demo/server.

use std::path::Path;

use serde_json::{Value, json};
use yew_form_stepper::harness::{Key, Locate, Result, by_role};

use super::{field, press, until_refused};
use crate::support::{Page, Process, free_port};

async fn open(path: &str) -> Result<(Page, Process)> {
    let (site, port) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("target/quick/server"), free_port());
    assert!(site.join("server").exists(), "{} is not built; run scripts/server --build", site.display());
    let server = Process::listening_on(port, &[site.join("server"), site, port.to_string().into()]);
    Ok((Page::open_url(&format!("http://127.0.0.1:{port}{path}")).await?, server))
}

/// The stepper gives its panel a `tabindex` in its first effect.
async fn until_hydrated(page: &Page) -> Result {
    page.wait_to_get("[role=tabpanel][tabindex]").await.map(drop)
}

async fn post(page: &Page, media_type: &str, body: &str) -> Result<Value> {
    let send =
        "return fetch('/register', { method: 'POST', headers: { 'Content-Type': arguments[0] }, body: arguments[1] })
        .then(async (reply) => [reply.status, reply.ok ? await reply.text() : await reply.json()])";
    page.execute(send, vec![json!(media_type), json!(body)]).await
}

const FORM_ENCODED: &str = "application/x-www-form-urlencoded";

#[tokio::test]
async fn text_typed_into_the_servers_html_is_kept_and_registered() -> Result {
    let (page, _server) = open("/elsewhere").await?;
    // The server's page without its script, as on a connection where the app has yet to arrive.
    let show = "return fetch('/').then((reply) => reply.text()).then((html) => {
        const served = new DOMParser().parseFromString(html, 'text/html');
        served.querySelector('script').remove();
        document.replaceChild(served.documentElement, document.documentElement);
    })";
    page.execute(show, vec![]).await?;
    let name = field(&page, "Name").await?;
    name.send_keys("Ada <B").await?;
    page.press(Key::Enter).await?;
    let ids =
        async || page.execute("return [...document.querySelectorAll('#app [id]')].map(({ id }) => id)", vec![]).await;
    let served_ids = ids().await?;

    let start = "const script = Object.assign(document.createElement('script'), { type: 'module' });
        script.textContent = 'import init from \"/server.js\"; init()';
        document.head.append(script)";
    page.execute(start, vec![]).await?;
    until_hydrated(&page).await?;
    assert_eq!(ids().await?, served_ids);
    assert!(name.is_focused().await?);
    page.press("yron>").await?;

    field(&page, "Email").await?.send_keys("ada@example.com").await?;
    press(&page, "Next").await?;
    field(&page, "Ticket").await?.select_options(&["Standard"]).await?;
    press(&page, "Register").await?;
    page.wait_to_get(by_role("status").text("See you there, Ada <Byron>.")).await.map(drop)
}

#[tokio::test]
async fn the_servers_objection_opens_its_field() -> Result {
    let (page, _server) = open("/").await?;
    until_hydrated(&page).await?;
    page.assert_accessible().await?;
    assert_eq!(post(&page, FORM_ENCODED, "name=Bo&email=bo@example.com&ticket=Standard&seats=1").await?[0], 201);

    field(&page, "Name").await?.send_keys("Bo").await?;
    field(&page, "Email").await?.send_keys("bo@example.com").await?;
    press(&page, "Next").await?;
    field(&page, "Ticket").await?.select_options(&["Student"]).await?;
    field(&page, "University").await?.send_keys("Lund").await?;
    press(&page, "Register").await?;
    until_refused(&page, "Email", "This address is already registered").await?;
    page.assert_accessible().await?;
    page.screenshot("server").await.map(drop)
}

#[tokio::test]
async fn the_server_applies_the_forms_rules_to_any_sender() -> Result {
    let (page, _server) = open("/elsewhere").await?;
    let broken = json!({ "name": "Ada", "email": "ada@example.com", "ticket": "Free", "seats": 7 }).to_string();
    let fields = json!([
        { "key": "ticket", "message": "Choose one of the options." },
        { "key": "seats", "message": "Enter 6 or fewer" },
    ]);
    assert_eq!(post(&page, "application/json", &broken).await?, json!([422, { "fields": fields, "form": null }]));
    let with_hidden = "name=Ada&email=ada@example.com&ticket=Standard&university=Lund&seats=2";
    assert_eq!(post(&page, FORM_ENCODED, with_hidden).await?, json!([201, "2 × Standard for Ada"]));
    Ok(())
}
