use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::regex::Regex;
use yew_form_stepper::rules::{LightRegex, light_pattern};

use super::*;

/// Each `good` answer completes the form, and each `bad` one shows the message `no`.
async fn judge(mounted: Mounted<Record>, good: &[&str], bad: &[&str]) -> Result {
    let control = mounted.form.field("It").await?.control().await?;
    for (text, valid) in good.iter().map(|text| (text, true)).chain(bad.iter().map(|text| (text, false))) {
        control.set_value(text).await?;
        mounted.form.next().await?;
        let seen = (mounted.results.take().len(), mounted.form.errors().await?);
        assert_eq!(seen, if valid { (1, vec![]) } else { (0, vec!["no".to_owned()]) }, "for {text:?}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn required_wants_more_than_white_space() -> Result {
    judge(lone(Input::text("It").validate(required("no"))).await?, &["a", "0"], &["", "  ", "\u{a0}\u{200e}"]).await?;
    judge(lone(Input::password("It").validate(required("no"))).await?, &[" a"], &["", "  "]).await?;
    judge(lone(Input::number::<u8>("It").validate(required("no"))).await?, &["0"], &["", " "]).await
}

#[wasm_bindgen_test]
async fn lengths_are_inclusive_and_count_characters() -> Result {
    let input = Input::text("It").validate((min_length(2, "no"), max_length(3, "no")));
    judge(lone(input).await?, &["", "ab", "李李李", "😀😀😀", " abc "], &["李", "😀", "abcd"]).await
}

#[wasm_bindgen_test]
async fn text_rules() -> Result {
    let lower = Input::text("It").validate(pattern(Regex::new("^[a-z]+$").unwrap(), "no"));
    judge(lone(lower).await?, &["", "abc"], &["aBc"]).await?;
    let light = Input::text("It").validate(light_pattern(LightRegex::new(r"^[a-zé]+\d?$").unwrap(), "no"));
    judge(lone(light).await?, &["", "abc", "é1"], &["aBc", "a12", "a١"]).await?;
    let strong = Input::password("It").validate(strong_password("no"));
    judge(
        lone(strong).await?,
        &["", "Abcdef1!", "Пароль1!"],
        &["Abcde1!", "abcdef1!", "ABCDEF1!", "Abcdefg!", "Abcdefg1"],
    )
    .await?;
    let address = Input::email("It").validate(email("no"));
    judge(lone(address).await?, &["", "josé@bücher.example"], &["ada@example", "a@b.example, c@d.example", "<>"])
        .await?;
    let number = Input::tel("It").validate(phone("no"));
    judge(
        lone(number).await?,
        &["", "555-0143", "+123456789012345"],
        &["555014", "+1234567890123456", "call me", "()"],
    )
    .await?;
    let own = Input::text("It")
        .validate((custom(|text: &String| text != "a", "no"), custom(|text: &String| text != "b", "no")));
    judge(lone(own).await?, &["", "c"], &["a", " b "]).await
}

#[wasm_bindgen_test]
async fn number_rules_are_inclusive() -> Result {
    let whole = Input::number::<i16>("It").validate((integer("no"), min(-1, "no"), max(5, "no")));
    judge(lone(whole).await?, &["", "-1", "5", "2.0"], &["-2", "6", "1.5"]).await?;
    judge(lone(Input::number::<f64>("It").validate((min(0.5, "no"), integer("no")))).await?, &["1"], &["0", "1.5"])
        .await
}

#[wasm_bindgen_test]
async fn date_rules_are_inclusive() -> Result {
    let day = |day| NaiveDate::from_ymd_opt(2024, 2, day).unwrap();
    let input = Input::date("It").validate((min_date(day(1), "no"), max_date(day(29), "no")));
    judge(lone(input).await?, &["", "2024-02-01", "2024-02-29"], &["2024-01-31", "2024-03-01"]).await
}

#[wasm_bindgen_test]
async fn check_wants_a_tick() -> Result {
    let it = lone(Input::checkbox("It").validate(check("no"))).await?;
    it.form.next().await?;
    assert_eq!((it.form.errors().await?, focus(&it.page).await?), (vec!["no".into()], "checkbox It".into()));
    it.page.press(Key::Space).await?;
    assert_eq!(it.finish().await?.get("it"), Some(&true));
    Ok(())
}

#[wasm_bindgen_test]
async fn confirm_compares_values_rechecks_on_either_change_and_adds_nothing_to_the_result() -> Result {
    let it = lone(Input::number::<u32>("It").validate(confirm("Again", "differs"))).await?;
    it.fill("It", "1,000").await?;
    it.form.next().await?;
    assert_eq!((it.form.errors().await?, focus(&it.page).await?), (vec!["differs".into()], "textbox Again".into()));
    it.fill("Again", "1000").await?;
    assert!(it.form.errors().await?.is_empty());
    it.fill("It", "7").await?;
    assert_eq!(it.form.field("Again").await?.errors().await?, ["differs"]);
    it.fill("It", "01000").await?;
    assert_eq!(it.finish().await?.keys().collect::<Vec<_>>(), ["it"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_shared_pipeline_shows_its_first_failure_or_all_of_them() -> Result {
    let shared = (min_length(3, "short"), custom(|text: &String| text.is_ascii(), "not ASCII"));
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("a", Input::text("A").default("é").validate(shared.clone()));
    builder.field("b", Input::text("B").default("é").validate(shared).show_all_errors());
    let it = mount_record(builder).await?;
    it.form.next().await?;
    assert_eq!(it.form.errors().await?, ["short", "short", "not ASCII"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn text_that_cannot_be_read_is_never_taken_as_empty() -> Result {
    let it = lone(Input::number::<u8>("It")).await?;
    for (text, cause) in [("12abc", "without letters"), ("256", "too large"), ("-1", "not negative"), ("1.5", "whole")]
    {
        it.fill("It", text).await?;
        it.form.next().await?;
        assert!(it.form.errors().await?[0].contains(cause), "for {text}");
        assert_eq!((it.results.take().len(), it.value("It").await?), (0, text.into()));
    }
    Ok(())
}
