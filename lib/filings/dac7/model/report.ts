import type { Known } from '@/lib/core/fields/table';
import type { CalendarDate } from '@/lib/values/calendar';
import type { Place } from '@/lib/values/problem';
import type { Taxpayer } from '@/lib/values/tin';
import type { ActivityKind, Nexus, PropertyType, RegistrationType, VehicleCategory } from '../fields/codes';
import type { AmountName } from '../fields/figures';
import type { addressFields } from '../fields/party';

// The model of a DAC7 report, independent of the draft's rows and of the file format.
// Many required values are optional in these types, so that the rules can report where one is missing.

/** Says where a part's property came from, or would have come from if it is missing. */
export interface Located {
  readonly at: (property?: string) => Place;
}

export interface Text extends Located {
  readonly text: string;
}

export interface Country extends Located {
  readonly country: string;
}

export type Address = Located & Known<typeof addressFields>;

/** A tax identification number. It is unknown where it has no number. */
export interface Tin extends Located {
  readonly number?: string;
  readonly issuer?: string;
}

/** What the guide calls an IN. */
export interface Registration extends Located {
  readonly number?: string;
  readonly issuer?: string;
  readonly type?: RegistrationType;
}

export interface Account extends Located {
  readonly number?: string;
  readonly type?: string;
  readonly holder?: string;
  readonly info?: string;
}

/** In whole units of its currency. */
export interface Money {
  readonly amount: number;
  readonly currency: string;
}

export interface Quarter extends Located, Readonly<Record<AmountName, Money>> {
  readonly count: number;
}

export interface Property extends Located {
  readonly address: Address;
  readonly landRegistration?: string;
  readonly propertyType?: PropertyType;
  readonly otherPropertyType?: string;
  readonly rentedDays?: number;
  /** This and the gross income are Danish and voluntary. */
  readonly bfe?: string;
  readonly grossIncome?: Money;
}

/** Danish and voluntary. */
export interface Vehicle extends Located {
  readonly vehicleCategory?: VehicleCategory;
  readonly vehicleRegistration?: string;
  readonly grossIncome?: Money;
}

export interface Activity extends Located {
  readonly kind: ActivityKind;
  readonly quarters: readonly Quarter[];
  readonly property?: Property;
  readonly vehicles: readonly Vehicle[];
}

export interface Party extends Located {
  readonly residences: readonly Country[];
  readonly tins: readonly Tin[];
  readonly registrations: readonly Registration[];
  readonly vat?: string;
  /** Legal names. A person has none. */
  readonly names: readonly Text[];
  readonly addresses: readonly Address[];
}

export interface Operator extends Party {
  readonly platformNames: readonly Text[];
  readonly nexus?: Nexus;
  /** True where another operator reports for this one, false where this one reports for others. */
  readonly assumedReporting?: boolean;
}

export interface Person extends Located {
  readonly firstNames: readonly Text[];
  readonly middleNames: readonly Text[];
  readonly lastName?: string;
  readonly suffix?: string;
  readonly birthDate?: CalendarDate;
  readonly birthCity?: string;
  readonly birthDistrict?: string;
  readonly birthCountry?: string;
  readonly birthFormerCountry?: string;
}

export interface Seller extends Party {
  /** The operator's own id for the seller. It is in no file. */
  readonly sellerId?: string;
  /** The id of the filed record that the user has matched it to, if the match was ambiguous. */
  readonly filedAs?: string;
  /** Missing only in a draft that has an error. */
  readonly type?: Taxpayer;
  readonly person?: Person;
  readonly accounts: readonly Account[];
  readonly establishments: readonly Country[];
  readonly activities: readonly Activity[];
}

/** Resent, new, corrected and deleted. */
export type DocumentType = 'OECD0' | 'OECD1' | 'OECD2' | 'OECD3';

/** A record that the authority knows by its id. The id is empty until the report is about to be written. */
export interface Document<Content> extends Partial<Located> {
  readonly id: string;
  readonly type: DocumentType;
  /** The id of the record that it corrects or deletes. */
  readonly corrects?: string;
  readonly content: Content;
}

/** New data, corrections, and nothing to report. */
export type MessageType = 'DPI401' | 'DPI402' | 'DPI403';

export interface Report extends Located {
  readonly id: string;
  readonly type: MessageType;
  readonly year?: number;
  readonly seNumber?: string;
  readonly contact?: string;
  readonly restrictions?: string;
  readonly operator: Document<Operator>;
  /** The operator who reports for us. Section 5 of the guide swaps this name and the next. */
  readonly assuming: readonly Document<Party>[];
  /** The operators that we report for. */
  readonly assumed: readonly Document<Party>[];
  readonly sellers: readonly Document<Seller>[];
}

export const asNew = <Content>(content: Content): Document<Content> => ({ id: '', type: 'OECD1', content });

export const totalCount = (parts: readonly { readonly count: number }[]): number =>
  parts.reduce((total, { count }) => total + count, 0);

export const recordsIn = <Content>(documents: readonly Document<Content>[]): Content[] =>
  documents.map(({ content }) => content);

export const displayName = ({ person, names }: Party & Pick<Seller, 'person'>): string =>
  person ? [person.firstNames[0]?.text, person.lastName].filter(Boolean).join(' ') : (names[0]?.text ?? '');

/** The name, after the operator's own id where there is one. */
export const labelOfParty = (party: Party & Pick<Seller, 'person' | 'sellerId'>): string =>
  [party.sellerId, displayName(party)].filter(Boolean).join(' · ');

/** A party's CPR or CVR number. */
export const danishNumberOf = ({ tins }: Party): string | undefined =>
  tins.find(({ issuer, number }) => issuer === 'DK' && number)?.number;
