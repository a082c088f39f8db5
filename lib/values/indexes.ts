/** The numbers from 0 to just below `length` that pass the test. Growing a list of a million leaves much garbage. */
export function indexesWhere(length: number, test: (index: number) => unknown): number[] {
  const indexes = new Array<number>(length);
  let count = 0;
  for (let index = 0; index < length; index++) if (test(index)) indexes[count++] = index;
  indexes.length = count;
  return indexes;
}
