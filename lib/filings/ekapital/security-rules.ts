import type { Row } from '@/lib/core/draft/record';
import { error, note, rulesAbout, warning } from '@/lib/core/rules/rule';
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
