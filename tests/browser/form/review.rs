//! What the app says of how the review lists its answers.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[derive(Clone)]
struct Address {
    id: u8,
    city: Option<String>,
    code: Option<String>,
}

fn address(label: &'static str) -> Input<yew_form_stepper::kind::Group<Address>, Present> {
    let (city, code) = (Input::text("City").default("Lund"), Input::password("Code").default("1234"));
    Input::group(label, fields!(Address { id: Input::constant(1), city: city, code: code }))
}

async fn change_buttons(it: &Mounted<Record>) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for button in it.page.get_all(by_role("button").name(containing("Change"))).await? {
        names.push(button.name().await?);
    }
    Ok(names)
}

#[wasm_bindgen_test]
async fn an_answer_is_formatted_cut_to_its_ending_or_left_out() -> Result {
    let mut builder = FormBuilder::new();
    builder
        .step(Step::new("Pay"))
        .field("id", Input::constant(1))
        .field(
            "tip",
            Input::number::<u8>("Tip").default(5).review_with(|tip| format!("<${tip}>")).map(u32::from, |it| *it as u8),
        )
        .field("card", Input::text("Card").default("4000 0000 0000 42 42").review_last_four())
        .field("pin", Input::text("PIN").default("98765").review_last_four())
        .field("terms", Input::checkbox("Terms").hide_in_review())
        .field("home", address("Home").review_with(|it| format!("{} {:?} {}", it.id, it.city, it.code.is_some())))
        .step(Step::review("Review"));
    let it = mount_record(builder).await?;
    it.form.next().await?;
    assert_eq!(
        it.review().await?,
        ["Tip = <$5>", "Card = Ending in 4242", "PIN = Hidden", r#"Home = 1 Some("Lund") true"#]
    );
    let all = it.form.current_step().await?.host().text().await?;
    assert!(all.contains("•••• 4242") && !all.contains("4000") && !all.contains("8765"), "{all}");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_group_or_a_step_has_one_change_which_opens_its_first_field() -> Result {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("Where")).field("home", address("Home").review_as_one());
    builder.step(Step::new("Work").review_as_one()).field("work", address("")).step(Step::review("Review"));
    let it = mount_record(builder).await?;
    it.form.next().await?;
    it.form.next().await?;
    let lines = it.review().await?;
    assert!(lines[0].starts_with("Home = City: Lund") && lines[0].ends_with("Code: Hidden"), "{lines:?}");
    assert_eq!(lines[1..], ["City = Lund", "Code = Hidden"]);
    assert_eq!(change_buttons(&it).await?, ["Change Home", "Change Work"]);
    for (button, step) in [("Change Home", "Where"), ("Change Work", "Work")] {
        click(&it.page, "button", button).await?;
        assert_eq!((it.step().await?, focus(&it.page).await?), (step.into(), "textbox City".into()));
        it.form.next().await?;
        assert_eq!(it.step().await?, "Review");
    }
    Ok(())
}
