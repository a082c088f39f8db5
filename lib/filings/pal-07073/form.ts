import { t, type Wording } from '@/lib/values/wording';

/** Form 07.073, in order. The Danish names are the guide's without legal references, except the last three. */
export const formFields = {
  101: {
    name: t(
      'Beskatningsgrundlag før nedsættelse efter PAL § 10, stk. 1',
      'Tax base before the reduction under PAL § 10(1)',
    ),
    help: t(
      'Afkastet, ikke skatten af det. Summen for alle ophørte ordninger med et grundlag på nul eller derover: helophævede, delophævede og skattepligtsophørte.',
      'The yield, not the tax on it. The sum for all ended schemes whose base is zero or more, whether wholly ended, partly ended or no longer taxable.',
    ),
  },
  102: {
    name: t('Nedsættelse efter PAL § 10, stk. 1', 'Reduction under PAL § 10(1)'),
    help: t(
      'I kroner, ikke procent. Kun for de ordninger, der er med i felt 101.',
      'In kroner, not per cent. Only for the schemes that are in field 101.',
    ),
  },
  103: {
    name: t('Beskatningsgrundlag', 'Tax base'),
    help: t(
      'Felt 101 minus felt 102. TastSelv regner det selv ud.',
      'Field 101 less field 102. TastSelv works it out itself.',
    ),
  },
  281: {
    name: t('Fradrag efter PAL § 9', 'Deductions under PAL § 9'),
    help: t(
      'Renteudgifter og forvaltningsomkostninger, som er trukket fra i felt 101.',
      'Interest and management costs that were deducted in field 101.',
    ),
  },
  285: {
    name: t('Anvendt til modregning i indkomstårets skat', "Set off against the income year's tax"),
    help: t(
      'Fremført negativ skat, fremført lempelse og årets lempelse, som er brugt i årets skat på helophævede ordninger.',
      "Carried negative tax, carried relief and this year's relief that were used against the year's tax on wholly ended schemes.",
    ),
  },
  286: {
    name: t('Negativ skat opstået i indkomståret', 'Negative tax arising in the income year'),
    help: t(
      'Skatten af helophævede ordninger med negativt grundlag, skrevet uden minus.',
      'The tax on wholly ended schemes with a negative base, written with no minus.',
    ),
  },
  287: {
    name: t('Lempelse for udenlandsk skat opstået i indkomståret', 'Relief for foreign tax arising in the income year'),
    help: t(
      'Årets lempelse på helophævede ordninger, brugt eller ej.',
      "The year's relief on wholly ended schemes, used or not.",
    ),
  },
  178: {
    name: t(
      'Saldo negativ skat på ophævelsestidspunktet til eventuel udbetaling',
      'Balance of negative tax on the end date, for possible refund',
    ),
    help: t(
      'Al ubrugt negativ skat og lempelse på helophævede ordninger, også det, der ikke kan tilbagesøges.',
      'All unused negative tax and relief on wholly ended schemes, including what cannot be reclaimed.',
    ),
  },
  289: {
    name: t(
      'Negativ skat på ophævelsestidspunktet, som ikke kan tilbagesøges',
      'Negative tax on the end date that cannot be reclaimed',
    ),
    help: t(
      'Den del af felt 178, der overstiger skatten i de fem år før det første år med ubrugt negativ skat.',
      'The part of field 178 that exceeds the tax paid in the five years before the first year with unused negative tax.',
    ),
  },
  842: {
    name: t(
      'Negativ skat modregnet efter bek. nr. 1138, § 11, stk. 1',
      'Negative tax set off under order no. 1138, § 11(1)',
    ),
    help: t(
      'Modregnet i skatten på andre ordninger efter bekendtgørelse nr. 1138 af 22. oktober 2014.',
      'Set off against the tax on other schemes, under executive order no. 1138 of 22 October 2014.',
    ),
  },
  501: {
    name: t('Negativ skat modregnet i PBL-afgiften', 'Negative tax set off against the PBL charge'),
    help: t(
      'Modregnet i afgiften efter pensionsbeskatningsloven (PBL). Se bekendtgørelse nr. 1138, § 11, stk. 2.',
      'Set off against the charge under the Pension Taxation Act (PBL). See executive order no. 1138, § 11(2).',
    ),
  },
  502: {
    name: t('Negativ skat udbetalt efter særskilt anmodning', 'Negative tax paid out on separate request'),
    help: t(
      'Udbetalt efter PAL § 25, stk. 1, og ikke modregnet i felt 842 eller 501.',
      'Paid out under PAL § 25(1), and not set off in field 842 or 501.',
    ),
  },
};

export type FieldNumber = keyof typeof formFields;

export const csvHeader = ['Felt', 'Tekst', 'Beløb'];

/** The fields that schemes add up to. */
export const summed = [101, 102, 281, 285, 286, 287, 178, 289] as const;
export type Summed = (typeof summed)[number];

/** The guide mentions these but does not describe them. They are typed in, and are in the result only if given. */
export const settlements = [842, 501, 502] as const;

/** The fields of the form before 2024 that a correction adds to today's. */
export const oldFields = { 101: [201, 301, 401], 102: [202, 302, 402], 178: [278, 378] } as const;
export type OldField = (typeof oldFields)[keyof typeof oldFields][number];

const isOnOldForm = (number: Summed): number is keyof typeof oldFields => number in oldFields;

export const isCorrectionYear = (year: number | undefined): boolean => year !== undefined && year < 2024;

/** The fields that came with the income year 2024 stay empty in a correction of an earlier year. */
export const staysEmpty = (year: number | undefined, number: Summed): boolean =>
  isCorrectionYear(year) && !isOnOldForm(number);

export const oldFieldsIn = (year: number | undefined, number: Summed): readonly OldField[] =>
  isCorrectionYear(year) && isOnOldForm(number) ? oldFields[number] : [];

export const oldFieldName = (number: number): Wording => t(`Tidligere felt ${number}`, `Former field ${number}`);
