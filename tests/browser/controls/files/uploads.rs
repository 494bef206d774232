use std::cell::RefCell;
use std::rc::Rc;

use futures::channel::oneshot;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::html;
use yew_form_stepper::harness::*;
use yew_form_stepper::kind::{Files, Present};
use yew_form_stepper::prelude::*;
use yew_form_stepper::rules::max_files;
use yew_form_stepper::{Record, Strings, Submission, Upload, UploadError, UploadJob};

use super::{image, until_spoken};
use crate::inputs::Outcome;
use crate::inputs::case::{KEY, LABEL, NEIGHBOUR, form_of};
use crate::inputs::page::{Page, Store};

type Reply = Result<String, UploadError>;
type Request = (UploadJob, Option<oneshot::Sender<Reply>>);

/// Holds every upload until the test ends it.
#[derive(Clone, Default)]
struct Depot(Rc<RefCell<Vec<Request>>>);

impl Depot {
    fn input(&self) -> Input<Files, Present> {
        let depot = self.clone();
        Input::files(LABEL).upload_with(move |job| {
            let (sender, receiver) = oneshot::channel();
            depot.0.borrow_mut().push((job, Some(sender)));
            async { receiver.await.unwrap_or(Err(UploadError::Failed)) }
        })
    }

    fn job(&self, number: usize) -> UploadJob {
        self.0.borrow()[number].0.clone()
    }

    fn names(&self) -> Vec<String> {
        self.0.borrow().iter().map(|(job, _)| job.file().name()).collect()
    }

    async fn end(&self, page: &impl Locate, number: usize, reply: Reply) -> Result {
        let sender = self.0.borrow_mut()[number].1.take().unwrap();
        sender.send(reply).expect("an upload that is still awaited");
        page.settle().await
    }

    async fn until_called_off(&self, number: usize) -> Result {
        let is_dropped = || self.0.borrow()[number].1.as_ref().is_some_and(oneshot::Sender::is_canceled);
        Loader::in_page().wait_for("the abort", async || Ok(self.job(number).signal().aborted() && is_dropped())).await
    }
}

async fn uploading(form: &Form<Record>, names: &[&str]) -> Outcome<(Page, FieldHarness)> {
    let page = Page::mount(form).await?;
    let field = page.field().await?;
    field.choose_files(&names.iter().map(|name| image(name)).collect::<Vec<_>>()).await?;
    Ok((page, field))
}

async fn step(page: &Page) -> Result<String> {
    page.form().await?.current_step().await?.label().await
}

fn receipts(record: &Record) -> Vec<Option<&str>> {
    record.get::<Vec<Upload>>(KEY).unwrap().iter().map(Upload::receipt).collect()
}

