//! On the host, any call into the DOM panics.

use yew::ServerRenderer;
use yew::prelude::*;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Draft, Options, Panels};

const MARKUP: &str = r#""></textarea></select><script>alert(1)</script>"#;

#[derive(Clone)]
struct Card {
    number: Option<String>,
    holder: Option<String>,
}

struct Profile {
    name: Option<String>,
    about: Option<String>,
    team: Option<String>,
    password: Option<String>,
    cards: Vec<Card>,
}

#[component]
fn App() -> Html {
    let text = |text: &str| Some(text.to_owned());
    let saved = Profile {
        name: text(MARKUP),
        about: text(MARKUP),
        team: text(MARKUP),
        password: text("hunter2"),
        cards: vec![Card { number: text("4111111111111111"), holder: text("Ada Byron") }],
    };
    let form = use_form(|| {
        form!(Profile {
            Step::new(MARKUP) => {
                name: Input::text(MARKUP).hint(MARKUP).validate(background(|_: String, _| async { Verdict::Valid })),
                about: Input::text_area("About"),
                team: Input::select("Team", Options::new([(MARKUP.to_owned(), MARKUP)]).unwrap()),
            },
            Step::new("Secrets") => {
                password: Input::password("Password").validate(confirm("Again", "They differ")),
                cards: Input::repeat("Cards", "Card", fields!(Card {
                    number: Input::text("Number").sensitive(),
                    holder: Input::text("Holder"),
                })),
            },
            Step::review("Review") => {},
        })
        .prefill(&saved)
        .draft(Draft::local("profile"))
        .warn_before_unload()
    });
    html! { <FormStepper<Profile> {form} options={StepperOptions::new().step_in_url("step").panels(Panels::All)} /> }
}

async fn render() -> String {
    ServerRenderer::<App>::new().render().await
}

#[tokio::test]
async fn every_rendering_is_the_same_and_its_ids_are_unique() {
    let html = render().await;
    for again in futures::future::join_all((0..8).map(|_| render())).await {
        assert_eq!(again, html);
    }
    let values = |attribute: &str| -> Vec<&str> {
        html.split(&format!(" {attribute}=\""))
            .skip(1)
            .flat_map(|rest| rest.split('"').next().unwrap().split(' '))
            .collect()
    };
    let ids = values("id");
    assert!(ids.len() > 10 && ids.iter().all(|id| ids.iter().filter(|other| *other == id).count() == 1), "{ids:?}");
    for named in ["for", "aria-controls", "aria-labelledby", "aria-describedby"].map(values).concat() {
        assert!(ids.contains(&named), "nothing has the id {named}");
    }
}

#[tokio::test]
async fn text_stays_text() {
    let html = render().await;
    assert!(!html.contains("<script"), "{html}");
    assert!(html.contains(r#"value="&quot;&gt;&lt;/textarea&gt;&lt;/select&gt;&lt;script&gt;"#), "{html}");
    assert_eq!((html.matches("</textarea>").count(), html.matches("</select>").count()), (1, 1));
}

#[tokio::test]
async fn no_secret_is_in_the_html() {
    let html = render().await;
    assert!(html.contains("Ada Byron") && !html.contains("hunter2") && !html.contains("4111111111111111"), "{html}");
}
