use yew_form_stepper::answer::{ReadError, clean_email, clean_phone, is_email, is_phone, read_url};

#[test]
fn an_email_address_is_taken_out_of_its_wrapping() {
    for typed in [
        " ada@example.com ",
        "Ada Byron <ada@example.com>",
        "\"Byron, Ada\" < ada@example.com >;",
        "<ada@example.com>",
        "MAILTO:ada@example.com?subject=Hello",
        "ada@example.com<mailto:ada@example.com>",
        "\u{200f}عادة \u{202a}<ada@example.com>\u{202c}",
        "ａｄａ＠ｅｘａｍｐｌｅ。ｃｏｍ",
    ] {
        assert_eq!(clean_email(typed), "ada@example.com", "{typed:?}");
    }
    assert_eq!(clean_email("O’Neil@Example.com"), "O'Neil@Example.com");
}

#[test]
fn typographic_apostrophes_and_hyphens_in_an_address_become_plain() {
    for apostrophe in ['‘', '’', '‛', '′', '´', 'ʻ', 'ʼ', '＇'] {
        assert_eq!(clean_email(&format!("Тўғон <Tug{apostrophe}ol@example.com>")), "Tug'ol@example.com");
    }
    for hyphen in ['\u{2010}', '\u{2011}', '−', 'ー', 'ｰ', '－'] {
        assert_eq!(clean_email(&format!("a{hyphen}b@my{hyphen}shop.example")), "a-b@my-shop.example");
    }
}

#[test]
fn plausible_addresses_of_any_script_pass_unchanged() {
    for address in [
        "o'neil+news@mail.example.co.uk",
        "josé@bücher.example",
        "用户@例子.测试",
        "a@xn--bcher-kva.example",
        "ユーザー@example.jp",
        "марʼя@приклад.укр",
        "a@col·legi.example",
    ] {
        assert_eq!(clean_email(address), address);
        assert!(is_email(address), "{address}");
    }
}

#[test]
fn anything_but_one_address_is_refused_and_never_emptied() {
    let long = format!("{}@example.com", "a".repeat(65));
    for typed in [
        "ada",
        "ada@example",
        "ada@example..com",
        "ada@example.com.",
        "ada@example,com",
        "ada@example.c",
        "ada@-example.com",
        "ada@192.0.2.1",
        "ada@my_shop.example.com",
        "‘ada@example.com’",
        "@example.com",
        "a..b@example.com",
        "ada byron@example.com",
        "a@b@example.com",
        "“ada@example.com”",
        "a@example.com, b@example.com",
        "a@example.com, B <b@example.com>",
        "A <a@example.com>, B <b@example.com>",
        "mailto:a%2Bb@example.com",
        "Ada <>",
        ";",
        &long,
    ] {
        let cleaned = clean_email(typed);
        assert!(!cleaned.is_empty() && !is_email(&cleaned), "{typed:?} gave {cleaned:?}");
    }
}

#[test]
fn a_phone_number_becomes_a_plus_and_digits() {
    for (typed, clean) in [
        ("(202) 555-0143", "2025550143"),
        ("202.555.0143", "2025550143"),
        ("\u{202a}+1 202\u{a0}555‑0143\u{202c}", "+12025550143"),
        ("tel:+1-202-555-0143", "+12025550143"),
        ("＋１ ２０２ ５５５ ０１４３", "+12025550143"),
        ("٢٠٢ ٥٥٥ ٠١٤٣", "2025550143"),
        ("+44 (0)20 7946 0958", "+442079460958"),
        ("(+44) (0) 20/7946 0958", "+442079460958"),
        ("0044 (0)20 7946 0958", "00442079460958"),
        ("(0)20 7946 0958", "02079460958"),
        ("+39 (0)6 0000 0000", "+390600000000"),
    ] {
        assert_eq!(clean_phone(typed), clean);
        assert!(is_phone(clean), "{clean}");
    }
}

#[test]
fn other_phone_text_is_kept_and_refused() {
    for text in [
        "555",
        "1234567890123456",
        "202 555 0143 ext. 12",
        "1-800-EXAMPLE",
        "20+25550143",
        "44 (0)20 7946 0958",
        "+",
        "--",
    ] {
        assert_eq!(clean_phone(&format!(" {text} ")), text);
        assert!(!is_phone(text), "{text}");
    }
    assert!(is_phone("5550143") && is_phone("+123456789012345") && !is_phone("+123456"));
}

#[test]
fn a_web_address_gets_a_scheme_and_keeps_its_path() {
    for (typed, clean) in [
        (" example.com ", "https://example.com"),
        ("HTTP://Example.COM/Path?Q=a:b@c#Top", "http://example.com/Path?Q=a:b@c#Top"),
        ("example.com:8080/a", "https://example.com:8080/a"),
        ("//example.com", "https://example.com"),
        ("<https://bücher.example/ü>\u{200e}", "https://bücher.example/ü"),
        ("localhost:3000", "https://localhost:3000"),
        ("http://192.0.2.1/", "http://192.0.2.1/"),
        ("http://[2001:db8::1]:80", "http://[2001:db8::1]:80"),
    ] {
        assert_eq!(read_url(typed).as_deref(), Ok(clean));
    }
}

#[test]
fn other_addresses_are_refused_with_their_cause() {
    for text in
        ["javascript:alert(1)", "DATA:text/html,x", "ftp://example.com", "mailto:ada@example.com", "http:/example.com"]
    {
        assert_eq!(read_url(text), Err(ReadError::UnsupportedScheme), "{text}");
    }
    for text in [
        "",
        "example",
        "https://",
        "ada@example.com",
        "https://a.example@b.example",
        "example.com/a b",
        "example.com\\a",
        "example..com",
        "example.com:99999",
        "https://1.2.3",
        "java\tscript:alert(1)",
    ] {
        assert_eq!(read_url(text), Err(ReadError::NotAUrl), "{text}");
    }
}

#[test]
fn a_slash_may_follow_an_area_code_but_joins_no_two_numbers() {
    for (typed, clean) in
        [("030/123456", "030123456"), ("+49 33203/1234", "+49332031234"), ("202/555/0143", "2025550143")]
    {
        assert_eq!((clean_phone(typed).as_str(), is_phone(typed)), (clean, true));
    }
    for typed in ["555-0143 / 555-0144", "020 7946 0958/59", "+44 20 7946 0958/9"] {
        assert_eq!((clean_phone(typed).as_str(), is_phone(typed)), (typed, false));
    }
}
