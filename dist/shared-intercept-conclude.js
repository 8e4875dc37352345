import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  stateOf,
  unseal
} from "./shared-intercept-session.js";
import {
  checkInDetail,
  copyOfIndex,
  counts,
  failsTheCheck,
  inCopy,
  inReportOrder,
  openRepository,
  verdictOf
} from "./shared-check.js";
import {
  groupBy,
  hashOf
} from "./shared-system-text.js";

// src/intercept/conclude.ts
var NOTHING_INTERCEPTED = "lintgate intercepted no call of `cargo clippy`, `cargo doc` or `cargo fmt --check`, so any lint command ran as it would without lintgate";
async function conclude(records, options, secret) {
  const made = distinctCalls(records, secret);
  const state = await stateOf(await openRepository(options.directory));
  const isAsLinted = state === "" || made.some((each) => each.state === state);
  const where = isAsLinted ? options : await inCopy(options, await copyOfIndex(options.directory));
  const checkWith = (some) => checkInDetail({ ...where, calls: some.map(({ call }) => call), replay: true });
  const first = await checkWith(made);
  const lost = made.flatMap((each) => {
    const why = isStopped(each.report) ? void 0 : whyStopped(each.call, first.checked?.outcomes ?? []);
    return why === void 0 ? [] : { ...each, why };
  });
  const { report: whole } = lost.length > 0 ? await checkWith(made.filter(({ call }) => !lost.some((each) => each.call === call))) : first;
  const said = new Map(made.flatMap(({ report: report2 }) => report2.findings).map((each) => [identityOf(each), each]));
  const counted = new Map(
    made.flatMap(({ report: report2 }) => report2.findings.filter(counts)).map((each) => [identityOf(each), each])
  );
  const known = new Set(whole.findings.map(identityOf));
  const findings = inReportOrder([
    ...whole.findings.map((each) => counts(each) ? each : counted.get(identityOf(each)) ?? each),
    ...[...new Map([...said, ...counted])].flatMap(([key, each]) => known.has(key) ? [] : each)
  ]);
  const notices = [
    ...records.flatMap((each) => "whyNot" in each ? `\`${each.name}\` ran without lintgate: ${each.whyNot}` : []),
    ...lost.map(
      ({ call, why }) => `\`${call.name}\` could not be repeated at the end, so it got no extra builds: ${why}`
    )
  ];
  const report = {
    ...whole,
    findings,
    verdict: verdictOf({ ...whole, findings }),
    calls: made.map(({ call: { name, command }, report: report2 }) => ({ name, command, failed: report2.verdict !== "pass" })),
    parts: [...whole.parts, ...lost.map(({ call }) => ({ id: `call:${call.name}`, state: "changed-files" }))],
    notices: [...whole.notices, ...[...new Set(notices)].map((message) => ({ message }))]
  };
  const isNews = (each) => {
    const earlier = counted.get(identityOf(each));
    return !earlier || failsTheCheck(each) && !failsTheCheck(earlier);
  };
  const problems = report.problems.filter(
    (problem) => !made.some((each) => each.report.problems.some((old) => problem.endsWith(old)))
  );
  const news = { ...report, findings: findings.filter(isNews), problems };
  return { report, news: { ...news, verdict: verdictOf(news) }, calls: made.map(({ call }) => call) };
}
function variablesOfCalls(records, secret) {
  return records.flatMap((each) => "call" in each ? JSON.parse(unseal(each.env, secret)) : []);
}
function distinctCalls(records, secret) {
  const linted = records.filter((each) => "call" in each);
  const unset = Object.fromEntries(Object.keys(process.env).map((name) => [name, void 0]));
  const variables = variablesOfCalls(linted, secret);
  const all = linted.map((each, index) => ({
    ...each,
    call: { ...each.call, env: { ...unset, ...variables[index] } }
  }));
  const kinds = groupBy(
    all,
    ({ call, report }) => hashOf(call.name, report.toolchain, report.findings.map(identityOf))
  );
  const byName = groupBy(
    [...kinds.values()].map(([first]) => first),
    ({ call }) => call.name
  );
  return [...byName.values()].flatMap(
    (some) => some.map(
      (each, index) => index === 0 ? each : { ...each, call: { ...each.call, name: `${each.call.name} # ${index + 1}` } }
    )
  );
}
function isStopped({ problems, findings }) {
  return problems.length > 0 || findings.some(({ level }) => level === "error");
}
function whyStopped({ name }, outcomes) {
  const own = outcomes.find(({ run, problems }) => run === name || problems[0]?.includes(`\`${name}\``));
  return own?.problems[0] ?? own?.judged.find(({ leveled }) => leveled.level === "error")?.leveled.diagnostic.message;
}
function identityOf({ lint, path, line, column, message }) {
  return JSON.stringify([lint, path, line, column, message]);
}

export {
  NOTHING_INTERCEPTED,
  conclude,
  variablesOfCalls
};
