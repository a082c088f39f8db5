import { error, warning } from '@/lib/core/rules/rule';
import { sentences, t, type Wording } from '@/lib/values/wording';
import { isAbroad } from '../fields/holder';
import { danishBuilding } from '../fields/kinds';
import type { Line } from '../model/account';
import { lineRule } from './rule';

// Holder rules that apply only to deposits.

const say = {
  unknownAddress: t(
    'UKENDT godtages kun for konti, der er oprettet før 2004. Skriv adressen.',
    'UKENDT (unknown) is accepted only for accounts opened before 2004. Enter the address.',
  ),
  tinOrBirth: t(
    'For en konto oprettet i 2004 eller senere skal en person i udlandet have et skattenummer, eller både fødselsdato, fødested og fødeland.',
    'For an account opened in 2004 or later, a person abroad needs a tax number, or else the date, place and country of birth.',
  ),
  companyTin: t(
    'For en konto oprettet i 2004 eller senere skal en virksomhed i udlandet have sit skattenummer med, hvis den har et.',
    'For an account opened in 2004 or later, a company abroad must be reported with its tax number, if it has one.',
  ),
  orSaySo: t(
    'Kan oplysningen ikke skaffes, så svar ja til, at der mangler oplysninger om kunden.',
    'If you cannot get it, answer yes to the question about missing details.',
  ),
  birthDate: t(
    'En kunde uden CPR-nummer skal have en fødselsdato.',
    'A customer with no CPR number needs a date of birth.',
  ),
};

const isAbroadSince2004 = (line: Line) => isAbroad(line.known) && line.opened >= '2004-01-01';

/** The schema, which is newer than the letter, lets a reporter declare that details could not be had. */
const lacking = (line: Line, key: 'street' | 'city' | 'postBox' | 'tin', message: Wording) =>
  line.isIncomplete ? warning(line.at(key), message) : error(line.at(key), sentences(message, say.orSaySo));

const onlyAnOldAccountHasAnUnknownAddress = lineRule(
  {
    code: 'interest.unknown-address',
    section: '2',
    description: 'UKENDT stands for a street, post box or city only on an account opened before 2004.',
  },
  (line) => {
    const key = (['street', 'postBox', 'city'] as const).find((one) => line.known[one]?.toUpperCase() === 'UKENDT');
    return key && isAbroadSince2004(line) ? lacking(line, key, say.unknownAddress) : undefined;
  },
);

const aNewAccountHasTinOrBirth = lineRule(
  {
    code: 'interest.tin-or-birth',
    section: '4.2',
    description:
      'On an account opened in 2004 or later, a non-resident has a tax number, or a date, place and country of birth.',
  },
  (line) => {
    if (!isAbroadSince2004(line) || line.tin || line.tinCountry) return undefined;
    if (line.holderKind === 'udenlandsk virksomhed') return warning(line.at('tin'), say.companyTin);
    return line.birthDate && line.birthplace && line.birthCountry ? undefined : lacking(line, 'tin', say.tinOrBirth);
  },
);

const danishForms = [
  [
    'building',
    danishBuilding,
    t(
      'Skriv et dansk husnummer med højst tre cifre og ét bogstav, fx 12B.',
      'Enter a Danish house number with three digits and one letter at most, like 12B.',
    ),
  ],
  ['postCode', /^\d{4}$/, t('Et dansk postnummer har fire cifre.', 'A Danish postcode has four digits.')],
  [
    'city',
    /^.{1,20}$/u,
    t('Et dansk bynavn (postdistrikt) må højst have 20 tegn.', 'A Danish town name can have 20 characters at most.'),
  ],
  [
    'floor',
    /^.{1,2}$/u,
    t('Skriv etagen med højst to tegn, fx st eller 2.', 'Enter the floor with two characters at most, like st or 2.'),
  ],
  [
    'side',
    /^.{1,4}$/u,
    t(
      'Skriv siden med højst fire tegn, fx tv.',
      'Enter the door or side with four characters at most, like tv (left).',
    ),
  ],
  [
    'postBox',
    /^\d{1,4}$/,
    t('En dansk postboks består af højst fire cifre.', 'A Danish PO box number has four digits at most.'),
  ],
] as const;

const aHolderWithNoCprIsDescribed = lineRule(
  {
    code: 'interest.without-cpr',
    section: 'KontohaverUdenCPRNummer',
    description: 'A resident with no CPR number has a date of birth, and an address in the Danish form.',
  },
  (line) =>
    line.holderKind === 'uden CPR'
      ? [
          line.textOf('birthDate') ? undefined : error(line.at('birthDate'), say.birthDate),
          ...danishForms.map(([key, form, message]) => {
            const value = line.known[key];
            return value === undefined || form.test(value) ? undefined : error(line.at(key), message);
          }),
        ]
      : undefined,
);

export const depositorRules = [
  onlyAnOldAccountHasAnUnknownAddress,
  aNewAccountHasTinOrBirth,
  aHolderWithNoCprIsDescribed,
];
