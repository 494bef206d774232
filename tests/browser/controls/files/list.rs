use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::harness::*;
use yew_form_stepper::prelude::*;
use yew_form_stepper::rules::{max_files, min_files};
use yew_form_stepper::{Submission, Upload};

use super::{image, until_spoken};
use crate::inputs::Outcome;
use crate::inputs::case::{KEY, LABEL, form_of};
use crate::inputs::page::Page;

fn names(files: Option<&Vec<Upload>>) -> Vec<&str> {
    files.into_iter().flatten().map(Upload::name).collect()
}

#[wasm_bindgen_test]
async fn choosing_and_dropping_add_to_the_list_and_no_file_is_listed_twice() -> Outcome {
    let page = Page::mount(&form_of(Input::files(LABEL))).await?;
    let field = page.field().await?;
    field.choose_files(&[image("a.png"), image("<b>.png")]).await?;
    until_spoken(&page, "a.png, <b>.png added").await?;
    field.choose_files(&[image("a.png"), image("c.png")]).await?;
    field.drop_files(&[image("d.png")]).await?;
    // Some browsers report an empty choice when their dialog is cancelled.
    field.choose_files(&[]).await?;
    assert_eq!(field.file_names().await?, ["a.png", "<b>.png", "c.png", "d.png"]);
    assert!(field.control().await?.value().await?.ends_with("a.png"), "the input holds the list");
    assert_eq!(field.file("d.png").await?.get(".yfs-file-size").await?.text().await?.replace('\u{a0}', " "), "1.2 kB");
    assert_eq!(names(page.finish().await?.get(KEY)), ["a.png", "<b>.png", "c.png", "d.png"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn remove_is_announced_and_leaves_focus_on_a_neighbour_or_the_input() -> Outcome {
    let page = Page::mount(&form_of(Input::files(LABEL))).await?;
    let field = page.field().await?;
    field.choose_files(&[image("a.png"), image("b.png"), image("c.png")]).await?;
    for (name, focus) in [("b.png", "button Remove c.png"), ("c.png", "button Remove a.png"), ("a.png", " Answer")] {
        page.click(&format!("Remove {name}")).await?;
        assert_eq!(page.focus().await?, focus);
        until_spoken(&page, &format!("{name} removed")).await?;
    }
    assert_eq!(field.control().await?.value().await?, "");
    field.choose_files(&[image("a.png")]).await?;
    assert_eq!(field.file_names().await?, ["a.png"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_file_that_breaks_a_rule_is_named_at_once_and_too_few_only_at_next() -> Outcome {
    let each = (file_types("image/*", "Not an image"), max_file_size(2000, "Too large"));
    let input = Input::files(LABEL).validate((each, min_files(2, "Too few"), max_files(2, "Too many")));
    let page = Page::mount(&form_of(input)).await?;
    let field = page.field().await?;
    field.choose_files(&[image("a.png")]).await?;
    assert!(!field.is_invalid().await?);
    page.next().await?;
    assert_eq!(field.errors().await?, ["Too few"]);

    field.choose_files(&[image("b.png")]).await?;
    // On the focused control the message would be left to the screen reader, as a new description.
    field.blur().await?;
    for (name, media_type, size, message) in [
        ("c.txt", "text/plain", 1, "c.txt: Not an image"),
        ("c.png", "image/png", 2001, "c.png: Too large"),
        ("c.png", "image/png", 2000, "c.png: Too many"),
    ] {
        field.drop_files(&[TestFile::new(name, media_type, size)]).await?;
        assert_eq!(field.errors().await?, [message]);
        assert_eq!(field.get(".yfs-file-invalid .yfs-file-name").await?.text().await?, name);
        until_spoken(&page, &format!("{LABEL}: {message}")).await?;
        field.file(name).await?.remove().await?;
        assert!(!field.is_invalid().await?);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_read_only_field_takes_no_drop_and_offers_no_button() -> Outcome {
    let held = vec![Upload::new("a.png", "image/png", 1)];
    let page = Page::mount(&form_of(Input::files(LABEL).default(held).read_only(true))).await?;
    let field = page.field().await?;
    field.drop_files(&[image("b.png")]).await?;
    assert_eq!(field.file_names().await?, ["a.png"]);
    assert!(!field.has("button").await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_server_keeps_the_prefilled_files_that_were_not_removed() -> Outcome {
    let held = [1, 2].map(|size| Upload::new("scan.png", "image/png", size));
    let form = form_of(Input::files(LABEL).default(held.to_vec()));
    let mut page = Page::serve(&form).await?;
    let mut posted = Vec::new();
    for input in page.field().await?.get_all("[type=hidden]").await? {
        posted.push((input.attribute("name").await?.unwrap(), input.value().await?));
    }
    assert_eq!(form.validate(&Submission::from_pairs(posted)).await.unwrap().get(KEY), Some(&held.to_vec()));

    page.hydrate().await?;
    page.loader.get_all(FileHarness::named("scan.png")).await?[0].remove().await?;
    let sent = Submission::from_json(page.handle.submission().to_json());
    assert_eq!(form.validate(&sent).await.unwrap().get(KEY), Some(&held[1..].to_vec()));
    Ok(())
}
