import { SaxesParser } from 'saxes';

/** Every element with no children, as `[name, text]` in file order. The writer is xmlbuilder2, so this is a second opinion. */
export function leavesOf(bytes, encoding = 'utf8') {
  const parser = new SaxesParser();
  const leaves = [];
  let text;
  parser.on('opentag', () => (text = ''));
  parser.on('text', (more) => text !== undefined && (text += more));
  parser.on('closetag', ({ name }) => {
    if (text !== undefined) leaves.push([name, text]);
    text = undefined;
  });
  parser.write(Buffer.from(bytes).toString(encoding)).close();
  return leaves;
}

export const textsOf = (leaves, name) => leaves.filter(([leaf]) => leaf === name).map(([, text]) => text);
