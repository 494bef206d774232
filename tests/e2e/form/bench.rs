use super::*;

/// The bench page is a bare form, so the rule that a page has a main heading does not apply.
async fn assert_accessible(page: &Page) -> Result {
    let mut violations = page.axe_violations().await?;
    violations.retain(|violation| !violation.starts_with("page-has-heading-one:"));
    assert_eq!(violations, Vec::<String>::new());
    Ok(())
}

#[tokio::test]
async fn axe_finds_nothing_on_the_bench_page() -> Result {
    let page = Page::open_bench("steps=2&fields=2").await?;
    let form = page.get(FormStepperHarness::filter()).await?;
    assert_accessible(&page).await?;
    form.field("Field 1.1").await?.fill("abc").await?;
    form.next().await?;
    assert_eq!(form.errors().await?, ["Enter 3 or more characters"]);
    assert_accessible(&page).await
}
