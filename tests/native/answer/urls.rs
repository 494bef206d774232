//! The reader of web addresses, against the `url` crate, which follows the standard that browsers do.

use fastrand::Rng;
use url::Url;
use yew_form_stepper::answer::{ReadError, read_url};

const SCHEMES: [&str; 4] = ["", "https://", "http://", "HTTP://"];

const HOSTS: [&str; 19] = [
    "example.com",
    "WWW.Example.co.uk",
    "example.com.",
    "my_shop.example.com",
    "_service.example.com",
    "my-blog-.example.com",
    "r3---sn.example.com",
    "1.example",
    "bücher.example",
    "BU\u{308}CHER.example",
    "xn--bcher-kva.example",
    "例え。テスト",
    "ｅｘａｍｐｌｅ．ｃｏｍ",
    "مثال.إختبار",
    "col·legi.example",
    "i❤.example",
    "localhost",
    "192.0.2.1",
    "[2001:DB8::1]",
];

/// What the crate makes of the text, given the scheme that the reader assumes.
fn standard(typed: &str) -> Option<Url> {
    let has_scheme = SCHEMES[1..].iter().any(|scheme| typed.starts_with(scheme));
    Url::parse(&if has_scheme { typed.to_owned() } else { format!("https://{typed}") }).ok()
}

fn pick<'a>(rng: &mut Rng, pieces: &[&'a str]) -> &'a str {
    pieces[rng.usize(..pieces.len())]
}

#[test]
fn ordinary_addresses_lead_where_the_standard_says() {
    let mut rng = Rng::with_seed(1);
    let characters: Vec<char> = ('!'..='~').filter(|c| *c != '\\').chain("///??##é\u{301}道😀".chars()).collect();
    for _ in 0..5_000 {
        let (scheme, host) = (pick(&mut rng, &SCHEMES), pick(&mut rng, &HOSTS));
        // Without a scheme, `localhost:` is one.
        let port = pick(&mut rng, &["", "", ":80", ":8080", if scheme.is_empty() { "" } else { ":" }]);
        let path: String = (0..rng.usize(..12)).map(|_| characters[rng.usize(..characters.len())]).collect();
        let typed = [scheme, host, port, pick(&mut rng, &["/", "?", "#"]), &path].concat();
        let read = read_url(&typed).unwrap_or_else(|error| panic!("{typed} gave {error:?}"));
        assert_eq!(Url::parse(&read).unwrap(), standard(&typed).unwrap(), "{typed}");
        assert!(!read.contains(['"', '<', '>']), "{typed}");
        assert_eq!(read_url(&read).as_ref(), Ok(&read));
    }
}

#[test]
fn a_mistyped_address_is_refused_or_leads_where_the_standard_says() {
    let slips = [".", ":", "/", "\\", "@", "?", "#", "%", "%41", "_", "-", " ", "[", "]", "0", "0x", "\"", "／"];
    // The reader has no tables to check Punycode or the order of right-to-left labels.
    let hosts: Vec<_> = HOSTS.into_iter().filter(|host| !host.starts_with(['x', 'م'])).collect();
    let (mut rng, mut accepted) = (Rng::with_seed(2), 0);
    for _ in 0..10_000 {
        let mut rest: Vec<String> = pick(&mut rng, &hosts).chars().chain("/a".chars()).map(String::from).collect();
        for _ in 0..rng.usize(1..3) {
            rest.insert(rng.usize(1..=rest.len()), pick(&mut rng, &slips).to_owned());
        }
        let typed = [pick(&mut rng, &SCHEMES), rest.concat().trim_end()].concat();
        if let Ok(read) = read_url(&typed) {
            assert_eq!(Some(Url::parse(&read).expect(&typed)), standard(&typed), "{typed}");
            accepted += 1;
        }
    }
    assert!(accepted > 1_000, "{accepted}");
}

#[test]
fn only_what_would_end_an_address_is_escaped() {
    for (typed, clean) in [
        ("https://example.com/\"quoted\"", "https://example.com/%22quoted%22"),
        ("https://example.com/?q=<b>\\n#{é}", "https://example.com/?q=%3Cb%3E\\n#{é}"),
        ("example.com：8080", "https://example.com:8080"),
        ("https://my_shop.example.com/", "https://my_shop.example.com/"),
        ("https://cafe\u{301}.example/cafe\u{301}", "https://café.example/cafe\u{301}"),
    ] {
        assert_eq!(read_url(typed).as_deref(), Ok(clean));
    }
    for typed in ["example.c_m", "example.com..", "example.com::", "https://example.com:80:"] {
        assert_eq!(read_url(typed), Err(ReadError::NotAUrl), "{typed}");
    }
}
