import type { Data } from '@/lib/core/draft/data';
import type { Export } from '@/lib/core/results/export';
import { pdfFile, type PdfBlock, type PdfDocument } from '@/lib/output/pdf';
import { printable } from '@/lib/values/printable';
import { t, type Language, type Wording } from '@/lib/values/wording';
import { idWithoutCpr } from '../chasing/without-cpr';
import { outdatedSellers } from '../corrections/outdated';
import type { Dac7 } from '../filing';
import { reportOf } from '../model/from-draft';
import { displayName, labelOfParty, recordsIn, type Seller } from '../model/report';
import { sellerInXml } from '../xml/as-written';
import { activityBlocks, contactTable, identityTable } from './statement-tables';

const terms = {
  figures: t(
    'Antal er dine salg, bookinger eller opgaver. Vederlag er det, du har fået udbetalt, efter at platformens gebyr og eventuel skat er trukket fra. Beløbene er afrundet til hele tal.',
    "The count is your sales, bookings or jobs. The consideration is what you received after the platform's fees and any taxes. Amounts are rounded to whole numbers.",
  ),
  grossIncome: t(
    'Bruttolejeindtægt er årets leje plus lejernes betaling for tillægsydelser, minus platformens provision. For en bolig er det hele boligens beløb, også hvis den har flere ejere.',
    "The gross rental income is the year's rent plus what guests paid for add-on services, less the platform's commission. For a home it is the whole home's amount, even if it has several owners.",
  ),
};

const hasGrossIncome = ({ activities }: Seller) =>
  activities.some(({ property, vehicles }) => [property, ...vehicles].some((one) => one?.grossIncome));

type Source = Pick<Data<Dac7>, 'details' | 'now'>;

type Kind = 'first' | 'corrected' | 'withdrawn';

/** In a statement's label, so that those to send after a correction can be found. */
const marks: Partial<Record<Kind, Wording>> = {
  corrected: t('rettet', 'corrected'),
  withdrawn: t('trukket tilbage', 'withdrawn'),
};

function wordingOf(kind: Kind, seller: Seller, { year, operatorName, platformName = operatorName }: Source['details']) {
  const duty = t(
    `${operatorName} har pligt til at indberette disse oplysninger efter EU’s regler for digitale platforme (DAC7). Kontakt ${operatorName}, hvis noget er forkert.`,
    `${operatorName} must report this to Skattestyrelsen, the Danish Tax Agency, under the EU's rules for digital platforms (DAC7). Contact ${operatorName} if anything is wrong.`,
  );
  const name = displayName(seller);
  return {
    first: {
      title: t(
        `Indberetning om dig til Skattestyrelsen for ${year}`,
        `Report about you to Skattestyrelsen for ${year}`,
      ),
      under: t(`Fra ${platformName}`, `From ${platformName}`),
      explanation: duty,
    },
    corrected: {
      title: t(
        `Rettet indberetning om dig til Skattestyrelsen for ${year}`,
        `Corrected report about you to Skattestyrelsen for ${year}`,
      ),
      under: t(
        `Fra ${platformName}. Oplysningerne er rettet, og denne besked erstatter den tidligere for ${year}.`,
        `From ${platformName}. The details have been corrected, and this statement replaces the earlier one for ${year}.`,
      ),
      explanation: duty,
    },
    withdrawn: {
      title: t(`Indberetningen om dig for ${year} er trukket tilbage`, `The report about you for ${year} is withdrawn`),
      under: t(`Fra ${platformName} til ${name}`, `From ${platformName} to ${name}`),
      explanation: t(
        `${operatorName} har tidligere indberettet oplysninger om dig til Skattestyrelsen efter EU’s regler for digitale platforme (DAC7). Indberetningen for ${year} er trukket tilbage, så du skal se bort fra den tidligere besked. Det ændrer ikke din egen pligt til at oplyse skattepligtige indtægter. Kontakt ${operatorName}, hvis du har spørgsmål.`,
        `${operatorName} earlier reported details about you to Skattestyrelsen, the Danish Tax Agency, under the EU's rules for digital platforms (DAC7). The report for ${year} is withdrawn, so disregard the earlier statement. That does not change your own duty to declare taxable income. Contact ${operatorName} if you have questions.`,
      ),
    },
  }[kind];
}

const reportedBlocks = (seller: Seller, language: Language): PdfBlock[] => [
  identityTable(seller, language),
  ...seller.activities.flatMap((activity) => activityBlocks(activity, language)),
  { paragraph: terms.figures[language] },
  ...(hasGrossIncome(seller) ? [{ paragraph: terms.grossIncome[language] }] : []),
];

/** It gets one seller and the operator's details, and no findings, so it cannot hold anything of another seller's. */
function statementOf(seller: Seller, kind: Kind, { details, now }: Source, language: Language): PdfDocument {
  const { year, format, operatorName, platformName = operatorName } = details;
  const { title, under, explanation } = wordingOf(kind, seller, details);
  const blocks: PdfBlock[] = [
    { title: title[language], under: under[language] },
    { paragraph: explanation[language] },
    contactTable(details, language),
    // A withdrawn record may have had another person's number or amounts, so it is not repeated.
    ...(kind === 'withdrawn' ? [] : reportedBlocks(format === 'xml' ? sellerInXml(seller) : seller, language)),
  ];
  const lacking = t(
    'Et spørgsmålstegn står for et bogstav, som denne PDF ikke kan vise. Det er indberettet rigtigt.',
    'A question mark stands for a letter that this PDF cannot show. It was reported correctly.',
  );
  const text = JSON.stringify(blocks);
  return {
    title: title[language],
    sender: platformName,
    subject: `DAC7 · ${year}`,
    language,
    now,
    parts: [printable(text) === text ? blocks : [...blocks, { paragraph: lacking[language] }]],
  };
}

export const statements: Export<Data<Dac7>> = {
  id: 'statements',
  title: t('Besked til sælgerne', 'Statements for the sellers'),
  help: t(
    'Hver sælger skal have at vide, hvad du har indberettet. Hver PDF har kun én sælgers oplysninger, men den indeholder CPR-nummeret, så send den sikkert.',
    "Each seller must be told what you reported. Each PDF has only one seller's data, but it holds the CPR number, so send it securely.",
  ),
  needsValidData: true,
  files(data, _, language) {
    const { corrected, withdrawn } = outdatedSellers(data);
    const reported = recordsIn(reportOf(data).sellers);
    return [...reported, ...withdrawn].map((seller, index) => {
      const kind = index >= reported.length ? 'withdrawn' : corrected.has(seller) ? 'corrected' : 'first';
      const mark = marks[kind]?.[language];
      // The number keeps two ids apart that differ only in what a file name cannot hold.
      const name = [
        'DAC7',
        data.details.year,
        index + 1,
        idWithoutCpr(seller).slice(0, 60),
        kind === 'withdrawn' && mark,
      ]
        .filter(Boolean)
        .map((part) => String(part).replace(/[^\p{L}\d-]/gu, '-'))
        .join('_');
      return {
        label: [labelOfParty(seller), mark].filter(Boolean).join(' · '),
        file: pdfFile(`${name}.pdf`, () => statementOf(seller, kind, data, language)),
      };
    });
  },
};
