mod controls;
mod highlight;
mod pages;
mod preset;
mod query;
mod result;
mod shell;
mod source;
mod text;

fn main() {
    yew::Renderer::<shell::Shell>::new().render();
}
