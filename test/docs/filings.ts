import { headerOf, isRequired } from '@/lib/core/fields/table';
import { code, paragraphs, table } from './markdown';

/** A row that several filings share stands once, and names them unless all have it. */
function shared(engines, rowsOf) {
  const owners = new Map();
  for (const engine of engines)
    for (const row of rowsOf(engine).map((cells) => JSON.stringify(cells)))
      owners.set(row, new Set(owners.get(row)).add(engine.filing.id));
  return Array.from(owners, ([row, ids]) => [
    ...JSON.parse(row).map((cell) => cell ?? ''),
    ids.size < engines.length ? [...ids].join(', ') : '',
  ]).sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
}

export const rules = (engines) =>
  paragraphs(
    table(
      ['Section', 'Finding code', "Authority's number", 'Rule', 'Only in'],
      shared(engines, (engine) =>
        engine.rules.map((rule) => [rule.section, code(rule.code), rule.authorityCode, rule.description]),
      ),
    ),
    table(
      ['Section', "Authority's number", 'Not checked', 'Why', 'Only in'],
      shared(engines, ({ filing: { notChecked = [] } }) =>
        notChecked.map(({ section, authorityCode, rule, reason }) => [section, authorityCode, rule.en, reason.en]),
      ),
    ),
  );

const longestList = 30;

function valuesOf({ kind: { options = [] }, example }) {
  if (options.length > longestList) return `One of ${options.length}, by name or code`;
  return (
    options.map(({ value, label }) => `${code(value)} ${label.en}`).join('; ') || (example && `Like ${code(example)}`)
  );
}

function needOf(form, key) {
  const field = form.fields[key];
  if (field.fallback) return `Empty is ${code(field.fallback)}`;
  if (isRequired(field) && !field.optionalWith && !form.sections.find(({ fields }) => fields.includes(key)).when)
    return 'Yes';
  return field.need || field.isSometimesNeeded ? 'Depends' : '';
}

const fieldTable = (form, name, nameOf) =>
  table(
    [name, 'In English', 'Needed', 'Values'],
    Object.entries(form.fields).map(([key, field]) => [
      code(nameOf(key, field)),
      headerOf(field).en,
      needOf(form, key),
      valuesOf(field),
    ]),
  );

export const fieldPage = ({ filing }) =>
  paragraphs(
    `# ${filing.title.en} (${code(filing.id)})`,
    filing.purpose.en,
    '## Details',
    fieldTable(filing.details, 'Key', (key) => key),
    Object.entries(filing.tables).flatMap(([name, form]) => [
      `## Table ${code(name)}`,
      fieldTable(form, 'Header', (_, field) => headerOf(field).da),
    ]),
  );

/** What a filing says is unconfirmed may depend on an answer, such as the format, so each choice is tried. */
function unconfirmedIn({ details, evidence }) {
  const answers = Object.entries(details.fields).flatMap(([key, { kind }]) =>
    (kind.options ?? []).map(({ value }) => ({ [key]: value })),
  );
  const years = Array.from({ length: 8 }, (_, index) => ({ year: 2020 + index }));
  return [{}, ...answers, ...years].flatMap((known) => evidence(known).unconfirmed.map(({ en }) => en));
}

export function assumptionsPage(engines) {
  const owners = new Map();
  for (const { filing } of engines)
    for (const point of unconfirmedIn(filing)) owners.set(point, new Set(owners.get(point)).add(code(filing.id)));
  const sections = new Map();
  for (const [point, ids] of owners)
    sections.set([...ids].join(', '), [...(sections.get([...ids].join(', ')) ?? []), `- ${point}`]);
  return paragraphs(
    '# What no authority has confirmed',
    "No file has been tried against an authority's receiver. Each filing also shows its own points on screen.",
    Array.from(sections, ([ids, points]) => `## ${ids}\n\n${points.join('\n')}`),
  );
}
