//! Seeded forms and answers, for the tests that compare a page with a server.

use fastrand::Rng;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::kind::{Kind, Presence};
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Answers, FormBuilder, OutgoingSubmission, Record, Submission};

const LOCALES: [Locale; 6] = [Locale::EN_US, Locale::EN_GB, Locale::DE_DE, Locale::FR_FR, Locale::ES_ES, Locale::AR];
const KINDS: [&str; 20] = [
    "text", "area", "email", "tel", "url", "whole", "double", "single", "tick", "tick", "date", "typed", "select",
    "preset", "radio", "loaded", "group", "group", "rows", "rows",
];

/// Each field is named for its kind, as are those of the form.
#[derive(Clone, Debug, Default)]
pub struct Row {
    pub text: Option<String>,
    pub tick: bool,
    pub double: Option<f64>,
    pub group: Option<Vec<u8>>,
    pub code: Option<String>,
}

pub struct RandomForm {
    pub form: Form<Record>,
    /// For each step, the keys of its fields. A step's id is its first field's key.
    pub steps: Vec<Vec<String>>,
    /// The fields that code must leave alone, since a server would not take the change.
    #[cfg_attr(target_arch = "wasm32", expect(dead_code))]
    pub fixed: Vec<String>,
}

impl RandomForm {
    /// The page and the server may differ in `locale` and still have the same form.
    pub fn new(seed: u64, locale: u64) -> Self {
        let mut maker =
            Maker { random: Rng::with_seed(seed), builder: FormBuilder::new(), ticks: vec![], fixed: vec![] };
        let steps = (0..maker.random.usize(1..=4)).map(|number| maker.step(number)).collect();
        let form = maker.builder.build().unwrap().locale(LOCALES[locale as usize % LOCALES.len()]);
        Self { form, steps, fixed: maker.fixed }
    }

    pub fn prefill(self, record: &Record) -> Self {
        Self { form: self.form.prefill(record), ..self }
    }

    /// Asserts that a server with this form makes `expected` of both encodings.
    pub async fn assert_gives(&self, sent: &OutgoingSubmission, expected: &Record, seed: u64) {
        let bodies = [
            (Submission::from_json(sent.to_json()), sent.to_json()),
            (Submission::from_form_encoded(sent.to_form_encoded()), sent.to_form_encoded()),
        ];
        for (submission, body) in bodies {
            let judged = self.form.validate(&submission).await.map(|record| self.describe(&record));
            assert_eq!(judged, Ok(self.describe(expected)), "seed {seed}: {body}");
        }
    }

    pub fn describe(&self, record: &Record) -> Vec<String> {
        macro_rules! any_of {
            ($key:ident: $($type:ty),*) => { None$(.or(record.get::<$type>($key).map(|value| format!("{value:?}"))))* };
        }
        let value = |key: &str| any_of!(key: String, i64, f64, f32, bool, NaiveDate, u8, Vec<u8>, Vec<Row>);
        self.steps.iter().flatten().map(|key| format!("{key}: {}", value(key).unwrap_or_default())).collect()
    }
}

struct Maker {
    random: Rng,
    builder: FormBuilder,
    ticks: Vec<String>,
    fixed: Vec<String>,
}

impl Maker {
    fn one_in(&mut self, count: u8) -> bool {
        self.random.u8(..count) == 0
    }

