pub fn kept() {}
pub fn widened(a: u8, _b: u8) -> u8 { a }
pub enum Shape { Round, Square }
pub struct Point { pub x: u8 }
pub struct Token;
pub trait Draw { fn draw(&self); fn fill(&self); }
