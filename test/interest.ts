import { readdirSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { makeFile } from '@/lib/output/file';
import { reference, referencePath } from './reference';
import { buildFrom, NOW } from './run';
import { errorsAgainst } from './schema';

export const details = { year: '2024', reporterName: 'Prøve Finans', seNumber: '12345674' };
export const spouse = { holderNumber: '150772-9890' };
export const abroad = {
  holderKind: 'udenlandsk person',
  holderNumber: '',
  firstName: 'Łucja',
  lastName: 'Próbna',
  street: 'Długa',
  city: 'Łódź',
  country: 'PL',
  birthDate: '14-05-1979',
  birthplace: 'Kraków',
  birthCountry: 'PL',
};

const particular = {
  'irte-2207': { accountType: '12' },
  'urte-2213': { accountType: '00' },
  'pant-2247': { accountType: '33', marketValue: '900' },
  'pade-2257': { role: 'låntager' },
};

export const interestIds = Object.keys(particular);

/** A sound row of that system, with some cells changed. */
export const rowOf = (id, changed = {}) => ({
  accountId: 'K-1',
  accountNumber: '1',
  opened: '01-02-2020',
  currency: 'DKK',
  interest: '100',
  balance: '1.000',
  holderKind: 'indlænding',
  holderNumber: '010385-9891',
  ...particular[id],
  ...changed,
});

/** Builds a delivery of loans, or of another `system`, from the changes to sound rows. */
export const build = (
  rows,
  { system = 'urte-2213', changed = {}, invalidations = [], previous = [], responses = [], now = NOW } = {},
) =>
  buildFrom(
    system,
    {
      details: { ...details, ...changed },
      tables: { accounts: rows.map((row) => rowOf(system, row)), invalidations },
      previous,
      responses,
    },
    { now },
  );

export const entriesOf = async ({ files: [zip] }) =>
  Object.entries(unzipSync((await makeFile(zip)).bytes)).map(([name, bytes]) => ({ name, bytes }));

const roots = {
  'irte-2207': 'Indlaan',
  'urte-2213': 'Udlaan',
  'pant-2247': 'Prioritetslaan',
  'pade-2257': 'Pantebreve',
};

const schemaOf = (id) => (id === 'answer' ? 'IndberetningTilbagemelding' : `RenteIndberetning${roots[id]}`);

/** For each document, what Skattestyrelsen's schema for the year has against it. */
export async function schemaErrors(id, year, documents) {
  const schemas = readdirSync(referencePath(`rente/skat${year}`), { recursive: true })
    .filter((name) => name.endsWith('.xsd'))
    .map((name) => ({
      fileName: name.split(/[\\/]/).at(-1),
      contents: reference(`rente/skat${year}`, name)
        .toString()
        .replace(/schemaLocation="\.\.\/\w+\//g, 'schemaLocation="'),
    }));
  const isRoot = ({ fileName }) => fileName === `${schemaOf(id)}StrukturType.xsd`;
  return errorsAgainst(
    schemas.find(isRoot),
    schemas.filter((schema) => !isRoot(schema)),
    documents,
  );
}
