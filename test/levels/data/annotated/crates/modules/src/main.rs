#[deny(unused_variables)] // <second-crate>
#[path = "elsewhere/shared.rs"]
mod shared;

fn main() {
    shared::f(1, 2);
}
