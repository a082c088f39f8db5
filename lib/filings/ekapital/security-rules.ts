import type { Row } from '@/lib/core/draft/record';
import { error, note, rulesAbout, warning, type RuleResult } from '@/lib/core/rules/rule';
import { countries } from '@/lib/values/country';
import { t, type Wording } from '@/lib/values/wording';
import type { securityFields } from './security';

/** A row with the security's fields, whether or not its system requires them. */
export type Security = Row<{ [Key in keyof typeof securityFields]: Omit<(typeof securityFields)[Key], 'need'> }>;

const say = {
  isinMissing: t(
    'Et papir, der er optaget til handel, skal have en ISIN-kode.',
    'A security that is admitted to trading needs an ISIN.',
  ),
  registered: t(
    'Et papir med egen AS-Ident er indskrevet i værdipapircentralen og har derfor en ISIN-kode. Skriv den.',
    'A security with an AS-Ident of its own is registered with the central depository, and so has an ISIN. Enter it.',
  ),
  otherCountry: (country: string) =>
    t(
      `ISIN-koden begynder med ${country}, men udstederens hjemland er et andet. Tjek, hvor udstederen hører hjemme.`,
      `The ISIN starts with ${country}, but the issuer's home country is another. Check where the issuer is based.`,
    ),
  internationalAsDanish: (prefix: string) =>
    t(
      `En ISIN-kode med ${prefix} er international, men udstederen står som dansk. Tjek, hvor udstederen hører hjemme.`,
      `An ISIN with ${prefix} is international, but the issuer is given as Danish. Check where the issuer is based.`,
    ),
  eightsIfDanish: t(
    'AS-Ident 88888 gælder kun, hvis udstederen er dansk, og det tyder ISIN-koden ikke på. For en udenlandsk udsteder er koden 00000.',
    'AS-Ident 88888 applies only if the issuer is Danish, which the ISIN does not suggest. For a foreign issuer the code is 00000.',
  ),
  workedOut: (code: string) =>
    t(
      `AS-Ident er sat til ${code}. Er papiret indskrevet i den danske værdipapircentral, så skriv dets egen kode.`,
      `AS-Ident was set to ${code}. If the security is registered with the Danish central depository, enter its own code.`,
    ),
  wrongDefault: (when: Wording, code: string) =>
    t(
      `Uden en kode fra værdipapircentralen er AS-Ident 88888 for ${when.da}, og ellers 00000. Her skal det være ${code}.`,
      `With no code from the central depository, AS-Ident is 88888 for ${when.en}, and otherwise 00000. Here it must be ${code}.`,
    ),
};

/** Decides whether a security with no code from the central depository has AS-Ident 88888 or 00000. */
export interface DefaultAsIdent {
  readonly eightsAreFor: Wording;
  /** Undefined while an answer that it depends on is missing. */
  of(security: Security): '88888' | '00000' | undefined;
  /** The warning for a security that probably has a code of its own. Any other that gets the default has a note. */
  warnOfUnchosen?(security: Security, code: string): Wording | undefined;
}

export const byTradeAndCountry: DefaultAsIdent = {
  eightsAreFor: t('et dansk papir, der er optaget til handel', 'a Danish security admitted to trading'),
  of: ({ issuerCountry, traded }) => (issuerCountry !== 'DK' || traded === '2' ? '00000' : traded && '88888'),
};

/** IFPA's own rule. */
export const byCountry: DefaultAsIdent = {
  eightsAreFor: t('et dansk papir', 'a Danish security'),
  of: ({ issuerCountry }) => (issuerCountry === 'DK' ? '88888' : '00000'),
};

export const isDefaultAsIdent = (asIdent: string): boolean => asIdent === '88888' || asIdent === '00000';

export const asIdentOf = (security: Security, defaultAsIdent = byTradeAndCountry): string =>
  security.asIdent ?? defaultAsIdent.of(security) ?? '';

/** The rules about the security, for any system whose rows have its fields. */
export function securityRules<Input>(
  securitiesOf: (input: Input) => readonly Security[],
  defaultAsIdent: DefaultAsIdent,
  section: string,
  asIdentSection = section,
) {
  const rule = rulesAbout('row', securitiesOf);

  const aTradedSecurityHasAnIsin = rule(
    { code: 'ekapital.isin-missing', section, description: 'A security admitted to trading has an ISIN.' },
    (security) => (security.traded === '1' && !security.isin ? error(security.at('isin'), say.isinMissing) : undefined),
  );

  const aDefaultAsIdentFitsTheSecurity = rule(
    {
      code: 'ekapital.as-ident',
      section: asIdentSection,
      description: `With no code from the central depository, AS-Ident is 88888 for ${defaultAsIdent.eightsAreFor.en}, and otherwise 00000.`,
    },
    (security) => {
      const [given, right, place] = [security.asIdent, defaultAsIdent.of(security), security.at('asIdent')];
      if (!right) return undefined;
      if (!given) {
        const doubt = defaultAsIdent.warnOfUnchosen?.(security, right);
        return doubt ? warning(place, doubt) : note(place, say.workedOut(right));
      }
      return isDefaultAsIdent(given) && given !== right
        ? error(place, say.wrongDefault(defaultAsIdent.eightsAreFor, right), right)
        : undefined;
    },
  );

  const aRegisteredSecurityHasAnIsin = rule(
    { code: 'ekapital.registered-isin', section, description: 'A security with an AS-Ident of its own has an ISIN.' },
    (security) =>
      security.asIdent && !isDefaultAsIdent(security.asIdent) && !security.isin
        ? error(security.at('isin'), say.registered)
        : undefined,
  );

  return [aTradedSecurityHasAnIsin, aDefaultAsIdentFitsTheSecurity, aRegisteredSecurityHasAnIsin];
}

const countryCodes = new Set(countries.map(({ value }) => value));

/** An ISIN starts with a country's code, or with an international one such as XS, which any issuer may have. */
export const countryOfIsin = (isin = ''): string | undefined =>
  countryCodes.has(isin.slice(0, 2)) ? isin.slice(0, 2) : undefined;

export const issuerCountryRule =
  "The issuer's country is that of the ISIN, and is not DK beside an international ISIN such as XS.";

export function doubtsOfCountry(security: Security): RuleResult {
  const [prefix, country, place] = [security.isin?.slice(0, 2), security.issuerCountry, security.at('issuerCountry')];
  if (!prefix || prefix === country) return undefined;
  const isCountry = countryOfIsin(prefix) !== undefined;
  if (!isCountry && country !== 'DK') return undefined;
  return [
    isCountry ? warning(place, say.otherCountry(prefix), prefix) : warning(place, say.internationalAsDanish(prefix)),
    country === 'DK' && security.known.asIdent === '88888'
      ? warning(security.at('asIdent'), say.eightsIfDanish)
      : undefined,
  ];
}
