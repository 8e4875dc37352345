/** For work that starts before its result is needed. If it fails meanwhile, that is heard by whoever awaits it. */
export function inBackground<Value>(work: Promise<Value>): Promise<Value> {
  void Promise.allSettled([work]);
  return work;
}
