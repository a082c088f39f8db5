import { kind, type Kind } from '@/lib/core/fields/kinds';
import { readCpr } from '@/lib/values/cpr';
import { readCvr } from '@/lib/values/cvr';
import { lookupByName } from '@/lib/values/fold';
import { compact, shortenedBySpreadsheet } from '@/lib/values/identifier';
import { municipalities } from '@/lib/values/municipality';
import { withWarning, rejected, type Reading } from '@/lib/values/reading';
import { readText } from '@/lib/values/text';
import { t } from '@/lib/values/wording';

// A suspect value that the receiver accepts is only a warning, since the specification's own examples have such values.

export const personPattern = /^[0-9A-Za-z]{10,16}$/;
export const emailPattern = /^[^>()[\]\\,;:@\s]{1,191}@[^>()[\]\\,;:@\s]{1,64}$/;

function readPerson(written: string): Reading<string> {
  const number = written.replace(/[\s\-‐‑–]/g, '');
  const reading = readCpr(written);
  if (reading.value || !personPattern.test(number) || !/\d/.test(number)) return reading;
  return withWarning(
    number,
    reading.problem?.code === 'cpr.date' ? 'cpr.date' : 'dst.unusual-cpr',
    t(
      'Det er ikke et almindeligt CPR-nummer med fødselsdato og fire cifre. Ret det, medmindre det er et erstatningsnummer.',
      'This is not an ordinary CPR number, with a birth date and four digits. Correct it unless it is a substitute number.',
    ),
  );
}

export const person: Kind<string> = kind(readPerson, { size: 'medium' });

export function readCompany(written: string): Reading<string> {
  const digits = compact(written).replace(/^DK/, '');
  if (!/^\d{8}$/.test(digits)) {
    return (
      shortenedBySpreadsheet(written) ??
      rejected(
        'cvr.format',
        t('Et CVR-nummer har 8 cifre. Skriv fx 12345674.', 'A CVR number has 8 digits. Write it like 12345674.'),
      )
    );
  }
  const { problem } = readCvr(digits);
  return { value: digits, problem: problem && { ...problem, severity: 'warning' } };
}

export const company: Kind<string> = kind(readCompany, { size: 'medium' });

const findMunicipality = lookupByName(
  municipalities.map(({ value, label, aliases = [] }) => [value, [value, label.da, ...aliases]]),
);

export const municipality: Kind<string> = kind(
  (written) => {
    const value = findMunicipality(written);
    if (value) return { value };
    const message = t(
      'Klarfil kender ikke kommunen. Vælg den på listen, eller skriv dens navn eller kode, fx Odense eller 461.',
      'Klarfil does not recognise this municipality. Choose it from the list, or enter its name or code, like Odense or 461.',
    );
    return /^\d{3}$/.test(written)
      ? withWarning(written, 'dst.municipality', message)
      : rejected('dst.municipality', message);
  },
  { options: municipalities },
);

export const email: Kind<string> = kind((written) =>
  emailPattern.test(written)
    ? readText(written, Infinity)
    : rejected(
        'dst.email',
        t('Skriv én e-mailadresse, fx navn@kommune.dk.', 'Enter one email address, like name@kommune.dk.'),
      ),
);
