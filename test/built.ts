import { join } from 'node:path';

// Reads what a build gives, with none of Klarfil's own code.

export const textOf = ({ bytes }) => Buffer.from(bytes).toString();

/** The lines of a CSV that has a byte order mark and no semicolon within a cell, each as its cells. */
export const linesOf = (file) =>
  textOf(file)
    .slice(1)
    .trimEnd()
    .split('\r\n')
    .map((line) => line.split(';'));

/** The lines after the header, each as its cells by column name. */
export function recordsOf(file) {
  const [header, ...lines] = linesOf(file);
  return lines.map((cells) => Object.fromEntries(cells.map((cell, at) => [header[at], cell])));
}

export const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error');

/** The errors and warnings. */
export const problemsOf = ({ findings }) => findings.filter(({ severity }) => severity !== 'note');

/** The flags that give the files of a `buildFolder` to a later build. */
export const previousFlags = ({ folder, files }) =>
  files.flatMap(({ name }) => ['--previous', join(folder, 'out', name)]);
