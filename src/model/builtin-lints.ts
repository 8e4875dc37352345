/** Our own lints and their default levels. `deny-warnings` never promotes them. Each has a page in docs/lints/. */
export const BUILTIN_LINTS = {
  'lintgate::breaking_change_unannounced': 'warn',
  'lintgate::build_script': 'warn',
  'lintgate::expired_expectation': 'warn',
  'lintgate::future_incompatible_dependency': 'warn',
  'lintgate::malformed_directive': 'deny',
  'lintgate::not_compared': 'allow',
  'lintgate::not_compiled': 'allow',
  'lintgate::policy_loosened': 'warn',
  'lintgate::prefer_expect': 'allow',
  'lintgate::premature_hard_error': 'warn',
  'lintgate::suppression_without_reason': 'warn',
  'lintgate::unused_allow': 'allow',
} as const;

export type BuiltinLint = keyof typeof BUILTIN_LINTS;

/** The id of the part that our own lints are found in. */
export const BUILTIN_PART = 'lintgate';
