/** Our own lints and their default levels. `deny-warnings` never promotes them. docs/reference/lints.md explains them. */
export const BUILTIN_LINTS = {
  'lintgate::breaking_change_unannounced': 'warn',
  'lintgate::build_script': 'warn',
  'lintgate::expired_expectation': 'warn',
  'lintgate::future_incompatible_dependency': 'warn',
  'lintgate::malformed_directive': 'deny',
  'lintgate::not_compared': 'warn',
  'lintgate::not_compiled': 'allow',
  'lintgate::policy_loosened': 'warn',
  'lintgate::prefer_expect': 'allow',
  'lintgate::premature_hard_error': 'warn',
  'lintgate::suppression_without_reason': 'warn',
  'lintgate::unused_allow': 'allow',
} as const;

export type BuiltinLint = keyof typeof BUILTIN_LINTS;

/** What each reports. */
export const BUILTIN_MEANINGS: Readonly<Record<BuiltinLint, string>> = {
  'lintgate::breaking_change_unannounced': 'an early hard error with no `[breaking-change]` tag',
  'lintgate::build_script': "a warning that a member's build script prints",
  'lintgate::expired_expectation': 'an expectation whose date has passed',
  'lintgate::future_incompatible_dependency': 'a new dependency that a later compiler will reject',
  'lintgate::malformed_directive': 'a directive that cannot do what it says',
  'lintgate::not_compared': 'a finding that could not be compared with the base',
  'lintgate::not_compiled': 'changed code that no build compiled',
  'lintgate::policy_loosened': "a change that loosens lintgate's configuration",
  'lintgate::prefer_expect': 'an added `allow` that could be an `expect`',
  'lintgate::premature_hard_error': 'a lint made a hard error without a cycle of warning',
  'lintgate::suppression_without_reason': 'an added `allow` or `expect` that does not say why',
  'lintgate::unused_allow': 'an `allow` that hides nothing',
};

/** The id of the part that our own lints are found in. */
export const BUILTIN_PART = 'lintgate';
