import type { DetailsOf } from '@/lib/core/draft/data';
import { messageNames, type LinkTo, type MessageOptions } from '@/lib/core/results/chasing';
import { formatDate } from '@/lib/values/calendar';
import { sayIn, t, type Language, type Wording } from '@/lib/values/wording';
import type { Dac7 } from '../filing';
import { displayName } from '../model/report';
import { asks } from './asks';
import { asksFor, owesDetails, type AskableKey } from './lacking';
import type { Due } from './schedule';
import type { Incomplete } from './standing';
import { nameWithoutCpr } from './without-cpr';

// The wording of a request. It names what is wanted, and quotes none of the seller's details but the name.

const secondReminder = {
  name: messageNames['second-reminder'],
  opening: t(
    'Dette er vores anden og sidste rykker. Vi har endnu ikke fået dit svar.',
    'This is our second and last reminder. We have not yet had your answer.',
  ),
};

/** There is no third reminder, so once both are sent, the second is what can be sent again. */
const stages: Record<Due['step'], { readonly name: Wording; readonly opening?: Wording }> = {
  request: { name: messageNames.request },
  'first-reminder': {
    name: messageNames['first-reminder'],
    opening: t(
      'Vi har tidligere bedt dig om nogle oplysninger og har endnu ikke fået dit svar.',
      'We asked you for some details earlier, and have not yet had your answer.',
    ),
  },
  'second-reminder': secondReminder,
  wait: secondReminder,
  enforce: secondReminder,
};

export const stageOf = ({ due }: Incomplete): Wording => stages[due.step].name;

function consequenceOf({ lastDay }: Due, language: Language): string {
  const say = sayIn(language);
  const rule = say(
    'Får vi ikke oplysningerne efter to rykkere og 60 dage, har vi pligt til at lukke din konto eller tilbageholde dine udbetalinger.',
    'If we do not get the details after two reminders and 60 days, we must close your account or withhold your payments.',
  );
  if (!lastDay) return rule;
  const date = formatDate(lastDay, language);
  return `${rule} ${say(`Den sidste af de 60 dage er ${date}.`, `The last of the 60 days is ${date}.`)}`;
}

/** The form cannot say which of several properties it asks about, since a link holds nothing about the seller. */
function formOf({ candidate: { seller, rows }, lacking, wrong }: Incomplete, operator: string, linkTo?: LinkTo) {
  const wanted = asksFor(seller, [...lacking, ...wrong]);
  const letsOne = rows.filter(({ known }) => known.activity === 'property').length === 1;
  const inForm = wanted.filter((name) => name !== 'propertyAddress' || letsOne);
  const { sellerId: id } = seller;
  if (!linkTo || !id || inForm.length === 0) return undefined;
  return { link: linkTo({ id, name: displayName(seller) }, inForm, operator), hasAll: inForm.length === wanted.length };
}

/** The operator's details may be missing, since the draft may have errors. */
export function messageTo(standing: Incomplete, details: DetailsOf<Dac7>, { language, linkTo }: MessageOptions) {
  const say = sayIn(language);
  const { candidate, lacking, wrong, due } = standing;
  const { operatorName, platformName = operatorName, supportEmail, supportPhone } = details.known;
  const platform = platformName ?? say('vores platform', 'our platform');
  const phone = supportPhone
    ? say(` på ${details.textOf('supportPhone')}`, ` on ${details.textOf('supportPhone')}`)
    : '';
  const name = nameWithoutCpr(candidate.seller).replace(/\bukendt\b/gi, '');
  const { opening } = stages[due.step];
  const list = (heading: string, keys: readonly AskableKey[]) => {
    const names = asksFor(candidate.seller, keys).map((ask) => `- ${say(asks[ask].name)}`);
    return keys.length > 0 && [heading, ...names].join('\n');
  };
  const form = formOf(standing, platform.replace(/\s+/g, ' '), linkTo);
  const notByMail = say(
    'Send ikke oplysningerne på mail, for almindelig mail er ikke sikker.',
    'Do not send the details by email, as ordinary email is not secure.',
  );
  const withoutForm = say(
    `Log ind på ${platform}, som du plejer, og giv os dem der, eller ring til os${phone}.`,
    `Log in to ${platform} as you usually do and give them there, or call us${phone}.`,
  );
  const withForm = form && [
    say(
      'Skriv ikke oplysningerne i en mail, for almindelig mail er ikke sikker. Udfyld i stedet denne formular:',
      'Do not write the details in an email, as ordinary email is not secure. Fill in this form instead:',
    ),
    form.link,
    say(
      `Formularen krypterer dit svar, så kun vi kan læse det. Send det krypterede svar til os som svar på denne mail. Er du i tvivl om, at mailen er fra os, så ring til os${phone}.`,
      `The form encrypts your answer, so that only we can read it. Send us the encrypted answer in reply to this email. If you doubt that this email is from us, call us${phone}.`,
    ),
    !form.hasAll &&
      `${say('Ejendommenes adresser er ikke med i formularen.', 'The addresses of the properties are not in the form.')} ${withoutForm}`,
  ];

  const paragraphs = [
    `${say('Hej', 'Hello')} ${name.trim()}`.trim(),
    opening && say(opening),
    say(
      `Du har haft indtægter gennem ${platform}. Efter EU’s regler for digitale platforme (DAC7) skal vi indberette dem til Skattestyrelsen sammen med oplysninger om, hvem du er.`,
      `You have had income through ${platform}. Under the EU's rules for digital platforms (DAC7), we must report it to Skattestyrelsen, the Danish Tax Agency, with details of who you are.`,
    ),
    list(say('Vi mangler:', 'We still need:'), lacking),
    list(
      say(
        'Dette ser ud til at være forkert hos os, så oplys det venligst igen:',
        'What we have for this looks wrong, so please give it again:',
      ),
      wrong,
    ),
    ...(withForm ?? [`${notByMail} ${withoutForm}`]),
    owesDetails(candidate) && consequenceOf(due, language),
    [...new Set([say('Venlig hilsen', 'Kind regards'), platformName, operatorName, supportEmail])]
      .filter(Boolean)
      .join('\n'),
  ];
  const topic = say(`Dine oplysninger hos ${platform} (DAC7)`, `Your details at ${platform} (DAC7)`);
  return {
    subject: opening ? `${say(stageOf(standing))}: ${topic}` : topic,
    text: paragraphs.filter(Boolean).join('\n\n'),
  };
}
