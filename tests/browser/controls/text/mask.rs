//! Editing a masked text. A `|` marks the caret.

use serde_json::json;
use wasm_bindgen::JsCast;
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::{HtmlDocument, HtmlInputElement};

use super::*;

fn document() -> HtmlDocument {
    web_sys::window().unwrap().document().unwrap().unchecked_into()
}

fn focused_input() -> HtmlInputElement {
    document().active_element().unwrap().unchecked_into()
}

fn with_caret() -> String {
    let input = focused_input();
    let mut units: Vec<u16> = input.value().encode_utf16().collect();
    units.insert(input.selection_end().unwrap().unwrap() as usize, u16::from(b'|'));
    String::from_utf16(&units).unwrap()
}

/// Has the box hold a text as it stands, with the caret at its mark or the selection between its two marks.
async fn start(shown: &Shown, marked: &str) -> Result {
    shown.control.focus().await?;
    let (input, first, last) = (focused_input(), marked.find('|').unwrap(), marked.rfind('|').unwrap());
    input.set_value(&marked.replace('|', ""));
    input.set_selection_range(first as u32, (last - usize::from(last > first)) as u32).unwrap();
    Ok(())
}

async fn paste(shown: &Shown, text: &str) -> Result {
    let event = json!({ "inputType": "insertFromPaste", "data": text });
    shown.control.dispatch_event_with("beforeinput", event.clone()).await?;
    let input = focused_input();
    let (start, end) = (input.selection_start().unwrap().unwrap(), input.selection_end().unwrap().unwrap());
    input.set_range_text_with_start_and_end(text, start, end).unwrap();
    let caret = start + text.encode_utf16().count() as u32;
    input.set_selection_range(caret, caret).unwrap();
    shown.control.dispatch_event_with("input", event).await.map(drop)
}

/// `⌫` is Backspace and `⌦` is Delete.
fn keys(text: &str) -> Keys {
    let key = |character| match character {
        '⌫' => Key::Backspace,
        '⌦' => Key::Delete,
        other => Key::from(other),
    };
    text.chars().map(key).collect::<Vec<_>>().as_slice().into()
}

async fn check_keys(mask: impl Into<Mask>, cases: &[(&str, &str, &str)]) -> Result {
    let shown = Shown::of(Input::text(LABEL).mask(mask)).await?;
    for (before, typed, after) in cases {
        start(&shown, before).await?;
        shown.page.press(keys(typed)).await?;
        assert_eq!(with_caret(), *after, "{typed} in {before}");
    }
    shown.page.unmount().await
}

#[wasm_bindgen_test]
async fn the_caret_stays_with_its_character() -> Result {
    let cases = [
        ("|", "12345", "1234 5|"),
        ("|", "1234 5", "1234 5|"),
        ("|", "١٢٣٤٥", "1234 5|"),
        ("12|34 5678", "0", "120|3 4567 8"),
        ("1234| 5678", "0", "1234 0|567 8"),
        ("1234| 5678", " ", "1234 |5678"),
        ("|1234", "0", "0|123 4"),
        ("1234 5|", "⌫", "1234|"),
        ("1234 |", "⌫", "1234|"),
        ("1234 |5678", "⌫", "123|5 678"),
        ("1234| 5678", "⌦", "1234| 678"),
        ("1234 |5678", "⌦", "1234 |678"),
        ("1234 5|678", "⌫", "1234 |678"),
        ("1234| |5678", "⌫", "1234| 5678"),
        ("12|34 56|78 9", "0", "120|7 89"),
    ];
    check_keys(card(), &cases).await
}

#[wasm_bindgen_test]
async fn what_does_not_fit_stays_until_it_is_put_right() -> Result {
    let cases = [
        ("12|", "x", "12x|"),
        ("12|", "x3⌫⌫34", "12/34|"),
        ("12/34|", "5", "12/345|"),
        ("1|2/34", "0", "10|2/34"),
        ("1|2/34", "0⌦", "10|/34"),
        ("|", "4/31", "4/31|"),
        ("|", "04/", "04/|"),
        ("0|4/31", "⌫", "|43/1"),
        ("0|4/31", "⌫0", "0|4/31"),
    ];
    check_keys("##/##", &cases).await
}

