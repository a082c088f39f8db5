import { currency } from '@/lib/core/fields/iso-kinds';
import { choice, count } from '@/lib/core/fields/kinds';
import type { Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { activities, propertyTypes, vehicleCategories } from './codes';
import { figureFields } from './figures';
import { amount, bfeNumber, mediumLine, words } from './kinds';
import { commonAddressFields, rareAddressFields } from './party';
import { prefixed } from './prefixed';

// What a seller earned money from.

export const currencyField = {
  label: t('Valuta', 'Currency'),
  aliases: ['Valutakode'],
  kind: currency,
  initial: 'DKK',
};

export const propertyId = { label: t('Ejendom-id', 'Property id'), aliases: ['Ejendoms-id'], kind: mediumLine };

/** A holiday home has a gross income too, in the same column. */
export const vehicleFields = {
  grossIncome: {
    label: t('Bruttolejeindtægt', 'Gross rental income'),
    aliases: ['RS_ACT_DK_GRI'],
    help: t(
      'Årets leje plus lejernes betaling for tillægsydelser, minus din provision. For en bolig er det hele boligens beløb i kroner, uanset antallet af ejere.',
      "The year's rent plus what guests paid for add-on services, less your commission. For a home it is the whole home's amount in kroner, however many owners it has.",
    ),
    kind: amount,
  },
  vehicleCategory: {
    label: t('Køretøjstype', 'Vehicle type'),
    aliases: ['RS_ACT_DK_VEHICLE_CAT'],
    kind: choice(vehicleCategories),
  },
  vehicleRegistration: {
    label: t('Nummerplade', 'Number plate'),
    aliases: ['Køretøjets registreringsnummer', 'RS_ACT_DK_VEHICLE_REG_NUM'],
    example: 'AB12345',
    kind: mediumLine,
  },
  vehicleCurrency: {
    label: t('Bruttolejeindtægtens valuta', 'Currency of the gross rental income'),
    aliases: ['RS_ACT_DK_GRI_CCY'],
    help: t(
      'Kun hvis det er en anden valuta end vederlagets.',
      'Only if it differs from the currency of the consideration.',
    ),
    kind: currency,
  },
} satisfies Fields;

const propertyName = t('Ejendom', 'Property');
export const commonPropertyAddress = prefixed('property', propertyName, commonAddressFields);
export const rarePropertyAddress = prefixed('property', propertyName, rareAddressFields);

export const activityFields = {
  activity: {
    label: t('Hvad har sælgeren tjent penge på?', 'What did the seller earn money from?'),
    header: t('Aktivitet', 'Activity'),
    kind: choice(activities),
    need: 'by-rule',
  },
  currency: { ...currencyField, need: 'by-rule' },
  ...figureFields,
  propertyId: {
    ...propertyId,
    help: t(
      'Dit eget nummer på ejendommen. Skal udfyldes, hvis sælgeren har flere. Det kommer ikke med i filen.',
      'Your own number for the property, needed if the seller has several. It does not go in the file.',
    ),
    isSometimesNeeded: true,
  },
  ...commonPropertyAddress,
  propertyType: {
    label: t('Ejendomstype', 'Property type'),
    aliases: ['RS_ACT_PROP_TYPE'],
    help: t('Vælg "Hus" til et sommerhus.', 'Choose "House" for a holiday cottage.'),
    kind: choice(propertyTypes),
  },
  rentedDays: {
    label: t('Udlejningsdage', 'Days rented'),
    aliases: ['Rented days', 'RS_ACT_RENTED_DAYS'],
    help: t('Skal med, hvis du kender antallet.', 'It must be given if you know it.'),
    kind: count(9999),
    isSometimesNeeded: true,
  },
  bfe: {
    label: t('BFE-nr.', 'BFE number'),
    aliases: ['BFE', 'BFE-nummer', 'RS_ACT_DK_REAL_PROP_REG_NUM'],
    help: t(
      'Ejendommens nummer i Matriklen. Det kan slås op ud fra adressen på ois.dk.',
      "The property's number in the Danish land register. You can look it up by address at ois.dk.",
    ),
    example: '4560004',
    kind: bfeNumber,
  },
  ...vehicleFields,
  otherPropertyType: {
    label: t('Anden ejendomstype', 'Other property type'),
    aliases: ['RS_ACT_OTHER_PROP_TYPE'],
    kind: words,
    need: 'by-rule',
  },
  landRegistration: {
    label: t('Matrikelnummer', 'Land registration number'),
    aliases: ['Matrikelnr.', 'RS_ACT_LAND_REG_NUM'],
    help: t(
      'Eller et andet ejendomsnummer. Skal med, hvis du kender det.',
      'Or another property number. It must be given if you know it.',
    ),
    kind: mediumLine,
    isSometimesNeeded: true,
  },
} satisfies Fields;
