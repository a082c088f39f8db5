/** Keeps the unanswered calls of a Comlink remote in `calls`, also those of any remote that it returns. */
export function trackCalls<T>(remote: T, calls: Set<Promise<unknown>>): T {
  // A remote, and each path into it, is a proxy of a function.
  if (typeof remote !== 'function') return remote;
  return new Proxy(remote, {
    get: (target, name): unknown =>
      name === 'then' ? Reflect.get(target, name) : trackCalls(Reflect.get(target, name), calls),
    apply(target, _, given) {
      const call = Promise.resolve<unknown>(Reflect.apply(target, undefined, given));
      calls.add(call);
      return call.finally(() => calls.delete(call)).then((result) => trackCalls(result, calls));
    },
  });
}
