//! Values that a server could read otherwise than the page meant them.

use yew_form_stepper::kind::SingleStep;
use yew_form_stepper::prelude::*;

use super::{posted, sent};

#[derive(Debug, PartialEq)]
struct Floats {
    double: Option<f64>,
    single: Option<f32>,
}

fn floats() -> Form<Floats, SingleStep> {
    form!(Floats { Step::new("") => { double: Input::number("Double"), single: Input::number("Single") } })
}

fn read(key: &str, number: &str) -> Option<Floats> {
    let from_json = sent(&floats(), format!(r#"{{"{key}":{number}}}"#));
    assert_eq!(from_json, posted(&floats(), &format!("{key}={number}")));
    from_json.ok()
}

#[test]
fn both_shortest_spellings_of_a_float_that_lies_between_them_are_read() {
    let doubles =
        ["70.20950317382812", "70.20950317382813", "-70.20950317382812", "1125899906842624.2", "2.9802322387695312e-8"];
    for number in doubles {
        assert_eq!(read("double", number), Some(Floats { double: number.parse().ok(), single: None }), "{number}");
    }
    for number in ["2097152.2", "2097152.3", "-2097152.7", "2097152.8", "0.00024414062", "0.00024414063"] {
        assert_eq!(read("single", number), Some(Floats { double: None, single: number.parse().ok() }), "{number}");
    }
}

#[test]
fn every_float_is_read_as_rust_and_as_serde_json_write_it() {
    let mut random = fastrand::Rng::with_seed(8);
    for _ in 0..1500 {
        // Few bits after the point make ties common.
        let double = (random.u64(..) >> random.u32(11..50)) as f64 / 2_f64.powi(random.i32(0..40));
        let single = (random.u32(..) >> random.u32(8..28)) as f32 / 2_f32.powi(random.i32(0..20));
        let by_serde = (serde_json::to_string(&double).unwrap(), serde_json::to_string(&single).unwrap());
        for (one, other) in [by_serde, (double.to_string(), single.to_string())] {
            let body = format!(r#"{{"double":{one},"single":{other}}}"#);
            assert_eq!(sent(&floats(), &body), Ok(Floats { double: Some(double), single: Some(single) }), "{body}");
        }
    }
}

#[test]
fn digits_that_a_float_would_lose_are_refused() {
    for number in ["9007199254740993", "70.209503173828124", "0.10000000000000001", "1125899906842624.1"] {
        assert_eq!(read("double", number), None, "{number}");
    }
    for number in ["16777217", "2097152.1", "0.100000001"] {
        assert_eq!(read("single", number), None, "{number}");
    }
}

#[test]
fn an_empty_group_in_an_optional_step_is_an_answer_only_if_it_is_sent() {
    #[derive(Debug, PartialEq)]
    struct Extras {
        topics: Option<Vec<u8>>,
    }
    let topics = Input::checkbox_group("Topics", options![1 => "One"]);
    let form = form!(Extras { Step::new("").optional() => { topics: topics } });
    for (json, pairs, topics) in [(r#"{"topics":[]}"#, "topics=", Some(vec![])), ("{}", "", None)] {
        assert_eq!(sent(&form, json), posted(&form, pairs));
        assert_eq!(sent(&form, json), Ok(Extras { topics }));
    }
}
