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
#[macro_export]
macro_rules! form {
    ($($name:ident)::+ { $($step:expr => { $(,)? }),* $(,)? }) => {
        ::core::compile_error!("a form needs at least one field")
    };
    ($($name:ident)::+ { $step:expr => $fields:tt $(,)? }) => {
        $crate::__assemble!(form::<$crate::kind::SingleStep>; [$($name)::+]; $step => $fields)
    };
    ($($name:ident)::+ { $($step:expr => $fields:tt),+ $(,)? }) => {
        $crate::__assemble!(form::<$crate::kind::MultiStep>; [$($name)::+]; $($step => $fields),+)
    };
}

/// Describes one row of a [repeated group](crate::Input::repeat), as [`form!`] does a step.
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
#[macro_export]
macro_rules! fields {
    ($($name:ident)::+ { $(,)? }) => {
        ::core::compile_error!("a row needs at least one field")
    };
    ($($name:ident)::+ { $($fields:tt)+ }) => {
        $crate::__assemble!(fields; [$($name)::+]; $crate::Step::new("") => { $($fields)+ })
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __assemble {
    (
        $finish:ident $(::<$steps:ty>)?; [$($name:tt)+];
        $($step:expr => { $($key:ident $(as $alias:ident)?: $input:expr),* $(,)? }),+
    ) => {{
        let mut assembler = $crate::__private::Assembler::<$($name)+>::new();
        $(
            let _step = assembler.step($step);
            $(
                let _key = assembler.field(_step, ::core::stringify!($key), |whole| &whole.$key, $input);
                $crate::__bind_key!(_key; $($alias)? $key $key);
            )*
        )+
        assembler.$finish$(::<$steps>)?(|cursor| ::core::option::Option::Some($($name)+ { $($($key: cursor.take()?,)*)+ }))
    }};
}

macro_rules! define_bind_key {
    ($dollar:tt $($validator:ident)*) => {
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __bind_key {
            $(($dollar key:ident; $validator $dollar name:ident) => {};)*
            ($dollar key:ident; $dollar name:ident $dollar ($dollar rest:ident)+) => {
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
