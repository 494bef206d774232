//! Several files on the booking page, with uploads to a real server.

mod server;

use axum::http::StatusCode;
use serde_json::json;
use yew_form_stepper::harness::*;

use crate::support::{Page, built};
use server::UploadServer;

const LARGE: usize = 19_000_000;

fn image(name: &str, size: usize) -> TestFile {
    TestFile::new(name, "image/png", size)
}

/// The step with the files, and its field that uploads.
async fn open(query: &str) -> Result<(Page, UploadServer, FormStepperHarness, FieldHarness)> {
    let (page, server) = (Page::blank().await?, UploadServer::start().await);
    page.goto_at(&server.origin, &format!("booking&server=http{query}")).await?;
    let form = page.get(FormStepperHarness::filter()).await?;
    form.field("Date of birth").await?.fill_date("27", "3", "1990").await?;
    form.next().await?;
    let scans = form.field("Scans").await?;
    Ok((page, server, form, scans))
}

async fn until_status(page: &Page, file: &FileHarness, status: &str) -> Result {
    page.wait_for(status, async || Ok(file.status().await?.as_deref() == Some(status))).await
}

async fn until_under_way(page: &Page, file: &FileHarness) -> Result {
    page.wait_for("some progress", async || Ok(matches!(file.progress().await?, Some(..100)))).await
}

#[tokio::test]
async fn an_upload_shows_its_progress_holds_next_and_outlasts_a_reload() -> Result {
    let (page, server, form, scans) = open("").await?;
    server.state().is_stalled = true;
    scans.choose_files(&[image("passport é.png", LARGE)]).await?;
    until_under_way(&page, &scans.file("passport é.png").await?).await?;
    form.next().await?;
    assert_eq!(form.current_step().await?.label().await?, "Documents");

    server.state().is_stalled = false;
    page.wait_for("the review", async || Ok(form.current_step().await?.label().await? == "Review")).await?;
    let body = server.state().received.remove(0);
    assert!(body.len() > LARGE);
    assert!(String::from_utf8_lossy(&body[..300]).contains("name=\"file\"; filename=\"passport é.png\""));

    page.reload().await?;
    page.get(FormStepperHarness::filter()).await?.next().await?;
    assert_eq!(page.result().await?["scans"], json!([{ "name": "passport é.png", "receipt": "1" }]));
    assert!(server.state().received.is_empty());
    Ok(())
}

#[tokio::test]
async fn cancel_breaks_the_request_off_and_the_keyboard_can_try_again() -> Result {
    let (page, server, _, scans) = open("").await?;
    server.state().is_stalled = true;
    scans.choose_files(&[image("a.png", LARGE)]).await?;
    let file = scans.file("a.png").await?;
    until_under_way(&page, &file).await?;
    scans.control().await?.focus().await?;
    page.press(Key::Tab).await?;
    page.press(Key::Enter).await?;
    server.state().is_stalled = false;
    page.wait_for("the server to lose the request", async || Ok(server.state().broken_off == 1)).await?;

    page.get(by_role("button").name("Try again: a.png")).await?.send_keys(Key::Enter).await?;
    until_status(&page, &file, "Uploaded").await?;
    assert_eq!(page.focused().await?.name().await?, "Remove a.png");
    assert_eq!(server.state().received.len(), 1);
    Ok(())
}

#[tokio::test]
async fn only_a_plain_success_is_a_receipt() -> Result {
    let (page, server, _, scans) = open("").await?;
    for (reply, status) in [
        ((StatusCode::INTERNAL_SERVER_ERROR, "text/plain", "A stack trace"), "The upload failed."),
        ((StatusCode::OK, "text/html", "<h1>Sign in</h1>"), "The upload failed."),
        ((StatusCode::OK, "text/plain", ""), "The upload failed."),
        ((StatusCode::UNPROCESSABLE_ENTITY, "text/plain", "It is <b>blurred"), "It is <b>blurred"),
    ] {
        server.state().reply = Some(reply);
        scans.drop_files(&[image("a.png", 10)]).await?;
        let file = scans.file("a.png").await?;
        until_status(&page, &file, status).await?;
        file.remove().await?;
    }
    Ok(())
}

#[tokio::test]
async fn files_from_the_disk_are_added_one_choice_after_another() -> Result {
    let (page, _server, form, _) = open("").await?;
    let letters = form.field("Letters").await?;
    let folder = built("letters");
    std::fs::create_dir_all(&folder).unwrap();
    for name in ["first.pdf", "second.pdf"] {
        std::fs::write(folder.join(name), name).unwrap();
        let input = page.client().find(fantoccini::Locator::Css("[name=letters]")).await?;
        input.send_keys(folder.join(name).to_str().unwrap()).await?;
        page.wait_to_get(FileHarness::named(name)).await?;
    }
    assert_eq!(letters.file_names().await?, ["first.pdf", "second.pdf"]);
    form.next().await?;
    form.next().await?;
    assert_eq!(page.result().await?["letters"], json!(["first.pdf", "second.pdf"]));
    Ok(())
}

#[tokio::test]
async fn every_state_is_accessible_and_fits_a_phone() -> Result {
    for (look, query) in [
        ("default", ""),
        ("dark", "&theme=material&scheme=dark&dir=rtl"),
        ("bootstrap", "&theme=bootstrap"),
        ("tailwind", "&theme=tailwind"),
    ] {
        let (page, server, form, scans) = open(query).await?;
        let long = "A letter from the landlord about the flat_in_Upper_Street_final_version.pdf";
        let letters = [TestFile::new(long, "application/pdf", 48_000), image("cat.png", 900)];
        form.field("Letters").await?.choose_files(&letters).await?;
        scans.choose_files(&[image("front.png", 1_240_000)]).await?;
        until_status(&page, &scans.file("front.png").await?, "Uploaded").await?;
        server.state().reply = Some((StatusCode::BAD_GATEWAY, "text/plain", ""));
        scans.choose_files(&[image("back.png", 10)]).await?;
        until_status(&page, &scans.file("back.png").await?, "The upload failed.").await?;
        server.state().is_stalled = true;
        scans.choose_files(&[image("visa.png", LARGE)]).await?;
        until_under_way(&page, &scans.file("visa.png").await?).await?;
        for width in [1280, 360] {
            page.set_viewport(width, 1000).await?;
            page.execute("document.querySelector('[name=letters]').scrollIntoView()", vec![]).await?;
            page.screenshot(&format!("files-{look}-{width}")).await?;
        }
        page.assert_accessible().await?;
        let fits = "return document.documentElement.scrollWidth <= innerWidth";
        assert_eq!(page.execute(fits, vec![]).await?, true, "{look}");
    }
    Ok(())
}
