import * as z from 'zod';
import { DETAILS } from '@/lib/core/definition/filing';
import { Rows } from '@/lib/core/draft/rows';
import type { Fields } from '@/lib/core/fields/table';
import { unplacedFinding, type Finding } from '@/lib/core/rules/finding';
import { codePageUsed } from '@/lib/intake/body';
import { decideConventions, type Ambiguity } from '@/lib/intake/conventions';
import { decode } from '@/lib/intake/decode';
import { danish, type Convention } from '@/lib/values/convention';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';

const scalar = z.union([z.string(), z.number(), z.boolean(), z.null()]);
const detailsFile = z.record(z.string(), z.union([scalar, z.record(z.string(), scalar)]));
type Detail = z.infer<typeof detailsFile>[string];

function parse(text: string): Record<string, Detail> {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (thrown) {
    const position = /position (\d+)/.exec((thrown as Error).message)?.[1];
    const line = position && text.slice(0, Number(position)).split('\n').length;
    throw new Refusal(
      'details.not-json',
      t(
        `Filen er ikke gyldig JSON. Tjek kommaer og anførselstegn${line ? ` omkring linje ${line}` : ''}.`,
        `The file is not valid JSON. Check the commas and quotation marks${line ? ` around line ${line}` : ''}.`,
      ),
    );
  }
  const { data, error } = detailsFile.safeParse(json);
  if (data) return data;
  const key = String(error.issues[0]?.path[0] ?? '');
  throw new Refusal(
    'details.shape',
    key
      ? t(`"${key}" skal være en tekst, et tal, true eller false.`, `"${key}" must be a text, a number, true or false.`)
      : t(
          'Filen skal være ét JSON-objekt, fx { "year": 2025 }.',
          'The file must be one JSON object, like { "year": 2025 }.',
        ),
  );
}

/** A JSON value as form text: `{ "SEK": "0,68" }` becomes "SEK 0,68". */
function textOf(detail: Detail): string {
  if (detail === null) return '';
  if (typeof detail !== 'object') return String(detail);
  return Object.entries(detail)
    .map(([name, value]) => `${name} ${textOf(value)}`)
    .join('; ');
}

const unknownKey = (key: string, detail: Detail): Finding => ({
  ...unplacedFinding(
    {
      code: 'details.unknown-key',
      severity: 'error',
      message: t(
        'Nøglen er ukendt. Ret stavningen, eller fjern den. "klarfil template" skriver alle nøglerne.',
        'The key is not recognised. Correct its spelling or remove it. "klarfil template" writes all the keys.',
      ),
    },
    DETAILS,
  ),
  column: key,
  value: textOf(detail),
});

/** Reads `details.json`. Each detail is a column of one value, and a JSON number has a decimal point. */
export function importDetails(
  fields: Fields,
  bytes: Uint8Array,
  answers: Partial<Convention>,
): { rows: Rows; ambiguities: Ambiguity[]; findings: Finding[] } {
  const { text, codePage } = decode(bytes);
  const entries = Object.entries(parse(text));
  const known = entries.filter(([key]) => Object.hasOwn(fields, key));
  const numbers = new Set(known.filter(([, detail]) => typeof detail === 'number').map(([key]) => key));

  const typed = new Rows();
  typed.put(0, 1, Object.fromEntries(known.map(([key, detail]) => [key, textOf(detail)])));
  const evidence = [...typed.columns].flatMap(([key, { texts }]) => {
    const aspect = fields[key]?.kind.conventionAspect;
    return aspect && !numbers.has(key) ? { key, aspect, texts } : [];
  });
  const { conventions, ambiguities } = decideConventions(evidence, { answers, otherwise: danish });
  for (const key of numbers) conventions[key] = { ...danish, decimal: '.' };

  return {
    rows: new Rows(typed.numbers, typed.columns, conventions),
    ambiguities,
    findings: [
      ...(codePage ? [unplacedFinding(codePageUsed(codePage), DETAILS)] : []),
      ...entries.filter(([key]) => !Object.hasOwn(fields, key)).map(([key, detail]) => unknownKey(key, detail)),
    ],
  };
}
