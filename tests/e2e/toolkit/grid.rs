use yew_form_stepper::harness::{Key::*, Locate, Modifiers, Result, by_role, by_selector};

use super::walk;
use crate::support::Page;

#[tokio::test]
async fn each_grid_is_one_tab_stop_with_keys_in_two_dimensions() -> Result {
    let page = Page::open("grid").await?;
    page.get(by_role("gridcell").name("Choir")).await?.click().await?;
    let keys = [ArrowDown, ArrowRight, ArrowRight, ArrowDown, ArrowDown, Home, PageUp, Enter];
    let names = walk(&page, Modifiers::NONE, &keys).await?;
    assert_eq!(names, ["Dance", "Pottery", "Chess", "Lunch", "Stories", "Concert", "Choir", "Choir"]);
    assert_eq!(walk(&page, Modifiers::CONTROL, &[End, Home]).await?, ["Stories", "Welcome"]);

    let names = walk(&page, Modifiers::NONE, &[Tab, ArrowUp, ArrowLeft, Space, ArrowUp, ArrowLeft, ArrowLeft]).await?;
    assert_eq!(names, ["A1", "D1", "C6", "C6", "B6", "B5", "B2"]);
    assert!(page.has(by_selector("main p").text("Selected: C6")).await?);
    page.screenshot("grid").await?;
    page.assert_accessible().await
}
