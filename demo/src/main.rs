mod controls;
mod pages;
mod query;
mod result;
mod shell;

fn main() {
    yew::Renderer::<shell::Shell>::new().render();
}
