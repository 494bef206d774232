mod controls;
mod pages;
mod preset;
mod query;
mod result;
mod shell;
mod text;

fn main() {
    yew::Renderer::<shell::Shell>::new().render();
}
