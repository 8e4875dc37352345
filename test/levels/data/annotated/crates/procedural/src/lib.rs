use proc_macro::TokenStream;
use std::io::Write;

#[proc_macro_attribute]
pub fn strict(_: TokenStream, item: TokenStream) -> TokenStream {
    let mut tokens: TokenStream = "#[deny(unused_variables)]".parse().unwrap();
    tokens.extend(item);
    tokens
}

/// Drops the item's first attribute.
#[proc_macro_attribute]
pub fn lenient(_: TokenStream, item: TokenStream) -> TokenStream {
    item.into_iter().skip(2).collect()
}

#[proc_macro_derive(Old)]
pub fn old(item: TokenStream) -> TokenStream {
    let span = item.into_iter().last().unwrap().span();
    let (file, line, column) = (span.file(), span.line(), span.column());
    let _ = writeln!(
        std::io::stderr(),
        r#"{{"$message_type":"diagnostic","message":"old","level":"warning","code":{{"code":"acme::old_api"}},"children":[],"rendered":"old","spans":[{{"file_name":{file:?},"line_start":{line},"line_end":{line},"column_start":{column},"column_end":{column},"is_primary":true}}]}}"#
    );
    TokenStream::new()
}
