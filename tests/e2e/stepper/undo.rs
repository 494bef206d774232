//! Undo must not reach a step that is out of sight.

use yew_form_stepper::harness::{Key, Modifiers, by_label};

use super::*;

#[tokio::test]
async fn undo_leaves_a_hidden_step_alone_in_every_layout_and_theme() -> Result {
    for look in ["layout=horizontal", "layout=vertical", "layout=stacked", "theme=material", "theme=high-contrast"] {
        let page = Page::open(&format!("steps&confirm=1&{look}")).await?;
        let remark = page.get(by_label("Remark")).await?;
        remark.send_keys("kept").await?;
        page.press([Key::Tab, Key::Enter]).await?;
        assert_eq!(open_step(&page).await?, "Two");
        page.press_with(Modifiers::CONTROL, "z").await?;
        // This is the Edit menu's Undo, for which not every engine has the shortcut.
        page.execute("document.execCommand('undo')", vec![]).await?;
        assert_eq!(remark.value().await?, "kept", "{look}");
    }
    Ok(())
}
