import { country } from '@/lib/core/fields/iso-kinds';
import { choice } from '@/lib/core/fields/kinds';
import type { Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { letterCode, numberCode } from '../securities/code';
import {
  depotCode,
  kroner,
  paidInSharesFields,
  paidInSharesSection,
  securityColumns,
  securitySection,
} from '../securities/fields';
import { defineSecuritiesFiling } from '../securities/filing';
import { fundsWithoutIsin, knownToTheDepository, onlyRoyalsAreExempt, withholdingRates } from '../securities/wording';

export const fields = {
  ...securityColumns,
  fundType: {
    label: t('Foreningens typekode', "The fund's type code"),
    header: t('Foreningstype', 'Fund type'),
    aliases: ['INVFENTYPKOD', 'INVFEENTYPKOD', 'INVFEANTYPKOD'],
    help: t(
      'Fra foreningens klassifikation. SKATs brev fra 2010 nævner 1 og 4 (minimumsudloddende), 2 (kontoførende), 3 (akkumulerende) og 8 (de fleste udenlandske).',
      "From the fund's classification. SKAT's letter of 2010 names 1 and 4 (minimum distribution), 2 (account-keeping), 3 (accumulating) and 8 (most foreign funds).",
    ),
    kind: numberCode,
    need: 'always',
  },
  unitType: {
    label: t('Andelstype', 'Unit type'),
    aliases: ['INVFEANTTYPKOD'],
    help: t(
      'Skal kun bruges, når en dansk forening har en teknisk udlodning uden udbytteskat. SKATs brev fra 2010 nævner koderne O og D uden at forklare dem.',
      "Needed only when a Danish fund has a technical distribution with no dividend tax. SKAT's letter of 2010 names the codes O and D without explaining them.",
    ),
    kind: letterCode,
  },
  fundCountry: {
    label: t('Foreningens land', "The fund's country"),
    aliases: ['UDLINVFENLANKOD'],
    help: t('Kun hvis det er et andet end udstederens hjemland.', "Only if it is not the issuer's home country."),
    kind: country,
  },
  distribution: {
    label: t('Hvilken slags udlodning er det?', 'What kind of distribution is it?'),
    header: t('Udlodningskode', 'Distribution code'),
    aliases: ['UDLODKOD'],
    help: t(
      'En teknisk udlodning beskattes, selv om den ikke udbetales.',
      'A technical distribution is taxed though it is not paid out.',
    ),
    kind: choice([
      { value: '0', label: t('Almindelig', 'Ordinary') },
      { value: '1', label: t('Teknisk, uden dansk udbytteskat', 'Technical, with no Danish dividend tax') },
      { value: '2', label: t('Teknisk, med dansk udbytteskat', 'Technical, with Danish dividend tax') },
    ]),
    fallback: '0',
    initial: '0',
  },
  net: {
    label: t('Nettoudbytte', 'Net dividend'),
    aliases: ['NETTOÅRUDBYTSUMBLB'],
    help: t('Efter udbytteskat. Skriv 0, hvis der ikke er noget.', 'After dividend tax. Write 0 if there is none.'),
    kind: kroner,
    need: 'by-rule',
  },
  marketValue: {
    label: t('Kursværdi', 'Market value'),
    aliases: ['Kursværdi ultimo'],
    help: t(
      'Ved årets udgang. Udelades for et pensionsdepot.',
      'At the end of the year. Left out for a pension depot.',
    ),
    kind: kroner,
    need: 'by-rule',
  },
  depotCode,
  ...paidInSharesFields,
} satisfies Fields;

export const filing = defineSecuritiesFiling({
  id: 'ifpa-2235',
  title: t('Udlodning fra investeringsforeninger 2235', 'Distributions from investment funds 2235'),
  purpose: t(
    'Årets udlodninger fra investeringsforeninger og -selskaber (IFPA i eKapital).',
    "The year's distributions from investment funds and companies (IFPA in eKapital).",
  ),
  needs: t(
    'Hvert papirs navn, ISIN-kode og AS-Ident, foreningens typekode, nettoudbyttet og kursværdien.',
    "Each security's name, ISIN and AS-Ident, the fund's type code, the net dividend and the market value.",
  ),
  rows: {
    title: t('Udlodninger', 'Distributions'),
    item: t('udlodning', 'distribution'),
    help: t('Én række for hver modtager af hver udlodning.', 'One row for each recipient of each distribution.'),
  },
  fields,
  sections: [
    securitySection,
    { title: t('Forening', 'Fund'), fields: ['fundType'] },
    { title: t('Mere om foreningen', 'More about the fund'), fields: ['unitType', 'fundCountry'], folded: true },
    { title: t('Udlodning', 'Distribution'), fields: ['distribution', 'net', 'marketValue', 'depotCode'] },
    paidInSharesSection,
  ],
  listed: ['securityName', 'net'],
  notChecked: [
    onlyRoyalsAreExempt,
    {
      section: '10.2',
      rule: t(
        'Udlodning i depoter mærket REV, FRI eller KAP indberettes kun for danske papirer.',
        'Distributions in depots marked REV, FRI or KAP are reported for Danish securities only.',
      ),
      reason: t(
        'Samme punkt og punkt 7.5 siger det modsatte, så udenlandske papirer godtages.',
        'The same section and section 7.5 say the opposite, so foreign securities are accepted.',
      ),
    },
    {
      section: '10.3',
      rule: t(
        'Selskabers udbytte og skattefri selskabsindkomst indberettes hver for sig for 2010.',
        "Companies' dividends and tax-free company income are reported separately for 2010.",
      ),
      reason: t('Felterne kan udgå fra 2011.', 'The fields may be dropped from 2011.'),
    },
    {
      section: '11',
      rule: t(
        'En forening har den typekode, den er klassificeret med.',
        'A fund has the type code of its classification.',
      ),
      reason: t('Det kræver klassifikationslisten.', 'That needs the classification list.'),
    },
    knownToTheDepository,
    withholdingRates,
  ],
  unconfirmed: [
    fundsWithoutIsin,
    t(
      'Brevet staver foreningens typekode på flere måder. Klarfil læser INVFEANTTYPKOD som et felt for sig og de øvrige som ét.',
      "The letter spells the fund's type code in several ways. Klarfil reads INVFEANTTYPKOD as a field of its own, and the rest as one.",
    ),
  ],
});
