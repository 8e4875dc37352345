import { UserError } from '../model/errors.ts';

/** Today in UTC, as `YYYY-MM-DD`. `LINTGATE_NOW` stands in for the clock, to see what a later date will bring. */
export function today(): string {
  const given = process.env.LINTGATE_NOW;
  const now = given ? new Date(given) : new Date();
  if (Number.isNaN(now.getTime())) throw new UserError(`LINTGATE_NOW is \`${given}\`, which is not a date`);
  return now.toISOString().slice(0, 10);
}
