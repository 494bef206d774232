use super::*;

#[tokio::test]
async fn axe_finds_nothing_on_the_bench_page() -> Result {
    let page = Page::open_bench("steps=2&fields=2").await?;
    let form = page.get(FormStepperHarness::filter()).await?;
    page.assert_accessible().await?;
    form.field("Field 1.1").await?.fill("abc").await?;
    form.next().await?;
    assert_eq!(form.errors().await?, ["Enter 3 or more characters"]);
    page.assert_accessible().await
}
