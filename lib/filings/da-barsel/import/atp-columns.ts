import { unused } from '@/lib/core/draft/mapping';
import type { Question } from '@/lib/core/import/questions/question';
import type { MatchedColumn } from '@/lib/core/import/source';
import { fold, lookupByName } from '@/lib/values/fold';
import { t } from '@/lib/values/wording';
import { atpShareHeaders } from '../fields/tables';

// ATP stands as the employee's third and the employer's two thirds. One share must never be filed as the whole.

const header = 'ATP-bidrag';

const isShare = lookupByName([[true, atpShareHeaders.flat()]]);

const totalOf = (column: MatchedColumn) => column.sizes().reduce((total, size) => total + (size || 0), 0);

const isAbout = (value: number, wanted: number) => Math.abs(value - wanted) <= wanted * 0.05;

function secondColumn(used: MatchedColumn, other: MatchedColumn): Question {
  const [first, second] = [used.name, other.name];
  // Beside a third or two thirds stands the other share, or the whole.
  const usedIsAShare = [0.5, 1.5, 2, 3].some((factor) => isAbout(totalOf(other), totalOf(used) * factor));
  const answer = (ofFirst: string, ofSecond: string) => ({ columns: { [first]: ofFirst, [second]: ofSecond } });
  const both = `--column "${first}=${header}" --column "${second}=${header}"`;
  return {
    id: `atp ${second}`,
    code: 'barsel.atp-second-column',
    severity: usedIsAShare ? 'error' : 'warning',
    column: header,
    value: second,
    message: t(
      `Filen har ATP i både ${first} og ${second}. DA Barsel skal have medarbejderens og arbejdsgiverens andel tilsammen.`,
      `The file has ATP in both ${first} and ${second}. DA Barsel needs the employee's and the employer's share together.`,
    ),
    flags: t(
      `Læg dem sammen med ${both}, eller fravælg den ene, fx med --column "${second}=${unused}".`,
      `Add them up with ${both}, or leave one out, as with --column "${second}=${unused}".`,
    ),
    choice: {
      prompt: t('Hvad er hele ATP-bidraget?', 'What is the whole ATP contribution?'),
      answers: [
        {
          label: t(`${first} og ${second} lagt sammen`, `${first} and ${second} added up`),
          mapping: answer('atp', 'atp'),
        },
        { label: t(`Kun ${first}`, `Only ${first}`), mapping: answer('atp', unused) },
        { label: t(`Kun ${second}`, `Only ${second}`), mapping: answer(unused, 'atp') },
      ],
    },
  };
}

const onlyOneShare = ({ name }: MatchedColumn): Question => ({
  id: `atp ${name}`,
  code: 'barsel.atp-share-column',
  severity: 'warning',
  column: header,
  value: name,
  message: t(
    `ATP er kun læst fra ${name}, men navnet tyder på, at det kun er den ene af to andele. Læg kolonnen med den anden andel til.`,
    `ATP was read only from ${name}, but its name suggests that it is only one of two shares. Add the column with the other share.`,
  ),
  flags: t(`Brug --column "OVERSKRIFT=${header}" for begge.`, `Use --column "HEADER=${header}" for both.`),
});

export function atpQuestions(columns: readonly MatchedColumn[]): Question[] {
  const [used, another] = columns.filter(({ target }) => target === 'atp');
  if (!used || another) return [];
  const others = columns.filter((column) => column.isOpen && fold(column.name).includes('atp') && totalOf(column) > 0);
  const shares = others.filter(({ name }) => isShare(name));
  const isTheirSum =
    shares.length > 1 &&
    isAbout(
      shares.reduce((total, share) => total + totalOf(share), 0),
      totalOf(used),
    );
  if (isTheirSum) return [];
  if (others.length > 0) return others.map((other) => secondColumn(used, other));
  return isShare(used.name) ? [onlyOneShare(used)] : [];
}
