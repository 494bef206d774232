//! Headers in whatever room there is, measured on the `headers` page.

use super::*;

/// `resize` sets the stepper's width and waits for it to adapt. `faults` lists what a person would find wrong.
const MEASURE: &str = "
    const stage = document.querySelector('.stage'), root = stage.querySelector('.yfs-stepper');
    const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const resize = async (width) => {
        stage.style.cssText = `box-sizing:content-box;max-width:none;width:${width}px`;
        await frame();
        // On a busy machine Yew lets a frame pass between one arrangement and the next.
        for (let last, tries = 0; last !== arrangement() && tries < 5; tries++) {
            last = arrangement();
            await frame();
            await frame();
        }
    };
    const arrangement = () => (root.hasAttribute('data-compact') ? 'compact' : root.dataset.labelPosition);
    const box = (element) => element.getBoundingClientRect();
    const all = (selector) => [...root.querySelectorAll(selector)];
    const lines = (text, start, end) => {
        const range = new Range();
        range.setStart(text, start);
        range.setEnd(text, end);
        return [...range.getClientRects()];
    };
    const between = (a, b) => Math.hypot(Math.max(0, a.left - b.right, b.left - a.right), Math.max(0, a.top - b.bottom, b.top - a.bottom));
    const faults = () => {
        const found = [], list = root.querySelector('.yfs-headers'), circles = all('.yfs-indicator').map(box);
        const inside = (inner, outer) => inner.left >= outer.left - 1 && inner.right <= outer.right + 1;
        if (list.scrollWidth > list.clientWidth) found.push('the list overflows');
        all('.yfs-header').forEach((header, index) => {
            const fault = (what) => found.push(`header ${index + 1} ${what}`);
            if (!inside(box(header), box(root))) fault('is cut off');
            if (box(header).width < 36 || box(header).height < 43.5) fault('is too small to touch');
            if (arrangement() === 'compact') return;
            if (Math.abs(circles[index].top - circles[0].top) > 1) fault('is out of the row');
            const text = header.querySelector('.yfs-header-label').firstChild;
            for (const word of text.data.matchAll(/\\S+/g)) {
                const pieces = lines(text, word.index, word.index + word[0].length).filter((it) => it.width > 0);
                if (pieces.length !== 1 || !inside(pieces[0], box(header))) fault(`breaks ${word[0]}`);
            }
            const distance = (circle) => Math.min(...lines(text, 0, text.length).map((line) => between(line, circle)));
            const others = circles.filter((_, other) => other !== index);
            if (others.some((other) => distance(other) < 2 * distance(circles[index]))) fault('is near another circle');
        });
        return found;
    };";

async fn measure(page: &Page, script: &str) -> Result<Value> {
    page.execute(&format!("{MEASURE} return (async () => {{ {script} }})()"), vec![]).await
}

/// The narrowest is what a form has left in a window of 320 px.
const SWEEP: &str = "const seen = [], found = [];
    for (const width of [1200, 760, 606, 420, 260]) {
        await resize(width);
        seen.push(arrangement());
        found.push(...faults().map((fault) => `${width} px: ${fault}`));
    }
    const order = seen.map((it) => ['end', 'bottom', 'compact'].indexOf(it));
    if (order.some((it, index) => it < order[index - 1])) found.push(`out of order: ${seen}`);
    return found";

#[tokio::test]
async fn from_two_to_twelve_steps_nothing_is_cut_off() -> Result {
    for look in LOOKS {
        let page = Page::open(&format!("headers&theme={look}&optional=2")).await?;
        let counts = if look == "default" { (2..=12).collect() } else { vec![3, 6, 12] };
        for labels in ["short", "german"] {
            change_setting(&page, "labels", labels).await?;
            for count in &counts {
                change_setting(&page, "count", &count.to_string()).await?;
                assert_eq!(measure(&page, SWEEP).await?, json!([]), "{look}, {count} {labels} labels");
            }
        }
    }
    Ok(())
}

#[tokio::test]
async fn labels_go_under_then_away_and_come_back() -> Result {
    let there_and_back = "const seen = [];
        for (const width of [1100, 606, 260, 606, 1100]) seen.push((await resize(width), arrangement()));
        return seen";
    for query in ["", "dir=rtl", "headers=progress", "theme=bootstrap", "theme=tailwind"] {
        let page = Page::open(&format!("headers&{query}")).await?;
        assert_eq!(
            measure(&page, there_and_back).await?,
            json!(["end", "bottom", "compact", "bottom", "end"]),
            "{query}"
        );
    }
    Ok(())
}

