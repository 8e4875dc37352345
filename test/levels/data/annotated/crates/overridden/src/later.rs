pub fn the_last_override_wins(a: Option<u8>) {
    println!("{}", a.unwrap()); //~ warn: clippy::unwrap_used from override-later
}
