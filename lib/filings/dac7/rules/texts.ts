import { error, rulesAbout, warning } from '@/lib/core/rules/rule';
import { memoize } from '@/lib/values/memoize';
import type { Place } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { fitForCsv } from '../csv/cell';
import type { Located, Report } from '../model/report';

const say = {
  refusedAbroad: t(
    'Oplysningerne kan blive sendt videre til andre EU-lande, og nogle af dem afviser tekst med --, /* eller &#. Skriv teksten uden de tegn.',
    'The report may be passed on to other EU countries, and some of them refuse text with --, /* or &#. Write the text without those characters.',
  ),
  changedForCsv: (written: string) =>
    t(
      `Filen må ikke indeholde semikolon, anførselstegn og linjeskift. Teksten bliver skrevet som: ${written}`,
      `The file cannot hold semicolons, quotation marks or line breaks. The text will be written as: ${written}`,
    ),
  formula: t(
    'Et regneark opfatter tekst, der begynder med =, som en formel. Fjern tegnet.',
    'A spreadsheet will run text that starts with = as a formula. Remove the sign.',
  ),
  almostFormula: t(
    'Et regneark kan opfatte tekst, der begynder med +, - eller @, som en formel. Fjern tegnet, hvis det ikke hører til.',
    'A spreadsheet may mistake text that starts with +, - or @ for a formula. Remove the sign if it does not belong.',
  ),
};

/** Matches every text that one of the rules below may report, so that the report is walked only once. */
const suspectText = /^[=+\-@]|--|\/\*|&#|[;"\t\n\r\u0085\u2028\u2029]/;

function collect(part: object, found: { text: string; place: Place }[]): void {
  for (const property in part) {
    const value: unknown = part[property as keyof typeof part];
    if (Array.isArray(value)) {
      if (property !== 'quarters') for (const item of value as object[]) collect(item, found);
    } else if (typeof value === 'object' && value !== null) {
      collect(value, found);
    } else if (
      typeof value === 'string' &&
      property !== 'sellerId' &&
      property !== 'filedAs' &&
      suspectText.test(value) &&
      'at' in part
    ) {
      found.push({ text: value, place: (part as Located).at(property) });
    }
  }
}

const textRule = rulesAbout(
  'group',
  memoize((report: Report) => {
    const found: { text: string; place: Place }[] = [];
    collect(report, found);
    return found;
  }),
);

const otherCountriesAcceptTheText = textRule(
  {
    code: 'dac7.refused-abroad',
    section: '1.2',
    description: 'Text with `--`, `/*` or `&#` gets a warning, as some countries refuse it.',
  },
  ({ text, place }) => (/--|\/\*|&#/.test(text) ? warning(place, say.refusedAbroad) : undefined),
);

const textFitsInACell = textRule(
  {
    code: 'dac7.changed-for-csv',
    section: '4.1',
    description: 'In a CSV, a semicolon, quotation mark, tab or line break in a text is replaced, with a warning.',
  },
  ({ text, place }) => (fitForCsv(text) === text ? undefined : warning(place, say.changedForCsv(fitForCsv(text)))),
);

const textIsNoFormula = textRule(
  {
    code: 'dac7.formula',
    section: '4.1',
    description: 'In a CSV, no text starts with `=`, and one that starts with `+`, `-` or `@` gets a warning.',
  },
  ({ text, place }) => {
    if (text.startsWith('=')) return error(place, say.formula, text.replace(/^[=\s]+/, '') || undefined);
    return /^[+\-@]/.test(text) ? warning(place, say.almostFormula) : undefined;
  },
);

export const textRules = [otherCountriesAcceptTheText];
export const formulaRules = [textIsNoFormula];
export const csvTextRules = [textFitsInACell, textIsNoFormula];
