//! What a server makes of masks, counts, codes, sliders and switches, and the HTML that it writes for them.

use futures::executor::block_on;
use yew::LocalServerRenderer;
use yew::prelude::*;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::kind::{Kind, Presence};
use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormBuilder, Mask, Record, Slider, Submission};

fn alone<K: Kind, P: Presence, Used>(input: Input<K, P, Used>) -> Form<Record> {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("it", input);
    builder.build().unwrap()
}

/// The value of a posted text, or its error.
fn posted<V: Clone + 'static>(form: &Form<Record>, text: &str) -> Result<V, String> {
    let outcome = block_on(form.validate(&Submission::from_pairs([("it", text)])));
    outcome.map(|record| record.get::<V>("it").unwrap().clone()).map_err(|errors| errors.get("it").unwrap().into())
}

fn assert_reads(form: &Form<Record>, value: &str, texts: &[&str]) {
    texts.iter().for_each(|text| assert_eq!(posted::<String>(form, text).as_deref(), Ok(value), "{text}"));
}

fn assert_refuses(form: &Form<Record>, message: &str, texts: &[&str]) {
    for text in texts {
        let errors = block_on(form.validate(&Submission::from_pairs([("it", *text)]))).err();
        assert_eq!(errors, Some(FormErrors::new().field("it", message)), "{text}");
    }
}

#[test]
fn a_mask_reads_any_grouping_and_drops_nothing_else() {
    let card = alone(Input::text("Card").mask(Mask::new("#### #### #### #### ###").at_least(12).bare().message("No")));
    assert_reads(
        &card,
        "012345678901",
        &["012345678901", " 0123 4567 8901", "012-345678\u{a0}901", "٠١٢٣.４５６７.8901"],
    );
    assert_reads(&card, "0123456789012345678", &["0123 4567 8901 2345 678"]);
    let misfits = ["01234567890", "01234567890123456789", "0123x4567 8901", "-012345678901", "01.2345678901", "--"];
    assert_refuses(&card, "No", &misfits);

    let postcode = alone(Input::text("Postcode").mask(Mask::new("A# #AA").or("A** #AA").or("AA#* #AA")));
    assert_reads(&postcode, "SW1A 1AA", &["sw1a1aa", "SW 1A1AA", "ＳＷ１Ａ　１ＡＡ"]);
    assert_reads(&postcode, "M1 1AE", &["m11ae"]);
    assert_refuses(&postcode, "Enter this in the format A0 0AA.", &["M1 1A", "É1 1AE", "11 1AE"]);

    assert_reads(&alone(Input::tel("Phone").mask("+1 (###) ###")), "+1555123", &["555123", "+1 555-123", "1555123"]);
    assert_reads(&alone(Input::text("Seat").mask(r"\A\#-#")), "A#-7", &["7", "a#-7"]);
}

#[test]
fn a_parser_words_its_own_errors_and_may_take_another_spelling() {
    let read = |text: &str| {
        let (month, year) = text.split_once('/').ok_or("No slash")?;
        month
            .parse()
            .ok()
            .zip(year.parse().ok())
            .map(|(month, year): (u16, u16)| (month, year % 100))
            .ok_or("No numbers")
    };
    let expiry =
        alone(Input::parsed_with("Expiry", read, |(month, year)| format!("{month:02}/{year:02}")).mask("##/##"));
    for text in ["0431", "04-31", "4/31", "04/2031"] {
        assert_eq!(posted(&expiry, text), Ok((4_u16, 31_u16)), "{text}");
    }
    assert_refuses(&expiry, "No slash", &["04"]);
    assert_refuses(&expiry, "Enter this in the format 00/00.", &["043", "123/45"]);
}

#[test]
fn whatever_a_mask_accepts_keeps_its_letters_and_digits_and_reads_the_same_again() {
    let mut random = fastrand::Rng::with_seed(14);
    let mut text = |from: &str, most| -> String {
        let characters: Vec<char> = from.chars().collect();
        (0..random.usize(1..=most)).filter_map(|_| random.choice(&characters)).collect()
    };
    let content = |text: &str| text.to_ascii_uppercase().replace(|it: char| !it.is_alphanumeric(), "");
    let mut accepted = 0;
    for _ in 0..3000 {
        let (pattern, typed) = (text("##**A -/(€", 5), text("1122ab -/.é😀", 5) + "3");
        let form = alone(Input::text("Text").mask(pattern.as_str()));
        if let Ok(value) = posted::<String>(&form, &typed) {
            accepted += 1;
            assert_eq!(content(&value), content(&typed), "{typed} in {pattern}");
            assert_reads(&form, &value, &[&value]);
        }
    }
    assert!(accepted > 50, "{accepted}");
}

