//! The examples.

use yew::prelude::*;

pub struct Example {
    /// Its `?page=`, and the name of its source file and style sheet.
    pub name: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    pub source: &'static str,
    pub view: fn() -> Html,
}

/// Examples that stand together in the navigation.
pub struct Section {
    pub title: &'static str,
    pub examples: &'static [Example],
}

mod answers;
mod apply;
mod booking;
mod checkout;
mod delivery;
mod dialog;
mod grid;
mod headers;
mod icons;
mod inputs;
mod listbox;
mod menus;
mod remote;
mod search;
mod shop;
mod signin;
mod signup;
mod steps;
mod tasks;
mod themed;
mod tree;

macro_rules! examples {
    ($($name:ident $(with $form:literal)?: $title:literal, $summary:literal;)*) => {
        &[$(Example {
            name: stringify!($name),
            title: $title,
            summary: $summary,
            source: concat!($(include_str!($form), "\n",)? include_str!(concat!(stringify!($name), ".rs"))),
            view: || html! { <$name::Page /> },
        }),*]
    };
}

/// The first example is the default.
pub const SECTIONS: &[Section] = &[
    Section {
        title: "Start here",
        examples: examples! {
            signup: "Registration", "A linear form that hands the app its own struct, typed and valid.";
            shop with "../forms/shop.rs": "Shop", "Nested structs, an enum with data and exact money, with a live total.";
            apply with "../forms/apply.rs": "Application", "An early exit, a step for each row and a summary of errors.";
        },
    },
    Section {
        title: "More forms",
        examples: examples! {
            signin: "Login", "A single-page form with no theme, styled through class_names alone.";
            answers: "Typed input", "Figures and days read as people write them.";
            delivery: "Delivery", "Choices and a long answer on one page, which also prints.";
            checkout: "Checkout", "Conditional parts, background checks, a saved draft and the position in the URL.";
            remote: "Server draft", "A draft that is saved on a server, and says whether it is.";
            search: "Options", "Searchable selects, tags, and options with more than a label.";
            booking: "Dates and files", "Dates in three boxes, times, and files that upload at once.";
            inputs: "More inputs", "A time, a one-time code, a slider, a switch, and text with extras.";
            tasks: "Task list", "Sections that are filled in in any order.";
        },
    },
    Section {
        title: "Building blocks",
        examples: examples! {
            steps: "Stepper", "The stepper around any content, with every option to try.";
            headers: "Headers", "From two to twelve steps, in whatever room there is.";
            themed: "Scoped themes", "Two looks on one page, with no file to link.";
            listbox: "Listbox", "The list key manager, with roving focus and with an active descendant.";
            tree: "Tree", "The tree key manager.";
            grid: "Grid", "The list key manager in two dimensions.";
            dialog: "Focus tools", "Keeping focus inside a region, and knowing how it came.";
            menus: "Menus", "Popup, bar, inline and context menus.";
            icons: "Icons", "Icons from fonts, sets, addresses and sanitised markup.";
        },
    },
];
