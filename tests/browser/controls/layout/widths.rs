//! Rows of fields, measured with the theme's own CSS.

use yew_form_stepper::AnyForm;

use super::*;

const CSS: &str = concat!(
    include_str!("../../../../themes/base.css"),
    include_str!("../../../../themes/controls/widths.css"),
    include_str!("../../../../themes/controls/layout.css"),
    ":root { --yfs-space: 0.5rem; --yfs-line: grey; --yfs-border: grey }",
);

async fn in_width(pixels: u32, form: impl yew::html::IntoPropValue<AnyForm<Record>>) -> Result<Mounted<Record>> {
    Mounted::with(|handle, on_complete| {
        html! {
            <div style={format!("width: {pixels}px")}>
                <style>{ CSS }</style>
                <FormStepper<Record> {form} {handle} {on_complete} />
            </div>
        }
    })
    .await
}

async fn box_of(it: &Mounted<Record>, label: &str) -> Result<Dimensions> {
    it.form.field(label).await?.control().await?.dimensions().await
}

fn uneven() -> Form<Record> {
    let long = "These words run over several lines in a field that has only a part of the row to itself";
    let mut builder = one_step();
    builder
        .field("a", Input::text("A").hint(long).width(Width::Quarter))
        .field("b", Input::text("B").validate(required(long)).width(Width::Quarter))
        .field("c", Input::text(long).width(Width::Half))
        .field("d", Input::text("D").width(Width::Third))
        .field("e", Input::text("E").width(Width::TwoThirds))
        .field("f", Input::text("F"));
    builder.build().unwrap()
}

#[wasm_bindgen_test]
async fn controls_in_a_row_line_up_whatever_their_labels_hints_and_errors() -> Result {
    for form in [uneven(), uneven().errors_above()] {
        let it = in_width(640, form).await?;
        for _ in 0..2 {
            let mut boxes = Vec::new();
            for field in it.form.fields().await? {
                boxes.push(field.control().await?.dimensions().await?);
            }
            let [a, b, c, d, e, f] = &boxes[..] else { panic!("{boxes:?}") };
            assert_eq!([b.top, c.top, e.top], [a.top, a.top, d.top]);
            assert!(a.left + a.width < b.left && b.left + b.width < c.left && a.top < d.top && d.top < f.top);
            assert!((a.width - b.width).abs() < 1.0 && c.width > 2.0 * a.width && e.width > 2.0 * d.width);
            assert!((c.left + c.width - f.left - f.width).abs() < 1.0, "the row ends where a whole field does");
            it.form.next().await?;
        }
        let error = it.page.get(".yfs-error").await?.dimensions().await?;
        assert!(error.top + error.height <= it.form.field("D").await?.host().dimensions().await?.top);
        it.page.unmount().await?;
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn they_stack_in_a_narrow_container_of_a_wide_window() -> Result {
    let it = in_width(380, uneven()).await?;
    let (a, b, f) = (box_of(&it, "A").await?, box_of(&it, "B").await?, box_of(&it, "F").await?);
    // Firefox's twelve columns add up to a twentieth of a pixel more than the row.
    assert_eq!([a.left, a.width, b.left, b.width].map(f64::round), [f.left, f.width, f.left, f.width].map(f64::round));
    assert!(b.top > a.top + a.height);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_width_in_characters_has_room_for_them_and_limits_nothing() -> Result {
    let mut builder = one_step();
    builder
        .field("code", Input::text("Code").width(Width::Chars(8)))
        .field("long", Input::text("Long").width(Width::Chars(200)));
    let it = in_width(640, builder.build().unwrap()).await?;
    it.fill("Code", "SW1A 2HQ").await?;
    let code = it.form.field("Code").await?.control().await?;
    assert_eq!(code.property("scrollWidth").await?, code.property("clientWidth").await?);
    let (narrow, wide) = (box_of(&it, "Code").await?.width, box_of(&it, "Long").await?.width);
    assert!(narrow < 180.0 && (500.0..640.0).contains(&wide), "{narrow} and {wide}");
    it.fill("Code", "much more than eight").await?;
    assert_eq!(it.finish().await?.get::<String>("code").unwrap(), "much more than eight");
    Ok(())
}

#[wasm_bindgen_test]
async fn follow_ups_share_a_row_too_and_take_no_room_until_they_show() -> Result {
    let mut builder = one_step();
    let half = |label| Input::text(label).width(Width::Half).under("by", 1_u8);
    builder
        .field("by", Input::radio_group("By", options![1_u8 => "Phone"]))
        .field("a", half("A"))
        .field("b", half("B"));
    let it = in_width(640, builder.build().unwrap()).await?;
    assert!(!it.page.get(".yfs-follow-up").await?.is_visible().await?);
    it.form.field("By").await?.choose("Phone").await?;
    assert_eq!(box_of(&it, "A").await?.top, box_of(&it, "B").await?.top);
    Ok(())
}

#[derive(Clone)]
struct Guest {
    name: Option<String>,
}

#[wasm_bindgen_test]
async fn every_field_has_its_path_and_may_have_a_class() -> Result {
    let guests = Input::repeat("Guests", "Guest", fields!(Guest { name: Input::text("Name").class("mine too") }));
    let it = lone(guests.empty_rows(2).class("all")).await?;
    let (guests, second) = (it.form.field("Guests").await?, it.page.get("[data-name='it.1.name']").await?);
    assert_eq!(guests.host().attribute("data-name").await?.as_deref(), Some("it"));
    assert!(guests.host().has_class("all").await? && !second.has_class("all").await?);
    assert_eq!(second.attribute("class").await?.as_deref(), Some("yfs-field mine too"));
    guests.rows().await?[0].remove().await?;
    assert_eq!(second.attribute("data-name").await?.as_deref(), Some("it.0.name"));
    Ok(())
}
