import { choice, cvr, kind, text, type Kind } from '@/lib/core/fields/kinds';
import type { Option } from '@/lib/values/option';
import type { Problem } from '@/lib/values/problem';
import { rejected } from '@/lib/values/reading';
import { readText } from '@/lib/values/text';
import { t } from '@/lib/values/wording';

/** Adds AUB's error number to a kind's errors. */
const withAuthorityCode = <T>(authorityCode: string, plain: Kind<T>): Kind<T> =>
  kind(
    (written, convention) => {
      const reading = plain.read(written, convention);
      if (reading.problem?.severity !== 'error') return reading;
      const problem: Problem = { ...reading.problem, authorityCode };
      return { problem };
    },
    { conventionAspect: plain.conventionAspect, options: plain.options, size: plain.size },
  );

export const planStatuses = [
  { value: 'P01', label: t('Åben', 'Open'), hint: t('Planlagt eller i gang.', 'Planned or under way.') },
  { value: 'P02', label: t('Gennemført', 'Completed') },
  {
    value: 'P03',
    label: t('Annulleret', 'Cancelled'),
    hint: t('Planen blev aldrig til noget.', 'The plan never went ahead.'),
  },
  {
    value: 'P04',
    label: t('Afbrudt', 'Ended early'),
    aliases: ['Broken off'],
    hint: t('Ret også slutdatoen til den sidste dag.', 'Also change the end date to the last day.'),
  },
] as const satisfies readonly Option[];

export const placementStatuses = [
  { value: 'PE01', label: t('Åben', 'Open') },
  { value: 'PE02', label: t('Gennemført', 'Completed') },
  { value: 'PE03', label: t('Annulleret', 'Cancelled') },
  { value: 'PE04', label: t('Afbrudt', 'Ended early'), aliases: ['Broken off'] },
  {
    value: 'PE05',
    label: t('Afbrudt for anden uddannelse', 'Ended early for other studies'),
    aliases: ['Broken off for another education', 'Afbrudt kompetence uddannelse'],
  },
  {
    value: 'PE06',
    label: t('Afbrudt uden virksomhedens skyld', 'Ended early through no fault of the employer'),
    aliases: ['Broken off through no fault of the employer', 'Afbrudt virksomhed uforskyldt'],
  },
] as const satisfies readonly Option[];

/** The longest id, and the length at which AUB truncates a contact field. */
export const fieldLength = 32;

export const id = withAuthorityCode('002', text(fieldLength, 'medium'));
export const seNumber = withAuthorityCode('007', cvr);
export const planStatus = withAuthorityCode('006', choice(planStatuses));
export const placementStatus = withAuthorityCode('022', choice(placementStatuses));

export const email = kind(
  (written) =>
    /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(written)
      ? readText(written, 200)
      : rejected(
          'egu.email',
          t('Skriv én e-mailadresse, fx egu@example.dk.', 'Enter one email address, like egu@example.dk.'),
        ),
  { size: 'long' },
);

export const namespace = kind(
  (written) =>
    /^[a-z][\w+.-]*:[\w.~:/?#@%=+-]+$/i.test(written)
      ? { value: written }
      : rejected(
          'egu.namespace',
          t(
            'Et navnerum er en adresse uden mellemrum, der begynder med fx http: eller urn:. Kopiér det fra AUB’s skema.',
            "A namespace is an address with no spaces that starts with something like http: or urn:. Copy it from AUB's schema.",
          ),
        ),
  { size: 'long' },
);
