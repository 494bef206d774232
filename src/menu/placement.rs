//! Where a popup goes: on the side that it prefers, flipped or shifted to stay on screen.

use super::geometry::{Rect, Size, Span};
use super::{Align, Side};

/// Kept free along the edges of the viewport.
pub(super) const MARGIN: f64 = 8.0;
/// With less room than this a popup covers its trigger, since a slit that scrolls is of no use.
const LEAST_HEIGHT: f64 = 96.0;

/// Where a popup should be, beside its anchor, if there is room.
#[derive(Clone, Copy, Debug)]
pub(super) struct Preference {
    pub side: Side,
    pub align: Align,
    pub overlap: bool,
    pub gap: f64,
    pub rtl: bool,
}

/// Where a popup ends up.
#[derive(Debug, PartialEq)]
pub(super) struct Placement {
    pub left: f64,
    pub top: f64,
    /// Less than the popup's own height if it has to scroll.
    pub height: f64,
    pub side: Side,
}

/// The room along one axis of the viewport. A popup can grow forwards from one coordinate, or backwards from another.
struct Axis {
    forward_from: f64,
    backward_from: f64,
    extent: f64,
}

impl Axis {
    fn covering(anchor: Span, extent: f64) -> Self {
        Self { forward_from: anchor.start, backward_from: anchor.end, extent }
    }

    fn beside(anchor: Span, extent: f64, preference: Preference) -> Self {
        let apart =
            Self { forward_from: anchor.end + preference.gap, backward_from: anchor.start - preference.gap, extent };
        if preference.overlap { Self::covering(anchor, extent) } else { apart }
    }

    fn room(&self, forward: bool) -> f64 {
        (if forward { self.extent - self.forward_from } else { self.backward_from }) - MARGIN
    }

    fn flips(&self, forward: bool, size: f64) -> bool {
        self.room(forward) < size && self.room(!forward) > self.room(forward)
    }

    fn start(&self, forward: bool, size: f64) -> f64 {
        let start = if forward { self.forward_from } else { self.backward_from - size };
        // A popup may come as near to an edge as a trigger that is on screen, so that the two still line up.
        let margin = |distance: f64| if distance < 0.0 { MARGIN } else { distance.min(MARGIN) };
        let (before, after) = (margin(self.forward_from), margin(self.extent - self.backward_from));
        start.min(self.extent - after - size).max(before)
    }
}

pub(super) fn place(anchor: Rect, Size { width, height }: Size, viewport: Size, preference: Preference) -> Placement {
    let height = height.min(viewport.height - 2.0 * MARGIN).max(0.0);
    let from_start = preference.align == Align::Start;
    if matches!(preference.side, Side::Below | Side::Above) {
        let (across, down) =
            (Axis::covering(anchor.x, viewport.width), Axis::beside(anchor.y, viewport.height, preference));
        let (rightwards, below) = (from_start != preference.rtl, preference.side == Side::Below);
        let rightwards = rightwards != (across.room(rightwards) < width && across.room(!rightwards) >= width);
        let below = below != down.flips(below, height);
        let height = if down.room(below) < LEAST_HEIGHT { height } else { height.min(down.room(below)) };
        let side = if below { Side::Below } else { Side::Above };
        Placement { left: across.start(rightwards, width), top: down.start(below, height), height, side }
    } else {
        let (across, down) =
            (Axis::beside(anchor.x, viewport.width, preference), Axis::covering(anchor.y, viewport.height));
        let rightwards = (preference.side == Side::After) != preference.rtl;
        let rightwards = rightwards != across.flips(rightwards, width);
        let side = if rightwards == preference.rtl { Side::Before } else { Side::After };
        Placement { left: across.start(rightwards, width), top: down.start(from_start, height), height, side }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SCREEN: Size = Size { width: 800.0, height: 600.0 };
    const BELOW: Preference =
        Preference { side: Side::Below, align: Align::Start, overlap: false, gap: 2.0, rtl: false };

    fn corner(left: f64, top: f64, preference: Preference) -> (f64, f64, Side) {
        let placement =
            place(Rect::new(left, top, 80.0, 30.0), Size { width: 200.0, height: 100.0 }, SCREEN, preference);
        (placement.left, placement.top, placement.side)
    }

    #[test]
    fn a_popup_flips_only_when_it_does_not_fit() {
        assert_eq!(corner(300.0, 460.0, BELOW), (300.0, 492.0, Side::Below));
        assert_eq!(corner(300.0, 461.0, BELOW), (300.0, 359.0, Side::Above));
        assert_eq!(corner(700.0, 100.0, BELOW), (580.0, 132.0, Side::Below));
        assert_eq!(corner(700.0, 100.0, Preference { side: Side::After, ..BELOW }), (498.0, 100.0, Side::Before));
        assert_eq!(
            corner(10.0, 100.0, Preference { side: Side::After, rtl: true, ..BELOW }),
            (92.0, 100.0, Side::Before)
        );
    }

    #[test]
    fn a_popup_lines_up_with_a_trigger_at_the_very_edge() {
        assert_eq!(corner(0.0, 0.0, BELOW), (0.0, 32.0, Side::Below));
        assert_eq!(corner(720.0, 0.0, Preference { rtl: true, ..BELOW }), (600.0, 32.0, Side::Below));
    }

    #[test]
    fn a_tall_popup_takes_the_larger_side_and_scrolls() {
        let placement =
            place(Rect::new(100.0, 400.0, 80.0, 30.0), Size { width: 200.0, height: 2000.0 }, SCREEN, BELOW);
        assert_eq!(placement, Placement { left: 100.0, top: 8.0, height: 390.0, side: Side::Above });
    }

    #[test]
    fn a_popup_is_always_on_screen() {
        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..5000 {
            let preference = Preference {
                side: [Side::Below, Side::Above, Side::Before, Side::After][random.usize(..4)],
                align: if random.bool() { Align::Start } else { Align::End },
                overlap: random.bool(),
                gap: random.u8(..20).into(),
                rtl: random.bool(),
            };
            let mut pixels = |range: std::ops::Range<i32>| f64::from(random.i32(range));
            let anchor = Rect::new(pixels(-300..1100), pixels(-300..900), pixels(0..900), pixels(0..700));
            let size = Size { width: pixels(1..785), height: pixels(1..1500) };
            let placement = place(anchor, size, SCREEN, preference);
            let within = |start: f64, size: f64, extent: f64| start >= 0.0 && start + size <= extent;
            assert!(
                within(placement.left, size.width, SCREEN.width),
                "{anchor:?} {size:?} {preference:?} {placement:?}"
            );
            assert!(
                within(placement.top, placement.height, SCREEN.height),
                "{anchor:?} {size:?} {preference:?} {placement:?}"
            );
            assert!(
                placement.height >= size.height.min(LEAST_HEIGHT),
                "{anchor:?} {size:?} {preference:?} {placement:?}"
            );
        }
    }
}
