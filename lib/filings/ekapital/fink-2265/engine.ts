import { warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { defineSecuritiesEngine } from '../securities/engine';
import { requireCells, rulesOver } from '../securities/entry';
import { nonResident, resident } from '../securities/example';
import { filing, type fields } from './filing';

const say = {
  category: t(
    'En struktureret obligation eller et struktureret indlån skal have en kategorikode.',
    'A structured bond or deposit needs a category code.',
  ),
  traded: t(
    'Produktet er aktiebaseret. Vælg, om det er optaget til handel.',
    'The product is share-based. Choose whether it is admitted to trading.',
  ),
  notShareBased: t(
    'Feltet udfyldes kun for aktiebaserede produkter (kategori 2, 4, 6 og 8). Fjern svaret, eller ret kategorien.',
    'This is reported only for share-based products (categories 2, 4, 6 and 8). Clear the field, or correct the category.',
  ),
};

const rule = rulesOver<typeof fields>();

const aStructuredProductHasACategory = rule(
  { code: 'fink.category', section: '14', description: 'Product type OBL has a category.' },
  (row) => (row.productType === 'OBL' ? requireCells(row, ['category'], say.category) : undefined),
);

const onlyShareBasedProductsAreTradedOrNot = rule(
  {
    code: 'fink.traded',
    section: '14',
    description: 'Categories 2, 4, 6 and 8 have the code for admission to trading, and no other has.',
  },
  (row) => {
    if (['2', '4', '6', '8'].includes(row.category ?? '')) return requireCells(row, ['traded'], say.traded);
    return row.category && row.traded ? warning(row.at('traded'), say.notShareBased) : undefined;
  },
);

export const engine = defineSecuritiesEngine(filing, {
  rules: [aStructuredProductHasACategory, onlyShareBasedProductsAreTradedOrNot],
  totals: { by: 'productType' },
  example: [
    { ...resident, productType: 'OBL', category: '2', traded: '1', securityName: 'Prøvebank Aktiekurv 2025' },
    { ...nonResident, productType: 'OBL', category: '2', traded: '2', securityName: 'Prøvebank Aktieindlån 2025' },
  ],
});
