pub fn kept() {}
pub fn removed() {}
#[deprecated]
pub fn warned() {}
pub fn widened(a: u8) -> u8 { a }
pub enum Shape { Round, Flat }
pub struct Point { pub x: u8, pub y: u8 }
impl Point { pub fn norm(&self) {} }
#[derive(Clone)]
pub struct Token;
pub trait Draw { fn draw(&self); }
pub mod inner { pub struct Deep; }
