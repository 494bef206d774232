//! Parsed types, mapped inputs and constants.

use std::net::Ipv4Addr;
use std::num::NonZeroU8;

use super::*;

#[derive(Clone, Debug, PartialEq)]
struct Nickname(String);

#[derive(Debug, PartialEq)]
struct Host {
    id: Nickname,
    address: Ipv4Addr,
    gateway: Option<Ipv4Addr>,
    mask: Option<u32>,
    name: Nickname,
    cores: Option<NonZeroU8>,
}

fn host() -> Form<Host> {
    let is_free = background(|name: String, _| async move {
        if name == "taken" { Verdict::Invalid("Taken".into()) } else { Verdict::Valid }
    });
    form!(Host {
        Step::new("Host") => {
            id: Input::constant(Nickname("the server's".into())),
            address: Input::parsed("Address").validate(required("Enter it")),
            gateway: Input::parsed_or("Gateway", "Not a gateway"),
            mask: Input::parsed_with("Mask", |text| u32::from_str_radix(text, 16).map_err(|_| "Not hex"), |it| format!("{it:x}")),
            name: Input::text("Name")
                .default("local")
                .validate((required("Name it"), max_length(5, "Too long"), is_free))
                .map(Nickname, |name| name.0.clone())
                .validate(custom(|name: &Nickname| name.0 != "root", "Not root")),
            cores: Input::number::<u8>("Cores").try_map(|count| NonZeroU8::new(count).ok_or("Not none"), |it| it.get()),
        },
        Step::review("Review"),
    })
}

#[test]
fn domain_types_are_read_written_and_sent() {
    let mut state = FormState::new(&host());
    enter(&mut state, &[("address", " 192.0.2.1 "), ("mask", "FF"), ("cores", "4")]);
    let value = finish(&host(), &state);
    assert_eq!(
        (value.address.octets(), value.mask, &value.name.0, value.cores),
        ([192, 0, 2, 1], Some(255), &"local".into(), NonZeroU8::new(4))
    );
    assert_eq!(finish(&host(), &reopened(&host(), &state)), value);
    let edit = host().prefill(&value);
    assert_eq!(finish(&edit, &FormState::new(&edit)), value);
}

#[test]
fn each_has_its_own_message_and_rules_run_on_either_side_of_a_map() {
    for (key, text, message) in [
        ("address", "x", "invalid IPv4 address syntax"),
        ("gateway", "x", "Not a gateway"),
        ("mask", "x", "Not hex"),
        ("name", "longest", "Too long"),
        ("name", "taken", "Taken"),
        ("name", "root", "Not root"),
        ("cores", "0", "Not none"),
    ] {
        let mut body = serde_json::json!({ "address": "192.0.2.1", "name": "a" });
        body[key] = text.into();
        assert_eq!(sent(&host(), body), refused(key, message));
    }
}

#[test]
fn a_constant_is_not_sent_saved_or_taken_from_a_sender() {
    assert_eq!(posted(&host(), "id=mine&address=192.0.2.1&name=a").unwrap().id.0, "the server's");
    let mut state = FormState::new(&host());
    assert!(state.enter("id", "mine").is_err());
    assert!(!state.submission().to_json().contains("\"id\"") && !state.to_json().contains("server"));
}