    /// It may also ask that an earlier checkbox is absent, as it is when its step is skipped.
    fn condition(&mut self) -> Option<impl Fn(&Answers<'_>) -> bool + use<>> {
        let key = self.random.choice(&self.ticks)?.clone();
        let unwanted = self.random.choice([Some(true), Some(false), None])?;
        self.one_in(3).then_some(move |answers: &Answers<'_>| answers.get::<bool>(key.as_str()) != unwanted)
    }

    fn step(&mut self, number: usize) -> Vec<String> {
        let sealed = self.one_in(6);
        let step = Step::new(format!("Step {number}")).editable(!sealed).disabled(number > 0 && self.one_in(12));
        let step = if self.one_in(3) { step.optional() } else { step };
        let step = if let Some(condition) = self.condition() { step.when(condition) } else { step };
        self.builder.step(step);
        let keys: Vec<_> = (0..self.random.usize(1..=3)).map(|index| self.field(number * 10 + index)).collect();
        if sealed {
            self.fixed.extend(keys.clone());
        }
        keys
    }

    fn field(&mut self, number: usize) -> String {
        let kind = self.random.choice(KINDS).unwrap();
        let key = format!("{kind}{number}");
        let (label, options) = (key.clone(), options![1_u8 => "One", 2_u8 => "Two", 3_u8 => "Three"]);
        macro_rules! add {
            ($input:expr) => {
                if self.one_in(4) {
                    self.add(&key, $input.validate(required("Answer")))
                } else {
                    self.add(&key, $input)
                }
            };
        }
        match kind {
            "text" if self.one_in(3) => add!(Input::text(label).default("a default")),
            "text" => add!(Input::text(label)),
            "area" => add!(Input::text_area(label)),
            "email" => add!(Input::email(label)),
            "tel" => add!(Input::tel(label)),
            "url" => add!(Input::url(label)),
            "whole" => add!(Input::number::<i64>(label)),
            "double" => add!(Input::number::<f64>(label)),
            "single" => add!(Input::number::<f32>(label)),
            "date" => add!(Input::date(label)),
            "typed" => add!(Input::typed_date(label)),
            "select" => add!(Input::select(label, options)),
            "preset" => add!(Input::select(label, options.with_default(2).unwrap())),
            "radio" => add!(Input::radio_group(label, options)),
            "group" => add!(Input::checkbox_group(label, options)),
            "loaded" => add!(Input::loaded_select(label, |_| async { Ok::<_, ()>(vec![(1_u8, "One"), (2, "Two")]) })),
            "rows" => {
                let row = fields!(Row {
                    text: Input::text("Text"),
                    tick: Input::checkbox("Tick"),
                    double: Input::number("Double"),
                    group: Input::checkbox_group("Group", options).when(move |row| row.get(tick) == Some(true)),
                    code: Input::text("Code").read_only(true),
                });
                add!(Input::repeat(label, "Row", row))
            }
            _ => {
                let ticked = self.one_in(3);
                self.add(&key, Input::checkbox(label).default(ticked));
                self.ticks.push(key.clone());
            }
        }
        key
    }

    fn add<K: Kind, P: Presence, Used>(&mut self, key: &str, input: Input<K, P, Used>) {
        let read_only = self.one_in(12);
        let input = input.read_only(read_only).disabled(self.one_in(15));
        let input = if let Some(condition) = self.condition() { input.when(condition) } else { input };
        self.builder.field(key.to_owned(), input);
        self.fixed.extend(read_only.then(|| key.to_owned()));
    }
}

/// Something that a person might enter in the field at `path`. Some of it is invalid, or is so in some locales.
pub fn random_text(random: &mut Rng, path: &str) -> String {
    let kind = path.rsplit('.').next().unwrap().trim_end_matches(char::is_numeric);
    let pool: &[&str] = match kind {
        // A select with a default has no blank option.
        "preset" => &["1", "2", "3"],
        _ if random.u8(..4) == 0 => &[""],
        "text" | "code" => &["Zoë", " a&b=c+d%20 ", "\"\\", "null", "0", "😀\u{200b}", "\u{a0}", "e\u{301}", "a\tb"],
        "area" => &["one\ntwo", "\n\n first\n", "a\n\n\nb", "\u{2028}x", " "],
        "email" => &["ada@example.com", " Ada@EXAMPLE.com ", "mailto:a@b.se", "Ada <a@b.se>", "a@bücher.de", "ada"],
        "tel" => &["+46 (0)70-123 45 67", "٠٧٠١٢٣٤٥٦٧", "tel:0701234567", "call me"],
        "url" => &["example.com", "https://example.com/a b?c=d&e#f", "HTTP://Bücher.de", "no address"],
        "whole" => &["0", "-0", "-7", "1,234", "1.234", "1 234", "9223372036854775807", "١٢", "1e3", "12abc"],
        "double" if random.bool() => return format!("{:e}", f64::from_bits(random.u64(..))),
        "single" if random.bool() => return format!("{:e}", f32::from_bits(random.u32(..))),
        "double" | "single" => &["1,5", "1.5", "1.234", "1,234", "-0", "0.1", "1e21", "1e-7", "70.20950317382812"],
        "tick" => &["on"],
        "date" => &["2024-02-29", "1000-01-01", "9999-12-31"],
        "typed" => &["2024-02-29", "3/4/2024", "5.3.2024", "31 December 2024", "27/3"],
        "group" => &["1", "3\n1", "1\n2\n3"],
        _ => &["1", "2"],
    };
    (*random.choice(pool).unwrap()).to_owned()
}
