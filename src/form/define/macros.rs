/// Describes a form whose result is your own struct. A mistake in it fails to compile.
///
/// ```
/// use yew_form_stepper::prelude::*;
///
/// struct Signup { name: String, team_size: Option<u16>, company: Option<String> }
///
/// let form = form!(Signup {
///     Step::new("About you") => {
///         name: Input::text("Name").validate(required("Enter your name")),
///         team_size: Input::number("Team size").validate(min(1, "Enter 1 or more")),
///     },
///     Step::new("Company").when(move |answers| answers.get(team_size) > Some(1)) => {
///         company: Input::text("Company").validate(required("Enter your company")),
///     },
/// });
/// ```
///
/// From each field on, its name is a [`FieldKey`](crate::FieldKey) that later conditions and rules read it by. A name that
/// would hide a validator, such as `email`, is not bound; to read that field, write `email as address: ..`.
///
/// Between the braces stand steps of three shapes:
///
/// | shape | is |
/// |---|---|
/// | `step => { key: input, .. }` | a [`Step`](crate::Step) and its fields |
/// | `step` | a step without fields, such as a review |
/// | `key: step_of` | a [`StepOf`](crate::StepOf), whose fields make the struct's field `key` |
///
/// The manual explains [the grammar](crate::manual::forms#the-grammar-of-form) and
/// [the puzzling compile errors](crate::manual::compile_errors).
#[macro_export]
macro_rules! form {
    // A form of the first shape alone needs no recursion, and so may have any number of steps.
    ($($name:ident)::+ $($(::)? <$($generic:ty),+>)? { $($step:expr => $fields:tt),* $(,)? }) => {
        $crate::__steps!(form [$($name)::+ $(::<$($generic),+>)?] [$([] $step => $fields,)*])
    };
    ($($name:ident)::+ $($(::)? <$($generic:ty),+>)? { $($steps:tt)* }) => {
        $crate::__steps!(form [$($name)::+ $(::<$($generic),+>)?] [] $($steps)*)
    };
}

/// Describes the fields of a [group](crate::Input::group) or of each [row](crate::Input::repeat), which make one struct.
///
/// ```
/// use yew_form_stepper::prelude::*;
///
/// #[derive(Clone)]
/// struct Guest { name: String, age: Option<u8> }
///
/// let guests = Input::repeat("Guests", "Guest", fields!(Guest {
///     name: Input::text("Name").validate(required("Enter a name")),
///     age: Input::number("Age"),
/// }));
/// ```
///
/// Steps may follow the fields, as in [`form!`]. Each row then has those steps, after the step that holds the rows.
///
/// ```
/// use yew_form_stepper::prelude::*;
///
/// #[derive(Clone)]
/// struct Child { name: String, school: String }
///
/// let children = Input::repeat("Children", "Child", fields!(Child {
///     name: Input::text("Name").validate(required("Enter a name")),
///     Step::new("School").title_with(move |answers| answers.get(name)) => {
///         school: Input::text("School").validate(required("Enter a school")),
///     },
/// }));
/// ```
#[macro_export]
macro_rules! fields {
    ($($name:ident)::+ $($(::)? <$($generic:ty),+>)? { $(,)? }) => {
        ::core::compile_error!("a row needs at least one field, and so does a group")
    };
    ($($name:ident)::+ $($(::)? <$($generic:ty),+>)? { $($key:tt $(as $alias:tt)?: $input:expr),+ $(,)? }) => {
        $crate::__inline_fields!([$($name)::+ $(::<$($generic),+>)?] [$($key $(as $alias)?: $input,)+])
    };
    ($($name:ident)::+ $($(::)? <$($generic:ty),+>)? { $($content:tt)+ }) => {
        $crate::__inline_fields!([$($name)::+ $(::<$($generic),+>)?] [] $($content)+)
    };
}

