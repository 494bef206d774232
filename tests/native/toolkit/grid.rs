use std::collections::HashSet;

use fastrand::Rng;
use yew_form_stepper::keys::*;

use super::{active, items, key, list, walk};

const NINE: &str = "a b c d e f g h i";

fn grid(ids: &str, layout: GridLayout) -> ListKeyManager {
    list(ids, ListOptions::new().grid(layout))
}

fn wrapping(wrap: GridWrap) -> GridLayout {
    GridLayout::columns(3).wrap_rows(wrap).wrap_columns(wrap)
}

#[test]
fn the_arrows_stop_loop_or_continue_at_the_edges() {
    let keys = "Left Up Right Right Right Down Down Down";
    assert_eq!(walk(&mut grid(NINE, wrapping(GridWrap::Stop)), keys), "a a b c c f i i");
    assert_eq!(walk(&mut grid(NINE, wrapping(GridWrap::Loop)), keys), "c i g h i c f i");
    assert_eq!(walk(&mut grid(NINE, wrapping(GridWrap::Continue)), keys), "a a b c d g b e");
    assert_eq!(walk(&mut grid(NINE, wrapping(GridWrap::Continue)), "Right Up Left Down Right"), "b g f i i");
}

#[test]
fn left_and_right_follow_the_text() {
    let mut grid = grid(NINE, GridLayout::columns(3));
    assert_eq!(grid.handle_key(&key("Left").in_direction(Direction::Rtl)), Outcome::Moved);
    assert_eq!(active(&grid), "b");
}

#[test]
fn home_and_end_stay_in_the_row_unless_control_or_meta_is_held() {
    let mut grid = grid("-a b c d e -f g h -i", GridLayout::columns(3));
    assert_eq!(walk(&mut grid, "Down Home End"), "e d e");
    for (name, held, expected) in [("End", Modifiers::CONTROL, "h"), ("Home", Modifiers::META, "b")] {
        grid.handle_key(&key(name).with(held));
        assert_eq!(active(&grid), expected);
    }
    for press in [key("Down").with(Modifiers::CONTROL), key("Home").with(Modifiers::ALT), key("PageDown")] {
        assert_eq!(grid.handle_key(&press), Outcome::Ignored);
    }
    let mut without = list(NINE, ListOptions::new().grid(GridLayout::columns(3)).home_and_end(false));
    assert_eq!(without.handle_key(&key("End").with(Modifiers::CONTROL)), Outcome::Ignored);
}

#[test]
fn a_page_counts_rows_and_ends_on_the_last_cell_that_takes_focus() {
    let mut grid = list("a b c d e f g h -i j", ListOptions::new().grid(GridLayout::columns(2)).page_step(2));
    assert_eq!(walk(&mut grid, "PageDown PageDown PageDown PageUp PageUp"), "e g g c a");
}

#[test]
fn skipped_cells_are_passed_in_a_straight_line() {
    let ids = "a -b c -d e -f g h -i";
    assert_eq!(walk(&mut grid(ids, GridLayout::columns(3)), "Right Down Left Down"), "c c a g");
    assert_eq!(walk(&mut grid("a -b -c -d", wrapping(GridWrap::Loop)), "Right Down"), "a a");
}

#[test]
fn the_column_is_kept_through_short_and_empty_rows() {
    assert_eq!(walk(&mut grid("a b c d e f g", GridLayout::rows([3, 1, 0, 3])), "End Down Down Up Up"), "c d g d c");
    assert_eq!(walk(&mut grid("a b c d e", GridLayout::columns(3)), "End Down Left Up"), "c e d a");
}

#[test]
fn a_cell_that_spans_is_left_by_the_row_or_column_that_entered_it() {
    // a b c
    // d b e
    // f f f
    // g h i
    let mut grid = grid(NINE, GridLayout::rows([3, 2, 1, 3]).span("b", 2, 1).span("f", 1, 3));
    assert_eq!(walk(&mut grid, "Down Right Right Down Down Left Up Up Up Left"), "d b e f i h f b b d");
    grid.set_active(Target::Id("f"));
    assert_eq!(walk(&mut grid, "Down"), "g");
}

#[test]
fn one_set_of_options_serves_items_that_change() {
    let options = ListOptions::new().grid(GridLayout::columns(2));
    let mut grid = list("a b", options.clone());
    assert_eq!(walk(&mut grid, "Right Down"), "b b");
    grid.update(items("x a b c d"), options);
    assert_eq!(walk(&mut grid, "Down Up Right Up"), "d b c a");
}

#[test]
fn a_selection_ranges_in_reading_order_and_to_the_corners() {
    let (mut grid, mut selection) = (grid(NINE, GridLayout::columns(3)), Selection::new(SelectionOptions::multiple()));
    selection.handle_key(&mut grid, &key("Down").with(Modifiers::SHIFT));
    assert_eq!(selection.ids(), ["a", "b", "c", "d"]);
    selection.handle_key(&mut grid, &key("End").with(Modifiers::SHIFT));
    assert_eq!(selection.ids().len(), 6);
    selection.handle_key(&mut grid, &key("End").with(Modifiers::SHIFT | Modifiers::CONTROL));
    assert_eq!(selection.ids().len(), 9);
}

#[test]
fn a_layout_that_makes_no_sense_is_reported() {
    for layout in [GridLayout::columns(0), GridLayout::rows([2, 2]), GridLayout::rows([usize::MAX, 10])] {
        assert_eq!(grid(NINE, layout).warnings(), [Warning::GridMismatch]);
    }
    assert_eq!(grid(NINE, GridLayout::rows([4, 5]).span("z", 2, 2)).warnings(), [Warning::UnknownId("z".into())]);
    assert_eq!(grid("", GridLayout::rows([4, 5])).warnings(), []);
}

#[test]
fn under_any_layout_the_arrows_reach_every_cell_that_takes_focus_and_no_other() {
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let cells: Vec<_> =
            (0..rng.usize(1..12)).map(|id| Item::new(id.to_string()).disabled(rng.u8(..4) == 0)).collect();
        let mut layout = GridLayout::rows((0..rng.usize(..5)).map(|_| rng.usize(..5)));
        for _ in 0..rng.u8(..4) {
            let mut size = || rng.choice([0, 1, 2, 3, usize::MAX]).unwrap();
            let (rows, columns) = (size(), size());
            layout = layout.span(rng.usize(..12).to_string(), rows, columns);
        }
        let column_wrap = rng.choice([GridWrap::Stop, GridWrap::Loop, GridWrap::Continue]).unwrap();
        let options = ListOptions::new().grid(layout.wrap_rows(GridWrap::Continue).wrap_columns(column_wrap));
        let enabled: HashSet<_> = (0..cells.len()).filter(|index| !cells[*index].is_disabled()).collect();
        let mut grid = ListKeyManager::new(cells, options.page_step(rng.usize(..3)));
        let wandering = (0..20).map(|_| rng.choice(["Up", "Down", "Home", "End", "PageUp", "PageDown"]).unwrap());
        let mut reached = HashSet::new();
        for name in wandering.chain(["Left"; 60]).chain(["Right"; 60]) {
            grid.handle_key(&key(name));
            reached.extend(grid.active_index());
        }
        assert_eq!(reached, enabled, "seed {seed}");
    }
}
