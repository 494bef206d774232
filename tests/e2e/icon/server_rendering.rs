use yew::prelude::*;
use yew_form_stepper::icon::*;

#[component]
fn Icons() -> Html {
    clear_icon_cache();
    retry_failed_icons();
    Svg::url("a.svg").preload();
    Svg::url("a.svg").forget();
    html! {
        <IconProvider registry={IconRegistry::new().path("icons", "svg")} size={1.5} unit={IconUnit::Rem}>
            <Icon source="fetched" />
            <Icon source={Svg::text("<svg><circle/></svg>")} />
            <Icon source={Svg::trusted("<svg><rect/></svg>")} />
        </IconProvider>
    }
}

/// Any call into the browser would panic here.
#[tokio::test]
async fn a_server_renders_each_box_and_only_trusted_drawings() {
    let html = yew::ServerRenderer::<Icons>::new().render().await;
    assert_eq!(html.matches("width:1.5rem;height:1.5rem").count(), 3, "{html}");
    assert!(html.contains("<rect/>") && !html.contains("circle"), "{html}");
    assert_eq!(html.matches(r#"data-state="loading""#).count(), 2, "{html}");
}

#[tokio::test]
async fn a_server_is_told_that_it_cannot_load_an_svg() {
    assert_eq!(*Svg::text("<svg/>").load().await.unwrap_err().kind(), IconErrorKind::NoBrowser);
}
