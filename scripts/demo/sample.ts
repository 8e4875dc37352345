import { workspace } from '../../test/support/project.ts';

const API = `//! The shop's request handlers.
#![deny(clippy::unwrap_used, reason = "a handler must not panic")]

pub fn greeting(name: &str) -> String {
    format!("Hello, {name}")
}
`;

const STORE = `//! Prices and stock.

pub fn in_stock(items: &[u32]) -> bool {
    items.len() > 0
}

pub fn total(prices: &[u32]) -> u32 {
    prices.iter().sum()
}
`;

/** A workspace whose default branch already has one warning, in `in_stock`. */
export const BASE = {
  ...workspace({ api: { lib: API, uses: ['store'] }, store: { lib: STORE } }),
  '.github/lintgate.yml': 'dashboard: true\n',
};

export const TITLE = 'Look up prices';

/** It adds a denied lint, a warning with a fix, and code that a later compiler will reject. */
export const CHANGE = {
  'api/src/lib.rs': `${API}
pub fn price(prices: &[u32], item: usize) -> u32 {
    *prices.get(item).unwrap()
}
`,
  'store/src/lib.rs': `${STORE}
pub fn with_tax(price: u32) -> u32 {
    let mut tax = price / 5;
    price + tax
}

pub enum Ledger {}

extern "C" {
    pub static LEDGER: Ledger;
}
`,
};
