pub fn port(text: &str) -> u16 {
    text.parse().unwrap()
}

pub fn double(number: u16) -> u16 {
    return number * 2;
}