#[test]
fn a_number_may_be_typed_with_its_own_prefix_and_suffix() {
    let rent = || Input::number::<i32>("Rent");
    for form in [alone(rent().prefix("$").suffix("net").keypad()), alone(rent().keypad().suffix("net").prefix("$"))] {
        for text in ["1200", "$1,200", " $ 1200 net", "1200net"] {
            assert_eq!(posted(&form, text), Ok(1200), "{text}");
        }
        assert_refuses(&form, "Enter a number in digits, without letters or symbols", &["€1200", "$", "$$1", "1$2"]);
    }
    assert_eq!(posted(&alone(rent().suffix("000")), "5000"), Ok(5000));
    assert_html(rent().keypad().prefix("$"), &[r#"inputmode="numeric""#], &[]);
}

#[test]
fn a_count_is_held_as_max_length_is() {
    for input in
        [alone(Input::text_area("").counted(3, "No")), alone(Input::text_area("").validate(max_length(3, "No")))]
    {
        assert_reads(&input, "😀\né", &[" 😀\r\né "]);
        assert_refuses(&input, "No", &["abcd"]);
    }
}

#[test]
fn a_code_keeps_its_zeros_in_any_spelling() {
    let code = alone(Input::one_time_code("Code", 6));
    assert_reads(&code, "012345", &["012345", "012 345", "012-345", "012–345.", "\u{200e}٠١٢ ٣٤٥", "０１２３４５\n"]);
    assert_refuses(&code, "Enter the 6 digits of the code.", &["01234", "0123456", "O12345", "G-012345", "-", "ééé"]);
}

#[test]
fn a_slider_takes_only_its_own_values_in_every_locale() {
    let tenths = alone(Input::slider::<f32>("", Slider::new(-0.25..=1.05).step(0.1))).locale(Locale::DE_DE);
    for (text, value) in [("-0.25", -0.25_f32), ("0.35", 0.35), ("1.050", 1.05), ("", -0.25)] {
        assert_eq!(posted(&tenths, text), Ok(value));
    }
    assert_refuses(
        &tenths,
        "Choose a value from -0,25 to 1,05.",
        &["0.3", "1.15", "-0.35", "0,35", "NaN", "1e999", "x"],
    );

    let odd = alone(Input::slider::<u8>("", Slider::new(1..=9).step(2)));
    assert_eq!(posted(&odd, "7"), Ok(7_u8));
    assert_refuses(&odd, "Choose a value from 1 to 9.", &["2", "0", "11", "3.5", "999"]);
    assert_eq!(posted(&alone(Input::slider::<u8>("", Slider::new(0..=9).step(0))), "4"), Ok(4_u8));
}

#[derive(PartialEq, Properties)]
struct Props {
    form: Form<Record>,
}

#[component]
fn App(props: &Props) -> Html {
    html! { <FormStepper<Record> form={props.form.clone()} /> }
}

fn assert_html<K: Kind, P: Presence, Used>(input: Input<K, P, Used>, present: &[&str], absent: &[&str]) {
    let html = block_on(LocalServerRenderer::<App>::with_props(Props { form: alone(input) }).render());
    assert!(present.iter().all(|part| html.contains(part)), "{present:?} in {html}");
    assert!(!absent.iter().any(|part| html.contains(part)), "{absent:?} in {html}");
}

#[test]
fn a_server_writes_working_controls() {
    let slider = Input::slider::<u8>("", Slider::new(2..=8).step(2)).suffix("%");
    assert_html(slider, &[r#"min="2" max="8" step="2" value="2" type="range" name="it""#, "2%"], &["aria-valuetext"]);
    assert_html(Input::switch("").default(true), &[r#"role="switch""#, r#"name="it" value="on""#, "checked"], &[]);
    let code = Input::one_time_code("", 6).default("012345");
    assert_html(code, &[r#"autocomplete="one-time-code""#, r#"inputmode="numeric""#], &["012345", "maxlength"]);
    assert_html(Input::text("").default("123456").mask("##-##-##"), &[r#"value="12-34-56""#], &["maxlength"]);
    assert_html(Input::text_area("").counted(9, "").growing(), &["Character limit: 9"], &["left", "maxlength"]);
    assert_html(Input::text("").prefix("<b>"), &["&lt;b&gt;"], &["<b>"]);
}

#[test]
fn an_attribute_cannot_run_script_or_take_the_forms_own() {
    let names = ["onclick", "OnFocus", "id", "NAME", "type", "value", "style", "aria-describedby", "a=b c", "", "x><b"];
    let input = names.into_iter().fold(Input::text(""), |input, name| input.attribute(name, "refused"));
    let input = input.attribute("title", "\"quoted\"").attribute("spellcheck", "true").sensitive();
    assert_html(input, &[r#"title="&quot;quoted&quot;""#, r#"spellcheck="false""#], &["refused"]);
}

#[test]
fn a_server_composes_accents_before_it_counts_but_leaves_a_password() {
    for input in [Input::text("Name"), Input::text_area("Name")] {
        let form = alone(input.validate((min_length(4, "Short"), max_length(4, "Long"))));
        assert_reads(&form, "José", &["José", "Jose\u{301}"]);
        assert_refuses(&form, "Short", &["Zoë", "Zoe\u{308}"]);
    }
    assert_reads(&alone(Input::password("Secret")), "Jose\u{301}", &["Jose\u{301}"]);
}
