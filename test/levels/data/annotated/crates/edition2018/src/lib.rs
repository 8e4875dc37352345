#[allow(clippy::missing_safety_doc)]
pub unsafe fn f() -> u8 {
    std::mem::zeroed()
}
