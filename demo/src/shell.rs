//! What surrounds every example: navigation, settings, style sheets and the source.

use yew::prelude::*;
use yew_form_stepper::{StepperOptions, Strings};

use crate::controls::use_controls;
use crate::pages::{Example, SECTIONS};
use crate::preset::WithPreset;
use crate::query::param;
use crate::source::Source;

const THEMES: [(&str, &str); 3] =
    [("default", "Default"), ("material", "Material"), ("high-contrast", "High contrast")];
const PRESETS: [(&str, &str); 2] = [("bootstrap", "Bootstrap"), ("tailwind", "Tailwind")];
const LANGUAGES: [(&str, &str); 5] =
    [("en", "English"), ("fr", "Français"), ("de", "Deutsch"), ("es", "Español"), ("ar", "العربية")];
const SCHEMES: [(&str, &str); 3] = [("system", "System"), ("light", "Light"), ("dark", "Dark")];
const DIRECTIONS: [(&str, &str); 3] = [("auto", "Automatic"), ("ltr", "Left to right"), ("rtl", "Right to left")];

#[component]
pub fn Shell() -> Html {
    let asked = param("page");
    let mut examples = SECTIONS.iter().flat_map(|section| section.examples);
    let example = examples.find(|example| Some(example.name) == asked.as_deref()).unwrap_or(&SECTIONS[0].examples[0]);

    let mut controls = use_controls();
    let mut carried = String::new();
    let mut setting = |name, label, choices: &[(&'static str, &str)]| {
        let choices: Vec<_> = choices.iter().map(|&(key, text)| (key, text, key)).collect();
        let chosen = controls.named_choice(name, label, &choices);
        if chosen != choices[0].0 {
            carried += &format!("&{name}={chosen}");
        }
        chosen
    };
    let theme = setting("theme", "Theme", &[&THEMES[..], &PRESETS].concat());
    let preset = PRESETS.into_iter().map(|(name, _)| name).find(|name| *name == theme);
    let scheme = setting("scheme", "Colours", &SCHEMES);
    let language = setting("lang", "Language", &LANGUAGES);
    let direction = match setting("dir", "Direction", &DIRECTIONS) {
        "auto" if language == "ar" => "rtl",
        "auto" => "ltr",
        chosen => chosen,
    };
    let shade = if scheme == "dark" || (scheme == "system" && prefers_dark()) { "dark" } else { "light" };
    let attributes = [("lang", language), ("dir", direction), ("data-scheme", scheme), ("data-bs-theme", shade)];
    use_effect_with(attributes, |attributes| {
        describe_document(example, attributes);
    });
    let defaults = use_memo((language, preset), |(language, _)| stepper_defaults(language).with_preset());

    // Nothing shows until the style sheets are in, so that the page doesn't jump.
    let settled = use_mut_ref(|| 0);
    let redraw = use_force_update();
    let sheets = style_sheets(example, theme, preset, direction);
    let count = *use_memo((), |()| sheets.len());
    let ready = *settled.borrow() >= count;
    let onsettle = Callback::from(move |_: Event| {
        *settled.borrow_mut() += 1;
        if *settled.borrow() == count {
            redraw.force_update();
        }
    });
    let links = sheets.into_iter().map(|(href, applies)| {
        let media = if applies { "all" } else { "not all" };
        html! { <link key={href.clone()} rel="stylesheet" href={href.clone()} {media} onload={&onsettle} onerror={&onsettle} /> }
    });

    html! {
        <>
            <div hidden=true>{ for links }</div>
            if ready {
                <header class="shell-header" lang="en">
                    <a class="shell-skip" href="#example" onclick={skip_to_example}>{ "Jump to the example" }</a>
                    <p class="shell-name">{ "yew-form-stepper" }</p>
                    <nav aria-label="Examples">
                        for section in SECTIONS {
                            <div class="shell-section">
                                <p>{ section.title }</p>
                                for other in section.examples {
                                    <a href={format!("?page={}{carried}", other.name)}
                                        aria-current={(other.name == example.name).then_some("page")}>{ other.title }</a>
                                }
                            </div>
                        }
                    </nav>
                    <div class="shell-settings">{ controls.take() }</div>
                </header>
                // A form takes its classes when it is made, so another preset starts the example anew.
                <main id="example" key={preset.unwrap_or_default()}>
                    <h1 lang="en">{ example.title }</h1>
                    <p class="shell-summary" lang="en">{ example.summary }</p>
                    <ContextProvider<StepperOptions> context={(*defaults).clone()}>
                        { (example.view)() }
                    </ContextProvider<StepperOptions>>
                </main>
                <Source name={example.name} code={example.source} />
            }
        </>
    }
}

fn stepper_defaults(language: &str) -> StepperOptions {
    let options = StepperOptions::new();
    match language {
        "fr" => options.strings(Strings::french()),
        "de" => options.strings(Strings::german()),
        "es" => options.strings(Strings::spanish()),
        "ar" => options.strings(Strings::arabic()),
        _ => options,
    }
}

fn prefers_dark() -> bool {
    let query = web_sys::window().and_then(|window| window.match_media("(prefers-color-scheme: dark)").ok()?);
    query.is_some_and(|query| query.matches())
}

/// Each sheet's address, and whether it applies. Every theme is loaded, so that a switch is instant.
fn style_sheets(example: &Example, theme: &str, preset: Option<&str>, direction: &str) -> Vec<(String, bool)> {
    let themed = |name: &str, applies| (format!("themes/{name}.css"), applies);
    let mut sheets = match (example.name, preset) {
        ("signin" | "themed", _) => Vec::new(),
        (_, Some(preset)) => {
            let mirrored = if preset == "bootstrap" && direction == "rtl" { ".rtl" } else { "" };
            vec![(format!("styles/vendor/{preset}{mirrored}.css"), true), ("styles/presets.css".into(), true)]
        }
        _ => THEMES.iter().map(|(name, _)| themed(name, *name == theme)).collect(),
    };
    match example.name {
        "menus" => sheets.extend([themed("menu", true), themed("icon", true)]),
        "icons" => sheets.push(themed("icon", true)),
        "signin" | "themed" => {}
        _ if preset.is_some() => sheets.push(themed("controls/widths", true)),
        _ => sheets.push(themed("controls", true)),
    }
    sheets.extend(["shell", example.name].map(|name| (format!("styles/{name}.css"), true)));
    sheets
}

fn describe_document(example: &Example, attributes: &[(&str, &str)]) -> Option<()> {
    let document = web_sys::window()?.document()?;
    document.set_title(&format!("{} · yew-form-stepper", example.title));
    let root = document.document_element()?;
    attributes.iter().try_for_each(|(name, value)| root.set_attribute(name, value).ok())
}

/// Following the link would add to the history, in which an example may keep its steps.
fn skip_to_example(click: MouseEvent) {
    use web_sys::wasm_bindgen::JsCast;

    click.prevent_default();
    let heading = web_sys::window().and_then(|window| window.document()?.query_selector("h1").ok()?);
    if let Some(heading) = heading.as_ref().and_then(JsCast::dyn_ref::<web_sys::HtmlElement>) {
        heading.set_tab_index(-1);
        let _ = heading.focus();
    }
}
