//! Ready classes for Bootstrap and Tailwind.

mod bootstrap;
mod tailwind;

use super::controls;
use super::parts::Table;
use super::{ClassMap, MultiStepClassNames, SingleStepClassNames, StepperClassNames};

/// A later table's classes for a part replace an earlier one's.
fn gather(tables: &[&[Table]]) -> ClassMap {
    tables
        .iter()
        .copied()
        .flatten()
        .copied()
        .flatten()
        .fold(ClassMap::default(), |map, &(part, classes)| map.with(part, classes.into()))
}

macro_rules! presets {
    ($($name:ident: $($table:ident),+ $(and $controls:ident)?;)*) => {$(
        impl $name {
            /// Classes for Bootstrap 5.3, in place of a theme. Set a part afterwards to replace its classes.
            pub fn bootstrap() -> Self {
                Self(gather(&[&[$(bootstrap::$table),+] $(, $controls::BOOTSTRAP)?]))
            }

            /// Classes for Tailwind 4, in place of a theme. Copy `themes/tailwind.txt` to where Tailwind looks for
            /// class names. Set a part afterwards to replace its classes.
            pub fn tailwind() -> Self {
                Self(gather(&[&[$(tailwind::$table),+] $(, $controls::TAILWIND)?]))
            }
        }
    )*};
}

presets! {
    StepperClassNames: COMMON, STEPPER;
    SingleStepClassNames: COMMON, FORM and controls;
    MultiStepClassNames: COMMON, STEPPER, FORM, REVIEW and controls;
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::class_names::Part;

    #[test]
    fn the_list_for_tailwind_holds_the_presets_classes_and_no_other() {
        let common = [tailwind::COMMON, tailwind::STEPPER, tailwind::FORM, tailwind::REVIEW];
        let parts = [common.concat(), controls::TAILWIND.concat()].concat();
        let used: BTreeSet<_> = parts.iter().flat_map(|(_, classes)| classes.split_whitespace()).collect();
        if std::env::var_os("YFS_WRITE_TAILWIND_LIST").is_some() {
            let list: String = used.iter().flat_map(|class| [class, "\n"]).collect();
            return std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/themes/tailwind.txt"), list).unwrap();
        }
        let listed: BTreeSet<_> = include_str!("../../../themes/tailwind.txt").split_whitespace().collect();
        let differing: Vec<_> = used.symmetric_difference(&listed).collect();
        assert!(differing.is_empty(), "run scripts/presets --list, since themes/tailwind.txt differs in {differing:?}");
    }

    #[test]
    fn only_the_forward_button_is_primary_and_a_part_can_be_replaced() {
        assert_eq!(SingleStepClassNames::bootstrap().0.own(Part::Button), Some("btn btn-primary px-4 py-2"));
        let several = MultiStepClassNames::bootstrap().title("display-6").0;
        assert_eq!(
            [Part::Button, Part::ButtonNext, Part::Title].map(|part| several.own(part)),
            ["btn px-4 py-2", "btn-primary", "display-6"].map(Some)
        );
    }

    #[test]
    fn the_manual_lists_every_part_and_token() {
        let manual = include_str!("../../../docs/styling.md");
        // A part is declared as `method: Part = "class",`.
        let parts = include_str!("../parts.rs").lines().filter_map(|line| {
            let (method, rest) = line.trim().split_once(": ")?;
            Some([method, rest.split_once(" = \"")?.1.strip_suffix("\",")?])
        });
        let sheets = [include_str!("../../../themes/default.css"), include_str!("../../../themes/base.css")];
        let roots = sheets.iter().filter_map(|css| Some(css.split_once(":root {")?.1.split_once('}')?.0));
        let tokens = roots.flat_map(str::lines).filter_map(|line| Some(line.trim().split_once(':')?.0));
        let names: Vec<_> = parts.flatten().chain(tokens).filter(|name| !name.is_empty()).collect();
        assert!(["review_value", "yfs-status", "--yfs-accent", "--yfs-stroke"].iter().all(|name| names.contains(name)));
        let missing: Vec<_> = names.iter().filter(|name| !manual.contains(&format!("`{name}`"))).collect();
        assert!(missing.is_empty(), "docs/styling.md lacks {missing:?}");
    }
}
