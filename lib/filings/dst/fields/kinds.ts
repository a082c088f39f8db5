import { count, kind, type Kind } from '@/lib/core/fields/kinds';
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
    if (/^\d{3}$/.test(written)) {
      const message = t(
        'Klarfil kender ingen kommune med den kode. Tjek de tre cifre. Odense har fx 461.',
        'Klarfil knows no municipality with that code. Check the three digits. Odense has 461, for example.',
      );
      return withWarning(written, 'dst.municipality', message);
    }
    return rejected(
      'dst.municipality',
      t(
        'Klarfil kender ikke kommunen. Vælg den på listen, eller skriv dens navn eller kode, fx Odense eller 461.',
        'Klarfil does not recognise this municipality. Choose it from the list, or enter its name or code, like Odense or 461.',
      ),
    );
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

/** Those of the specification's examples, and the one in its table 2.2.1. */
export const surveyIds = { usual: 'D283000', nursing: 'D214410', inTable: 'D100000' } as const;

const versionNumber = count(9999, 1);
const versionAdvice = t(
  'Versionen skal være et helt tal: 1, første gang perioden sendes, 2 anden gang og så videre.',
  'The version must be a whole number: 1 the first time that the period is sent, 2 the second time, and so on.',
);

/** The specification's examples write `1.0`. A version never has thousands, so either mark is a decimal one. */
export const version: Kind<number> = kind((written, convention) => {
  const { value, problem } = versionNumber.read(written.replace(/^(\d+)[.,]0+$/, '$1'), convention);
  if (problem) return rejected(problem.code, versionAdvice);
  return /[.,]\d*[1-9]/.test(written) ? rejected('number.decimals', versionAdvice) : { value };
}, versionNumber);
