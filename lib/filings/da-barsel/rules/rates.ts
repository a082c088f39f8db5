import type Big from 'big.js';
import { groupBy } from '@/lib/core/rules/groups';
import { error, warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { rateChangeIn } from '../fields/details';
import { atpKey, earlierKey, lastKnownAtpYear, rates, type EarlierKey, type Rate, type RateKey } from '../fields/rates';
import { atpRate, atpUsesOf, publishedAtp, rateUsesOf } from '../model/contributions';
import type { Details } from '../model/lines';
import { reportedSpan } from '../model/quarter';
import { detailsRule, filingRule, kroner, section } from './rule';

const firstOfEach = <Use>(uses: readonly Use[], keyOf: (use: Use) => string) =>
  Array.from(groupBy(uses, keyOf).values(), ([first]) => first);

const theRatesInUseAreGiven = filingRule(
  {
    code: 'barsel.rate-missing',
    section,
    description: 'Each parental leave rate and ATP rate that a payslip needs is known.',
  },
  (data) => {
    const { details } = data;
    const lacking = rateUsesOf(data).filter(({ key }) => !details.known[key]);
    const lackingAtp = atpUsesOf(data).filter(({ rate }) => details.known.year && !atpRate(rate, details.known));
    return [
      ...firstOfEach(lacking, ({ key }) => key).map(({ key, payPeriod: { row } }) =>
        error(
          details.at(key),
          t(
            `Satsen skal bruges til lønsedlen i række ${row.rowNumber}. Find den på dabarsel.dk.`,
            `The payslip in row ${row.rowNumber} needs this rate. Find it at dabarsel.dk.`,
          ),
        ),
      ),
      ...firstOfEach(lackingAtp, ({ rate }) => rate.key).map(({ rate, payPeriod: { row } }) =>
        error(
          details.at(atpKey(rate.key)),
          t(
            `Satsen skal bruges til lønsedlen i række ${row.rowNumber}, og Klarfil kender den ikke for det år. Find den på atp.dk.`,
            `The payslip in row ${row.rowNumber} needs this rate, and Klarfil does not know it for that year. Find it at atp.dk.`,
          ),
        ),
      ),
    ];
  },
);

const theRatesHoldInTheQuarter = filingRule(
  {
    code: 'barsel.rates-date',
    section,
    description:
      'The rates hold from a day before the quarter ends. If they change within it, each payslip has a date.',
  },
  (data) => {
    const { details } = data;
    const [span, { ratesFrom }] = [reportedSpan(details.known), details];
    if (span && ratesFrom && ratesFrom > span.to)
      return error(
        details.at('ratesFrom'),
        t(
          'Satserne gælder først efter kvartalet. Ret datoen, eller skriv de satser, der gjaldt i kvartalet.',
          'The rates apply only after the quarter. Correct the date, or give the rates that applied in the quarter.',
        ),
      );
    const undated = rateChangeIn(details.known) ? rateUsesOf(data).filter(({ payPeriod }) => !payPeriod.day) : [];
    return undated.map(({ payPeriod: { row } }) =>
      error(
        row.at('paid'),
        t(
          'Satserne ændres i kvartalet, så lønsedlen skal have en dato, der viser, hvilken sats der gælder.',
          'The rates change within the quarter, so the payslip needs a date to show which rate applies.',
        ),
      ),
    );
  },
);

const laterAtpRatesAreConfirmed = filingRule(
  {
    code: 'barsel.atp-unconfirmed',
    section,
    description:
      'Built-in ATP rates that are used for a later year than their own get a warning until they are confirmed.',
  },
  (data) => {
    const { details } = data;
    if (details.year <= lastKnownAtpYear || details.atpRatesConfirmed) return undefined;
    if (!atpUsesOf(data).some(({ rate }) => rate.share && !details[atpKey(rate.key)])) return undefined;
    return warning(
      details.at('atpRatesConfirmed'),
      t(
        `ATP er regnet med satserne for ${lastKnownAtpYear}. Tjek årets satser på atp.dk, og bekræft eller ret dem.`,
        `ATP was worked out with the rates for ${lastKnownAtpYear}. Check the year's rates at atp.dk, and confirm or change them.`,
      ),
    );
  },
);

interface GivenRate {
  readonly rate: Rate;
  readonly key: RateKey | EarlierKey;
  readonly value: Big;
}

/** The parental leave rates that are given: those in force, and those from before a change. */
const givenSets = (details: Details): GivenRate[][] =>
  [(key: RateKey) => key, earlierKey].map((keyOf) =>
    rates.flatMap((rate) => {
      const [key, value] = [keyOf(rate.key), details[keyOf(rate.key)]];
      return value ? { rate, key, value } : [];
    }),
  );

const fullMonthOf = ({ rate, value }: GivenRate) => value.toNumber() / rate.ofMonth;

const [leastMonth, mostMonth] = [50, 200];
const isLikely = (given: GivenRate) => fullMonthOf(given) >= leastMonth && fullMonthOf(given) <= mostMonth;

const isOutOfOrder = (given: GivenRate, set: readonly GivenRate[]) => {
  const before = set[set.indexOf(given) - 1];
  return before?.rate.kind === given.rate.kind && given.value.gt(before.value);
};

const fewerHoursCostNoMore = detailsRule(
  {
    code: 'barsel.rates-out-of-order',
    section,
    description: 'A parental leave rate that is higher than the one for more hours gets a warning.',
  },
  (details) =>
    givenSets(details.known).flatMap((set) =>
      set
        .filter((given) => isOutOfOrder(given, set))
        .map(({ key }) =>
          warning(
            details.at(key),
            t(
              'Satsen er højere end satsen for flere timer. Tjek, om de er byttet om.',
              'The rate is higher than the one for more hours. Check whether they have been swapped.',
            ),
          ),
        ),
    ),
);

const aRateIsOfALikelySize = detailsRule(
  {
    code: 'barsel.rate-unlikely',
    section,
    description: 'A parental leave rate that makes a full month less than 50 or more than 200 kroner gets a warning.',
  },
  (details) =>
    givenSets(details.known).flatMap((set) =>
      set
        .filter((given) => !isLikely(given) && !isOutOfOrder(given, set))
        .map(({ key, rate }) => {
          const [least, most] = [kroner(leastMonth * rate.ofMonth), kroner(mostMonth * rate.ofMonth)];
          return warning(
            details.at(key),
            t(
              `Satsen plejer at ligge mellem ${least.da} og ${most.da} Tjek på dabarsel.dk, at den er i kroner og ikke gælder et kvartal eller et år.`,
              `The rate is usually between ${least.en} and ${most.en} Check at dabarsel.dk that it is in kroner, and not for a quarter or a year.`,
            ),
          );
        }),
    ),
);

/** Rates are rounded to whole kroner, and the rate per hour is only loosely tied to the month's. */
const slackFor = ({ kind }: Rate, expected: number) =>
  kind === 'hour' ? expected * 0.25 : Math.max(1, expected * 0.045);

const theRatesAgree = detailsRule(
  {
    code: 'barsel.rates-disagree',
    section,
    description:
      'Rates get a warning unless the parts are near to thirds, and a fortnight is a little over half a month.',
  },
  (details) =>
    givenSets(details.known).flatMap((set) => {
      const judged = set.filter((given) => isLikely(given) && !isOutOfOrder(given, set));
      return judged.map((given) => {
        const { rate, key, value } = given;
        const expected = fullMonthOf(judged[0] ?? given) * rate.ofMonth;
        if (Math.abs(value.toNumber() - expected) <= slackFor(rate, expected)) return undefined;
        const about = kroner(expected);
        return warning(
          details.at(key),
          t(
            `Satsen passer ikke med de andre, som tyder på omkring ${about.da} Tjek dem på dabarsel.dk.`,
            `The rate is out of line with the others, which point to about ${about.en} Check them at dabarsel.dk.`,
          ),
        );
      });
    }),
);

const anAtpRateIsBothShares = detailsRule(
  {
    code: 'barsel.atp-rate-unlikely',
    section,
    description: 'An ATP rate under three quarters of the A-rate, or over one and a half times it, gets a warning.',
  },
  (details) =>
    rates.map((rate) => {
      const [{ year }, given, [fullMonth = rate]] = [details, details.known[atpKey(rate.key)], rates];
      const usual = publishedAtp(rate, year) ?? publishedAtp(fullMonth, year)?.times(rate.ofMonth).round(2);
      if (!given || !usual || (given.gte(usual.times(0.75)) && given.lte(usual.times(1.5)))) return undefined;
      return warning(
        details.at(atpKey(rate.key)),
        t(
          `A-satsen er omkring ${kroner(usual).da} Tjek, at satsen er medarbejderens og arbejdsgiverens andel tilsammen.`,
          `The A-rate is about ${kroner(usual).en} Check that the rate is the employee's and the employer's share together.`,
        ),
      );
    }),
);

export const rateRules = [
  theRatesInUseAreGiven,
  theRatesHoldInTheQuarter,
  laterAtpRatesAreConfirmed,
  fewerHoursCostNoMore,
  aRateIsOfALikelySize,
  theRatesAgree,
  anAtpRateIsBothShares,
];
