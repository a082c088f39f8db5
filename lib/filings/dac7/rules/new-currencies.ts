import { error, warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { currenciesNotInSchema } from '../fields/codes';
import { amountNames } from '../fields/figures';
import type { Activity } from '../model/report';
import { activityRule } from './subjects';

const say = {
  notInXml: (currency: string) =>
    t(
      `XML-skemaet kender ikke valutaen ${currency}, så filen ville blive afvist. Omregn beløbene til fx DKK eller EUR.`,
      `The XML schema does not know the currency ${currency}, so the file would be rejected. Convert the amounts to DKK or EUR, for example.`,
    ),
  mayBeRefused: (currency: string) =>
    t(
      `Valutaen ${currency} er nyere end OECD’s liste, så TastSelv kan afvise den. Sker det, så omregn beløbene til fx DKK eller EUR.`,
      `The currency ${currency} is newer than the OECD's list, so TastSelv may refuse it. If it does, convert the amounts to DKK or EUR, for example.`,
    ),
};

/** The first amount in such a currency. */
function firstNotInSchema({ quarters }: Activity) {
  for (const quarter of quarters)
    for (const name of amountNames) {
      const { currency } = quarter[name];
      if (currenciesNotInSchema.has(currency)) return { currency, place: quarter.at(name) };
    }
  return undefined;
}

export const aCurrencyIsInTheSchema = activityRule(
  {
    code: 'dac7.currency-not-in-schema',
    section: 'DPI schema',
    description: "In XML, each currency is one that the OECD's schema lists.",
  },
  (activity) => {
    const found = firstNotInSchema(activity);
    return found && error(found.place, say.notInXml(found.currency));
  },
);

export const aNewCurrencyMayBeRefused = activityRule(
  {
    code: 'dac7.new-currency',
    section: 'DPI schema',
    description: "In a CSV, a currency that the OECD's schema lacks gets a warning.",
  },
  (activity) => {
    const found = firstNotInSchema(activity);
    return found && warning(found.place, say.mayBeRefused(found.currency));
  },
);
