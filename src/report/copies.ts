import type { Report } from '../model/report.ts';
import { compareText } from '../system/text.ts';

/** A report with a name that no other in the merge has. */
export interface NamedReport {
  name: string;
  report: Report;
}

export interface Copy<Item> {
  job: NamedReport;
  item: Item;
}

export function jobsOf(reports: readonly Report[]): NamedReport[] {
  const seen = new Map<string, number>();
  return reports
    .toSorted((a, b) => compareText(a.name, b.name))
    .map((report) => {
      const number = (seen.get(report.name) ?? 0) + 1;
      seen.set(report.name, number);
      return { name: number === 1 ? report.name : `${report.name} (${number})`, report };
    });
}

/** Groups equal items across jobs. Two equal items of one job stay apart, in two groups. */
export function groupCopies<Item>(
  jobs: NamedReport[],
  itemsOf: (report: Report) => readonly Item[],
  keyOf: (item: Item) => unknown,
): Copy<Item>[][] {
  const groups = new Map<string, Copy<Item>[]>();
  for (const job of jobs) {
    const seen = new Map<string, number>();
    for (const item of itemsOf(job.report)) {
      const key = JSON.stringify(keyOf(item));
      const number = seen.get(key) ?? 0;
      seen.set(key, number + 1);
      const slot = `${number} ${key}`;
      if (!groups.get(slot)?.push({ job, item })) groups.set(slot, [{ job, item }]);
    }
  }
  return [...groups.values()];
}

export function firstOf<Item>(copies: Copy<Item>[]): Copy<Item> {
  return copies[0] as Copy<Item>;
}
