import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** "I" is also the word "in", which is capitalised only at the start of a sentence, where a verb tells them apart. */
const plural =
  /(?<!\p{L})[Jj]er(es)?(?!\p{L})|[\p{Ll},] I(?![\p{L}\d/-])|(?:^|[.?!:] )I (?:har|er|skal|kan|må|vil|bør|får|ved|selv|registrerer|indberetter)\b/u;

/** The first argument of each `t(da, en)` and `say(da, en)`. */
function danishTexts(path) {
  const texts = [];
  const visit = (node) => {
    const isWording = ts.isCallExpression(node) && /^(t|say)$/.test(node.expression.getText()) && node.arguments[1];
    // A released sheet keeps its name.
    if (ts.isPropertyAssignment(node) && node.name.getText() === 'sheetName') return;
    if (isWording) texts.push(node.arguments[0].getText().slice(1, -1));
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  return texts;
}

test('the plural "you" is told from the word "in"', () => {
  const addressed = ['Hvilke tal har I?', 'I skal indberette.', 'Jeres gebyr', 'Hvem indberetter for jer?'];
  expect(addressed.filter((text) => !plural.test(text))).toEqual([]);
  expect(['I alt', 'Skjult. I alt 3', 'Flere køretøjer', 'Cellen har I/T'].filter((text) => plural.test(text))).toEqual(
    [],
  );
});

test('Danish texts address the user as "du"', () => {
  const texts = ['app', 'components', 'lib']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => /(?<!\.test)\.tsx?$/.test(path))
    .flatMap((path) => danishTexts(path).map((text) => ({ path, text })));
  expect(texts.length).toBeGreaterThan(1000);
  expect(texts.filter(({ text }) => plural.test(text))).toEqual([]);
});
