use std::time::Duration;

use super::*;

#[contract_test]
async fn an_action_waits_for_a_render_that_yields_to_timers() -> Result {
    // Two slices of work that change nothing, as Yew's scheduler makes them, and then the change.
    let page = show(
        r#"<button onclick="const slice = (next) => () => {
                for (const end = performance.now() + 17; performance.now() < end; );
                setTimeout(next);
            };
            queueMicrotask(slice(slice(() => this.textContent = 'After')))">Before</button>"#,
    )
    .await?;
    let button = page.get("button").await?;
    button.click().await?;
    assert_eq!(button.text().await?, "After");
    Ok(())
}

#[contract_test]
async fn waits_cover_slow_work() -> Result {
    let page = show(
        r#"<button onclick="setTimeout(() => this.nextSibling.toggleAttribute('hidden'), 200)">Toggle</button
        ><p hidden>Saved</p>"#,
    )
    .await?;
    page.get("button").await?.click().await?;
    assert_eq!(page.wait_to_get(by_role("paragraph")).await?.text().await?, "Saved");
    page.get("button").await?.click().await?;
    page.wait_for("the note to go", async || Ok(!page.has(by_role("paragraph")).await?)).await
}

#[contract_test]
async fn a_wait_ends_at_its_deadline_with_the_last_failure() -> Result {
    let page = show("<h1>Title</h1>").await?;
    let hasty = page.loader().with_deadline(Duration::from_millis(30));
    assert_fails(hasty.wait_for("rain", async || Ok(false)).await, ErrorKind::Timeout, &["waited 30ms for rain"]);
    assert_fails(hasty.wait_to_get("h2").await, ErrorKind::Timeout, &["`h2`", r#"heading "Title""#]);
    assert_fails(page.wait_to_get("h2[").await, ErrorKind::Browser, &[]);
    Ok(())
}

#[contract_test]
async fn a_batch_keeps_order_and_stops_at_an_error() -> Result {
    let page = show("<i>1</i><b>2</b>").await?;
    assert_eq!(page.batch(["b", "u", "i"].map(|tag| page.has(tag))).await?, [true, false, true]);
    assert_fails(page.batch(["b", "u"].map(|tag| page.get(tag))).await, ErrorKind::NotFound, &["`u`"]);
    Ok(())
}
