import type { Attachment } from '@/lib/core/definition/finished-file';
import type { Known } from '@/lib/core/fields/table';
import { sheetFile } from '@/lib/output/csv';
import type { CorrectionMetadata, OutputFile } from '@/lib/output/file';
import { danishNumber } from '@/lib/values/number';
import { typedTotal } from './fields';
import type { Pal } from './filing';
import { csvHeader, formFields } from './form';
import { withoutFigures } from './read';
import { fillForm, typedKeys, type FilledForm } from './totals';

export const csvOf = (name: string, { lines, decimals }: FilledForm): OutputFile =>
  sheetFile(name, [
    csvHeader,
    ...lines.map(({ number, amount }) => [
      String(number),
      formFields[number].name.da,
      amount ? danishNumber(amount, decimals) : '',
    ]),
  ]);

/** The paper is archived with the CSV's text, since it may be the only file that the user downloads. */
export const memoOf = ({ bytes }: OutputFile): CorrectionMetadata => ({
  csv: new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes),
});

/** An older paper has no such text. Typed totals are then in its archived details, but totals from schemes are not. */
export function recoverFile({ name, memo }: Attachment, details: Known<Pal['details']['fields']>): Attachment {
  if (memo?.csv) return { name, bytes: new TextEncoder().encode(memo.csv) };
  if (details.source === 'schemes' || !typedKeys.some((key) => details[key]))
    return { ...sheetFile(name, [csvHeader]), memo: withoutFigures };
  return csvOf(
    name,
    fillForm(details, (number) => typedTotal(details, number)),
  );
}
