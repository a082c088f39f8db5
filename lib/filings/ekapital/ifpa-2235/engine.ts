import { error, note, warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { dividendRules } from '../securities/dividend-rules';
import { defineSecuritiesEngine } from '../securities/engine';
import { requireCells, rulesOver, type Entry } from '../securities/entry';
import { nonResident, pensionSaver, resident, unit } from '../securities/example';
import { isDanish } from '../securities/identification-rules';
import { addressRules } from '../securities/owner-rules';
import { byCountry } from '../security-rules';
import { filing, type fields } from './filing';

const say = {
  fundType: t(
    'Vejledningen om investeringsforeninger tillader kun typekode 1, 2, 3 og 8. Tjek foreningens klassifikation.',
    "The guide for funds allows only type codes 1, 2, 3 and 8. Check the fund's classification.",
  ),
  activity: t(
    'Vejledningen om investeringsforeninger tillader kun aktivitetskode A, O og B. Tjek foreningens klassifikation.',
    "The guide for funds allows only activity codes A, O and B. Check the fund's classification.",
  ),
  technical: t(
    'Kun en minimumsudloddende forening (type 1 eller 4) kan have en teknisk udlodning. Ret udlodningen eller typen.',
    'Only a fund with minimum distribution (type 1 or 4) can have a technical distribution. Correct the distribution or the type.',
  ),
  accumulating: t(
    'En udenlandsk forening kan ikke have type 3 (akkumulerende). Ret typen eller landet.',
    'A foreign fund cannot have type 3 (accumulating). Correct the type or the country.',
  ),
  untaxed: t(
    'En dansk forening kan kun have en teknisk udlodning uden udbytteskat, hvis den har type 1 og andelstype O eller D.',
    'A Danish fund can have a technical distribution with no dividend tax only if it has type 1 and unit type O or D.',
  ),
  taxed: t(
    'Kun en dansk forening kan have en teknisk udlodning med dansk udbytteskat. Ret udlodningen eller landet.',
    'Only a Danish fund can have a technical distribution with Danish dividend tax. Correct the distribution or the country.',
  ),
  net: t(
    'Skriv nettoudbyttet, også ved en teknisk udlodning. Skriv 0, hvis der ikke er noget.',
    'Enter the net dividend, even for a technical distribution. Enter 0 if there is none.',
  ),
  marketValue: t(
    'Kursværdien ved årets udgang indberettes for alle depoter undtagen pensionsdepoter. Udfyld feltet.',
    'The market value at the end of the year is reported for every custody account except a pension account. Fill in the field.',
  ),
  ignored: t(
    'Skattestyrelsen ser bort fra kursværdien i et pensionsdepot.',
    'Skattestyrelsen ignores the market value in a pension account.',
  ),
  foreignType: t(
    'En udenlandsk forening indberettes med sin egen typekode, typisk 8, og ikke som kontoførende. Tjek, om type 2 er rigtig.',
    'A foreign fund is reported with its own type code, usually 8, and not as account-keeping. Check that type 2 is right.',
  ),
};

const rule = rulesOver<typeof fields>();
const section = '10.4 a';

const isDanishFund = (row: Entry<typeof fields>) => (row.fundCountry ?? row.issuerCountry) === 'DK';

const onlyMinimumFundsAreTechnical = rule(
  { code: 'ifpa.technical-type', section, description: 'Only fund types 1 and 4 have a technical distribution.' },
  (row) =>
    row.distribution !== '0' && row.fundType !== '1' && row.fundType !== '4'
      ? error(row.at('distribution'), say.technical)
      : undefined,
);

const anAccumulatingFundIsDanish = rule(
  { code: 'ifpa.foreign-accumulating', section, description: 'A fund of type 3 is Danish.' },
  (row) => (row.fundType === '3' && !isDanishFund(row) ? error(row.at('fundType'), say.accumulating) : undefined),
);

const anUntaxedDistributionIsForeign = rule(
  {
    code: 'ifpa.technical-untaxed',
    section,
    description: 'Distribution code 1 is for a foreign fund, or for type 1 with unit type O or D.',
  },
  (row) =>
    row.distribution === '1' && isDanishFund(row) && !(row.fundType === '1' && ['O', 'D'].includes(row.unitType ?? ''))
      ? error(row.at('distribution'), say.untaxed)
      : undefined,
);

const aTaxedDistributionIsDanish = rule(
  { code: 'ifpa.technical-taxed', section, description: 'Distribution code 2 is for a Danish fund.' },
  (row) => (row.distribution === '2' && !isDanishFund(row) ? error(row.at('distribution'), say.taxed) : undefined),
);

const everyRowHasANetAmount = rule(
  { code: 'ifpa.net', section, description: 'Every row has the net dividend.' },
  (row) => requireCells(row, ['net'], say.net),
);

const allButPensionsHaveAMarketValue = rule(
  {
    code: 'ifpa.market-value',
    section: '10.2',
    description: 'Every depot but KAP has a market value. For KAP it is ignored.',
  },
  (row) => {
    if (row.depotCode !== 'KAP') return requireCells(row, ['marketValue'], say.marketValue, warning);
    return row.marketValue && note(row.at('marketValue'), say.ignored);
  },
);

const aForeignFundHasItsOwnType = rule(
  {
    code: 'ifpa.foreign-type',
    section: '11',
    description: 'A foreign fund is not reported as type 2 in place of its own.',
  },
  (row) => (row.fundType === '2' && !isDanish(row) ? warning(row.at('fundType'), say.foreignType) : undefined),
);

const theTypeIsInTheGuide = rule(
  { code: 'ifpa.fund-type', section: 'Fund guide', description: 'The fund type should be 1, 2, 3 or 8.' },
  (row) => (['1', '2', '3', '8'].includes(row.fundType) ? undefined : warning(row.at('fundType'), say.fundType)),
);

const theActivityIsInTheGuide = rule(
  {
    code: 'ifpa.activity-code',
    section: 'Fund guide',
    description: 'The unit type, or activity code, should be A, O or B.',
  },
  (row) =>
    row.unitType && !['A', 'O', 'B'].includes(row.unitType) ? warning(row.at('unitType'), say.activity) : undefined,
);

const paid = { ...unit, fundType: '1', distribution: '0' };

export const engine = defineSecuritiesEngine(filing, {
  ownerRules: addressRules,
  consequences: [
    { table: 'records', codes: ['ifpa.market-value'], cause: { keys: ['depotCode'], code: 'ekapital.not-pension' } },
  ],
  rules: [
    ...dividendRules,
    onlyMinimumFundsAreTechnical,
    anAccumulatingFundIsDanish,
    anUntaxedDistributionIsForeign,
    aTaxedDistributionIsDanish,
    everyRowHasANetAmount,
    allButPensionsHaveAMarketValue,
    aForeignFundHasItsOwnType,
    theTypeIsInTheGuide,
    theActivityIsInTheGuide,
  ],
  rareColumns: ['companyDividend', 'taxFreeIncome'],
  defaultAsIdent: byCountry,
  totals: { by: 'securityName', amounts: ['net', 'marketValue'] },
  example: [
    { ...resident, ...paid, net: '1.095,00', marketValue: '48.210,50' },
    { ...pensionSaver, ...paid, net: '3.400,00' },
    { ...nonResident, ...paid, net: '292,00', marketValue: '12.856,15' },
  ],
});
