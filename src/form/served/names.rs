//! What a page posts beside its answers. No field of a struct can have one of these names.

/// Tells one filling-in of the form from another.
pub(super) const ID: &str = "@id";
/// The id of the step that the page shows.
pub(super) const STEP: &str = "@step";
/// The fields that the page shows, each as its name and its address. An empty checkbox sends nothing else.
pub(super) const FIELDS: &str = "@fields";
/// The id of the review that Next returns to.
pub(super) const REVIEW: &str = "@review";
/// In a post of all steps at once, the names and addresses of the secrets that the server holds.
pub(super) const WITHHELD: &str = "@withheld";

/// Writes names and addresses as one value. An address that is the same as its name is left out.
pub(super) fn write_fields<'a>(fields: impl Iterator<Item = crate::form::state::FieldRef<'a>>) -> String {
    let mut list = form_urlencoded::Serializer::new(String::new());
    for field in fields {
        let (name, address) = (field.path(), field.address());
        if name == address {
            list.append_key_only(&name)
        } else {
            list.append_pair(&name, &address)
        };
    }
    list.finish()
}

/// Each address, with its name.
pub(super) fn read_fields(list: &str) -> impl Iterator<Item = (String, String)> {
    form_urlencoded::parse(list.as_bytes())
        .map(|(name, address)| (if address.is_empty() { &name } else { &address }.to_string(), name.into_owned()))
}
