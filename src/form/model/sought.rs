/// What a field asks a person for, as far as it changes what they are told when it is left empty.
#[derive(Clone, Copy)]
pub enum Sought {
    Anything,
    Email,
    Phone,
    Number,
    Tick,
    Date,
    Time,
    DateTime,
    Choice,
    Choices,
    File,
    Rows,
}
