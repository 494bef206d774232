//! The look of a form's fields, buttons and panel.

use super::*;

async fn fill_in_the_name(page: &Page) -> Result {
    page.get(by_label(containing("First name"))).await?.fill("Ada").await?;
    page.get(by_label(containing("Last name"))).await?.send_keys("Lovelace").await
}

#[tokio::test]
async fn the_forward_button_looks_the_same_before_and_after_the_step_is_valid() -> Result {
    for look in LOOKS {
        let page = Page::open(&format!("signup&theme={look}")).await?;
        let next = button(&page, "Next").await?;
        assert_eq!(next.attribute("data-state").await?.as_deref(), Some("invalid"));
        let before = [next.css_value("background-color").await?, next.css_value("color").await?];
        fill_in_the_name(&page).await?;
        page.finish_animations().await?;
        assert_eq!(next.attribute("data-state").await?.as_deref(), Some("ready"));
        assert_eq!([next.css_value("background-color").await?, next.css_value("color").await?], before, "{look}");
    }
    Ok(())
}

#[tokio::test]
async fn the_panel_has_a_ring_after_a_key_and_none_after_a_click() -> Result {
    for look in ["default", "bootstrap", "tailwind"] {
        for by_mouse in [true, false] {
            let page = Page::open(&format!("signup&theme={look}")).await?;
            fill_in_the_name(&page).await?;
            if by_mouse {
                button(&page, "Next").await?.click().await?;
            } else {
                page.press(Key::Enter).await?;
            }
            let panel = page.get(by_role("tabpanel").name("Account")).await?;
            assert!(panel.is_focused().await?);
            assert_eq!(panel.css_value("outline-style").await? == "none", by_mouse, "{look}, by mouse: {by_mouse}");
        }
    }
    Ok(())
}

#[tokio::test]
async fn an_error_is_far_nearer_its_own_field_than_the_next_label() -> Result {
    let gaps = "const field = document.querySelector('.yfs-field'), box = (it) => it.getBoundingClientRect();
        const error = box(field.querySelector('.yfs-error'));
        return [error.top - box(field.querySelector('input')).bottom, box(field.nextElementSibling).top - error.bottom]";
    for look in LOOKS {
        let page = Page::open(&format!("signup&theme={look}")).await?;
        button(&page, "Next").await?.click().await?;
        let [above, below]: [f64; 2] = serde_json::from_value(page.execute(gaps, vec![]).await?).unwrap();
        assert!(above >= 0.0 && below >= 12.0 && below >= above * 2.5, "{look}: {above} above, {below} below");
    }
    Ok(())
}

#[tokio::test]
async fn a_form_in_a_dialog_has_no_card_of_its_own() -> Result {
    let edges = "const form = document.querySelector('.yfs-form-stepper'), main = form.parentElement;
        const edge = (wrapper) => {
            main.insertAdjacentHTML('beforeend', wrapper);
            const style = getComputedStyle(main.lastChild.appendChild(form.cloneNode()));
            return style.borderTopWidth + ' ' + style.paddingTop;
        };
        return ['<dialog open></dialog>', '<div role=dialog></div>'].map(edge)";
    for look in LOOKS {
        let page = Page::open(&format!("signup&theme={look}")).await?;
        assert_eq!(page.execute(edges, vec![]).await?, json!(["0px 0px", "0px 0px"]), "{look}");
    }
    Ok(())
}

#[tokio::test]
async fn the_file_button_has_the_forms_font_and_no_bevel() -> Result {
    let style = "const input = document.querySelector('.yfs-input').cloneNode();
        input.type = 'file';
        document.querySelector('.yfs-field').append(input);
        const [own, button] = [null, '::file-selector-button'].map((part) => getComputedStyle(input, part));
        return [button.fontFamily === own.fontFamily, button.borderTopWidth, button.cursor]";
    // WebKit reports the input's own style for this part, so it can only be asked whether it knows the part.
    if Engine::current() == Engine::WebKit {
        let known = "return CSS.supports('selector(::file-selector-button)')";
        assert_eq!(Page::blank().await?.execute(known, vec![]).await?, true);
        return Ok(());
    }
    for look in ["default", "material", "high-contrast", "tailwind"] {
        let page = Page::open(&format!("signup&theme={look}")).await?;
        assert_eq!(page.execute(style, vec![]).await?, json!([true, "0px", "pointer"]), "{look}");
    }
    Ok(())
}
