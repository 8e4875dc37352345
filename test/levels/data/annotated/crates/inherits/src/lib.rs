pub fn f(a: Option<u8>, b: Option<u8>) -> u8 {
    let c = a.unwrap(); //~ deny: clippy::unwrap_used from Cargo.toml:7 because "Handlers must not panic."
    c + b.unwrap() //~ deny: clippy::unwrap_used from Cargo.toml:7 because "Handlers must not panic."
}

pub fn g() -> u8 {
    unsafe { std::mem::zeroed() } //~ forbid: unsafe_code from workspace-unsafe because "audited crates only"
}
