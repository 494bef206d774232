//! Tells a pointer that is heading for an open submenu from one that is heading for another item.

use super::geometry::{Point, Rect};

/// How far a hand may stray from the straight line, in CSS pixels.
const SLACK: f64 = 5.0;

/// Where the pointer is heading, as seen from an open submenu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Course {
    /// On the way, and nearer than ever.
    Closer,
    /// On the way, but no nearer. This earns no more time, so a trembling hand still counts as resting.
    Lingering,
    Elsewhere,
}

/// The way to a submenu is the triangle between its near edge and the point where the pointer left its item.
#[derive(Clone, Copy)]
pub(super) struct SubmenuApproach {
    origin: Point,
    /// The least distance from the submenu so far.
    nearest: f64,
}

impl SubmenuApproach {
    pub fn starting_at(origin: Point) -> Self {
        Self { origin, nearest: f64::INFINITY }
    }

    pub fn track(&mut self, Point { x, y }: Point, submenu: Rect) -> Course {
        let Point { x: from_x, y: from_y } = self.origin;
        let (edge, sign) = if from_x < submenu.x.start { (submenu.x.start, 1.0) } else { (submenu.x.end, -1.0) };
        let (whole, remaining) = ((edge - from_x) * sign + SLACK, (edge - x) * sign);
        let travelled = 1.0 - remaining / whole;
        let towards = |corner: f64| from_y + (corner - from_y) * travelled;
        let between_corners = (towards(submenu.y.start - SLACK)..=towards(submenu.y.end + SLACK)).contains(&y);
        if !between_corners || !(0.0..=whole).contains(&remaining) {
            Course::Elsewhere
        } else if remaining < self.nearest {
            self.nearest = remaining;
            Course::Closer
        } else {
            Course::Lingering
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Course::*;
    use super::*;

    fn courses<const N: usize>(submenu_left: f64, points: [[f64; 2]; N]) -> [Course; N] {
        let mut aim = SubmenuApproach::starting_at(Point { x: 300.0, y: 110.0 });
        points.map(|[x, y]| aim.track(Point { x, y }, Rect::new(submenu_left, 100.0, 100.0, 200.0)))
    }

    #[test]
    fn a_diagonal_leads_to_a_submenu_on_either_side() {
        assert_eq!(courses(400.0, [[330.0, 140.0], [380.0, 230.0]]), [Closer, Closer]);
        assert_eq!(courses(100.0, [[270.0, 140.0], [220.0, 230.0]]), [Closer, Closer]);
    }

    #[test]
    fn straight_down_backwards_or_past_a_corner_leads_elsewhere() {
        assert_eq!(courses(400.0, [[300.0, 140.0], [270.0, 110.0], [380.0, 80.0], [350.0, 290.0]]), [Elsewhere; 4]);
    }

    #[test]
    fn trembling_is_no_progress() {
        assert_eq!(courses(400.0, [[350.0, 140.0], [349.0, 141.0], [350.0, 140.0]]), [Closer, Lingering, Lingering]);
    }

    #[test]
    fn a_submenu_that_covers_its_item_has_no_way_to_it() {
        assert_eq!(courses(250.0, [[300.0, 140.0], [320.0, 140.0]]), [Elsewhere; 2]);
    }
}
