import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect } from 'vitest';
import { code, paragraphs, table } from './markdown';

const isCode = (node) =>
  ts.isStringLiteral(node) && /^[a-z][a-z\d-]*\.(?!(?:csv|txt|xml|zip)$)[a-z\d][a-z\d-]*$/.test(node.text);

function nodesUnder(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void nodesUnder(child, found));
  return found;
}

/** The English half of a wording, with an ellipsis for each part that varies. */
function english(node) {
  const text = ts.isCallExpression(node) && node.expression.getText() === 't' ? node.arguments[1] : undefined;
  if (!text || !ts.isTemplateExpression(text)) return text?.text;
  return [text.head, ...text.templateSpans.map(({ literal }) => literal)].map((part) => part.text).join('…');
}

/** The first wording under a node: written there, or named and written in one of those files. */
function wordingUnder(root, files) {
  for (const node of nodesUnder(root)) {
    const named = ts.isIdentifier(node) && node.parent.name !== node ? files[0].constants.get(node.text) : undefined;
    const said =
      ts.isPropertyAccessExpression(node) && node.expression.getText() === 'say' ? node.name.text : undefined;
    const text = english(node) ?? named ?? files.find(({ sayings }) => sayings.has(said))?.sayings.get(said);
    if (text?.endsWith('.') && text.length > 15) return text;
  }
}

function parsed(path) {
  const nodes = nodesUnder(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  const wordings = (declarations) =>
    new Map(
      declarations.map(({ name, initializer }) => [name.getText(), nodesUnder(initializer).map(english).find(Boolean)]),
    );
  const isSaying = (node) => ts.isPropertyAssignment(node) && node.parent.parent.name?.getText() === 'say';
  const isConstant = (node) => ts.isVariableDeclaration(node) && node.initializer && node.name.getText() !== 'say';
  return { path, nodes, sayings: wordings(nodes.filter(isSaying)), constants: wordings(nodes.filter(isConstant)) };
}

/** A code is declared where it arises: as a `code`, or as an argument beside its wording. */
function declaredIn(file, all) {
  const filingOf = (path) => dirname(path).replace(/\/(?:model|rules|xml|response)$/, '');
  const near = all.filter(({ path }) => filingOf(path) === filingOf(file.path) && path.endsWith('messages.ts'));
  return file.nodes.filter(isCode).flatMap(({ text, parent }) => {
    if (!ts.isPropertyAssignment(parent))
      return parent.arguments?.length > 1 ? [[text, wordingUnder(parent, [file, ...near])]] : [];
    const whole = ts.isCallExpression(parent.parent.parent) ? parent.parent.parent.arguments.at(-1) : parent.parent;
    return parent.name.getText() === 'code' ? [[text, wordingUnder(whole, [file, ...near])]] : [];
  });
}

/** The codes whose messages are put together as the case has it, and so cannot be quoted. */
const putTogether = {
  'answer.next': 'A detail that the next delivery should have.',
  'answer.verdict': "What the authority's answer comes to.",
  'merge.changed': 'A field that a merged sheet filled in or changed.',
  'merge.conflict': 'Several different values are given for one field, so none was taken in.',
  'merge.unknown-id': 'A merged row has no id, or one that is not on the list, and was not used.',
  'merge.which-row': 'An id has several rows, or none for that activity, so the value was not taken in.',
  'call.wrong': 'A command, a flag or an argument is wrong.',
  'column.missing': 'The file lacks a column that every row needs.',
  'csv.missing': 'A line of a finished CSV file lacks a value that its row type needs.',
  'csv.stray-value': 'A line of a finished CSV file has a value that its row type has no use for.',
  'dac7.tin-marked-unknown': 'A TIN is marked as unknown, but is given.',
  'details.unknown-key': "A key in details.json is not one of the filing's.",
  'dst.rejected': "A complaint in Danmarks Statistik's mail.",
  'egu.not-created': 'A request changes something that no earlier file has created.',
  'file.past-limit': 'The file has more rows, columns, levels or text than Klarfil reads.',
  'import.no-such-column': 'A header in --column is in none of the files, so the flag has no effect.',
  'import.no-such-value': 'A value in --rows stands in no row, but one that is nearly the same does.',
  'import.which-sheet': 'The workbook has several sheets that could be meant.',
  'interest.accepted-with-error':
    "An error in Skattestyrelsen's answer about an account that is in force all the same.",
  'interest.advice': "A notice (advis) in Skattestyrelsen's answer.",
  'interest.rejected': "An error in Skattestyrelsen's answer about a report that was rejected.",
  'interest.other-answer': 'An answer is for another reporter, year, quarter or system, and is not used.',
  'interest.unread-answer': 'A file among the answers is not one, or cannot be read.',
  'interest.not-an-answer': 'None of the files is an answer about an account.',
  'interest.digits': 'A number has too few or too many digits.',
  'job.cancelled': 'The user cancelled the work.',
  'repo.answer-incomplete': "STINA's answer is not complete.",
  'repo.errors-unlisted': 'STINA counts more errors than its answer lists.',
  'repo.stina': "A complaint in STINA's answer.",
  'schema.invalid': 'A given schema rejects an element. The message names it, and says what the schema expects.',
  'schema.unreadable': 'A schema file is damaged, has a DOCTYPE, or is not an XML schema.',
  'schema.unusable': 'The schemas are not valid XML Schema 1.0.',
  'schema.validator-failed': 'The validator could not be loaded or run, so no file is handed out.',
  'schema.other-namespace': 'The schemas have the root element only in another namespace.',
  'schema.outside': 'A schema refers to an address, or to a file that was not given. Nothing is fetched.',
  'rule.not-checked': 'A rule of the specification that Klarfil cannot check.',
};

const rowsOf = (meanings) => [...meanings.keys()].sort().map((name) => [code(name), meanings.get(name)]);

export function findingsPage(engines) {
  const rules = new Map(
    engines.flatMap((engine) => engine.rules.map((rule) => [rule.code, rule.description])).reverse(),
  );
  const paths = readdirSync('lib', { recursive: true }).filter((path) => /(?<!\.test)\.ts$/.test(path));
  const files = paths.sort().map((path) => parsed(join('lib', path)));
  const others = new Map();
  for (const [name, message] of files.flatMap((file) => declaredIn(file, files)))
    if (!rules.has(name)) others.set(name, putTogether[name] ?? others.get(name) ?? message);
  expect([...others.keys()].filter((name) => !others.get(name))).toEqual([]);
  expect(Object.keys(putTogether).filter((name) => !others.has(name))).toEqual([]);
  return paragraphs(
    '# Finding codes',
    '## Rules',
    "Each filing's own page has the sections of the specification.",
    table(['Code', 'Rule'], rowsOf(rules)),
    '## Values, files and calls',
    table(['Code', 'One of its messages'], rowsOf(others)),
  );
}
