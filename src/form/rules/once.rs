//! Lists the validators that may be used only once on an input, so that the compiler can tell any two apart.

use super::pipeline::DiffersFrom;

macro_rules! all_differ {
    () => {};
    ([$($first_item:ident)?] $first:ty $(, [$($item:ident)?] $rest:ty)*) => {
        all_differ!(@pairs [$($first_item)?] $first; $([$($item)?] $rest),*);
        all_differ!($([$($item)?] $rest),*);
    };
    (@pairs $first_item:tt $first:ty; $($item:tt $rest:ty),*) => {
        $(all_differ!(@pair $first_item $first, $item $rest);)*
    };
    (@pair [$($first_item:ident)?] $first:ty, [$($item:ident)?] $second:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($first_item,)? $($item)?> DiffersFrom<$first> for $second {}
        #[diagnostic::do_not_recommend]
        impl<$($first_item,)? $($item)?> DiffersFrom<$second> for $first {}
    };
}

all_differ!(
    [] super::Required, [] super::Check, [] super::Confirm, [] super::MinLength, [] super::MaxLength,
    [] super::Pattern, [] super::StrongPassword, [] super::Email, [] super::Phone, [A] super::Min<A>,
    [B] super::Max<B>, [] super::Integer, [] super::MinDate, [] super::MaxDate, [] super::FileTypes,
    [] super::MaxFileSize, [C] super::Background<C>, [] super::RequiredWhen, [D] super::MinChoices<D>,
    [E] super::MaxChoices<E>, [] super::MinTime, [] super::MaxTime, [] super::MinDateTime, [] super::MaxDateTime,
    [] super::MinFiles, [] super::MaxFiles
);
