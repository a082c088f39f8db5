import { placeOfElement } from '@/lib/core/authority-files/xml/read';
import type { Engine } from '@/lib/core/engine/engine';
import { checkAsDraft } from '@/lib/core/engine/xml-reader';
import { headerOf } from '@/lib/core/fields/table';
import { groupBy } from '@/lib/core/rules/groups';
import { childOf, type XmlElement } from '@/lib/intake/xml';
import type { Problem } from '@/lib/values/problem';
import type { Envelope } from '../model/history';
import { hasField, type Key, type System } from '../systems';
import { namesIn } from './layout';

// Converts finished files to draft rows, so that drafts and files share one set of rules.

/** By an element's name, or by its parent's where the name is not enough. */
const keyOfElement: Readonly<Record<string, Key>> = {
  KontoValutaKode: 'currency',
  BankRegistreringsnummer: 'regNumber',
  BankKontoIBANNummer: 'iban',
  BestemtFastEjendomBFENummer: 'propertyNumber',
  KommuneNummer: 'municipality',
  IndenlandskEjendom: 'bbrNumber',
  EjendomLand: 'propertyCountry',
  LånKursværdi: 'marketValue',
  RenteBeløb: 'interest',
  PantebrevDepotID: 'depotId',
  PantebrevDepotNummer: 'depotNumber',
  KontantlånIndfriKode: 'redemption',
  KontoperiodeOpstartDato: 'periodStart',
  KontoperiodeOphørDato: 'periodEnd',
  KontoTypeKode: 'accountType',
  LånForholdGældEftergivelseKode: 'forgiveness',
  PersonCPRNummer: 'holderNumber',
  VirksomhedSENummer: 'holderNumber',
  PersonNavnForNavn: 'firstName',
  PersonNavnEfterNavn: 'lastName',
  VirksomhedNavnFirmaNavn: 'companyName',
  PersonFødselDato: 'birthDate',
  PersonFødeSted: 'birthplace',
  FødeStat: 'birthCountry',
  TINNummer: 'tin',
  UdstedendeLand: 'tinCountry',
  IndberetningUdenlandskAdresseStruktur: 'country',
  IndberetningUdenlandskAdresseVejNavn: 'street',
  IndberetningUdenlandskAdressePostBoksNummer: 'postBox',
  IndberetningUdenlandskAdressePostDistrikt: 'city',
  IndberetningUdenlandskAdresseBy: 'city',
  // An address in free lines cannot be split, so its first line counts as both street and city.
  AdresseUstruktureret: 'street',
};

type Sources = Partial<Record<Key, XmlElement>>;

const descendants = (element: XmlElement | undefined, name: RegExp): XmlElement[] =>
  element?.children.flatMap((child) => (name.test(child.name) ? [child] : descendants(child, name))) ?? [];

function sourcesIn(parent: XmlElement | undefined, keys: typeof keyOfElement, sources: Sources = {}): Sources {
  for (const child of parent?.children ?? []) {
    const key = keys[child.name] ?? keys[parent?.name ?? ''];
    if (child.children.length === 0 && key) sources[key] ??= child;
    else if (!child.name.endsWith('Liste')) sourcesIn(child, keys, sources);
  }
  return sources;
}

function kindOf(party: XmlElement): string {
  const [choice] = party.children.at(-1)?.children ?? [];
  if (choice?.name === 'ValutaudlændingValg')
    return childOf(choice, 'Person') ? 'udenlandsk person' : 'udenlandsk virksomhed';
  if (choice?.name !== 'IndlændingValg') return 'ukendt';
  return descendants(choice, /UdenCPRNummer$/).length > 0 ? 'uden CPR' : 'indlænding';
}

function roleOf(party: XmlElement, { depotId }: Sources, system: System): string {
  if (party.name === 'RentenyderOplysninger') return 'rentenyder';
  return depotId ? 'depothaver' : hasField(system, 'depotId') ? 'låntager' : 'kontohaver';
}

/** One finished file. */
export type Report = Envelope & { readonly name: string; readonly root: XmlElement };

function linesOf({ name, report }: Report, system: System, accountId: string) {
  const keys = {
    ...keyOfElement,
    ...Object.fromEntries(Object.entries(namesIn(system)).map(([key, element]) => [element, key as Key])),
  };
  const ofAccount = sourcesIn(childOf(report, 'Beløb'), keys, sourcesIn(childOf(report, 'KontoDetaljer'), keys));
  return descendants(report, /^Kontoperiode$/).flatMap((period) =>
    descendants(period, /Oplysninger$/).map((party) => {
      const sources = { ...ofAccount, ...sourcesIn(period, keys), ...sourcesIn(party, keys) };
      const [isComplete] = descendants(party, /IdentifikationMulig$/);
      const hasFreeAddress = descendants(party, /^AdresseUstruktureret$/).length > 0;
      const cells = {
        ...(hasFreeAddress && { city: sources.street?.text }),
        ...Object.fromEntries(
          Object.entries(sources).map(([key, { text }]) => [
            key,
            text.replace(/^(\d{4}-\d\d-\d\d)(?:Z|[+-].*)$/, '$1'),
          ]),
        ),
        ...(hasField(system, 'role') && { role: roleOf(party, sources, system) }),
        accountId,
        holderKind: kindOf(party),
        isIncomplete: /false|0/.test(isComplete?.text ?? '') ? 'ja' : 'nej',
      };
      return { name, party, sources, cells };
    }),
  );
}

/** Findings that apply only to drafts. The receiver has no such rules. */
const onlyForDrafts =
  /^(?:interest\.(?:empty|shared|period-differs|holder-repeated|without-cpr|type-of-one-digit)|ekapital\.padded-number|value\.unused|text\.line-break)$/;

export function contentProblems(reports: readonly Report[], system: System, engine: Engine, now: Date): Problem[] {
  return [...groupBy(reports, ({ year }) => year?.text.trim())].flatMap(([year, ofYear]) => {
    // A file and its correction share an account id, but are checked separately.
    const lines = ofYear.flatMap((report, index) => linesOf(report, system, String(index)));
    const seed = { details: { year }, tables: { accounts: lines.map(({ cells }) => cells) } };
    const [first] = ofYear;

    return checkAsDraft(engine, seed, now).problems.flatMap(({ code, severity, message, place }): Problem[] => {
      const line = place?.table === 'accounts' ? lines[place.row ?? -1] : undefined;
      const key = place?.key as Key | 'year';
      if (key === 'year')
        return first.year ? [{ code, severity, message, place: placeOfElement(first.name, first.year) }] : [];
      const isOptionalInFile =
        code === 'value.missing' && (key === 'interest' || line?.cells.holderKind === 'uden CPR');
      if (!line || isOptionalInFile || onlyForDrafts.test(code)) return [];
      const source = line.sources[key];
      const field = engine.filing.tables.accounts?.fields[key];
      const whole = { table: line.name, row: line.party.line, key: field && headerOf(field).da };
      return [{ code, severity, message, place: source ? placeOfElement(line.name, source) : whole }];
    });
  });
}
