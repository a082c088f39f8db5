import { country } from '@/lib/core/fields/iso-kinds';
import { choice, kind, printedText, withRole } from '@/lib/core/fields/kinds';
import type { Fields } from '@/lib/core/fields/table';
import { readIsin } from '@/lib/values/isin';
import { rejected } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';

// The fields that identify a security, shared by the eKapital systems.

/** A spreadsheet turns 00000 into 0, which is unambiguous. Other short codes are errors that suggest the zeros. */
const asIdent = kind(
  (text) => {
    if (/^(?:\d{5}|0)$/.test(text)) return { value: text.padStart(5, '0') };
    const message = t(
      'AS-Ident skal have fem cifre. Måske mangler der nuller foran.',
      'AS-Ident must have five digits. It may have lost leading zeros.',
    );
    return rejected('ekapital.as-ident-format', message, /^\d{1,4}$/.test(text) ? text.padStart(5, '0') : undefined);
  },
  { size: 'short' },
);

export const securityFields = {
  isin: {
    label: t('ISIN-kode', 'ISIN'),
    header: t('ISIN', 'ISIN'),
    aliases: [
      'ISIN-kode',
      'ISIN-fondskode',
      'ISIN-fondskoden',
      'Fondskode',
      'ISINKOD',
      'Fondskode/ISIN',
      'Fondskode/ISIN-fondskoden',
    ],
    help: t(
      'Kan kun udelades, hvis papiret ikke er optaget til handel og ikke har en officiel kode.',
      'It can be left out only if the security is not admitted to trading and has no official code.',
    ),
    kind: kind(readIsin, { size: 'medium' }),
    need: 'by-rule',
  },
  issuerCountry: {
    label: t('Udstederens hjemland', "The issuer's home country"),
    header: t('Papirlandekode', 'Security country'),
    aliases: [
      'PAPIRLANDKOD',
      'Papirlandekod',
      'Papirlankekod',
      'Papirlandekode (ISO-format)',
      'Papirhjemlandskode',
      'Obligationens hjemland',
    ],
    kind: country,
    need: 'always',
  },
  securityName: {
    label: t('Papirnavn', 'Security name'),
    aliases: ['Obligationens betegnelse'],
    help: t('Skriv navnet uden forkortelser, højst 50 tegn.', 'Use no abbreviations, and 50 characters at most.'),
    kind: withRole('title', printedText(50)),
    need: 'always',
  },
  asIdent: {
    label: t('AS-Ident', 'AS-Ident'),
    aliases: ['Udstedelseskode', 'AS-Ident (Udstedelseskode)'],
    help: t(
      'Papirets femcifrede udstedelseskode, hvis det er indskrevet i den danske værdipapircentral. Find den under Klassifikationslister på skat.dk/ekapital. Er det ikke indskrevet, udfylder Klarfil feltet.',
      "The security's five-digit issue code, if it is registered with the Danish central depository. Find it under Klassifikationslister at skat.dk/ekapital. If it is not registered, Klarfil fills this in.",
    ),
    kind: asIdent,
  },
  traded: {
    label: t(
      'Er papiret optaget til handel på et reguleret marked?',
      'Is the security admitted to trading on a regulated market?',
    ),
    header: t('Optaget til handel', 'Admitted to trading'),
    aliases: [
      'OPTTHANDELKODE',
      'OPTAGHANDEKOD',
      'BONOTVAEPAP',
      'BOENOTVAEPAPKOD',
      'Kode for optaget til handel',
      'Optaget til handel/ikke optaget til handel',
      'Kode for optaget til handel/ikke optaget til handel',
    ],
    kind: choice([
      { value: '1', label: t('Optaget til handel', 'Admitted to trading'), aliases: ['ja', 'yes'] },
      { value: '2', label: t('Ikke optaget til handel', 'Not admitted to trading'), aliases: ['nej', 'no'] },
    ]),
    need: 'always',
  },
} satisfies Fields;
