/** Equal to the version in package.json; a test holds that. */
export const VERSION = '1.0.0';

/** The bundler puts a hash of the bundle here, so that the store never serves what other code recorded. */
export const BUNDLE_HASH = 'hash-of-the-bundle';
