import { jsonEscape } from './escape.ts';

/** JSON that is safe to print in a job's log or a terminal: the same value, with no runner command or raw control. */
export function renderJson(value: unknown): string {
  const json = JSON.stringify(value).replace(
    /#(?=#\[)|[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,
    jsonEscape,
  );
  return `${json}\n`;
}
