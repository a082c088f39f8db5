import { countsOf } from '@/lib/core/results/headline';
import { formatNumber } from '@/lib/values/number';
import { inEachLanguage, sentences, t, type Wording } from '@/lib/values/wording';
import type { Outcome } from './statuses';

interface About {
  readonly accountId: string;
  readonly status: string;
  readonly reportId?: string;
}

const outcomeNames: readonly [Outcome | undefined, one: Wording, many: Wording][] = [
  ['accepted', t('godkendt', 'accepted'), t('godkendte', 'accepted')],
  ['advised', t('godkendt med advis', 'accepted with a notice'), t('godkendte med advis', 'accepted with a notice')],
  ['faulty', t('modtaget med fejl', 'received with errors'), t('modtaget med fejl', 'received with errors')],
  ['rejected', t('afvist', 'rejected'), t('afviste', 'rejected')],
  ['invalidated', t('trukket tilbage', 'withdrawn'), t('trukket tilbage', 'withdrawn')],
  [undefined, t('med ukendt status', 'with an unknown status'), t('med ukendt status', 'with an unknown status')],
];

const accounts = (count: number) =>
  count === 1
    ? t('1 konto', '1 account')
    : t(`${formatNumber(count, 'da')} konti`, `${formatNumber(count, 'en')} accounts`);

const andMore = (count: number) =>
  count > 0 ? t(` og ${formatNumber(count, 'da')} mere`, ` and ${formatNumber(count, 'en')} more`) : t('', '');

export const say = {
  notXml: t('Filen er hverken XML eller en hel zip-fil.', 'The file is neither XML nor a whole zip file.'),
  incomplete: t(
    'Svaret mangler år, SE-nummer, konto-id eller status.',
    'The answer lacks its year, SE number, account id or status.',
  ),
  isTheReport: t('Filen er selve indberetningen.', 'The file is the report itself.'),
  otherRoot: (root: string) => t(`Filen er XML med roden ${root}.`, `The file is XML with the root ${root}.`),
  notAnAnswer: (file: string, cause: Wording) =>
    t(
      `${file} er ikke et svar om en konto. ${cause.da} Hent svarfilen i TastSelv Erhverv.`,
      `${file} is not an answer about an account. ${cause.en} Download the answer file from TastSelv Erhverv.`,
    ),
  unread: (file: string, cause: Wording) =>
    t(`${file} er ikke læst som et svar. ${cause.da}`, `${file} was not read as an answer. ${cause.en}`),

  reporter: (number: string) => t(`SE-nummer ${number}`, `SE number ${number}`),
  year: (year: string) => t(`indkomståret ${year}`, `the income year ${year}`),
  quarter: (end: string) => t(`kvartalet til ${end}`, `the quarter to ${end}`),
  system: (name: string) => t(`systemet ${name}`, `the system ${name}`),
  otherSubject(file: string, more: number, differences: readonly Wording[]) {
    const what = inEachLanguage((language) =>
      new Intl.ListFormat(language).format(differences.map((one) => one[language])),
    );
    return t(
      `Svaret i ${file}${andMore(more).da} gælder ${what.da}, ikke denne kladde, og bruges ikke.`,
      `The answer in ${file}${andMore(more).en} is for ${what.en}, not this draft, and is not used.`,
    );
  },
  notThisDraft: t(
    'Svaret gælder en anden indberetning. Åbn det i den kladde, det hører til.',
    'The answer is for another report. Open it in the draft that it belongs to.',
  ),
  unknownReport: ({ reportId }: About, more: number, system: string) =>
    t(
      `Indberetningen ${reportId}${andMore(more).da} er ikke i de sendte filer, Klarfil kender. Tjek, at svaret gælder ${system} og ikke et andet rentesystem.`,
      `The report ${reportId}${andMore(more).en} is not in the sent files that Klarfil knows. Check that the answer is for ${system} and not for another interest system.`,
    ),
  unknownStatus: ({ accountId, status }: About) =>
    t(
      `Konto ${accountId} har status ${status}, som Klarfil ikke kender. Se i TastSelv Erhverv, om den skal sendes som rettelse.`,
      `Account ${accountId} has the status ${status}, which Klarfil does not know. See in TastSelv Erhverv whether it must go as a correction.`,
    ),

  remark(
    { accountId, status }: About,
    { isError, number = '', text }: { isError: boolean; number?: string; text: string },
  ) {
    const account = t(`Konto ${accountId} har status ${status}.`, `Account ${accountId} has the status ${status}.`);
    if (!text) return sentences(account, t('Svaret giver ingen årsag.', 'The answer gives no cause.'));
    const kind = isError ? t('Fejl', 'Error') : t('Advis', 'Notice');
    const said = /[.!?]$/.test(text) ? text : `${text}.`;
    return sentences(
      account,
      inEachLanguage((language) => `${`${kind[language]} ${number}`.trim()}: ${said}`),
    );
  },
  reportedValue: (value: string) => t(`Der stod "${value}" i filen.`, `The file had "${value}".`),
  notInDraft: t('Kontoen står ikke i kladden.', 'The account is not in the draft.'),
  atPath: (path: string) => t(`Svaret peger på ${path}.`, `The answer points at ${path}.`),
  byPosition: t(
    'Kunden er fundet ud fra rækkefølgen på kontoen, så tjek, at det er den rigtige.',
    'The customer was found by position on the account, so check that it is the right one.',
  ),
  next: (isCorrection: boolean) =>
    isCorrection
      ? t('Kontoen sendes næste gang som rettelse.', 'The account next goes as a correction.')
      : t('Kontoen sendes næste gang som ny.', 'The account next goes as new.'),

  counts(answers: readonly { outcome?: Outcome }[]) {
    const countOf = (wanted?: Outcome) => answers.filter(({ outcome }) => outcome === wanted).length;
    const counts = countsOf(
      ...outcomeNames.map(([outcome, one, many]): [number, Wording, Wording] => [countOf(outcome), one, many]),
    );
    const all = accounts(answers.length);
    return t(`Svaret gælder ${all.da}: ${counts?.da}.`, `The answer covers ${all.en}: ${counts?.en}.`);
  },
  unanswered: (count: number) =>
    t(`Det nævner ikke ${accounts(count).da} i kladden.`, `It does not mention ${accounts(count).en} in the draft.`),
  nextCounts(corrections: number, fresh: number) {
    const counts = countsOf(
      [corrections, t('som rettelse', 'as a correction'), t('som rettelser', 'as corrections')],
      [fresh, t('som ny', 'as new'), t('som nye', 'as new')],
    );
    return counts
      ? t(`Næste gang sendes ${counts.da}.`, `Next time: ${counts.en}.`)
      : t('Det ændrer ikke den næste fil.', 'It does not change the next file.');
  },
  wasDryRun: t(
    'Det var kun en prøve, så intet er indberettet, og svaret ændrer ikke den næste fil.',
    'It was only a dry run, so nothing has been filed, and the answer does not change the next file.',
  ),
  mayBeDryRun: t(
    'Svaret tæller først som indberettet, når du har oplyst, at det ikke var en prøve.',
    'The answer counts as filed only once you have said that it was not a dry run.',
  ),
};