#[wasm_bindgen_test]
async fn next_waits_for_every_receipt_and_then_goes_on_by_itself() -> Outcome {
    let depot = Depot::default();
    let form = form_of(depot.input());
    let (page, field) = uploading(&form, &["a.png", "b.png"]).await?;
    let first = field.file("a.png").await?;
    assert_eq!((first.status().await?.as_deref(), first.progress().await?), (Some("Uploading…"), None));
    depot.job(0).report_progress(0.5);
    page.loader.settle().await?;
    assert_eq!(first.progress().await?, Some(50));

    page.next().await?;
    depot.end(&page.loader, 1, Ok("2".into())).await?;
    until_spoken(&page, "b.png: Uploaded").await?;
    assert_eq!(step(&page).await?, "Question");
    depot.end(&page.loader, 0, Ok("1".into())).await?;
    assert_eq!(step(&page).await?, "Review");
    assert!(!depot.job(0).signal().aborted());

    let sent = page.handle.submission();
    assert!(sent.uploads().is_empty());
    for body in [Submission::from_json(sent.to_json()), Submission::from_form_encoded(sent.to_form_encoded())] {
        assert_eq!(receipts(&form.validate(&body).await.unwrap()), [Some("1"), Some("2")]);
    }
    assert_eq!(receipts(&page.handle.value().unwrap()), [Some("1"), Some("2")]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_failure_refuses_a_waiting_next_and_can_be_tried_again() -> Outcome {
    let depot = Depot::default();
    let (page, field) = uploading(&form_of(depot.input()), &["a.png"]).await?;
    page.next().await?;
    depot.end(&page.loader, 0, Err(UploadError::Failed)).await?;
    assert_eq!(field.errors().await?, ["“a.png” was not uploaded. Try again, or remove it."]);
    assert_eq!(field.file("a.png").await?.status().await?.as_deref(), Some("The upload failed."));

    field.file("a.png").await?.retry().await?;
    assert_eq!(page.focus().await?, "button Cancel: a.png");
    depot.end(&page.loader, 1, Ok("1".into())).await?;
    assert_eq!(page.focus().await?, "button Remove a.png");
    assert_eq!(receipts(&page.finish().await?), [Some("1")]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_refusal_shows_the_servers_words_and_offers_no_retry() -> Outcome {
    let depot = Depot::default();
    let (page, field) = uploading(&form_of(depot.input()), &["a.png"]).await?;
    depot.end(&page.loader, 0, Err(UploadError::Refused("It is blurred".into()))).await?;
    until_spoken(&page, "a.png: It is blurred").await?;
    page.next().await?;
    assert_eq!(field.errors().await?, ["a.png: It is blurred"]);
    assert!(!field.has(by_role("button").name(containing("Try again"))).await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn cancelling_resetting_hiding_and_unmounting_call_an_upload_off() -> Outcome {
    let depot = Depot::default();
    let input = depot.input().when(|answers| answers.get::<String>("remark").is_none());
    let (page, field) = uploading(&form_of(input), &["a.png", "b.png"]).await?;
    field.file("a.png").await?.cancel().await?;
    depot.until_called_off(0).await?;
    assert_eq!(page.focus().await?, "button Remove a.png");
    assert!(!depot.job(1).signal().aborted());

    page.form().await?.field(NEIGHBOUR).await?.fill("x").await?;
    depot.until_called_off(1).await?;
    page.form().await?.field(NEIGHBOUR).await?.clear().await?;
    assert_eq!(depot.names(), ["a.png", "b.png", "b.png"]);
    page.reset().await?;
    depot.until_called_off(2).await?;

    page.field().await?.choose_files(&[image("c.png")]).await?;
    page.unmount().await?;
    Ok(depot.until_called_off(3).await?)
}

#[wasm_bindgen_test]
async fn a_file_that_breaks_a_rule_is_not_sent_and_holds_no_other_back() -> Outcome {
    let depot = Depot::default();
    let input = depot.input().validate((file_types(".png", "Not a PNG"), max_files(2, "Too many")));
    let (_page, field) = uploading(&form_of(input), &["a.gif", "b.png", "c.png"]).await?;
    assert_eq!(depot.names(), ["b.png"]);
    field.file("a.gif").await?.remove().await?;
    assert_eq!(depot.names(), ["b.png", "c.png"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_draft_brings_back_the_files_that_have_arrived() -> Outcome {
    let (depot, store) = (Depot::default(), Store::default());
    let form = store.keeping(&form_of(depot.input()));
    let (page, _) = uploading(&form, &["a&b.png", "c.png"]).await?;
    depot.end(&page.loader, 0, Ok("1".into())).await?;
    page.unmount().await?;

    let page = Page::mount(&form).await?;
    assert_eq!(page.field().await?.file_names().await?, ["a&b.png"]);
    assert_eq!(receipts(&page.finish().await?), [Some("1")]);
    assert_eq!(depot.names().len(), 2);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_background_check_runs_once_the_receipts_are_there() -> Outcome {
    let depot = Depot::default();
    let check =
        background(|files: Vec<Upload>, _| async move { Verdict::Invalid(format!("{:?}", files[0].receipt()).into()) });
    let (page, field) =
        uploading(&form_of(depot.input().validate(check.debounce(Default::default()))), &["a.png"]).await?;
    depot.end(&page.loader, 0, Ok("1".into())).await?;
    page.loader.wait_for("the verdict", async || field.is_invalid().await).await?;
    assert_eq!(field.errors().await?, ["Some(\"1\")"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn an_upload_goes_on_when_its_row_moves_and_the_form_is_made_again() -> Outcome {
    #[derive(Clone)]
    struct Claim {
        scans: Vec<Upload>,
    }
    let depot = Depot::default();
    let view = |strings| {
        let rows = Input::repeat("Claims", "Claim", fields!(Claim { scans: depot.input() }));
        html! { <FormStepper<Record> form={form_of(rows).strings(strings)} /> }
    };
    let mut page = Fixture::mount(view(Strings::english())).await?;
    let claims = page.get(FieldHarness::labelled("Claims")).await?;
    let first = claims.add_row().await?;
    claims.add_row().await?.field(LABEL).await?.choose_files(&[image("a.png")]).await?;
    first.remove().await?;
    page.update(view(Strings::english().with(yew_form_stepper::Phrase::Uploaded, "There"))).await?;
    depot.end(&page, 0, Ok("1".into())).await?;
    assert_eq!(page.get(FileHarness::named("a.png")).await?.status().await?.as_deref(), Some("There"));
    assert_eq!(depot.names(), ["a.png"]);
    Ok(())
}
