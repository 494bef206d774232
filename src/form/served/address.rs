//! The query of a served form's URL, which names a step or the success view, beside whatever the app has put there.

pub(super) const STEP: &str = "step";
const SENT: &str = "sent";

/// A query without its `?`.
#[derive(Clone, Copy)]
pub(super) struct Query<'a>(pub &'a str);

impl Query<'_> {
    pub fn step(self) -> Option<String> {
        form_urlencoded::parse(self.0.as_bytes()).find(|(name, _)| name == STEP).map(|(_, id)| id.into_owned())
    }

    pub fn asks_for_success(self) -> bool {
        self.0.split('&').any(|part| name_of(part) == SENT)
    }

    /// The app's own parameters as they were spelled, each with a `&` after it.
    pub fn of_the_app(self) -> String {
        let is_the_apps = |part: &&str| !matches!(name_of(part), "" | STEP | SENT);
        let parts = self.0.split('&').filter(is_the_apps);
        // It goes into a header, whatever a framework has let through.
        parts
            .map(|part| format!("{}&", percent_encoding::utf8_percent_encode(part, percent_encoding::CONTROLS)))
            .collect()
    }

    /// The relative URL of a step.
    pub fn to_step(self, id: &str) -> String {
        format!("?{}{STEP}={}", self.of_the_app(), form_urlencoded::byte_serialize(id.as_bytes()).collect::<String>())
    }

    pub fn to_success(self) -> String {
        format!("?{}{SENT}", self.of_the_app())
    }
}

fn name_of(part: &str) -> &str {
    part.split_once('=').map_or(part, |(name, _)| name)
}
