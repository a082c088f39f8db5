import { asIs, unused } from '@/lib/core/draft/mapping';
import { readCell } from '@/lib/core/fields/cell';
import { headerOf, type Field } from '@/lib/core/fields/table';
import { danish } from '@/lib/values/convention';
import { markFitsCurrency } from '@/lib/values/currency';
import { t, type Wording } from '@/lib/values/wording';
import { wordsFor } from '../cells/read-as';
import type { FileColumn } from '../columns/columns';
import { wordsOf } from '../columns/header-words';
import { counter, type FileImport } from '../file-import';
import { placeOf } from './place';
import type { Question } from './question';

// Headers match whatever their punctuation, and near misses are proposed, so "Fee %" can fill a column of money.

/** "Fee (10%)" stands over amounts. */
const scales: readonly (readonly [RegExp, Wording])[] = [
  [/(?<!\d ?)(?:%|procent|percent|pct(?![a-z]))/i, t('procent', 'per cent')],
  [/(?<![a-z])t\.? ?(?:kr|dkk)\b|\b1[.,]?000 ?(?:kr|dkk|eur)|tusind|thousand/i, t('tusinder', 'thousands')],
  [/(?<![a-z])(?:mio|million(?:s|er)?)\b/i, t('millioner', 'millions')],
];

/** Only the usual codes, since others are also words, such as ALL and TOP. */
const marks = new Map([
  ...'DKK EUR SEK NOK ISK GBP USD CHF PLN CAD AUD JPY'.split(' ').map((code) => [code.toLowerCase(), code] as const),
  ...Object.entries({ kr: 'kr', kroner: 'kr', euro: 'EUR', '€': 'EUR', $: 'USD', '£': 'GBP' }),
]);

/** The currency that a header names, unless the field and the rows are in that one. */
function otherCurrency(file: FileImport, name: string, field: Field): string | undefined {
  const [mark] = [...wordsOf(name), ...(name.match(/\p{Sc}/gu) ?? [])].flatMap((word) => marks.get(word) ?? []);
  const takes = (currency: string) => readCell(field, `1 ${currency}`, danish).problem?.code !== 'number.unit';
  if (!mark || !takes(mark)) return mark;
  // A field that takes any currency is in its row's.
  const ofRows = takes('DKK') && takes('EUR') ? Object.keys(file.amounts.total(counter(file)).sums) : [];
  return ofRows.some((currency) => currency && !markFitsCurrency(mark, currency)) ? mark : undefined;
}

/** For a column of money whose header names another unit than it is read in. */
export function otherUnitQuestions(file: FileImport, { name, target = '', by, samples }: FileColumn): Question[] {
  const [field, readAs] = [file.table.fields[target], file.readAs.get(name)];
  if (!field || !readAs || by === 'source' || samples.length === 0 || readAs.answered.includes(asIs)) return [];
  const label = headerOf(field);
  if (Object.values(label).includes(name)) return [];

  const currency = otherCurrency(file, name, field);
  const unit = scales.find(([pattern]) => pattern.test(name))?.[1] ?? (currency && t(currency, currency));
  if (!unit) return [];

  const words = [asIs, ...wordsFor(readAs)];
  const [keep, drop] = [words.map((word) => `--read-as "${name}=${word}"`).join(' '), `--column "${name}=${unused}"`];
  return [
    {
      id: `other unit ${name}`,
      code: 'import.other-unit',
      severity: 'warning',
      ...placeOf(file, name, target),
      message: t(
        `Overskriften tyder på, at ${name} er i ${unit.da}, men tallene er ikke regnet om. Hvis det passer, så regn dem om i filen.`,
        `The header suggests that ${name} is in ${unit.en}, but the numbers have not been converted. If that is so, convert them in the file.`,
      ),
      flags: t(
        `Angiv ellers ${keep}, eller fravælg kolonnen med ${drop}.`,
        `Otherwise give ${keep}, or leave the column out with ${drop}.`,
      ),
      choice: {
        prompt: t(`Kan ${name} bruges som ${label.da}?`, `Can ${name} be used as ${label.en}?`),
        answers: [
          {
            label: t('Ja, beløbene er rigtige, som de står', 'Yes, the amounts are right as they are'),
            mapping: { readAs: { [name]: words } },
          },
          { label: t('Nej, brug den ikke', 'No, leave it out'), mapping: { columns: { [name]: unused } } },
        ],
      },
    },
  ];
}
