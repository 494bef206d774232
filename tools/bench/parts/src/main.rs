//! A themed form with one text field, and the one optional part that `PART` names when it is compiled.
//!
//! `scripts/bench --parts` builds it once for each name that this file gives to `has!`.

use yew::prelude::*;
use yew_form_stepper::icon::Icon;
use yew_form_stepper::menu::{MenuButton, MenuItem};
use yew_form_stepper::prelude::*;
use yew_form_stepper::regex::Regex;
use yew_form_stepper::rules::{LightRegex, light_pattern};
use yew_form_stepper::rust_decimal::Decimal;
use yew_form_stepper::{Draft, FormBuilder, Record, Strings, Width};

/// A constant, so that the code of the other parts is never generated.
macro_rules! has {
    ($part:literal) => {
const { matches!(option_env!("PART"), Some(part) if part.eq_ignore_ascii_case($part)) }
    };
}

const USERNAME: &str = "^[a-z0-9_]+$";
const MESSAGE: &str = "Check this";

fn add_part(builder: &mut FormBuilder) {
    let text = || Input::text("Part");
    if has!("light_pattern") {
        builder.field("part", text().validate(light_pattern(LightRegex::new(USERNAME).unwrap(), MESSAGE)));
    } else if has!("pattern") {
        builder.field("part", text().validate(pattern(Regex::new(USERNAME).unwrap(), MESSAGE)));
    } else if has!("email") {
        builder.field("part", Input::email("Part").validate(email(MESSAGE)));
    } else if has!("password") {
        builder.field("part", Input::password("Part").validate((strong_password(MESSAGE), confirm("Again", MESSAGE))));
    } else if has!("tel") {
        builder.field("part", Input::tel("Part").validate(phone(MESSAGE)));
    } else if has!("integer") {
        builder.field("part", Input::number::<u16>("Part"));
    } else if has!("float") {
        builder.field("part", Input::number::<f64>("Part"));
    } else if has!("decimal") {
        builder.field("part", Input::number::<Decimal>("Part"));
    } else if has!("date") {
        builder.field("part", Input::date("Part"));
    } else if has!("select") {
        builder.field("part", Input::select("Part", options![1 => "One", 2 => "Two"]));
    } else if has!("searchable") {
        builder.field("part", Input::select("Part", options![1 => "One", 2 => "Two"]).searchable());
    } else if has!("files") {
        builder.field("part", Input::files("Part"));
    } else if has!("mask") {
        builder.field("part", text().mask("##/##"));
    } else if has!("width") {
        builder.field("part", text().width(Width::Half));
    } else if has!("when") {
        builder.field("part", text().when(|answers| answers.get::<String>("name").is_some()));
    } else if has!("background") {
        builder.field("part", text().validate(background(|_: String, _| async { Verdict::Valid })));
    } else if has!("repeat") {
        #[derive(Clone)]
        struct Row {
            _name: Option<String>,
        }
        builder.field("part", Input::repeat("Rows", "Row", fields!(Row { _name: text() })));
    } else if has!("review") {
        builder.step(Step::review("Review"));
    }
}

fn form() -> Form<Record> {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("One")).field("name", Input::text("Name").validate(required(MESSAGE)));
    builder.step(Step::new("Two"));
    add_part(&mut builder);
    let form = builder.build().expect("the keys differ");
    if has!("draft") {
        form.draft(Draft::local("parts"))
    } else if has!("language") {
        form.strings(Strings::german())
    } else {
        form
    }
}

fn theme() -> Theme {
    if has!("with_style") {
        Theme::default().with_style(stylist::css!("--yfs-accent: teal;"))
    } else if has!("with_css") {
        Theme::default().with_css(":root { --yfs-accent: teal }").unwrap()
    } else {
        Theme::default()
    }
}

#[component]
fn App() -> Html {
    let form = use_form(form);
    let form = html! { <FormStepper<Record> {form} /> };
    let beside = if has!("menu") {
        html! { <MenuButton<u8> items={[MenuItem::new(1, "Copy")]}>{ "Actions" }</MenuButton<u8>> }
    } else if has!("icon") {
        html! { <Icon source="save" /> }
    } else {
        Html::default()
    };
    if has!("unthemed") {
        html! { <>{ form }{ beside }</> }
    } else {
        html! { <Themed theme={theme()}>{ form }{ beside }</Themed> }
    }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