/// Takes the fields that stand before any step.
#[doc(hidden)]
#[macro_export]
macro_rules! __inline_fields {
    ($name:tt [$($done:tt)*] $key:tt $(as $alias:tt)?: $input:expr $(, $($rest:tt)*)?) => {
        $crate::__inline_fields!($name [$($done)* $key $(as $alias)?: $input,] $($($rest)*)?)
    };
    ($name:tt [$($done:tt)*] $($steps:tt)*) => {
        $crate::__steps!(fields $name [[] $crate::Step::new("").id("") => { $($done)* },] $($steps)*)
    };
}

/// Brings steps of every shape into one: `[statements that come first] step => { fields },`.
#[doc(hidden)]
#[macro_export]
macro_rules! __steps {
    (form $name:tt [$([] $step:expr => { $(,)? },)*]) => {
        ::core::compile_error!("a form needs at least one field")
    };
    (form $name:tt [$first:tt $step:expr => $fields:tt,]) => {
        $crate::__assemble!(form::<$crate::kind::SingleStep>; $name; $first $step => $fields,)
    };
    (form $name:tt [$($steps:tt)+]) => {
        $crate::__assemble!(form::<$crate::kind::MultiStep>; $name; $($steps)+)
    };
    (fields $name:tt [$($steps:tt)+]) => {
        $crate::__assemble!(fields; $name; $($steps)+)
    };
    ($finish:ident $name:tt [$($done:tt)*] $key:tt $(as $alias:tt)?: $step_of:expr $(, $($rest:tt)*)?) => {
        $crate::__steps!(
            $finish $name [
                $($done)*
                [let (step, input) = $crate::__private::IsStepOf::split($step_of);]
                step => { $key $(as $alias)?: input },
            ]
            $($($rest)*)?
        )
    };
    ($finish:ident $name:tt [$($done:tt)*] $step:expr => $fields:tt $(, $($rest:tt)*)?) => {
        $crate::__steps!($finish $name [$($done)* [] $step => $fields,] $($($rest)*)?)
    };
    ($finish:ident $name:tt [$($done:tt)*] $step:expr $(, $($rest:tt)*)?) => {
        $crate::__steps!($finish $name [$($done)* [] $step => {},] $($($rest)*)?)
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __assemble {
    (
        $finish:ident $(::<$steps:ty>)?; $name:tt;
        $([$($first:tt)*] $step:expr => { $($key:tt $(as $alias:tt)?: $input:expr),* $(,)? },)+
    ) => {{
        let mut assembler = $crate::__private::Assembler::new();
        $(
            $($first)*
            let _step = assembler.step($step);
            $(
                let _key = assembler.field(_step, ::core::stringify!($key), $crate::__peek!($name $key), $input);
                $crate::__bind_key!(_key; $($alias)? $key $key);
            )*
        )+
        assembler.$finish$(::<$steps>)?($crate::__construct!($name $($($key)*)+))
    }};
}

/// A pattern, unlike a field access, serves a struct and a variant of an enum alike, and infers their generics.
#[doc(hidden)]
#[macro_export]
macro_rules! __peek {
    ([$($name:tt)+] $key:tt) => {
        |whole| match whole {
            $($name)+ { $key: field, .. } => ::core::option::Option::Some(field),
            #[allow(unreachable_patterns)]
            _ => ::core::option::Option::None,
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __construct {
    ([$($name:tt)+] $($key:ident)*) => {
        |_cursor| ::core::option::Option::Some($($name)+ { $($key: _cursor.take()?,)* })
    };
}

/// A name comes here as a `tt` all the way from the app's code. As an `ident` it would count as this crate's, and the
/// compiler would report a missing `move` as a dropped temporary value, with no advice.
macro_rules! define_bind_key {
    ($dollar:tt $($validator:ident)*) => {
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __bind_key {
            $(($dollar key:ident; $validator $dollar name:tt) => {};)*
            ($dollar key:ident; $dollar name:tt $dollar ($dollar rest:tt)+) => {
                #[allow(unused_variables)]
                let $dollar name = $dollar key;
            };
        }
    };
}

define_bind_key!($
    across background check confirm custom email file_types integer max max_date max_file_size max_length min min_date
    min_length pattern phone required required_when strong_password
);