#[tokio::test]
async fn fewer_steps_get_their_labels_back_and_focus_stays() -> Result {
    let page = Page::open("headers&count=12").await?;
    tab(&page, "Contact").await?.focus().await?;
    for (count, expected) in [("12", "compact"), ("6", "bottom"), ("2", "end"), ("12", "compact")] {
        change_setting(&page, "count", count).await?;
        assert_eq!(measure(&page, "await resize(640); return arrangement()").await?, expected, "{count}");
        assert_eq!(page.focused().await?.name().await?, "Contact");
    }
    Ok(())
}

/// The style stands for a scroll bar that the taller arrangement brings and the compact one takes away.
#[tokio::test]
async fn an_arrangement_that_changes_the_width_does_not_flicker() -> Result {
    let page = Page::open("headers").await?;
    let restless = "document.head.insertAdjacentHTML('beforeend',
            '<style>.yfs-stepper:not([data-compact]) { margin-right: 17px }</style>');
        let changes = 0;
        new MutationObserver(() => changes++).observe(root, { attributeFilter: ['data-compact'] });
        const widths = [...Array(24).keys()].map((step) => 310 + step * 8), found = [], seen = new Set();
        for (const width of [...widths, ...widths.toReversed()]) {
            await resize(width);
            await frame();
            changes = 0;
            await frame();
            await frame();
            seen.add(arrangement());
            if (changes > 0 || faults().length > 0) found.push(width);
        }
        return [found, [...seen]]";
    assert_eq!(measure(&page, restless).await?, json!([[], ["compact", "bottom"]]));
    Ok(())
}

#[tokio::test]
async fn notes_come_and_go_and_nothing_moves() -> Result {
    let places = "return [arrangement(), ...all('.yfs-header-label, .yfs-panel:not([hidden])')
        .map((it) => [box(it).left, box(it).top + scrollY].map(Math.round))]";
    for look in LOOKS {
        let page = Page::open(&format!("headers&theme={look}")).await?;
        for width in [1000, 606] {
            measure(&page, &format!("await resize({width})")).await?;
            let before = measure(&page, places).await?;
            for (name, step) in [("optional", "5"), ("optional", "2"), ("error", "3"), ("error", "none")] {
                change_setting(&page, name, step).await?;
                assert_eq!(measure(&page, places).await?, before, "{look}, {width} px, {name} {step}");
            }
        }
    }
    Ok(())
}

#[tokio::test]
async fn locked_and_completed_are_spoken_and_not_shown() -> Result {
    let page = Page::open("headers&optional=5").await?;
    button(&page, "Next").await?.click().await?;
    change_setting(&page, "error", "3").await?;
    for (name, spoken) in [("Contact", "Completed"), ("Payment", "Optional, Locked")] {
        assert_eq!(tab(&page, name).await?.description().await?, spoken);
    }
    let shown = "return all('.yfs-header-text > :not(.yfs-header-label)')
        .filter((it) => box(it).width > 1).map((it) => it.textContent)";
    assert_eq!(measure(&page, shown).await?, json!(["Card was declined", "Optional"]));
    Ok(())
}

#[tokio::test]
async fn a_compact_form_names_its_step_once() -> Result {
    let page = Page::open("signup").await?;
    page.execute("document.querySelector('.yfs-stepper').style.width = '200px'", vec![]).await?;
    assert_eq!(page.wait_to_get(".yfs-position").await?.text().await?, "Step 1 of 3");
    assert!(page.get(by_role("heading").name("Your name")).await?.is_visible().await?);
    Ok(())
}

/// A copy of the markup has no script behind it, like a page from a server.
#[tokio::test]
async fn headers_that_nothing_measures_take_more_rows() -> Result {
    let page = Page::open("headers&count=12&labels=german").await?;
    let cut_off = "await resize(3000);
        const copy = root.cloneNode(true);
        stage.replaceChildren(copy);
        await resize(260);
        const labels = [...copy.querySelectorAll('.yfs-header-label')].map(box);
        return [labels.length, labels.filter((it) => it.width < 40 || it.right > box(copy).right + 1).length]";
    assert_eq!(measure(&page, cut_off).await?, json!([12, 0]));
    Ok(())
}
