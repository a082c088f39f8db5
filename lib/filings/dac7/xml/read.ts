import { layoutProblems } from '@/lib/core/authority-files/xml/check';
import { placeOfElement } from '@/lib/core/authority-files/xml/read';
import { dayInXml } from '@/lib/core/authority-files/xml/text-checks';
import { codedError } from '@/lib/core/rules/problems';
import { childOf, childrenOf, type XmlElement } from '@/lib/intake/xml';
import { yearOf } from '@/lib/values/calendar';
import type { Place, Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { ActivityKind } from '../fields/codes';
import { noPlaceInDraft, seNumberOf, unreadable, type ParsedFile } from '../files/parsed-file';
import { checks } from '../files/value-checks';
import {
  danishNumberOf,
  type Account,
  type Activity,
  type Address,
  type Document,
  type DocumentType,
  type Located,
  type MessageType,
  type Operator,
  type Party,
  type Person,
  type Property,
  type Registration,
  type Report,
  type Seller,
} from '../model/report';
import { layout } from './layout';
import { addressPaths, fixedParts, messagePaths, otherActivities, personPaths, quarterPaths } from './names';

type MaybeElement = XmlElement | undefined;

const textOf = (parent: MaybeElement, ...path: string[]) => childOf(parent, ...path)?.text.trim() || undefined;
const isTrue = (text: string | undefined) => (text === undefined ? undefined : text === 'true' || text === '1');

const testData = t(
  'Koden er til testdata. En rigtig indberetning bruger OECD0 til OECD3.',
  'The code is for test data. A real report uses OECD0 to OECD3.',
);

const notToBeUsed = t(
  'Ifølge OECD’s skema må elementet ikke bruges her. Fjern det.',
  "The OECD's schema says that the element must not be used here. Remove it.",
);

const otherReceiver = t(
  'En dansk indberetning går til Skattestyrelsen, også når sælgerne bor i udlandet. Skriv DK.',
  'A Danish report goes to Skattestyrelsen, even when its sellers live abroad. Enter DK.',
);

const notYearEnd = t(
  'Perioden skal være årets sidste dag, ÅÅÅÅ-12-31.',
  'The period must be the last day of the year, YYYY-12-31.',
);

/** The schema lets a seller have these, and its notes forbid them. */
const operatorOnlyElements = ['PlatformBusinessName', 'Nexus', 'AssumedReporting'];

/** Elements that the report model has no property for. */
const unsupportedElements = {
  party: ['Nationality'],
  name: ['PrecedingTitle', 'Title', 'NamePrefix', 'GenerationIdentifier', 'Suffix'],
};

/** Turns elements into the parts of a report. The layout check has already reported any wrong code. */
class XmlReader {
  readonly problems: Problem[] = [];
  readonly lost: Problem[] = [];

  constructor(private readonly file: string) {}

  /** `paths` lead from the element to its properties. A missing property is placed at the element's line. */
  private at(element: XmlElement, paths: Readonly<Record<string, string>> = {}): Located['at'] {
    return (property = '') => {
      const path = paths[property]?.split('/');
      const found = path && childOf(element, ...path);
      return found || !path
        ? placeOfElement(this.file, found ?? element)
        : { table: this.file, row: element.line, key: path.at(-1) };
    };
  }

  private placesOf(parent: MaybeElement, names: readonly string[]): Place[] {
    return (parent?.children ?? [])
      .filter(({ name }) => names.includes(name))
      .map((child) => placeOfElement(this.file, child));
  }

  private reportLost(parent: MaybeElement, names: readonly string[]): void {
    this.lost.push(...this.placesOf(parent, names).map(noPlaceInDraft));
  }

  private forbid(parent: MaybeElement, names: readonly string[]): void {
    for (const place of this.placesOf(parent, names))
      this.problems.push({ code: 'dac7.not-to-be-used', severity: 'warning', message: notToBeUsed, place });
    this.reportLost(parent, names);
  }

  private number(element: MaybeElement): number | undefined {
    if (!element || !checks.integer(element.text)) return element && Number(element.text);
    this.lost.push({ ...unreadable, place: placeOfElement(this.file, element) });
    return undefined;
  }

  private texts(parent: MaybeElement, name: string) {
    return childrenOf(parent, name).map((element) => ({ text: element.text.trim(), at: this.at(element) }));
  }

  private countries(parent: MaybeElement, name: string) {
    return this.texts(parent, name).map(({ text, at }) => ({ country: text, at }));
  }

  private address(element: XmlElement): Address {
    const address: Record<string, unknown> = {
      country: textOf(element, 'CountryCode'),
      freeAddress: textOf(element, 'AddressFree'),
      addressType: element.attributes.legalAddressType,
      at: this.at(element, addressPaths),
    };
    const fixed = childOf(element, 'AddressFix');
    for (const [key, name] of fixedParts) address[key] = textOf(fixed, name);
    return address as unknown as Address;
  }

  private party(element: XmlElement): Party {
    this.reportLost(element, unsupportedElements.party);
    return {
      at: this.at(element, {
        names: 'Name',
        residences: 'ResCountryCode',
        registrations: 'IN',
        vat: 'VAT',
        assumedReporting: 'AssumedReporting',
      }),
      residences: this.countries(element, 'ResCountryCode'),
      tins: childrenOf(element, 'TIN').map((tin) => {
        const number = tin.text.trim();
        return {
          number: isTrue(tin.attributes.unknown) || number === 'NOTIN' ? undefined : number || undefined,
          issuer: tin.attributes.issuedBy,
          at: this.at(tin),
        };
      }),
      registrations: childrenOf(element, 'IN').map(
        (one) =>
          ({
            number: one.text.trim(),
            issuer: one.attributes.issuedBy,
            type: one.attributes.INType,
            at: this.at(one),
          }) as Registration,
      ),
      vat: textOf(element, 'VAT'),
      names: element.name === 'IndSellerID' ? [] : this.texts(element, 'Name'),
      addresses: childrenOf(element, 'Address').map((address) => this.address(address)),
    };
  }

  private person(element: XmlElement): Person {
    const names = childrenOf(element, 'Name');
    const lastName = textOf(names[0], 'LastName');
    names.forEach((name, index) => {
      const further =
        index === 0 ? [] : ['GeneralSuffix', ...(textOf(name, 'LastName') === lastName ? [] : ['LastName'])];
      this.reportLost(name, [...unsupportedElements.name, ...further]);
    });
    const place = childOf(element, 'BirthInfo', 'BirthPlace');
    return {
      at: this.at(element, personPaths),
      firstNames: names.flatMap((name) => this.texts(name, 'FirstName')),
      middleNames: names.flatMap((name) => this.texts(name, 'MiddleName')),
      lastName,
      suffix: textOf(names[0], 'GeneralSuffix'),
      birthDate: dayInXml(textOf(element, 'BirthInfo', 'BirthDate')),
      birthCity: textOf(place, 'City'),
      birthDistrict: textOf(place, 'CitySubentity'),
      birthCountry: textOf(place, 'CountryInfo', 'CountryCode'),
      birthFormerCountry: textOf(place, 'CountryInfo', 'FormerCountryName'),
    };
  }

  private account(element: XmlElement): Account {
    return {
      number: textOf(element, 'Identifier'),
      type: childOf(element, 'Identifier')?.attributes.AccountNumberType,
      holder: textOf(element, 'AccountHolderName'),
      info: textOf(element, 'OtherInfo'),
      at: this.at(element, {
        number: 'Identifier',
        type: 'Identifier',
        holder: 'AccountHolderName',
        info: 'OtherInfo',
      }),
    };
  }

  private property(element: XmlElement): Property {
    return {
      address: this.address(childOf(element, 'Address') ?? element),
      landRegistration: textOf(element, 'LandRegistrationNumber'),
      propertyType: textOf(element, 'PropertyType'),
      otherPropertyType: textOf(element, 'OtherPropertyType'),
      rentedDays: this.number(childOf(element, 'RentedDays')),
      at: this.at(element, {
        landRegistration: 'LandRegistrationNumber',
        otherPropertyType: 'OtherPropertyType',
        rentedDays: 'RentedDays',
      }),
    } as Property;
  }

  private activity(element: XmlElement, kind: ActivityKind): Activity {
    const money = (path: readonly string[]) => {
      const amount = childOf(element, ...path);
      return { amount: this.number(amount) ?? 0, currency: amount?.attributes.currCode ?? '' };
    };
    return {
      kind,
      quarters: quarterPaths.map(({ steps, paths }) => ({
        count: this.number(childOf(element, ...steps.count)) ?? 0,
        consideration: money(steps.consideration),
        fees: money(steps.fees),
        taxes: money(steps.taxes),
        at: this.at(element, paths),
      })),
      property: kind === 'property' ? this.property(element) : undefined,
      vehicles: [],
      at: this.at(element),
    };
  }

  private seller(element: XmlElement): Seller {
    const holder = childOf(element, 'Identity')?.children[0];
    const standard = childOf(holder, 'Standard');
    const [individual, entity] = [childOf(standard, 'IndSellerID'), childOf(standard, 'EntSellerID')];
    // A seller verified by a government service has no type, so the rules for persons and entities skip it.
    this.reportLost(holder, ['GVS']);
    this.forbid(entity, operatorOnlyElements);
    const relevant = childOf(element, 'RelevantActivities');
    return {
      ...this.party(individual ?? entity ?? element),
      type: individual ? 'person' : entity && 'entity',
      person: individual && this.person(individual),
      accounts: childrenOf(standard, 'FinancialIdentifier').map((account) => this.account(account)),
      establishments: this.countries(childOf(standard, 'PermanentEstablishments'), 'PermanentEstablishment'),
      activities: [
        ...childrenOf(childOf(relevant, 'ImmovableProperty'), 'PropertyListing').map((listing) =>
          this.activity(listing, 'property'),
        ),
        ...otherActivities.flatMap(([kind, name]) =>
          childrenOf(relevant, name).map((activity) => this.activity(activity, kind)),
        ),
      ],
    };
  }

  private document<Content>(element: XmlElement, content: Content): Document<Content> {
    const spec = childOf(element, 'DocSpec');
    const at = this.at(spec ?? element, { id: 'DocRefId', type: 'DocTypeIndic', corrects: 'CorrDocRefId' });
    this.forbid(spec, ['CorrMessageRefId']);
    const code = textOf(spec, 'DocTypeIndic') ?? '';
    const type = code.replace(/^OECD1(?=[0-3]$)/, 'OECD') as DocumentType;
    if (type !== code) this.problems.push(codedError('dac7.test-data', testData, at('type')));
    return { id: textOf(spec, 'DocRefId') ?? '', type, corrects: textOf(spec, 'CorrDocRefId'), content, at };
  }

  reports(root: XmlElement): Report[] {
    const message = childOf(root, 'MessageSpec') ?? root;
    const [id = '', period] = [textOf(message, 'MessageRefId'), dayInXml(textOf(message, 'ReportingPeriod'))];
    return childrenOf(root, 'DPIBody').flatMap((body) => {
      const own = childOf(body, 'PlatformOperator');
      if (!own) return [];
      const others = (name: string) =>
        childrenOf(childOf(body, 'OtherPlatformOperators'), name).map((other) =>
          this.document(other, this.party(other)),
        );
      const operator = {
        ...this.party(own),
        platformNames: this.texts(own, 'PlatformBusinessName'),
        nexus: textOf(own, 'Nexus'),
        assumedReporting: isTrue(textOf(own, 'AssumedReporting')),
      } as Operator;
      return {
        at: this.at(message, messagePaths),
        id,
        type: textOf(message, 'MessageTypeIndic') as MessageType,
        year: period && yearOf(period),
        seNumber: seNumberOf(textOf(message, 'SendingEntityIN'), danishNumberOf(operator), id),
        contact: textOf(message, 'Contact'),
        restrictions: textOf(message, 'Warning'),
        operator: this.document(own, operator),
        assuming: others('AssumingPlatformOperator'),
        assumed: others('AssumedPlatformOperator'),
        sellers: childrenOf(body, 'ReportableSeller').map((seller) => this.document(seller, this.seller(seller))),
      };
    });
  }
}

/** The schema allows any receiver and any day. What is no country or no date at all is left to the layout check. */
function messageProblems(file: string, message: MaybeElement, isDanish: boolean): Problem[] {
  const [receiver, period] = [childOf(message, 'ReceivingCountry'), childOf(message, 'ReportingPeriod')];
  const problems: Problem[] = [];
  if (isDanish && receiver && receiver.text !== 'DK' && !checks.country(receiver.text))
    problems.push(codedError('dac7.other-receiver', otherReceiver, placeOfElement(file, receiver)));
  if (period && dayInXml(period.text)?.endsWith('-12-31') === false)
    problems.push(codedError('dac7.period-not-year-end', notYearEnd, placeOfElement(file, period)));
  return problems;
}

export function readXmlReport(name: string, root: XmlElement): ParsedFile {
  const reader = new XmlReader(name);
  const reports = reader.reports(root);
  const message = childOf(root, 'MessageSpec');
  const isDanish = textOf(message, 'TransmittingCountry') === 'DK';
  return {
    name,
    format: 'xml',
    isDanish,
    reports,
    problems: [...layoutProblems(name, root, layout), ...messageProblems(name, message, isDanish), ...reader.problems],
    lost: reader.lost,
  };
}
