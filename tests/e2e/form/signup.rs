use serde_json::json;

use super::*;
use crate::support::Engine;

const PASSWORD: &str = "Tr0ub4dor&3";
const NAME_STEP: [(&str, &str); 3] =
    [(r#"textbox "First name""#, "Zoë"), (r#"textbox "Last name""#, "O'Neil"), (r#"textbox "Username""#, "zoe_1")];
const ACCOUNT_STEP: [(&str, &str); 4] = [
    (r#"textbox "Email""#, "zoe@example.com"),
    (r#"textbox "Password""#, PASSWORD),
    (r#"textbox "Repeat password""#, PASSWORD),
    (r#"textbox "Phone""#, ""),
];

/// A move puts focus on the new panel, so that a screen reader says which step it is, and of how many.
async fn assert_arrived(page: &Page, form: &FormStepperHarness, label: &str, position: u8) -> Result {
    let (step, focused) = (form.current_step().await?, page.focused().await?);
    assert_eq!(step.label().await?, label);
    assert_eq!(&focused, step.host(), "focus is on {}", focus(page).await?);
    assert!(focused.name().await?.starts_with(label));
    assert_eq!(focused.description().await?, format!("Step {position} of 3"));
    Ok(())
}

#[tokio::test]
async fn is_completed_with_real_keys_alone() -> Result {
    let (page, form) = open("signup").await?;
    assert_eq!(page.focused().await?, page.get("body").await?, "loading must not take focus");
    assert_eq!(tab_into(&page, &form).await?, r#"tab "Your name""#);
    tab_and_type(&page, &NAME_STEP).await?;
    tab_and_type(&page, &[(r#"button "Next""#, " ")]).await?;
    assert_arrived(&page, &form, "Account", 2).await?;

    tab_and_type(&page, &ACCOUNT_STEP).await?;
    page.press(Key::Enter).await?;
    assert_arrived(&page, &form, "Details", 3).await?;

    page.press(Key::Tab).await?;
    assert!(page.get(by_label("Date of birth")).await?.is_focused().await?);
    // The day and the month are alike, so the browser's order of them does not matter.
    for part in ["03", "03"] {
        page.press(part).await?;
        // The other engines move on to the next part by themselves.
        if Engine::current() == Engine::WebKit {
            page.press(Key::Tab).await?;
        }
    }
    page.press("1990").await?;
    let rest = [
        (r#"textbox "Team size""#, "12"),
        (r#"combobox "Plan""#, "T"),
        (r#"checkbox "I accept the terms""#, " "),
        (r#"button "Back""#, ""),
        (r#"button "Sign up""#, "\n"),
    ];
    tab_and_type(&page, &rest).await?;
    assert_eq!(form.errors().await?, Vec::<String>::new());

    let expected = json!({
        "first_name": "Zoë", "last_name": "O'Neil", "username": "zoe_1",
        "email": "zoe@example.com", "password": "***********", "phone": null,
        "born": "1990-03-03", "team_size": 12, "plan": "Team", "terms": true,
    });
    assert_eq!(page.result().await?, expected);
    assert_eq!(focus(&page).await?, r#"button "Sign up""#);
    page.assert_accessible().await
}

#[tokio::test]
async fn a_refused_next_moves_focus_to_the_first_error() -> Result {
    let (page, form) = open("signup").await?;
    tab_into(&page, &form).await?;
    tab_and_type(&page, &[NAME_STEP[0], (NAME_STEP[1].0, ""), (NAME_STEP[2].0, "No!\n")]).await?;
    assert_eq!(form.errors().await?, ["Enter your last name", "Use only lower-case letters, digits and underscores"]);
    let focused = page.focused().await?;
    assert_eq!(focused.summary().await?, NAME_STEP[1].0);
    assert_eq!(focused.description().await?, "Enter your last name");
    assert_eq!(focused.attribute("aria-invalid").await?.as_deref(), Some("true"));

    page.press("O'Neil\n").await?;
    assert_eq!(focus(&page).await?, NAME_STEP[2].0);
    assert_eq!(form.errors().await?.len(), 1);
    Ok(())
}

#[tokio::test]
async fn back_keeps_every_answer_and_shows_no_error() -> Result {
    let (page, form) = open("signup").await?;
    tab_into(&page, &form).await?;
    tab_and_type(&page, &NAME_STEP).await?;
    page.press(Key::Enter).await?;
    tab_and_type(&page, &[ACCOUNT_STEP[0]]).await?;
    tab_and_type(&page, &ACCOUNT_STEP.map(|(control, _)| (control, ""))[1..]).await?;
    tab_and_type(&page, &[(r#"button "Back""#, "\n")]).await?;
    assert_arrived(&page, &form, "Your name", 1).await?;
    assert_eq!(form.field("First name").await?.value().await?, "Zoë");

    tab_and_type(&page, &[(NAME_STEP[0].0, "\n")]).await?;
    assert_arrived(&page, &form, "Account", 2).await?;
    assert_eq!(form.field("Email").await?.value().await?, "zoe@example.com");
    assert!(form.errors().await?.is_empty());
    Ok(())
}

#[tokio::test]
async fn the_headers_are_one_tab_stop_with_arrows_that_follow_the_text() -> Result {
    for (name, onward) in [("signup", Key::ArrowRight), ("signup&dir=rtl", Key::ArrowLeft)] {
        let (page, form) = open(name).await?;
        tab_into(&page, &form).await?;
        let moves = [
            (onward, "Account"),
            (Key::End, "Details"),
            (onward, "Your name"),
            (Key::End, "Details"),
            (Key::Home, "Your name"),
        ];
        for (key, header) in moves {
            page.press(key).await?;
            assert_eq!(focus(&page).await?, format!(r#"tab "{header}""#));
        }

        page.press([onward, Key::Enter]).await?;
        assert!(page.focused().await?.is_disabled().await?);
        assert_eq!(form.current_step().await?.label().await?, "Your name");

        tab_and_type(&page, &NAME_STEP).await?;
        page.press(Key::Enter).await?;
        assert_eq!(tab(&page, Modifiers::SHIFT).await?, r#"tab "Account""#);
        page.press([Key::Home, Key::Space]).await?;
        assert_eq!(form.current_step().await?.label().await?, "Your name");
        assert_eq!(focus(&page).await?, r#"tab "Your name""#);
    }
    Ok(())
}

async fn reach_details(form: &FormStepperHarness, mut on_each_step: impl AsyncFnMut() -> Result) -> Result {
    let steps: [&[_]; 2] = [
        &[("First name", "Ada"), ("Last name", "Byron")],
        &[("Email", "ada@example.com"), ("Password", PASSWORD), ("Repeat password", PASSWORD)],
    ];
    for answers in steps {
        on_each_step().await?;
        for &(label, text) in answers {
            form.field(label).await?.fill(text).await?;
        }
        form.next().await?;
    }
    assert_eq!(form.current_step().await?.label().await?, "Details");
    on_each_step().await
}

#[tokio::test]
async fn axe_finds_nothing_on_any_step_at_rest_or_with_errors() -> Result {
    let (page, form) = open("signup").await?;
    reach_details(&form, async || {
        page.assert_accessible().await?;
        form.next().await?;
        assert!(!form.errors().await?.is_empty());
        page.assert_accessible().await
    })
    .await
}

#[tokio::test]
async fn a_half_filled_date_is_not_taken_for_an_empty_one() -> Result {
    let (page, form) = open("signup").await?;
    reach_details(&form, async || Ok(())).await?;
    page.press("\t03").await?;
    form.next().await?;
    let born = form.field("Date of birth").await?;
    assert_eq!(born.errors().await?, ["Enter a real date with a day, month and year."]);
    assert!(born.is_focused().await?);
    Ok(())
}

#[tokio::test]
async fn keys_that_follow_a_refused_next_at_once_reach_the_field() -> Result {
    // On a busy machine Yew may pause before it draws the error, and the driver's next key comes within that pause.
    let mut typed = Vec::new();
    for _ in 0..2 {
        let (page, form) = open("signup").await?;
        page.get(by_role("button").name("Next")).await?.send_keys("\nAda").await?;
        match form.field("First name").await?.value().await? {
            whole if whole == "Ada" => return Ok(()),
            part => typed.push(part),
        }
    }
    panic!("the field got {typed:?}")
}

#[tokio::test]
async fn date_limits_are_calendar_days_far_from_utc() -> Result {
    let (page, form) = open("signup").await?;
    let minutes = page.client().execute("return new Date().getTimezoneOffset()", vec![]).await?;
    assert!(minutes.as_i64().is_some_and(|minutes| minutes.abs() >= 7 * 60), "the browser is {minutes} from UTC");
    reach_details(&form, async || Ok(())).await?;
    let born = form.field("Date of birth").await?;
    for (day, allowed) in [("1899-12-31", false), ("1900-01-01", true), ("2020-12-31", true), ("2021-01-01", false)] {
        born.fill(day).await?;
        form.next().await?;
        assert_eq!(born.errors().await?.is_empty(), allowed, "{day}");
    }
    Ok(())
}

#[tokio::test]
async fn a_name_may_have_one_letter() -> Result {
    let (page, form) = open("signup").await?;
    form.field("First name").await?.fill("葵").await?;
    form.field("Last name").await?.fill("林").await?;
    form.next().await?;
    assert_arrived(&page, &form, "Account", 2).await
}
