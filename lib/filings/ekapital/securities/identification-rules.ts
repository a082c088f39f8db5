import { error, note, warning, type RuleInfo, type Rule } from '@/lib/core/rules/rule';
import { readIsin } from '@/lib/values/isin';
import { t } from '@/lib/values/wording';
import {
  byCountry,
  countryOfIsin,
  doubtsOfCountry,
  isDefaultAsIdent,
  issuerCountryRule,
  securityRules,
  type DefaultAsIdent,
} from '../security-rules';
import { requireCells, entriesOf, rulesOver, type Entry, type Input } from './entry';
import type { securityColumns, quantity } from './fields';

type Security = typeof securityColumns;

const say = {
  asked: t(
    'Skattestyrelsen beder om navn og ISIN-kode eller anden identifikation på alle papirer. Udfyld feltet.',
    'Skattestyrelsen asks for the name and the ISIN or other identifier of every security. Fill in the field.',
  ),
  takenAsDanish: t(
    'Landet mangler, så papiret er kontrolleret som dansk og står med DK i registret. Skriv udstederens hjemland.',
    "The country is missing, so the security was checked as Danish and has DK in the register. Enter the issuer's home country.",
  ),
  otherIdentification: t(
    'Det er ikke en ISIN-kode. Koden er taget med som anden identifikation og er ikke kontrolleret.',
    'This is not an ISIN. It was kept as another identifier, and was not checked.',
  ),
  danishIsin: t(
    'Et dansk papir, der er optaget til handel, skal have en ISIN-kode.',
    'A Danish security that is admitted to trading needs an ISIN.',
  ),
  danishAsIdent: t(
    'Et dansk papir, der er optaget til handel, skal have en AS-Ident, og den kan ikke være 00000. Skriv værdipapircentralens kode, eller 88888, hvis papiret ikke er indskrevet dér.',
    "A Danish security that is admitted to trading needs an AS-Ident, and it cannot be 00000. Enter the central depository's code, or 88888 if the security is not registered there.",
  ),
  danishDetails: t('Feltet skal udfyldes for et dansk papir.', 'Fill in this field for a Danish security.'),
};

const rule = rulesOver<Security>();

export const isDanish = ({ issuerCountry }: Entry<Security>): boolean => issuerCountry === 'DK';
const hasIsin = ({ known }: Entry<Security>) => readIsin(known.isin ?? '').value !== undefined;
const isRegistered = ({ asIdent }: Entry<Security>) => asIdent !== undefined && !isDefaultAsIdent(asIdent);

const everySecurityIsIdentified = rule(
  {
    code: 'ekapital.identification',
    section: 'Introduction',
    description: 'Every security has a name and an ISIN or other identification.',
  },
  (row) => requireCells(row, ['securityName', 'isin'], say.asked, warning),
);

const everySecurityHasACountry = rule(
  {
    code: 'ekapital.security-country',
    section: 'Introduction',
    description: 'Every security has a country, also a Danish one. A blank counts as DK.',
  },
  (row) =>
    row.textOf('issuerCountry')
      ? undefined
      : warning(row.at('issuerCountry'), say.takenAsDanish, hasIsin(row) ? countryOfIsin(row.isin) : 'DK'),
);

const theCountryFitsTheIsin = rule(
  { code: 'ekapital.issuer-country', section: 'Introduction', description: issuerCountryRule },
  (row) => (row.textOf('issuerCountry') && hasIsin(row) ? doubtsOfCountry(row) : undefined),
);

/** The letter's guidelines for ISIN and AS-Ident, which it repeats for each system. */
export function identificationRules(defaultAsIdent: DefaultAsIdent): Rule<Input<Security>>[] {
  const section = defaultAsIdent === byCountry ? '10.4' : '5.3 B, 6.2, 7.6, 9.2';

  const onlyAnUnlistedSecurityHasAnotherId = rule(
    {
      code: 'ekapital.other-identification',
      section,
      description: 'Only a security that is neither traded nor registered has something else in place of an ISIN.',
    },
    (row) => {
      const problem = row.isin === undefined ? undefined : readIsin(row.isin).problem;
      if (!problem) return undefined;
      return row.traded === '1' || isRegistered(row)
        ? { ...problem, place: row.at('isin') }
        : note(row.at('isin'), say.otherIdentification);
    },
  );

  return [
    ...securityRules(entriesOf<Security>, defaultAsIdent, section),
    onlyAnUnlistedSecurityHasAnotherId,
    everySecurityIsIdentified,
    everySecurityHasACountry,
    theCountryFitsTheIsin,
  ];
}

export const aDanishTradedSecurityHasBothCodes = (where: Pick<RuleInfo, 'section' | 'authorityCode'>) =>
  rule(
    {
      code: 'ekapital.danish-traded',
      ...where,
      description: 'A Danish security admitted to trading has an ISIN, and an AS-Ident other than 00000.',
    },
    (row) =>
      isDanish(row) && row.traded === '1'
        ? [
            ...requireCells(row, ['isin'], say.danishIsin),
            !row.textOf('asIdent') || row.known.asIdent === '00000'
              ? error(row.at('asIdent'), say.danishAsIdent, '88888')
              : undefined,
          ]
        : undefined,
  );

export const aDanishSecurityIsDescribed = (section: string) =>
  rulesOver<Security & { quantity: typeof quantity }>()(
    {
      code: 'ekapital.danish-details',
      section,
      description: 'A Danish security has a name, a quantity and the code for admission to trading.',
    },
    (row) =>
      isDanish(row)
        ? [
            ...requireCells(row, ['securityName', 'quantity'], say.danishDetails),
            // The code may have a fallback, so its value is tested, not its text.
            ...(row.known.traded ? [] : requireCells(row, ['traded'], say.danishDetails)),
          ]
        : undefined,
  );
