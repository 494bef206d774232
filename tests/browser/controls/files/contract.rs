use web_sys::File;
use yew_form_stepper::Upload;
use yew_form_stepper::prelude::*;

use crate::inputs::case::{Case, LABEL};
use crate::inputs::clauses::contract;
use crate::inputs::entry::Entry::{self, Attach, Own};

thread_local! {
    static FILE: File = File::new_with_str_sequence(&js_sys::Array::of1(&"x".into()), "cv.txt").unwrap();
}

fn entry() -> Entry {
    Own {
        text: "cv.txt",
        make: |field| Box::pin(async { Attach(FILE.with(File::clone)).make(field).await }),
        shown: |field| Box::pin(async { Ok(field.file_names().await?.join(", ")) }),
    }
}

contract! {
    files: Vec<Upload> = Case::new(Input::files(LABEL), entry(), [FILE.with(File::clone).into()])
        .role("")
        .starts_as(vec![], "")
        .never_drafted();
}
