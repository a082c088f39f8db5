import type { DetailsOf } from '@/lib/core/draft/data';
import { formatDate } from '@/lib/values/calendar';
import { sayIn, t, type Language, type Wording } from '@/lib/values/wording';
import type { Dac7 } from '../filing';
import type { Seller } from '../model/report';
import { issuerOf, owesDetails, type AskableKey } from './lacking';
import type { Due } from './schedule';
import type { Incomplete } from './standing';
import { nameWithoutCpr } from './without-cpr';

// The wording of a request. It names what is wanted, and quotes none of the seller's details but the name.

const fullName = t('Dit fulde navn', 'Your full name');
const birthplace = t('Din fødeby og dit fødeland', 'Your city and country of birth');
const address = t('Din fulde adresse med land', 'Your full address, with the country');
const propertyAddress = t(
  'Den fulde adresse på hver ejendom, du udlejer',
  'The full address of each property that you let',
);

const detailNames: Record<Exclude<AskableKey, 'tin'>, Wording> = {
  firstName: fullName,
  lastName: fullName,
  companyName: t('Virksomhedens juridiske navn', "The company's legal name"),
  birthDate: t('Din fødselsdato', 'Your date of birth'),
  birthCity: birthplace,
  birthCountry: birthplace,
  street: address,
  building: address,
  postCode: address,
  city: address,
  country: address,
  registration: t(
    'Virksomhedens nummer i hjemlandets virksomhedsregister',
    "The company's number in its own country's business register",
  ),
  account: t('Nummeret på den konto, vi udbetaler til', 'The number of the account that we pay into'),
  propertyCity: propertyAddress,
  propertyCountry: propertyAddress,
};

function taxNumberName(seller: Seller): Wording {
  const issuer = issuerOf(seller);
  if (issuer === 'DK' && seller.type)
    return seller.type === 'person'
      ? t('Dit CPR-nummer', 'Your CPR number')
      : t('Virksomhedens CVR-nummer', "The company's CVR number");
  if (seller.type === 'entity')
    return t(
      'Virksomhedens skattenummer (TIN) og det land, der har udstedt det',
      "The company's tax number (TIN), and the country that issued it",
    );
  return t(
    'Dit skattenummer (TIN) og det land, der har udstedt det. Har du ikke et, så i stedet din fødeby og dit fødeland',
    'Your tax number (TIN), and the country that issued it. If you have none, your city and country of birth instead',
  );
}

const secondReminder = {
  name: t('Anden rykker', 'Second reminder'),
  opening: t(
    'Dette er vores anden og sidste rykker. Vi har endnu ikke fået dit svar.',
    'This is our second and last reminder. We have not yet had your answer.',
  ),
};

/** There is no third reminder, so once both are sent, the second is what can be sent again. */
const stages: Record<Due['step'], { readonly name: Wording; readonly opening?: Wording }> = {
  request: { name: t('Anmodning', 'Request') },
  'first-reminder': {
    name: t('Første rykker', 'First reminder'),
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

/** The operator's details may be missing, since the draft may have errors. */
export function messageTo(standing: Incomplete, details: DetailsOf<Dac7>, language: Language) {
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
    const names = keys.map((key) => `- ${say(key === 'tin' ? taxNumberName(candidate.seller) : detailNames[key])}`);
    return keys.length > 0 && [heading, ...new Set(names)].join('\n');
  };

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
    say(
      `Send ikke oplysningerne på mail, for almindelig mail er ikke sikker. Log ind på ${platform}, som du plejer, og giv os dem der, eller ring til os${phone}.`,
      `Do not send the details by email, as ordinary email is not secure. Log in to ${platform} as you usually do and give them there, or call us${phone}.`,
    ),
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
