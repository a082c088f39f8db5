/** Works something out once per input, however many rules and writers ask for it. */
export function memoize<Input extends object, T>(derive: (input: Input) => T): (input: Input) => T {
  const results = new WeakMap<Input, T>();
  return (input) => {
    if (!results.has(input)) results.set(input, derive(input));
    return results.get(input) as T;
  };
}
