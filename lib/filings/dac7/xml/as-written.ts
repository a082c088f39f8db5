import type { Operator, Seller } from '../model/report';

/** The seller without the values that the XML format cannot hold. */
export const sellerInXml = (seller: Seller): Seller => ({
  ...seller,
  person: seller.person?.birthCountry ? { ...seller.person, birthFormerCountry: undefined } : seller.person,
  activities: seller.activities.map(({ property, ...activity }) => ({
    ...activity,
    property: property && {
      ...property,
      bfe: undefined,
      grossIncome: undefined,
      rentedDays: property.rentedDays || undefined,
    },
    vehicles: [],
  })),
});
/** The schema always requires `AssumedReporting`. The CSV has it only if operators have agreed to report for each other. */
export const operatorInXml = (operator: Operator): Operator => ({
  ...operator,
  assumedReporting: operator.assumedReporting ?? false,
});
