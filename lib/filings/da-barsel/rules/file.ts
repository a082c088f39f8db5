import { error, rulesAbout } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { sumIfAllKnown } from '../model/report';
import { numberIn, type ParsedFile } from '../xml/parse';

const fileRule = rulesAbout('filing', (files: readonly ParsedFile[]) => files);

/** Letters in ISO-8859-1 hardly ever happen to be valid UTF-8. */
function isUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  return text.length < bytes.length && !text.includes('\ufffd');
}

const theBytesAreLatin1 = fileRule(
  { code: 'barsel.encoding', section: 'Karaktersæt', description: 'A file is in ISO-8859-1, and declares that.' },
  ({ name, bytes, encoding }) => {
    const actual = encoding === 'ISO-8859-1' && isUtf8(bytes) ? 'UTF-8' : encoding;
    if (actual === 'ISO-8859-1') return undefined;
    return error(
      { table: name, row: 1, key: 'encoding', value: encoding },
      t(
        `Filen er gemt i tegnsættet ${actual}. Gem den i ISO-8859-1, som også skal stå i dens første linje.`,
        `The file is saved in the character set ${actual}. Save it in ISO-8859-1, which its first line must name too.`,
      ),
    );
  },
);

const theTotalsAddUp = fileRule(
  {
    code: 'barsel.wrong-total',
    section: 'slutInfo',
    description: "A file's counts and totals are those of its records.",
  },
  ({ root, report: { entries }, at }) => {
    const oere = sumIfAllKnown(entries.map(({ contribution }) => contribution))
      ?.times(100)
      .toFixed();
    const totals = [
      [root.find('employerEntryCount'), entries.length],
      [root.find('employerTotal'), oere],
      [root.find('employerCount'), 1],
      [root.find('entryCount'), entries.length],
      [root.find('total'), oere],
    ] as const;
    return totals.map(([element, right]) =>
      right !== undefined && numberIn(element?.text)?.eq(right) === false
        ? error(
            at(element),
            t(
              `Totalen passer ikke med filens indhold. Den skal være ${right}.`,
              `The total does not match the file's contents. It must be ${right}.`,
            ),
          )
        : undefined,
    );
  },
);

const theDeliveryIdIsUnique = fileRule(
  {
    code: 'barsel.delivery-id-reused',
    section: 'Startinfo',
    description: 'No two files that are checked together have the same leveranceId.',
  },
  (file, files) => {
    const idOf = ({ root }: ParsedFile) => root.find('deliveryId');
    const first = files.find((other) => idOf(other)?.text === idOf(file)?.text);
    return first && first !== file && idOf(file)
      ? error(
          file.at(idOf(file)),
          t(
            `${first.name} har samme id. Hver leverance skal have sit eget.`,
            `${first.name} has the same id. Each submission must have its own.`,
          ),
        )
      : undefined;
  },
);

/** Rules that apply only to finished files. */
export const fileRules = [theBytesAreLatin1, theTotalsAddUp, theDeliveryIdIsUnique];
