//! The page's query string.

/// The value of `name` in the query string.
pub fn param(name: &str) -> Option<String> {
    let search = web_sys::window()?.location().search().ok()?;
    web_sys::UrlSearchParams::new_with_str(&search).ok()?.get(name)
}

/// Sets `name` in the query string, and adds nothing to the history.
pub fn set_param(name: &str, value: &str) -> Option<()> {
    let window = web_sys::window()?;
    let url = web_sys::Url::new(&window.location().href().ok()?).ok()?;
    url.search_params().set(name, value);
    let history = window.history().ok()?;
    history.replace_state_with_url(&history.state().ok()?, "", Some(&url.href())).ok()
}
