import { flatMap, duplicatesBy } from '@/lib/core/rules/groups';
import { error, rulesAbout, warning } from '@/lib/core/rules/rule';
import { formatNumber } from '@/lib/values/number';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import type { PropertyType } from '../fields/codes';
import { amountNames } from '../fields/figures';
import type { Report } from '../model/report';
import { activitiesOf, propertiesOf, sellerRule } from './subjects';

const say = {
  negative: t(
    'Kvartalets beløb bliver negativt, og det kan ikke indberettes. Tjek beløb, gebyr og skat, og træk refusioner fra i det kvartal, hvor salget fandt sted.',
    "The quarter's amount comes out negative, which cannot be reported. Check the amount, fees and taxes, and subtract refunds in the quarter of the sale.",
  ),
  countMissing: t(
    'Kvartalet har et udbetalt beløb (vederlag), men antallet er 0. Skriv antallet af salg, bookinger eller opgaver.',
    'The quarter has an amount paid (consideration), but its count is 0. Give the number of sales, bookings or jobs.',
  ),
  otherTypeMissing: t('Ejendomstypen er "Andet". Skriv, hvad det er.', 'The property type is "Other". Say what it is.'),
  otherTypeUncalledFor: t(
    'Feltet må kun udfyldes, når ejendomstypen er "Andet". Fjern teksten, eller vælg den type.',
    'This may be filled in only when the property type is "Other". Remove the text, or choose that type.',
  ),
  tooManyDays: t(
    'Det er flere dage, end der er i et år. Tjek tallet.',
    'That is more days than a year has. Check the number.',
  ),
  bfeAndIncomeTogether: t(
    'BFE-nummer og bruttolejeindtægt hører sammen. Udfyld begge eller ingen af dem.',
    'The BFE number and the gross rental income go together. Give both or neither.',
  ),
  notADanishHolidayHome: t(
    'BFE-nummer og bruttolejeindtægt må kun angives for en fritidsbolig i Danmark, og kun i kroner. Fjern dem, eller ret ejendommens land og type.',
    "A BFE number and gross rental income are only for a holiday home in Denmark, and only in kroner. Remove them, or correct the property's country and type.",
  ),
  incomeDiffers: (amount: Wording) =>
    t(
      `Samme BFE-nummer står et andet sted med ${amount.da} kr. Skriv hele boligens bruttolejeindtægt hos alle dens ejere.`,
      `The same BFE number appears elsewhere with ${amount.en} kroner. Give the whole home's gross rental income for each of its owners.`,
    ),
  negativeIncome: t(
    'Bruttolejeindtægten kan ikke være negativ. Ret beløbet.',
    'The gross rental income cannot be negative. Correct it.',
  ),
  vehicleIncomeMissing: t(
    'Når køretøjstype og nummerplade er udfyldt, skal bruttolejeindtægten også med.',
    'When the vehicle type and the number plate are given, the gross rental income is needed too.',
  ),
  plateAndTypeTogether: t(
    'En nummerplade hører til typen "Motorkøretøj eller trailer". Indtægten kan kun fortrykkes, når begge dele er udfyldt.',
    'A number plate goes with the type "Motor vehicle or trailer". The income can be pre-filled on the tax assessment only when both are given.',
  ),
  vehicleOfForeigner: t(
    'Felterne om køretøjer er kun beregnet til danske sælgere. Fjern dem, eller ret sælgerens land.',
    "The vehicle fields are meant only for Danish sellers. Remove them, or correct the seller's country.",
  ),
};

const vehiclesOf = (report: Report) => flatMap(activitiesOf(report), ({ vehicles }) => vehicles);

const quarterRule = rulesAbout('group', (report: Report) => flatMap(activitiesOf(report), ({ quarters }) => quarters));
const propertyRule = rulesAbout('group', propertiesOf);
const vehicleRule = rulesAbout('group', vehiclesOf);
const lettingRule = rulesAbout('group', (report: Report) => [...propertiesOf(report), ...vehiclesOf(report)]);
const homeRule = rulesAbout('filing', (report: Report) =>
  duplicatesBy(propertiesOf(report), ({ bfe, grossIncome }) => grossIncome && bfe),
);

const noQuarterIsNegative = quarterRule(
  {
    code: 'dac7.negative-quarter',
    section: '4.3.7',
    description: "No quarter's consideration, fees or taxes are negative once rounded.",
  },
  (quarter) =>
    amountNames.filter((name) => quarter[name].amount < 0).map((name) => error(quarter.at(name), say.negative)),
);

const aConsiderationHasACount = quarterRule(
  {
    code: 'dac7.count-missing',
    section: '4.3.7',
    description: 'A quarter with a consideration should have a count above 0.',
  },
  ({ count, consideration, at }) =>
    count === 0 && consideration.amount > 0 ? warning(at('count'), say.countMissing) : undefined,
);

