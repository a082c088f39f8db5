import { note, warning } from '@/lib/core/rules/rule';
import { formatNumber } from '@/lib/values/number';
import { t, type Wording } from '@/lib/values/wording';
import { meaningOf } from '../fields/codes';
import { exclusions } from '../fields/exclusion';
import { isReported, type Candidate } from '../model/candidates';
import { canApply, excludingRowOf, hasAllCountries, hasTieToEu, lettingsLimit, lettingsOf } from '../model/exclusion';
import { candidateRule } from './subjects';

// Rules about the column `Undtaget`.

const say = {
  excluded: (reason: Wording) =>
    t(
      `Sælgeren er undtaget (${reason.da}), så ingen af sælgerens beløb er med i filen.`,
      `The seller is excluded (${reason.en}), so none of the seller's amounts are in the file.`,
    ),
  onlyCompanies: t(
    'Den undtagelse gælder kun virksomheder og myndigheder, og sælgeren er en person, så Klarfil ser bort fra den. Fjern den, eller ret sælgerens type.',
    "That exclusion is only for companies and public bodies, and the seller is a person, so Klarfil ignores it. Remove it, or correct the seller's type.",
  ),
  tiedToEu: t(
    'Sælgeren har hjemland, adresse, skattenummer, fast driftssted eller ejendom i EU, så Klarfil ser bort fra undtagelsen. Fjern den, eller ret landet.',
    'The seller has a residence, address, tax number, permanent establishment or property in the EU, so Klarfil ignores the exclusion. Remove it, or correct the country.',
  ),
  fewLettings: (count: number) =>
    t(
      `Sælgeren er udeladt for at have over 2.000 udlejninger, men tallene viser ${formatNumber(count, 'da')}. Fjern undtagelsen, hvis tallene er rigtige.`,
      `The seller is left out for having over 2,000 lettings, but the figures show ${formatNumber(count, 'en')}. Remove the exclusion if the figures are right.`,
    ),
  countryUnknown: t(
    'Sælgeren er udeladt som uden for EU, men sælgerens eller en ejendoms land mangler. Skriv landet, så Klarfil kan tjekke det.',
    'The seller is left out as outside the EU, but the country of the seller or of a property is missing. Enter it, so that Klarfil can check.',
  ),
  manyLettings: (count: number) =>
    t(
      `Virksomheden har ${formatNumber(count, 'da')} udlejninger. Med over 2.000 på et år kan den være undtaget, som fx et hotel er. Den er med i filen, indtil du markerer den som undtaget.`,
      `The company has ${formatNumber(count, 'en')} lettings. With over 2,000 in a year it may be excluded, as a hotel is. It is in the file until you mark it as excluded.`,
    ),
  outsideEu: t(
    'Sælgeren hører hjemme uden for EU og udlejer ikke ejendom i EU. Ifølge Den juridiske vejledning 2024-2 skal sælgeren så ikke indberettes, men det kan være ændret. Sælgeren er med i filen, indtil du markerer sælgeren som undtaget.',
    'The seller is resident outside the EU and lets no property in it. By the Danish legal guide of 2024-2 the seller then need not be reported, but that may have changed. The seller is in the file until you mark them as excluded.',
  ),
};

const markOf = ({ rows, seller }: Candidate) => (excludingRowOf(rows, seller) ?? rows[0]).at('exclusion');

const excludedSellersAreListed = candidateRule(
  {
    code: 'dac7.left-out-excluded',
    section: '2.1.1',
    description: 'A seller with a mark in `Undtaget`, in any of its rows, is left out with a note.',
  },
  (candidate) =>
    candidate.exclusion && note(markOf(candidate), say.excluded(meaningOf(exclusions, candidate.exclusion))),
);

const aMarkCanApply = candidateRule(
  {
    code: 'dac7.exclusion-ignored',
    section: '2.1.1',
    description:
      "A company's mark on a person, or `Uden for EU` on a seller tied to the EU, is ignored with a warning.",
  },
  ({ rows, seller }) =>
    rows.map((row) => {
      const { exclusion } = row.known;
      if (!exclusion || canApply(exclusion, seller)) return undefined;
      return warning(row.at('exclusion'), exclusion === 'outside-eu' ? say.tiedToEu : say.onlyCompanies);
    }),
);

const theDataBearsOutAMark = candidateRule(
  {
    code: 'dac7.exclusion-doubtful',
    section: '2.1.1',
    description: 'A seller who is left out by a mark that the counts or the countries do not bear out gets a warning.',
  },
  (candidate) => {
    const { exclusion, seller } = candidate;
    if (exclusion === 'many-lettings' && lettingsOf(seller) <= lettingsLimit)
      return warning(markOf(candidate), say.fewLettings(lettingsOf(seller)));
    return exclusion === 'outside-eu' && !hasAllCountries(seller)
      ? warning(markOf(candidate), say.countryUnknown)
      : undefined;
  },
);

const aLargeLandlordIsOfferedTheMark = candidateRule(
  {
    code: 'dac7.many-lettings',
    section: '2.1.1',
    description: 'A company with over 2,000 lettings and no mark is reported, with a warning that offers the mark.',
  },
  (candidate) => {
    const lettings = isReported(candidate) && candidate.seller.type === 'entity' ? lettingsOf(candidate.seller) : 0;
    return lettings > lettingsLimit
      ? warning(markOf(candidate), say.manyLettings(lettings), 'Over 2000 udlejninger')
      : undefined;
  },
);

const aSellerOutsideTheEuIsOfferedTheMark = candidateRule(
  {
    code: 'dac7.outside-eu',
    section: 'Legal guide A.B.1.2.8.6.1.2',
    description: 'A seller with no residence or property in the EU is reported, with a warning that offers the mark.',
  },
  (candidate) =>
    isReported(candidate) && !hasTieToEu(candidate.seller) && hasAllCountries(candidate.seller)
      ? warning(markOf(candidate), say.outsideEu, 'Uden for EU')
      : undefined,
);

export const exclusionRules = [
  excludedSellersAreListed,
  aMarkCanApply,
  theDataBearsOutAMark,
  aLargeLandlordIsOfferedTheMark,
  aSellerOutsideTheEuIsOfferedTheMark,
];