#[wasm_bindgen_test]
async fn patterns_may_have_letters_brackets_and_a_fixed_start() -> Result {
    let postcode = Mask::new("A# #AA").or("A** #AA").or("AA#* #AA");
    check_keys(postcode, &[("|", "sw1a1aa", "SW1A 1AA|"), ("|", "m1 1ae", "M1 1AE|"), ("M1| 1AE", "2", "M12| 1AE")])
        .await?;
    let phone =
        [("|", "5551", "+1 (555) 1|"), ("|", "+15", "+1 (5|"), ("+1 (5|", "⌫⌫", "|"), ("+1 (555) |1", "⌫", "+1 (55|1")];
    check_keys("+1 (###) ###", &phone).await?;
    check_keys("(##)", &[("|", "12", "(12)|"), ("(12)|", "⌫", "(1|"), ("(|12)", "⌫", "|(12)")]).await
}

#[wasm_bindgen_test]
async fn a_paste_and_autofill_are_laid_out_whole() -> Result {
    let shown = Shown::of(Input::text(LABEL).mask(card())).await?;
    for (before, text, after) in [
        ("|", " 3782-822463-10005 ", "3782 8224 6310 005|"),
        ("12|34", "５６ 7", "1256 7|34"),
        ("|", "12345678901234567890", "12345678901234567890|"),
        ("1|2", "😀", "1😀|2"),
    ] {
        start(&shown, before).await?;
        paste(&shown, text).await?;
        assert_eq!(with_caret(), after);
    }
    shown.field.blur().await?;
    shown.control.set_value("123456789012").await?;
    assert_eq!((shown.field.value().await?, shown.text()), ("1234 5678 9012".into(), Some("123456789012".into())));
    assert!(!shown.control.is_focused().await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_composition_is_left_alone_until_it_ends_and_is_one_step() -> Result {
    let shown = Shown::of(Input::text(LABEL).mask("##-##")).await?;
    shown.field.fill("1").await?;
    shown.control.dispatch_event("compositionstart").await?;
    for composed in ["1２", "1２３", "1２３４"] {
        focused_input().set_value(composed);
        shown.control.dispatch_event_with("input", json!({ "inputType": "insertCompositionText" })).await?;
        assert_eq!(shown.field.value().await?, composed);
    }
    shown.control.dispatch_event("compositionend").await?;
    assert_eq!((with_caret(), shown.text()), ("12-34|".into(), Some("12-34".into())));
    shown.page.press_with(Modifiers::CONTROL, "z").await?;
    assert_eq!((with_caret(), shown.text()), ("1|".into(), None));
    Ok(())
}

#[wasm_bindgen_test]
async fn undo_from_a_menu_works_and_never_brings_back_what_code_replaced() -> Result {
    let shown = Shown::of(Input::text(LABEL).mask("##-##")).await?;
    shown.field.fill("1234").await?;
    shown.page.press(Key::Backspace).await?;
    shown.control.dispatch_event_with("beforeinput", json!({ "inputType": "historyUndo", "cancelable": true })).await?;
    assert_eq!((with_caret(), shown.text()), ("12-34|".into(), Some("12-34".into())));

    shown.set("5678".to_owned()).await?;
    shown.page.press_with(Modifiers::CONTROL, "z").await?;
    assert_eq!(shown.field.value().await?, "56-78");
    Ok(())
}

/// The model is the digits and a caret among them, as if there were no separators.
#[wasm_bindgen_test]
async fn any_edits_do_to_the_digits_what_they_would_without_a_mask() -> Result {
    let shown = Shown::of(Input::text(LABEL).mask("(##) ##/##.###-###")).await?;
    shown.control.focus().await?;
    let (mut random, mut digits) = (fastrand::Rng::with_seed(14), String::new());
    let digits_of = |text: &str| text.replace(|it: char| !it.is_ascii_digit() && it != '|', "");
    for _ in 0..120 {
        let (input, text) = (focused_input(), focused_input().value());
        let at = random.usize(..=text.len());
        input.set_selection_range(at as u32, at as u32).unwrap();
        let mut caret = digits_of(&text[..at]).len();
        let key = match random.u8(..5) {
            0 if caret > 0 => {
                caret -= 1;
                digits.remove(caret);
                Key::Backspace
            }
            1 if caret < digits.len() => {
                digits.remove(caret);
                Key::Delete
            }
            _ if digits.len() < 12 => {
                let digit = random.digit(10);
                digits.insert(caret, digit);
                caret += 1;
                Key::Char(digit)
            }
            _ => continue,
        };
        shown.page.press(key).await?;
        let expected = format!("{}|{}", &digits[..caret], &digits[caret..]);
        assert_eq!(digits_of(&with_caret()), expected, "{key:?} at {at} of {text}");
        assert!(digits.len() < 5 || input.value().find('/') == Some(7), "{}", input.value());
    }
    Ok(())
}