const anotherTypeExactlyWhenOther = propertyRule(
  {
    code: 'dac7.other-property-type',
    section: '4.3.7',
    description: 'Another property type is described exactly when the type is DPI910.',
  },
  ({ propertyType, otherPropertyType, at }) => {
    if ((propertyType === 'DPI910') === (otherPropertyType !== undefined)) return undefined;
    return error(at('otherPropertyType'), otherPropertyType ? say.otherTypeUncalledFor : say.otherTypeMissing);
  },
);

const rentedDaysFitInAYear = propertyRule(
  { code: 'dac7.rented-days', section: '4.3.7', description: 'More than 366 rented days get a warning.' },
  ({ rentedDays = 0, at }) => (rentedDays > 366 ? warning(at('rentedDays'), say.tooManyDays) : undefined),
);

const bfeAndIncomeComeTogether = propertyRule(
  {
    code: 'dac7.bfe-and-income',
    section: '6.2',
    description: 'A property has both a BFE number and a gross income, or neither.',
  },
  ({ bfe, grossIncome, at }) =>
    !bfe === !grossIncome ? undefined : error(at(bfe ? 'grossIncome' : 'bfe'), say.bfeAndIncomeTogether),
);

/** An office, a room in a hotel or a bed and breakfast, a camping pitch and a parking space. */
const notHomes: readonly (PropertyType | undefined)[] = ['DPI901', 'DPI902', 'DPI903', 'DPI907', 'DPI909'];

const bfeIsForDanishHolidayHomes = propertyRule(
  {
    code: 'dac7.not-a-danish-holiday-home',
    section: '4.3.7',
    description: 'A BFE number and a gross income are only for a home in Denmark, in kroner.',
  },
  ({ bfe, grossIncome, address, propertyType, at }) => {
    const isForeign = (address.country ?? 'DK') !== 'DK' || (grossIncome?.currency ?? 'DKK') !== 'DKK';
    const isMisplaced = (bfe ?? grossIncome) && (isForeign || notHomes.includes(propertyType));
    return isMisplaced ? error(at(bfe ? 'bfe' : 'grossIncome'), say.notADanishHolidayHome) : undefined;
  },
);

export const oneHomeHasOneIncome = homeRule(
  {
    code: 'dac7.income-differs',
    section: '6.2',
    description: 'One BFE number has the same gross income wherever it stands.',
  },
  ([first, ...rest]) => {
    const amount = first.grossIncome?.amount ?? 0;
    return rest
      .filter(({ grossIncome }) => grossIncome?.amount !== amount)
      .map(({ at }) =>
        error(at('grossIncome'), say.incomeDiffers(inEachLanguage((language) => formatNumber(amount, language)))),
      );
  },
);

const noIncomeIsNegative = lettingRule(
  { code: 'dac7.negative-income', section: '6', description: 'No gross income is negative.' },
  ({ grossIncome, at }) =>
    grossIncome && grossIncome.amount < 0 ? error(at('grossIncome'), say.negativeIncome) : undefined,
);

const aVehicleHasAnIncome = vehicleRule(
  {
    code: 'dac7.vehicle-income-missing',
    section: '4.3.10',
    description: 'A vehicle with a type and a number plate has a gross income.',
  },
  ({ vehicleCategory, vehicleRegistration, grossIncome, at }) =>
    vehicleCategory && vehicleRegistration && !grossIncome
      ? error(at('grossIncome'), say.vehicleIncomeMissing)
      : undefined,
);

const aPlateGoesWithAMotorVehicle = vehicleRule(
  {
    code: 'dac7.plate-and-type',
    section: '6.1',
    description: 'A vehicle should have a number plate exactly when its type is CAT001.',
  },
  ({ vehicleCategory, vehicleRegistration, at }) =>
    (vehicleCategory === 'CAT001') === (vehicleRegistration !== undefined)
      ? undefined
      : warning(at(vehicleRegistration ? 'vehicleCategory' : 'vehicleRegistration'), say.plateAndTypeTogether),
);

const vehiclesAreForDanishSellers = sellerRule(
  {
    code: 'dac7.vehicle-of-foreigner',
    section: '6.1',
    description: 'Only a seller who is resident in Denmark should have vehicles.',
  },
  ({ residences, activities }) =>
    residences.length === 0 || residences.some(({ country }) => country === 'DK')
      ? undefined
      : activities.flatMap(({ vehicles }) =>
          vehicles.map(({ at }) => warning(at('vehicleCategory'), say.vehicleOfForeigner)),
        ),
);

export const activityRules = [
  noQuarterIsNegative,
  aConsiderationHasACount,
  anotherTypeExactlyWhenOther,
  rentedDaysFitInAYear,
  bfeAndIncomeComeTogether,
  bfeIsForDanishHolidayHomes,
  oneHomeHasOneIncome,
  noIncomeIsNegative,
  aVehicleHasAnIncome,
  aPlateGoesWithAMotorVehicle,
  vehiclesAreForDanishSellers,
];
