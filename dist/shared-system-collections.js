import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);

// src/system/collections.ts
import { createHash } from "node:crypto";
function once(compute) {
  let known;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}
function memoize(compute) {
  const known = /* @__PURE__ */ new Map();
  return (key) => {
    let value = known.get(key);
    if (value === void 0) {
      value = compute(key);
      known.set(key, value);
    }
    return value;
  };
}
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
function hashOf(...values) {
  return createHash("sha256").update(JSON.stringify(values)).digest("hex").slice(0, 16);
}
function inBackground(work) {
  void Promise.allSettled([work]);
  return work;
}

export {
  once,
  memoize,
  groupBy,
  hashOf,
  inBackground
};
