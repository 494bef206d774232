//! Layout.

mod follow_ups;
mod hydration;
mod labels;
mod sections;
mod tasks;
mod widths;

use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::harness::*;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormBuilder, Record, Width};

use crate::form::{Mounted, lone, mount_record, needed};
use crate::support::{Log, Server, click, focus};

fn one_step() -> FormBuilder {
    let mut builder = FormBuilder::new();
    builder.step(Step::new(""));
    builder
}
