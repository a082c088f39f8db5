import {
  any,
  codeAmong,
  one,
  optional,
  some,
  textThat,
  xmlDate,
  type Shape,
  type TextCheck,
} from '@/lib/core/authority-files/xml-shape';
import { readCell } from '@/lib/core/fields/cell';
import { cvr } from '@/lib/core/fields/kinds';
import { isRequired, type Field, type Fields } from '@/lib/core/fields/table';
import { danish } from '@/lib/values/convention';
import { t } from '@/lib/values/wording';
import { contacts } from '../fields/contacts';
import { details } from '../fields/details';
import { isin } from '../fields/kinds';
import { counterparties, papers } from '../fields/papers';
import { groups, masterKeys, numberPattern, paperKeys, personKeys } from './format';

// The specification's four levels as a shape. It says how a value is spelt; the fields and rules say what it may be.

const filled = textThat(/\S/, t('udfyldt, eller attributten udeladt', 'filled in, or the attribute left out'));
const number = textThat(numberPattern, t('et tal som 1234.50', 'a number like 1234.50'));
const period = textThat(/^[12]\d{3}(?:0[1-9]|1[0-2])$/, t('år og måned som 202511', 'a year and month like 202511'));

/** A form forgives "Sverige" and "DK 1234 5674", but a file must have the code itself. */
function spelling(field: Field): TextCheck {
  const { kind } = field;
  if (kind.conventionAspect) return kind.conventionAspect === 'decimal' ? number : xmlDate;
  const isCoded = kind.options !== undefined || kind === cvr || kind === isin;
  return (text) => {
    const meant = isCoded ? readCell(field, text, danish).value : undefined;
    return typeof meant === 'string' ? codeAmong([meant])(text) : undefined;
  };
}

function attributesOf(keys: Readonly<Record<string, string>>, fields: Fields): NonNullable<Shape['attributes']> {
  const entries = Object.entries(keys).flatMap(([name, key]) => {
    const field = fields[key];
    if (!field) return [];
    const text: TextCheck = (given) => filled(given) ?? spelling(field)(given);
    // The CVR number has two names, so its field says when it is missing.
    return [[name, { text, isRequired: isRequired(field) && !name.startsWith('cvrn') }] as const];
  });
  return Object.fromEntries(entries);
}

const masterdata: Shape = {
  attributes: { ...attributesOf(masterKeys, details.fields), refperio: { text: period, isRequired: true } },
  children: [
    one('kontaktpersoner', { children: [any('person', { attributes: attributesOf(personKeys, contacts.fields) })] }),
  ],
};

export const reportShape: Shape = {
  attributes: {
    version: { text: codeAmong(['1']), isRequired: true },
    language: { text: codeAmong(['danish', 'english']), isRequired: true },
  },
  children: [
    one('masterdata', masterdata),
    ...counterparties.map(({ value: counterparty }) =>
      optional(counterparty, {
        someOf: groups,
        children: groups.map((group) =>
          optional(group, {
            children: [some('papir', { attributes: attributesOf(paperKeys(counterparty, group), papers.fields) })],
          }),
        ),
      }),
    ),
  ],
};
