import type { Data } from '@/lib/core/draft/data';
import type { MessageOptions } from '@/lib/core/results/chasing';
import type { Export } from '@/lib/core/results/export';
import { sheetFile } from '@/lib/output/csv';
import { fileStamp, type DeferredFile } from '@/lib/output/file';
import { isMailbox, mailFile } from '@/lib/output/mail';
import { t } from '@/lib/values/wording';
import type { Dac7 } from '../filing';
import { messageTo, stageOf } from './message';
import { sellersToChase, type Incomplete } from './standing';
import { idWithoutCpr, nameWithoutCpr } from './without-cpr';

type Recipient = Incomplete & { readonly email: string };

export const hasAddress = (standing: Incomplete): standing is Recipient => isMailbox(standing.email ?? '');

const headers = [
  t('Sælger-id', 'Seller id'),
  t('Navn', 'Name'),
  t('E-mail', 'Email'),
  t('Slags', 'Kind'),
  t('Emne', 'Subject'),
  t('Besked', 'Message'),
];

function mergeSheet(
  recipients: readonly Recipient[],
  { details, now }: Data<Dac7>,
  options: MessageOptions,
): DeferredFile {
  const { language } = options;
  const name = `DAC7_${t('brevfletning', 'mail-merge')[language]}_${fileStamp(now)}.csv`;
  const lineOf = (recipient: Recipient) => {
    const { seller } = recipient.candidate;
    const { subject, text } = messageTo(recipient, details, options);
    return [idWithoutCpr(seller), nameWithoutCpr(seller), recipient.email, stageOf(recipient)[language], subject, text];
  };
  const lines = () => [headers.map((header) => header[language]), ...recipients.map(lineOf)];
  return { name, type: 'text/csv', make: () => Promise.resolve(sheetFile(name, lines()).bytes) };
}

function mailTo(recipient: Recipient, index: number, { details, now }: Data<Dac7>, options: MessageOptions) {
  const [name, stage] = [nameWithoutCpr(recipient.candidate.seller), stageOf(recipient)[options.language]];
  // The file is named by a number and not by the seller's id, which may be a CPR number.
  const words = [stage, name].join(' ').match(/\p{L}+/gu) ?? [];
  const file = mailFile(`DAC7_${index + 1}_${words.join('-').slice(0, 60)}.eml`, () => ({
    from: details.known.supportEmail,
    to: recipient.email,
    now,
    ...messageTo(recipient, details, options),
  }));
  return { label: [name, recipient.email, stage].filter(Boolean).join(' · '), file };
}

/** The sheet for mail merge, and then each message. */
export function requestFiles(recipients: readonly Recipient[], data: Data<Dac7>, options: MessageOptions) {
  if (recipients.length === 0) return [];
  const label = t('Alle mails som et ark til brevfletning', 'All the messages as a sheet for mail merge');
  return [
    { label: label[options.language], file: mergeSheet(recipients, data, options) },
    ...recipients.map((recipient, index) => mailTo(recipient, index, data, options)),
  ];
}

/** These have no link to the seller's form, since only the browser has the company's key. */
export const requests: Export<Data<Dac7>> = {
  id: 'requests',
  title: t('Mails, der beder om oplysningerne', 'Emails that ask for the details'),
  help: t(
    'En færdig mail til hver sælger på listen, som har en e-mail. Ingen af dem indeholder et CPR-nummer.',
    'A finished message for each seller on the list who has an email address. None of them holds a CPR number.',
  ),
  needsValidData: false,
  files: (data, findings, language) =>
    requestFiles(sellersToChase(data, findings).filter(hasAddress), data, { language }),
};
