import type { Data } from '@/lib/core/draft/data';
import { note, warning } from '@/lib/core/rules/rule';
import { daysBetween, formatDate, type CalendarDate } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { atpKey } from '../fields/rates';
import type { DaBarsel } from '../filing';
import { atpRate, atpUsesOf, rateUsesOf } from '../model/contributions';
import { reportedSpan } from '../model/quarter';
import { savedAtp, savedOn, savedRates, textOfRate } from '../model/saved-rates';
import { filingRule, section } from './rule';

// A draft keeps its own rates. These rules hold them against the ones that are saved for all employers.

/** The rates in use, each beside the one that is saved for its pay period's day. */
function besideSaved(data: Data<DaBarsel>) {
  const { details, shared = [] } = data;
  const span = reportedSpan(details.known);
  if (!span || shared.length === 0) return [];
  return rateUsesOf(data).flatMap(({ key, rate, payPeriod: { day = span.to } }) => {
    const saved = savedOn(shared, rate.key, day < span.from ? span.from : day > span.to ? span.to : day);
    const own = textOfRate(details.known[key]);
    return saved && own ? { key, own, saved, span } : [];
  });
}

const differs = (own: string, saved: string) =>
  t(
    `Kladden regner med ${own} kr., men din gemte sats for perioden er ${saved} kr. Kladden er ikke ændret.`,
    `The draft uses ${own.replace(',', '.')} kr., but your saved rate for the period is ${saved.replace(',', '.')} kr. The draft has not been changed.`,
  );

const offerOf = (details: Record<string, string>) => [
  { label: t('Brug de gemte satser', 'Use the saved rates'), details },
];

const theRatesAreTheSavedOnes = filingRule(
  {
    code: 'barsel.rates-not-as-saved',
    section,
    description: 'In the browser, a rate in use that differs from the one saved for all employers gets a warning.',
  },
  (data) => {
    const { details, shared = [] } = data;
    const other = besideSaved(data).find(({ own, saved }) => own !== saved.text);
    const atp = savedAtp(shared, details.year);
    const [otherAtp] = atpUsesOf(data).flatMap(({ rate }) => {
      const [key, own] = [atpKey(rate.key), textOfRate(atpRate(rate, details.known))];
      return own && atp[key] && own !== atp[key] ? { key, message: differs(own, atp[key]) } : [];
    });
    return [
      other && {
        ...warning(details.at(other.key), differs(other.own, other.saved.text)),
        detailOffers: offerOf({ ratesFrom: '', ...savedRates(shared, other.span) }),
      },
      otherAtp && { ...warning(details.at(otherAtp.key), otherAtp.message), detailOffers: offerOf(atp) },
    ];
  },
);

const theAgeOfSavedRatesIsShown = filingRule(
  {
    code: 'barsel.rates-from-earlier',
    section,
    description:
      'In the browser, saved rates from before the quarter get a note, and a warning once they are a year old.',
  },
  (data) => {
    const [oldest] = besideSaved(data)
      .filter(({ own, saved, span }) => own === saved.text && saved.from < span.from)
      .sort((a, b) => a.saved.from.localeCompare(b.saved.from));
    if (!oldest || data.details.ratesFrom === oldest.saved.from) return undefined;
    const from = oldest.saved.from as CalendarDate;
    return (daysBetween(from, oldest.span.from) >= 365 ? warning : note)(
      data.details.at('ratesFrom'),
      t(
        `Du har gemt satserne som gældende fra ${formatDate(from, 'da')}. Tjek på dabarsel.dk, at de ikke er ændret siden.`,
        `You saved the rates as applying from ${formatDate(from, 'en')}. Check at dabarsel.dk that they have not changed since.`,
      ),
    );
  },
);

export const savedRateRules = [theRatesAreTheSavedOnes, theAgeOfSavedRatesIsShown];
