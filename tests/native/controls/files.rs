//! What a server makes of several files.

use yew_form_stepper::prelude::*;
use yew_form_stepper::rules::max_files;
use yew_form_stepper::{HttpUploader, Submission, Upload};

use super::dates::judged;

const UNREADABLE: &str = "This answer can’t be read.";

fn image(name: &str, size: u64) -> Upload {
    Upload::new(name, "image/png", size)
}

fn texts(texts: &[&str]) -> Submission {
    Submission::from_pairs(texts.iter().map(|text| ("it", *text)))
}

fn posted(files: &[Upload]) -> Submission {
    files.iter().fold(texts(&[]), |sent, file| sent.upload("it", file.clone()))
}

#[test]
fn rules_name_the_files_at_fault() {
    let rules = (required("None"), file_types(".png", "Type"), max_file_size(9, "Size"), max_files(2, "Count"));
    let judge = |files: &[Upload]| judged(Input::files("Scans").validate(rules.clone()), posted(files));
    let (small, large) = (image("a.png", 9), image("b.png", 10));
    assert_eq!(judge(&[small.clone(), small.clone()]), Ok(Some(vec![small.clone(); 2])));
    // This is what a browser posts for an input in which nothing was chosen.
    assert_eq!(judge(&[Upload::new("", "application/octet-stream", 0)]), Err("None".into()));
    assert_eq!(judge(&[image("a.gif", 1), small.clone(), image("C:\\b.exe", 1)]), Err("a.gif, b.exe: Type".into()));
    assert_eq!(judge(&[small.clone(), large]), Err("b.png: Size".into()));
    assert_eq!(judge(&[small.clone(), small, image("c.png", 1)]), Err("c.png: Count".into()));
}

#[test]
fn text_keeps_only_a_file_that_the_server_holds() {
    let judge = |sent| judged(Input::files("Scans").default(vec![image("a.png", 1), image("b.png", 2)]), sent);
    let both = texts(&["b.png"]).upload("it", image("c.png", 3));
    assert_eq!(judge(both), Ok(Some(vec![image("b.png", 2), image("c.png", 3)])));
    assert_eq!(judge(texts(&[""])), Ok(Some(vec![])));
    for sent in [&["c.png"][..], &["a.png", "a.png"], &["name=c.png&type=&size=1&receipt=7"]] {
        assert_eq!(judge(texts(sent)), Err(UNREADABLE.into()), "{sent:?}");
    }
}

#[test]
fn a_field_that_uploads_takes_receipts_and_the_files_of_a_plain_post() {
    let own = image("own.png", 5).with_receipt("1");
    let input = Input::files("Scans").default(vec![own.clone()]).upload_to(HttpUploader::new("/uploads"));
    let judge = |sent| judged(input.clone().validate(max_file_size(9, "Size")), sent);
    let new = "name=..%2Fa.png&type=image%2Fpng&size=9&receipt=2";
    assert_eq!(judge(texts(&[new, new])), Ok(Some(vec![image("a.png", 9).with_receipt("2")])));
    assert_eq!(judge(texts(&["name=other.exe&type=&size=1&receipt=1"])), Ok(Some(vec![own])));
    assert_eq!(judge(posted(&[image("a.png", 1)])), Ok(Some(vec![image("a.png", 1)])));
    assert_eq!(judge(texts(&["name=a.png&type=&size=10&receipt=2"])), Err("a.png: Size".into()));
    for text in ["name=a.png&type=&size=1", "name=a.png&type=&size=-1&receipt=2", "receipt=2"] {
        assert_eq!(judge(texts(&[text])), Err(UNREADABLE.into()), "{text}");
    }
}
