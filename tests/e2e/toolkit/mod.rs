mod dialog;
mod grid;
mod listbox;
mod tab_order;
mod tree;

use yew_form_stepper::harness::{Key, Locate, Modifiers, Result};

use crate::support::Page;

async fn focused(page: &Page) -> Result<String> {
    page.focused().await?.name().await
}

/// The name of what has focus after each of the keys.
async fn walk(page: &Page, held: Modifiers, keys: &[Key]) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for key in keys {
        page.press_with(held, *key).await?;
        names.push(focused(page).await?);
    }
    Ok(names)
}

/// Gives key presses a clock that moves only in [`pause`], so that a slow machine can't end a typeahead phrase.
async fn stop_the_clock(page: &Page) -> Result {
    let script = "window.keyClock = 0;
        Object.defineProperty(KeyboardEvent.prototype, 'timeStamp', { get: () => window.keyClock })";
    page.execute(script, vec![]).await.map(drop)
}

async fn pause(page: &Page) -> Result {
    page.execute("window.keyClock += 500", vec![]).await.map(drop)
}
