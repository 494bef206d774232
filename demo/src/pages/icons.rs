use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;
use yew_form_stepper::icon::{
    Icon, IconAppearance, IconError, IconProvider, IconRegistry, IconSource, IconUnit, Svg, clear_icon_cache, icons,
    retry_failed_icons,
};

use crate::text::changing;

const BOLT: &str = r#"<svg viewBox="0 0 24 24">
  <path d="M13 2 4 14h7l-1 8 10-13h-7z" style="stroke: currentColor; stroke-linejoin: round"/>
</svg>"#;

/// Like an icon of Lucide's sprite, it has no paint of its own.
const BARE_LINES: &str = r#"<svg viewBox="0 0 24 24"><circle cx="12" cy="12" r="9"/><path d="M12 7v5l3 3"/></svg>"#;

const SAMPLE: &str = r#"<svg viewBox="0 0 24 24" onload="alert('removed')">
  <style>.petal { fill: url(#glow) }</style>
  <radialGradient id="glow">
    <stop stop-color="gold"/><stop offset="1" stop-color="crimson"/>
  </radialGradient>
  <ellipse class="petal" cx="12" cy="12" rx="11" ry="5"/>
  <ellipse class="petal" cx="12" cy="12" rx="5" ry="11"/>
  <script>alert('removed')</script>
</svg>"#;

icons! {
    enum AppIcon {
        Bolt => Svg::trusted(BOLT),
        Next => "next",
        Settings => IconSource::ligature("settings"),
    }
}

#[component]
pub fn Page() -> Html {
    let registry = IconRegistry::new()
        .set(Svg::url("icons/sprite.svg"))
        .namespace("files", IconRegistry::new().path("icons/files", "svg"))
        .font_alias("material", "material-icons");
    html! {
        <IconProvider {registry} font_set="material" image_base="icons/images" size={32}>
            <Sources />
            <Looks />
            <Sanitiser />
            <FromAddress />
        </IconProvider>
    }
}

fn tile(caption: &'static str, icon: Html) -> Html {
    html! { <li>{ icon }{ caption }</li> }
}

#[component]
fn Sources() -> Html {
    let drop = Svg::text(r#"<svg viewBox="0 0 24 24"><path d="M12 2 6 11a7.2 7.2 0 1 0 12 0z"/></svg>"#);
    html! {
        <section>
            <h2>{ "Every source" }</h2>
            <ul class="icon-tiles">
                { tile("Ligature", html! { <Icon source={IconSource::ligature("home")} /> }) }
                { tile("Font class", html! { <Icon source={IconSource::font_class("glyph-star")} /> }) }
                { tile("Inline SVG", html! { <Icon source={drop} /> }) }
                { tile("From a set", html! { <Icon source="done" /> }) }
                { tile("From a path", html! { <Icon source="files:lock" /> }) }
                { tile("Image", html! { <Icon source={IconSource::image("parcel.svg")} /> }) }
                { tile("Any Html", html! { <Icon source={html! { <b>{ "§" }</b> }} /> }) }
                { tile("Typed name", html! { <Icon source={AppIcon::Bolt} /> }) }
                <IconProvider strategy={IconSource::ligature}>
                    { tile("Own strategy", html! { <Icon source="favorite" /> }) }
                </IconProvider>
                { tile("Figma style", html! { <Icon source="files:figma" /> }) }
                { tile("Inkscape style", html! { <Icon source="files:inkscape" /> }) }
                { tile("Illustrator style", html! { <Icon source="files:illustrator" /> }) }
            </ul>
        </section>
    }
}

#[component]
fn Looks() -> Html {
    html! {
        <section>
            <h2>{ "Size, colour and meaning" }</h2>
            <ul class="icon-tiles">
                { tile("1.25 rem", html! { <Icon source={AppIcon::Settings} size={1.25} unit={IconUnit::Rem} /> }) }
                { tile("Accent", html! { <Icon source={AppIcon::Bolt} appearance={IconAppearance::Accent} /> }) }
                { tile("Warning", html! { <Icon source="alert" appearance={IconAppearance::Warning} /> }) }
                { tile("Info", html! { <Icon source="alert" appearance={IconAppearance::Info} /> }) }
                { tile("Light", html! { <Icon source={AppIcon::Bolt} appearance={IconAppearance::Light} class="icon-on-dark" /> }) }
                { tile("Forced colour", html! { <Icon source="files:illustrator" force_color=true /> }) }
                { tile("Stroked", html! { <Icon source={Svg::text(BARE_LINES).stroked(2)} /> }) }
                { tile("Own colour", html! { <Icon source={AppIcon::Bolt} color="chocolate" /> }) }
                { tile("Labelled", html! { <Icon source="alert" label="Warning" appearance={IconAppearance::Error} /> }) }
                { tile("Mirrors in RTL", html! { <Icon source={AppIcon::Next} mirror_in_rtl=true /> }) }
                { tile("Missing", html! { <Icon source="unknown" class="icon-outline" on_error={Callback::noop()} /> }) }
            </ul>
        </section>
    }
}

/// A drawing, and what went wrong with it.
#[component]
fn Preview(PreviewProps { id, svg }: &PreviewProps) -> Html {
    let error = use_state(|| None::<(Svg, IconError)>);
    let on_error = {
        let (error, svg) = (error.clone(), svg.clone());
        move |cause| error.set(svg.clone().map(|svg| (svg, cause)))
    };
    let message = error.as_ref().filter(|(failed, _)| Some(failed) == svg.as_ref()).map(|(_, cause)| cause.to_string());
    html! {
        <div class="icon-preview">
            <div {id}>
                if let Some(svg) = svg {
                    <Icon source={svg.clone()} label="Preview" size={128} {on_error} />
                }
            </div>
            <p role="status">{ message.as_deref().map(changing) }</p>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct PreviewProps {
    id: AttrValue,
    svg: Option<Svg>,
}

#[component]
fn Sanitiser() -> Html {
    let source = use_state(|| AttrValue::Static(SAMPLE));
    let oninput = {
        let source = source.setter();
        move |event: InputEvent| source.set(event.target_unchecked_into::<HtmlTextAreaElement>().value().into())
    };
    html! {
        <section>
            <h2>{ "Through the sanitiser" }</h2>
            <div class="icon-bench">
                <div>
                    <label for="svg-source">{ "SVG source" }</label>
                    <textarea id="svg-source" rows="10" dir="ltr" spellcheck="false" value={&*source} {oninput} />
                </div>
                <Preview id="preview" svg={(!source.is_empty()).then(|| Svg::text(&*source))} />
            </div>
        </section>
    }
}

#[component]
fn FromAddress() -> Html {
    let address = use_state(|| AttrValue::Static("icons/sprite.svg#alert"));
    let loaded = use_state(|| (0, None));
    let oninput = {
        let address = address.setter();
        move |event: InputEvent| address.set(event.target_unchecked_into::<HtmlInputElement>().value().into())
    };
    let onsubmit = {
        let (address, loaded) = (address.clone(), loaded.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            loaded.set((loaded.0 + 1, Some(Svg::url(&*address))));
        }
    };
    let (count, svg) = (*loaded).clone();
    html! {
        <section>
            <h2>{ "From an address" }</h2>
            <div class="icon-bench">
                <form {onsubmit}>
                    <label for="svg-address">{ "SVG address" }</label>
                    <input id="svg-address" dir="ltr" inputmode="url" value={&*address} {oninput} />
                    <button>{ "Load" }</button>
                    <button type="button" onclick={|_| retry_failed_icons()}>{ "Retry failed icons" }</button>
                    <button type="button" onclick={|_| clear_icon_cache()}>{ "Clear the cache" }</button>
                </form>
                <Preview key={count} id="loaded" {svg} />
            </div>
        </section>
    }
}
