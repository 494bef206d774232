//! What the browser and those who stand by get to see of a secret.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[derive(Clone)]
struct Login {
    secret: Option<String>,
}

fn logins(input: Input<yew_form_stepper::kind::Password>) -> Input<yew_form_stepper::kind::Repeat<Login>, Present> {
    Input::repeat("Logins", "Login", fields!(Login { secret: input })).default(vec![Login { secret: None }])
}

#[wasm_bindgen_test]
async fn a_revealed_password_is_hidden_again_once_its_step_is_submitted_left_or_reset() -> Result {
    for action in ["Submit", "refused", "Enter", "Back", "header", "reset", "next by code"] {
        let mut builder = FormBuilder::new();
        builder.step(Step::new("First")).field("name", Input::text("Name"));
        builder.step(Step::new("Second"));
        builder.field("password", Input::password("Password").revealable().validate(confirm("Again", "They differ")));
        builder.field("logins", logins(Input::password("Secret").revealable()));
        let mounted = mount_record(builder).await?;
        mounted.form.next().await?;
        mounted.fill("Password", "abc").await?;
        mounted.fill("Again", if action == "refused" { "abd" } else { "abc" }).await?;
        let hidden = async || mounted.page.get_all("[type=password]").await.map(|inputs| inputs.len());
        for button in mounted.page.get_all(by_role("button").text("Show")).await? {
            button.click().await?;
        }
        assert_eq!(hidden().await?, 0);
        match action {
            "Enter" => mounted.page.get(by_label("Again")).await?.send_keys(Key::Enter).await?,
            "Back" => mounted.form.previous().await?,
            "header" => click(&mounted.page, "tab", "First").await?,
            "reset" => mounted.handle.stepper().reset(),
            "next by code" => mounted.handle.stepper().next(),
            _ => mounted.form.next().await?,
        }
        mounted.page.settle().await?;
        if action == "reset" {
            mounted.form.next().await?;
        }
        assert_eq!(hidden().await?, 3, "{action}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn the_form_of_a_password_names_its_user() -> Result {
    for (has_username, in_rows, expected) in [(true, false, "ada"), (false, false, "a@b.se"), (true, true, "ada")] {
        let mut builder = FormBuilder::new();
        builder.step(Step::new("Who")).field("mail", Input::email("Email"));
        builder.field("user", Input::text("User").autocomplete(if has_username { "username" } else { "off" }));
        builder.step(Step::new("Secret"));
        if in_rows {
            builder.field("logins", logins(Input::password("Password")));
        } else {
            builder.field("password", Input::password("Password"));
        }
        let mounted = mount_record(builder).await?;
        mounted.fill("User", "old").await?;
        mounted.form.next().await?;
        mounted.form.previous().await?;
        mounted.fill("Email", "a@b.se").await?;
        mounted.fill("User", "ada").await?;
        mounted.form.next().await?;
        let form = mounted.page.get(by_label("Password")).await?.closest("form").await?.unwrap();
        let username = form.get("[autocomplete=username]").await?;
        assert_eq!(username.value().await?, expected);
        assert!(!username.is_visible().await? && username.attribute("name").await?.is_none());
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_step_with_its_own_username_gets_no_second_one() -> Result {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("user", Input::text("User").autocomplete("username"));
    builder.field("password", Input::password("Password"));
    assert_eq!(mount_record(builder).await?.page.get_all("input").await?.len(), 2);
    Ok(())
}

#[wasm_bindgen_test]
async fn no_sensitive_answer_is_spell_checked() -> Result {
    let row = fields!(Login { secret: Input::text_area("In a row") });
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("area", Input::text_area("Area").sensitive().validate(confirm("Again", "No")));
    builder.field("line", Input::text("Line").sensitive()).field("password", Input::password("Password").revealable());
    builder.field("rows", Input::repeat("Rows", "Row", row).sensitive()).field("essay", Input::text_area("Essay"));
    let mounted = mount_record(builder).await?;
    click(&mounted.page, "button", "Add Row").await?;
    click(&mounted.page, "button", "Show Password").await?;
    for label in ["Area", "Again", "Line", "Password", "In a row", "Essay"] {
        let spellcheck = mounted.page.get(by_label(label)).await?.attribute("spellcheck").await?;
        assert_eq!(spellcheck.as_deref(), (label != "Essay").then_some("false"), "{label}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_reset_hides_a_password_in_the_step_that_stays_open() -> Result {
    let mounted = lone(Input::password("Password").revealable()).await?;
    click(&mounted.page, "button", "Show Password").await?;
    assert!(!mounted.page.has("[type=password]").await?);
    mounted.handle.stepper().reset();
    mounted.page.settle().await?;
    assert!(mounted.page.has("[type=password]").await?);
    Ok(())
}
