import type { Option } from '@/lib/values/option';
import { t, type Wording } from '@/lib/values/wording';

export const activities = [
  {
    value: 'property',
    label: t('Udlejning af fast ejendom', 'Rental of immovable property'),
    aliases: [
      'Fast ejendom',
      'Ejendom',
      'Boligudlejning',
      'Sommerhusudlejning',
      'Feriehusudlejning',
      'Immovable property',
      'Property rental',
      'ACT_Immovable_Property',
    ],
  },
  {
    value: 'services',
    label: t('Personlige tjenester', 'Personal services'),
    aliases: ['Personlige services', 'Personlig tjeneste', 'Tjenester', 'Tjenesteydelser', 'ACT_Personal_Services'],
  },
  { value: 'goods', label: t('Salg af varer', 'Sale of goods'), aliases: ['Varer', 'Varesalg', 'ACT_Sale_Of_Goods'] },
  {
    value: 'transport',
    label: t('Udlejning af transportmiddel', 'Rental of transport'),
    aliases: [
      'Udlejning af transportmidler',
      'Transportmiddel',
      'Transportation rental',
      'ACT_TR_Transportation_Rental',
    ],
  },
] as const satisfies Option[];

/** The types of payout line. The first is the default. */
export const lineTypes = [
  { value: 'sale', label: t('Salg', 'Sale') },
  { value: 'refund', label: t('Refusion', 'Refund'), aliases: ['Refundering', 'Tilbagebetaling'] },
  { value: 'adjustment', label: t('Regulering', 'Adjustment'), aliases: ['Justering'] },
  { value: 'fee', label: t('Gebyr', 'Fee') },
] as const satisfies Option[];

export const sellerTypes = [
  { value: 'person', label: t('Person', 'Person'), aliases: ['Privatperson', 'Privat', 'Fysisk person', 'Individual'] },
  {
    value: 'entity',
    label: t('Virksomhed', 'Company'),
    aliases: ['Selskab', 'Firma', 'Erhverv', 'Juridisk enhed', 'Business'],
  },
] as const satisfies Option[];

/** The currencies that are newer than the OECD schema's list. */
export const currenciesNotInSchema: ReadonlySet<string> = new Set(['SLE', 'VED', 'XCG', 'ZWG']);

export const addressTypes = [
  { value: 'OECD301', label: t('Beboelses- eller virksomhedsadresse', 'Home or business address') },
  { value: 'OECD302', label: t('Beboelsesadresse', 'Home address') },
  { value: 'OECD303', label: t('Virksomhedsadresse', 'Business address') },
  { value: 'OECD304', label: t('Registreret kontor', 'Registered office') },
  { value: 'OECD305', label: t('Uspecificeret', 'Unspecified') },
] as const satisfies Option[];

export const registrationTypes = [
  { value: 'BRN', label: t('Virksomhedsnummer, fx CVR', 'Business registration number') },
  { value: 'LEI', label: t('LEI-kode', 'Legal entity identifier') },
  { value: 'EIN', label: t('Nummer på en virksomhedsenhed', 'Number of a business unit') },
  { value: 'IIN', label: t('Personnummer for en personlig virksomhed', 'Personal number of a sole trader') },
  { value: 'Other', label: t('Andet', 'Other') },
] as const satisfies Option[];

/** The meanings are those of the OECD schema. The guide's own are mistaken. */
export const nexuses = [
  { value: 'RPONEX1', label: t('Skattemæssigt hjemmehørende i Danmark', 'Tax resident in Denmark') },
  { value: 'RPONEX2', label: t('Stiftet efter dansk ret', 'Incorporated under Danish law') },
  { value: 'RPONEX3', label: t('Ledelsen har sæde i Danmark', 'Managed from Denmark') },
  { value: 'RPONEX4', label: t('Fast driftssted i Danmark', 'Permanent establishment in Denmark') },
  { value: 'RPONEX5', label: t('Ingen af delene', 'None of these') },
] as const satisfies Option[];

export const propertyTypes = [
  { value: 'DPI901', label: t('Kontorejendom', 'Office'), aliases: ['Kontor'] },
  { value: 'DPI902', label: t('Hotelværelse', 'Hotel room') },
  { value: 'DPI903', label: t('Bed & breakfast-værelse', 'Bed & breakfast room'), aliases: ['B&B', 'Bed & breakfast'] },
  { value: 'DPI904', label: t('Hus', 'House'), aliases: ['Sommerhus', 'Feriehus', 'Fritidshus', 'Holiday cottage'] },
  {
    value: 'DPI905',
    label: t('Lejlighed', 'Apartment'),
    aliases: ['Lejlighed i etageejendom', 'Ferielejlighed', 'Flat'],
  },
  { value: 'DPI906', label: t('Mobilehome', 'Mobile home') },
  { value: 'DPI907', label: t('Campinggrund', 'Campground') },
  { value: 'DPI908', label: t('Båd (husbåd)', 'Boat'), aliases: ['Båd', 'Husbåd'] },
  { value: 'DPI909', label: t('Parkeringsplads', 'Parking space') },
  { value: 'DPI910', label: t('Andet', 'Other') },
] as const satisfies Option[];

/** Sections 4.3.10 and 6.1 give CAT002 two different names, so it shows both. */
export const vehicleCategories = [
  {
    value: 'CAT001',
    label: t('Motorkøretøj eller trailer', 'Motor vehicle or trailer'),
    aliases: ['Motoriseret køretøj eller trailer', 'Motorkøretøj', 'Bil', 'Trailer', 'Car'],
  },
  {
    value: 'CAT002',
    label: t('Fritidskøretøj eller lystbåd', 'Leisure vehicle or pleasure boat'),
    aliases: ['Fritidskøretøj', 'Lystbåd'],
  },
  {
    value: 'CAT003',
    label: t('Andet transportmiddel', 'Other means of transport'),
    aliases: ['Anden type køretøj', 'Øvrige transportmidler', 'Andet', 'Other'],
  },
] as const satisfies Option[];

type Code<List extends readonly Option[]> = List[number]['value'];

export type ActivityKind = Code<typeof activities>;
export type LineType = Code<typeof lineTypes>;
export type RegistrationType = Code<typeof registrationTypes>;
export type Nexus = Code<typeof nexuses>;
export type PropertyType = Code<typeof propertyTypes>;
export type VehicleCategory = Code<typeof vehicleCategories>;

/** What a code means, or the code itself where it is not among the options. */
export const meaningOf = (options: readonly Option[], code: string): Wording =>
  options.find(({ value }) => value === code)?.label ?? t(code, code);

export const activityLabels = Object.fromEntries(activities.map(({ value, label }) => [value, label])) as Record<
  ActivityKind,
  Wording
>;
