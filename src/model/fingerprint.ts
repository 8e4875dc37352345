/** The part of a fingerprint that ignores the path, and so still matches once the file is renamed or the code moved. */
export function likenessOf(fingerprint: string): string {
  return fingerprint.split('-', 1)[0] ?? fingerprint;
}
