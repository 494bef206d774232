//! Files that are posted with a step.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use yew_form_stepper::prelude::*;
use yew_form_stepper::server::{FormServer, ReceivedFile};
use yew_form_stepper::{Upload, UploadError};

use super::visitor::{Visitor, document, multipart};

struct Claim {
    photo: Option<Upload>,
    papers: Vec<Upload>,
    note: Option<String>,
}

fn claim() -> Form<Claim> {
    form!(Claim {
        Step::new("Files") => {
            photo: Input::file("Photo"),
            papers: Input::files("Papers").validate(max_file_size(10, "Too large")),
        },
        Step::new("Note") => { note: Input::text("Note") },
    })
}

/// Contents by their receipts.
type Disk = Arc<Mutex<BTreeMap<String, String>>>;

/// What is sent is each file's name and its stored content.
fn with_disk() -> (Visitor<Claim>, Disk) {
    let disk = Disk::default();
    let (written, read) = (disk.clone(), disk.clone());
    let server = move || {
        let disk = written.clone();
        FormServer::new(claim, document).upload_bytes(1000).on_file(move |file: ReceivedFile| {
            let is_clean = file.content() != b"virus";
            disk.lock().unwrap().insert(file.receipt().to_owned(), String::from_utf8_lossy(file.content()).into());
            async move { if is_clean { Ok(()) } else { Err(UploadError::Refused("Infected".into())) } }
        })
    };
    let accept = move |claim: Claim| {
        let content = |file: &Upload| format!("{}={}", file.name(), read.lock().unwrap()[file.receipt().unwrap()]);
        Ok(claim.photo.iter().chain(&claim.papers).map(content).chain(claim.note).collect::<Vec<_>>().join(" "))
    };
    (Visitor::of(server, accept), disk)
}

#[test]
fn files_are_stored_listed_replaced_and_removed() {
    let (mut visitor, _) = with_disk();
    visitor.attach("photo", "me.png", "old").attach("papers", "C:\\\\a.txt", "A").attach("papers", "b.txt", "B");
    assert_eq!(visitor.press_twice("Next").press("Back").with_class("yfs-file-name"), ["a.txt", "b.txt"]);
    assert_eq!(visitor.with_class("yfs-note"), ["me.png"]);
    visitor.attach("photo", "new.png", "new").attach("papers", "c.txt", "C").press_twice("Remove a.txt");
    let mut without_photo = visitor.clone();
    assert_eq!(visitor.enter().enter().sent(), ["new.png=new b.txt=B c.txt=C"]);
    assert_eq!(
        without_photo.fill("@id", &"1".repeat(32)).press("Remove Photo").enter().enter().sent()[1],
        "b.txt=B c.txt=C"
    );
}

#[test]
fn a_file_that_breaks_a_rule_or_is_not_asked_for_is_not_stored() {
    let (mut visitor, disk) = with_disk();
    visitor.attach("papers", "big.txt", "more than ten").attach("note", "stray.txt", "x").enter();
    assert!(visitor.errors()[0].contains("Too large") && disk.lock().unwrap().is_empty());
    assert_eq!(visitor.press("Remove big.txt").enter().step(), "note");
}

#[test]
fn a_file_that_the_app_refuses_or_cannot_store_keeps_the_step_open() {
    let (mut visitor, _) = with_disk();
    visitor.attach("papers", "a.txt", "A").attach("papers", "bad.exe", "virus").enter();
    assert_eq!((visitor.alert(), visitor.with_class("yfs-file-name")), (Some("bad.exe: Infected"), vec!["a.txt"]));
    let mut storeless = Visitor::of(|| FormServer::new(claim, document), |_| Ok(String::new()));
    assert_eq!(storeless.attach("photo", "me.png", "x").enter().alert(), Some("me.png: The upload failed."));
}

#[test]
fn a_description_of_a_file_is_no_file() {
    let (mut visitor, _) = with_disk();
    let forged = "name=a.txt&type=&size=1&receipt=someone-elses";
    assert_eq!(visitor.fill("papers", forged).fill("photo", forged).enter().enter().sent(), [""]);
}

#[test]
fn a_page_that_was_taken_over_sends_new_files_beside_those_that_the_server_holds() {
    let (mut visitor, _) = with_disk();
    visitor.attach("papers", "a.txt", "A").enter().press("Back");
    let held = visitor.value("papers").unwrap().to_owned();
    let pairs = [("@withheld", ""), ("papers", &held), ("note", "hi")].map(|it| (it.0.to_owned(), it.1.to_owned()));
    visitor.send(multipart("/", &pairs, &[("papers".to_owned(), "b.txt".to_owned(), "B".to_owned())]));
    assert_eq!(visitor.sent(), ["a.txt=A b.txt=B hi"]);
}
