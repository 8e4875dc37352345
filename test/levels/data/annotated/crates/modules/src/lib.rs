#[deny(unused_variables)] // <on-mod>
pub mod plain;

macro_rules! items {
    ($($item:item)*) => { $($item)* };
}

items! {
    #[deny(unused_variables)] // <mod-in-macro>
    pub mod in_macro;
}

#[deny(unused_variables)] // <by-path>
#[path = "elsewhere/renamed.rs"]
pub mod by_path;

#[deny(unused_variables)] // <includer>
pub mod includer {
    include!("elsewhere/included.rs");
}

#[path = "elsewhere/shared.rs"]
pub mod shared;

#[deny(non_ascii_idents)] //~ warn: unused_attributes
pub fn crate_level_lints_ignore_items(_ä: u8) {}
