use serde_json::json;

use super::*;

#[tokio::test]
async fn is_completed_with_real_keys_alone() -> Result {
    let (page, form) = open("signin").await?;
    assert!(!form.has(by_role("tablist")).await?);
    assert_eq!(tab_into(&page, &form).await?, r#"link "Create one""#);
    let stops = [
        (r#"textbox "Email""#, "ada@example.com"),
        (r#"textbox "Password""#, " pass "),
        (r#"button "Sign in""#, ""),
        (r#"link "Check out as a guest""#, ""),
    ];
    tab_and_type(&page, &stops).await?;
    assert_eq!(tab(&page, Modifiers::SHIFT).await?, stops[2].0);
    assert_eq!(tab(&page, Modifiers::SHIFT).await?, stops[1].0);
    page.press(Key::Enter).await?;
    assert_eq!(page.result().await?, json!({ "email": "ada@example.com", "password": "******" }));
    assert_eq!(focus(&page).await?, stops[1].0);
    Ok(())
}

#[tokio::test]
async fn axe_finds_nothing_at_rest_or_with_errors() -> Result {
    let (page, form) = open("signin").await?;
    page.assert_accessible().await?;
    form.stepper().await?.next_button().await?.send_keys(Key::Enter).await?;
    assert_eq!(form.errors().await?, ["Enter your email address", "Enter your password"]);
    assert_eq!(focus(&page).await?, r#"textbox "Email""#);
    page.assert_accessible().await
}
