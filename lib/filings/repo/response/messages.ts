import { Refusal, type Problem } from '@/lib/values/problem';
import { counted, sentences, t, type Wording } from '@/lib/values/wording';
import type { Entry } from '../model/report';
import type { ReportedError, Outcome, Result } from './result';

const warning = (code: string, message: Wording): Problem => ({ code, severity: 'warning', message });
const listed = (parts: readonly (string | undefined)[]) => parts.filter(Boolean).join(', ');
const errors = (count: number) => counted(count, t('fejl', 'error'), t('fejl', 'errors'));

/** STINA's own words, in the language that the report asked for, and what Klarfil can add. */
export function reportedProblem({ type, description }: ReportedError, ...more: (Wording | undefined)[]): Problem {
  const quoted = t(
    `STINA skriver: ${description.replace(/\.?$/, '.')}`,
    `STINA says: ${description.replace(/\.?$/, '.')}`,
  );
  const message = sentences(quoted, ...more.filter((part) => part !== undefined));
  return { code: 'repo.stina', severity: 'error', message, authorityCode: type };
}

/** A reported error's position in STINA's terms, for when it matches no row. */
export function positionText({ position, sheet, group, attribute, value }: ReportedError): Wording | undefined {
  const where = listed([position, sheet, group, attribute && (value ? `${attribute}="${value}"` : attribute)]);
  return where ? t(`Sted i filen: ${where}.`, `Place in the file: ${where}.`) : undefined;
}

export const changedSince = t(
  'Kladden er ændret her, siden filen blev lavet.',
  'The draft has been changed here since the file was made.',
);

export function notInDraft({ attributes }: Entry): Wording {
  const { isin, internkode, cvrn, cvrnr, landekode, sektorkode, fuldtnavn } = attributes;
  const which = listed([isin, internkode, cvrn, cvrnr, landekode, sektorkode, fuldtnavn]);
  return t(
    `Rækken (${which}) er siden fjernet eller ændret, så Klarfil kan ikke finde den.`,
    `The row (${which}) has since been removed or changed, so Klarfil cannot find it.`,
  );
}

export function otherReport({ statistic, master }: Result): Problem {
  const { refperio, idno } = master;
  const which = listed([statistic, refperio?.replace(/^(\d{4})(\d\d)$/, '$2/$1'), idno && `CVR ${idno}`]);
  return warning(
    'repo.other-report',
    t(
      `Svaret gælder en anden indberetning (${which}), så fejlene kan ikke knyttes til dine rækker. Tjek, om du har valgt den rigtige fil.`,
      `The answer is for a different report (${which}), so its errors cannot be linked to your rows. Check that you chose the right file.`,
    ),
  );
}

export const noSentFile = warning(
  'repo.sent-file-unknown',
  t(
    'Klarfil har ikke den fil, svaret gælder, og har derfor fundet rækkerne ud fra deres placering i kladden. Har du flyttet, tilføjet eller fjernet rækker siden, kan fejlene stå ved de forkerte rækker.',
    'Klarfil does not have the file that the answer is for, so it found the rows by their position in the draft. If you have moved, added or removed rows since, errors may be shown on the wrong rows.',
  ),
);

export const severalFiles = (name: string): Problem =>
  warning(
    'repo.sent-file-unsure',
    t(
      `Svaret passer til flere forskellige filer med samme løbenummer. Klarfil har brugt den nyeste, ${name}. Sendte du en anden, kan fejlene stå ved de forkerte rækker.`,
      `The answer fits several different files with the same serial number. Klarfil has used the latest, ${name}. If you sent another, errors may be shown on the wrong rows.`,
    ),
  );

/** Problems for the errors that the response does not list. */
export function omissions({ reportedErrors, count, conclusion = '' }: Result): Problem[] {
  if (count === undefined) {
    const message = t(
      'Svaret er ufuldstændigt: opsummeringen mangler. Hent det igen.',
      'The answer is incomplete: its summary is missing. Download it again.',
    );
    return [{ code: 'repo.answer-incomplete', severity: 'error', message }];
  }
  if (count <= reportedErrors.length) return [];
  const message = t(
    `STINA fandt ${errors(count).da}, men nævner kun ${reportedErrors.length}. Resten viser sig, når du sender igen. ${conclusion}`.trim(),
    `STINA found ${errors(count).en}, but lists only ${reportedErrors.length}. The rest will show when you send again. ${conclusion}`.trim(),
  );
  return [{ code: 'repo.errors-unlisted', severity: 'error', message }];
}

export function verdictOf({ reportedErrors, count = 0 }: Result, outcome: Outcome): Wording {
  const { da, en } = errors(Math.max(count, reportedErrors.length));
  return {
    passed: t('STINA fandt ingen fejl.', 'STINA found no errors.'),
    unregistered: t(
      `STINA afviste filen med ${da}. Ret kladden, og send hele indberetningen igen.`,
      `STINA rejected the file with ${en}. Correct the draft and send the whole report again.`,
    ),
    registered: t(
      `STINA kunne læse filen, men fandt ${da} i indholdet. Ret kladden, og send hele indberetningen igen.`,
      `STINA could read the file, but found ${en} in its contents. Correct the draft and send the whole report again.`,
    ),
    unknown: t(
      'Svaret viser ikke, om filen er registreret. Var det ikke en test, så spørg Nationalbanken, hvilket løbenummer du skal bruge.',
      'The answer does not show whether the file was registered. Unless it was a test, ask Nationalbanken which serial number to use.',
    ),
  }[outcome];
}

export const notThisDraft = t(
  'Svaret gælder en anden indberetning end denne kladde.',
  'The answer is for a different report, not this draft.',
);

export const notAnAnswer = (what: Wording): Refusal =>
  new Refusal(
    'file.unknown-kind',
    t(
      `Filen er ${what.da}, ikke et svar fra STINA. Vælg filen result.xml.`,
      `The file is ${what.en}, not an answer from STINA. Choose the file result.xml.`,
    ),
  );
