import type { Row } from '@/lib/filing/record';
import { error, note, rulesAbout } from '@/lib/filing/rule';
import { t } from '@/lib/values/wording';
import type { securityFields } from './security';

export type Security = Row<typeof securityFields>;

const say = {
  isinMissing: t(
    'Et papir, der er optaget til handel, skal have en ISIN-kode.',
    'A security that is admitted to trading needs an ISIN.',
  ),
  workedOut: (code: string) =>
    t(
      `AS-Ident er sat til ${code}. Er papiret indskrevet i den danske værdipapircentral, så skriv dets egen kode.`,
      `AS-Ident was set to ${code}. If the security is registered with the Danish central depository, enter its own code.`,
    ),
  otherStandIn: (code: string) =>
    t(
      `Uden en kode fra værdipapircentralen er AS-Ident 88888 for et dansk papir, der er optaget til handel, og ellers 00000. Her skal det være ${code}.`,
      `With no code from the central depository, AS-Ident is 88888 for a Danish security admitted to trading, and otherwise 00000. Here it must be ${code}.`,
    ),
};

/** The AS-Ident of a security that has no code of its own. */
const standInFor = ({ issuerCountry, traded }: Security) =>
  issuerCountry === 'DK' && traded === '1' ? '88888' : '00000';

export const asIdentOf = (security: Security): string => security.asIdent ?? standInFor(security);

/** The rules about the security, for any system whose rows have its fields. */
export function securityRules<Input>(securitiesOf: (input: Input) => readonly Security[]) {
  const rule = rulesAbout('row', securitiesOf);

  const aTradedSecurityHasAnIsin = rule({ code: 'ekapital.isin-missing', section: 'ISIN-fondskoden' }, (security) =>
    security.traded === '1' && !security.isin ? error(security.at('isin'), say.isinMissing) : undefined,
  );

  const aStandInFitsTheSecurity = rule({ code: 'ekapital.as-ident', section: 'AS-Ident' }, (security) => {
    const [given, right, place] = [security.asIdent, standInFor(security), security.at('asIdent')];
    if (!given) return note(place, say.workedOut(right));
    return (given === '88888' || given === '00000') && given !== right
      ? error(place, say.otherStandIn(right), right)
      : undefined;
  });

  return [aTradedSecurityHasAnIsin, aStandInFitsTheSecurity];
}
