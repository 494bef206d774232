use yew::prelude::*;
use yew_form_stepper::a11y::{use_roving_focus, use_selection};
use yew_form_stepper::keys::{GridLayout, GridWrap, Item, ListOptions, SelectionOptions};

use crate::text::changing;

const ROOMS: [&str; 3] = ["Hall", "Studio", "Library"];

/// Each row's time, then each event's name and the rows and columns that it covers.
type TimeSlot = (&'static str, &'static [(&'static str, usize, usize)]);

const PROGRAMME: [TimeSlot; 5] = [
    ("09:00", &[("Welcome", 1, 1), ("Drawing", 1, 1), ("Poetry", 1, 1)]),
    ("10:00", &[("Choir", 1, 1), ("Pottery", 2, 1), ("Maps", 1, 1)]),
    ("11:00", &[("Dance", 1, 1), ("Chess", 1, 1)]),
    ("12:00", &[("Lunch", 1, 3)]),
    ("13:00", &[("Concert", 1, 1), ("Film", 1, 1), ("Stories", 1, 1)]),
];

const SEATS_IN_A_ROW: usize = 6;
const TAKEN: [&str; 4] = ["A3", "B3", "B4", "D6"];

/// A table whose cells span rows and columns. Its headers take no focus.
#[component]
fn Programme() -> Html {
    let events = || PROGRAMME.iter().flat_map(|(_, events)| *events);
    let rows = GridLayout::rows(PROGRAMME.map(|(_, events)| events.len()));
    let layout = events().fold(rows, |layout, &(name, rows, columns)| layout.span(name, rows, columns));
    let opened = use_state(|| AttrValue::from("nothing"));
    let open = opened.setter();
    let items = events().map(|&(name, ..)| Item::new(name)).collect();
    let grid = use_roving_focus(items, ListOptions::new().grid(layout).page_step(3).typeahead())
        .on_activate(move |id| open.set(id));

    let mut indices = 0..;
    let rows = PROGRAMME.map(|(time, events)| {
        let cells = events.iter().zip(&mut indices).map(|(&(name, rows, columns), index)| {
            html! {
                <td role="gridcell" ref={grid.item_ref(index)} tabindex={grid.tabindex(index)}
                    rowspan={rows.to_string()} colspan={columns.to_string()}>{ name }</td>
            }
        });
        html! { <tr><th scope="row">{ time }</th>{ for cells }</tr> }
    });
    let table = grid.connect(html! {
        <table class="cells" role="grid" aria-label="Programme">
            <thead>
                <tr><th scope="col">{ "Time" }</th>for room in ROOMS { <th scope="col">{ room }</th> }</tr>
            </thead>
            <tbody>{ for rows }</tbody>
        </table>
    });
    html! { <>{ table }<p>{ "Opened: " }{ changing(&opened) }</p></> }
}

/// Even rows that wrap, with disabled cells and a multiple selection.
#[component]
fn Seats() -> Html {
    let names = ('A'..='D').flat_map(|row| (1..=SEATS_IN_A_ROW).map(move |number| format!("{row}{number}")));
    let seats: Vec<_> = names.map(|name| Item::new(name.clone()).disabled(TAKEN.contains(&&*name))).collect();
    let layout = GridLayout::columns(SEATS_IN_A_ROW).wrap_rows(GridWrap::Continue).wrap_columns(GridWrap::Loop);
    let grid = use_roving_focus(seats.clone(), ListOptions::new().grid(layout));
    let chosen = use_state(Vec::<AttrValue>::new);
    let choose = chosen.setter();
    let selection = use_selection(&grid, SelectionOptions::multiple()).on_change(move |ids| choose.set(ids));

    let cell = |(seat, index): (&Item, usize)| {
        html! {
            <td role="gridcell" ref={grid.item_ref(index)} tabindex={grid.tabindex(index)}
                aria-selected={selection.aria_selected(index)} aria-disabled={seat.is_disabled().then_some("true")}>
                { seat.label() }
            </td>
        }
    };
    let table = grid.connect(html! {
        <table class="cells" role="grid" aria-label="Seats" aria-multiselectable="true">
            <tbody>
                for (row, seats) in seats.chunks(SEATS_IN_A_ROW).enumerate() {
                    <tr>{ for seats.iter().zip(row * SEATS_IN_A_ROW..).map(cell) }</tr>
                }
            </tbody>
        </table>
    });
    let names: Vec<_> = chosen.iter().map(AttrValue::as_str).collect();
    let summary = if names.is_empty() { "nothing".into() } else { names.join(", ") };
    html! { <>{ table }<p>{ "Selected: " }{ changing(&summary) }</p></> }
}

#[component]
pub fn Page() -> Html {
    html! {
        <div class="grids">
            <section>
                <h2>{ "Cells that span" }</h2>
                <p>{ "Move with the arrows, Page Up and Page Down, or type a name. Home and End stay in the row \
                    unless Ctrl is held. Enter opens." }</p>
                <Programme />
            </section>
            <section>
                <h2>{ "Wrapping and selection" }</h2>
                <p>{ "A row goes on in the next, and a column goes round. Taken seats are skipped. Space toggles, \
                    and Shift extends a range." }</p>
                <Seats />
            </section>
        </div>
    }
}
