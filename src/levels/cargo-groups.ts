// Cargo has no command that lists its own lints, so their groups are written down here, from cargo's source of August 2026.

const MEMBERS = {
  correctness: ['text_direction_codepoint_in_comment', 'text_direction_codepoint_in_literal'],
  suspicious: [
    'blanket_hint_mostly_unused',
    'missing_lints_inheritance',
    'unknown_lints',
    'unused_workspace_dependencies',
    'unused_workspace_package_fields',
  ],
  style: ['manual_readme', 'non_kebab_case_bins', 'redundant_homepage', 'redundant_readme', 'unused_dependencies'],
  restriction: [
    'non_kebab_case_features',
    'non_kebab_case_packages',
    'non_snake_case_features',
    'non_snake_case_packages',
  ],
};

export const CARGO_GROUPS: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({ ...MEMBERS, default: [...MEMBERS.correctness, ...MEMBERS.suspicious, ...MEMBERS.style] }).map(
    ([group, lints]) => [`cargo::${group}`, new Set(lints.map((lint) => `cargo::${lint}`))],
  ),
);
