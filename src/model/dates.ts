/** Both dates are `YYYY-MM-DD`, which also compare as strings. */
export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}
