import { expect, test } from 'vitest';
import { DETAILS } from '@/lib/core/definition/filing';
import { isCalledOptional } from '@/lib/core/fields/table';
import { buildFrom } from '@/test/run';
import { filingIds, loadEngine } from './registry';

const saysNeeded = /\b(Skal|([Dd]e[nt]|[Ff]eltet) skal) (med|(kun )?udfyldes)\b|\b[Nn]ødvendig/;

/** Other answers that a rule may follow up on: each option, a foreign country, and an empty field. */
function otherTexts({ kind: { options = [] }, need }) {
  const values = options.map(({ value }) => value);
  return [
    ...(values.length <= 12 ? values : values.filter((value) => value === 'DE')),
    ...(need === 'by-rule' ? [''] : []),
  ];
}

test.each(filingIds)('%s demands no field that its forms call optional', async (id) => {
  const { filing, example } = await loadEngine(id);
  const forms = { [DETAILS]: filing.details, ...filing.tables };
  const optional = Object.entries(forms).flatMap(([name, { fields }]) =>
    Object.keys(fields).flatMap((key) => (isCalledOptional(fields[key]) ? `${name}.${key}` : [])),
  );
  const demanded = new Set(
    optional.filter((path) => {
      const [name, key] = path.split('.');
      return saysNeeded.test(forms[name].fields[key].help?.da ?? '');
    }),
  );

  /** The example with no optional answer, and with one field changed in every row. */
  const seedWith = (changedForm, change) => {
    const rowOf = (name, cells) => ({
      ...Object.fromEntries(Object.entries(cells).filter(([key]) => !optional.includes(`${name}.${key}`))),
      ...(name === changedForm && change),
    });
    const tables = Object.entries(example.tables).map(([name, rows]) => [name, rows.map((row) => rowOf(name, row))]);
    return { details: rowOf(DETAILS, example.details), tables: Object.fromEntries(tables) };
  };
  const changes = Object.entries(forms).flatMap(([name, { fields }]) =>
    Object.entries(fields)
      .filter(([, field]) => !isCalledOptional(field))
      .flatMap(([key, field]) => otherTexts(field).map((text) => seedWith(name, { [key]: text }))),
  );
  for (const seed of [seedWith(), ...changes]) {
    for (const { severity, place } of (await buildFrom(id, seed)).findings) {
      const path = `${place?.table}.${place?.key}`;
      if (severity === 'error' && optional.includes(path)) demanded.add(path);
    }
  }
  expect([...demanded]).toEqual([]);
});
