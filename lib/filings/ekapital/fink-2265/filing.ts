import type { Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { letterCode, numberCode } from '../securities/code';
import { securityColumns } from '../securities/fields';
import { defineSecuritiesFiling } from '../securities/filing';
import { onlyYourRows } from '../securities/wording';
import { securityFields } from '../security';

const { securityName, traded, isin, issuerCountry, asIdent } = securityColumns;

export const fields = {
  productType: {
    label: t('Produkttypekode', 'Product type code'),
    aliases: ['Produkttype'],
    help: t(
      'OBL for strukturerede obligationer og indlån, OBV for valuta (koder fra 2010). Andre koder kommer med uden at blive kontrolleret.',
      'OBL for structured bonds and deposits, OBV for currency (codes from 2010). Other codes are kept without being checked.',
    ),
    kind: letterCode,
    need: 'always',
  },
  category: {
    label: t('Kategorikode', 'Category code'),
    aliases: ['Kategori'],
    help: t(
      'Skal udfyldes for produkttype OBL. Kategori 2, 4, 6 og 8 er aktiebaserede produkter.',
      'Needed for product type OBL. Categories 2, 4, 6 and 8 are share-based products.',
    ),
    kind: numberCode,
    need: 'by-rule',
  },
  traded: {
    ...traded,
    label: t(
      'Er produktet optaget til handel på et reguleret marked?',
      'Is the product admitted to trading on a regulated market?',
    ),
    help: t(
      'Skal udfyldes for et aktiebaseret produkt, og ellers ikke.',
      'Answer this only for a share-based product.',
    ),
    need: undefined,
    isSometimesNeeded: true,
  },
  securityName: { ...securityName, need: undefined },
  isin: { ...isin, kind: securityFields.isin.kind, help: undefined, need: undefined },
  issuerCountry: { ...issuerCountry, fallback: undefined, need: undefined },
  asIdent: { ...asIdent, help: undefined, need: undefined },
} satisfies Fields;

export const filing = defineSecuritiesFiling({
  id: 'fink-2265',
  title: t('Finansielle kontrakter 2265', 'Financial contracts 2265'),
  purpose: t(
    'Årets finansielle kontrakter og strukturerede produkter (FINK i eKapital).',
    "The year's financial contracts and structured products (FINK in eKapital).",
  ),
  needs: t(
    'Hver kontrakts produkttype og kategori, og for et aktiebaseret produkt, om det er optaget til handel.',
    "Each contract's product type and category, and for a share-based product whether it is admitted to trading.",
  ),
  rows: {
    title: t('Kontrakter', 'Contracts'),
    item: t('kontrakt', 'contract'),
    help: t('Én række for hver af en ejers kontrakter.', "One row for each of an owner's contracts."),
  },
  fields,
  sections: [
    {
      title: t('Kontrakt', 'Contract'),
      fields: ['productType', 'category', 'traded'],
      lines: [['productType', 'category']],
    },
    {
      title: t('Hvis produktet er et værdipapir', 'If the product is a security'),
      fields: ['securityName', 'isin', 'issuerCountry', 'asIdent'],
      folded: true,
    },
  ],
  listed: ['productType', 'category', 'securityName'],
  notChecked: [
    {
      section: '14',
      rule: t(
        'Produkttype og kategori skal være gyldige koder, og struktureret indlån har typen OBL.',
        'The product type and the category are valid codes, and a structured deposit has the type OBL.',
      ),
      reason: t('Kodelisterne står ikke i SKATs brev fra 2010.', "The code lists are not in SKAT's letter of 2010."),
    },
    {
      section: '14',
      rule: t(
        'En struktureret obligation eller et struktureret indlån indberettes også til OBLG med kursværdi og rentekode 2.',
        'A structured bond or deposit is also reported to OBLG, with its market value and interest code 2.',
      ),
      reason: onlyYourRows,
    },
  ],
});
