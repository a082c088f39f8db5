import type { XmlElement } from '@/lib/intake/xml';
import { calendarDate, type CalendarDate } from '@/lib/values/calendar';
import { memoize } from '@/lib/values/memoize';
import type { Place, Problem } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';

/** What is wrong with an element's or an attribute's text, if anything. */
export type TextCheck = (text: string) => Problem | undefined;

/** The part of XML Schema that the authorities' formats use. */
export interface Shape {
  readonly text?: TextCheck;
  /** In their order. */
  readonly children?: readonly Child[];
  /** Of these children, each optional in itself, it must have exactly one, or at least one. */
  readonly oneOf?: readonly string[];
  readonly someOf?: readonly string[];
  readonly attributes?: Readonly<Record<string, { readonly text: TextCheck; readonly isRequired?: boolean }>>;
  /** The namespace of its children, where that is not its own. */
  readonly namespace?: string;
}

export interface Child {
  readonly name: string;
  readonly shape: Shape;
  readonly least: number;
  readonly most: number;
  /** Where it is not that of its siblings. */
  readonly namespace?: string;
}

const occurring =
  (least: number, most: number) =>
  (name: string, shape: Shape | TextCheck): Child => ({
    name,
    shape: typeof shape === 'function' ? { text: shape } : shape,
    least,
    most,
  });

export const one = occurring(1, 1);
export const optional = occurring(0, 1);
export const some = occurring(1, Infinity);
export const any = occurring(0, Infinity);

/** A check that wants the text to pass a test, and says in `wanted` what would. */
export const textThat =
  (fits: RegExp | ((text: string) => boolean), wanted: Wording): TextCheck =>
  (text) =>
    (typeof fits === 'function' ? fits(text) : fits.test(text))
      ? undefined
      : {
          code: 'xml.value',
          severity: 'error',
          message: t(`Værdien skal være ${wanted.da}.`, `The value must be ${wanted.en}.`),
        };

export const anyText: TextCheck = () => undefined;

export const filledIn = textThat(/\S/, t('udfyldt', 'filled in'));

export const codeAmong = (codes: readonly string[]): TextCheck =>
  textThat((text) => codes.includes(text), t(codes.join(' / '), codes.join(' / ')));

export const digits = (length: number): TextCheck =>
  textThat(new RegExp(`^\\d{${length}}$`), t(`${length} cifre`, `${length} digits`));

// XML Schema lets a date or a time have a zone, and space around it.
const zone = String.raw`(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?`;
const clock = String.raw`T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00)`;

function dayFollowedBy(rest: string) {
  const pattern = new RegExp(String.raw`^\s*(?!0000)(\d{4})-(\d\d)-(\d\d)${rest}\s*$`);
  return (text = ''): CalendarDate | undefined => {
    const [, year, month, day] = pattern.exec(text) ?? [];
    return calendarDate(Number(year), Number(month), Number(day));
  };
}

/** The day that an `xs:date` names, if the text is one. */
export const dayInXml = dayFollowedBy(zone);
const dayOfMoment = dayFollowedBy(clock + zone);

export const xmlDate = textThat(
  (text) => dayInXml(text) !== undefined,
  t('en dato, der findes, skrevet som 2025-03-16', 'a date that exists, written like 2025-03-16'),
);

export const xmlDateTime = textThat(
  (text) => dayOfMoment(text) !== undefined,
  t(
    'et tidspunkt, der findes, skrevet som 2025-03-16T13:30:00',
    'a time that exists, written like 2025-03-16T13:30:00',
  ),
);

const isNil = ({ attributes }: XmlElement) => attributes['{http://www.w3.org/2001/XMLSchema-instance}nil'] === 'true';

/** For a format whose schema is not public: an element in one spelling, with no namespaces, attributes or `nil` children. */
export const unqualified = (element: XmlElement, spellingOf: (name: string) => string | undefined): XmlElement => ({
  ...element,
  name: spellingOf(element.name) ?? element.name,
  namespace: '',
  attributes: {},
  children: element.children.filter((child) => !isNil(child)).map((child) => unqualified(child, spellingOf)),
});

export const placeOfElement = (file: string, { line, name, text, children }: XmlElement): Place => ({
  table: file,
  row: line,
  key: name,
  value: children.length > 0 ? undefined : text,
});

const say = {
  missing: (name: string, parent: string) =>
    t(`${parent} mangler ${name}. Tilføj det.`, `${parent} lacks ${name}. Add it.`),
  unknown: (name: string, parent: string) =>
    t(`${name} hører ikke til i ${parent}. Fjern det.`, `${name} does not belong in ${parent}. Remove it.`),
  namespace: (wanted: string) =>
    t(`Elementet skal høre til navnerummet "${wanted}".`, `The element must be in the namespace "${wanted}".`),
  order: (name: string, later: string) =>
    t(`${name} skal stå før ${later}. Flyt det.`, `${name} must come before ${later}. Move it.`),
  repeated: (name: string) =>
    t(`${name} må kun stå én gang her. Fjern de øvrige.`, `${name} may stand only once here. Remove the others.`),
  choice: (names: readonly string[]) =>
    t(
      `Der skal stå netop ét af disse: ${names.join(', ')}.`,
      `There must be exactly one of these: ${names.join(', ')}.`,
    ),
  text: t(
    'Elementet må kun indeholde andre elementer. Fjern teksten.',
    'The element may hold only other elements. Remove the text.',
  ),
};

const positionsIn = memoize((children: readonly Child[]) => new Map(children.map(({ name }, at) => [name, at])));

const schemaHint = /^\{http:\/\/www\.w3\.org\/2001\/XMLSchema-instance\}(?:noNamespaceS|s)chemaLocation$/;

/** Every way in which an element and all under it depart from a shape. */
export function shapeProblems(file: string, root: XmlElement, rootShape: Shape): Problem[] {
  const problems: Problem[] = [];
  const report = (element: XmlElement, code: string, message: Wording, key = element.name) =>
    void problems.push({ code, severity: 'error', message, place: { table: file, row: element.line, key } });

  function checkAttributes(element: XmlElement, { attributes: wanted = {} }: Shape) {
    for (const name in element.attributes) {
      const value = element.attributes[name] ?? '';
      const problem = Object.hasOwn(wanted, name) ? wanted[name]?.text(value) : null;
      if (problem) problems.push({ ...problem, place: { table: file, row: element.line, key: name, value } });
      else if (problem === null && !schemaHint.test(name))
        report(element, 'xml.unknown', say.unknown(name, element.name), name);
    }
    for (const name in wanted) {
      if (wanted[name]?.isRequired && !(name in element.attributes))
        report(element, 'xml.missing', say.missing(name, element.name), name);
    }
  }

  function checkChildren(
    parent: XmlElement,
    { children: wanted = [], oneOf, someOf, namespace = parent.namespace }: Shape,
  ) {
    const [counts, positions] = [wanted.map(() => 0), positionsIn(wanted)];
    let reached = 0;
    for (const element of parent.children) {
      const position = positions.get(element.name) ?? -1;
      const child = wanted[position];
      if (!child) {
        report(element, 'xml.unknown', say.unknown(element.name, parent.name));
        continue;
      }
      const home = child.namespace ?? namespace;
      if (element.namespace !== home) report(element, 'xml.namespace', say.namespace(home));
      if ((counts[position] = (counts[position] ?? 0) + 1) > child.most)
        report(element, 'xml.repeated', say.repeated(child.name));
      else if (position < reached) report(element, 'xml.order', say.order(child.name, wanted[reached]?.name ?? ''));
      reached = Math.max(reached, position);
      check(element, child.shape);
    }
    wanted.forEach(
      ({ name, least }, position) =>
        (counts[position] ?? 0) < least && report(parent, 'xml.missing', say.missing(name, parent.name), name),
    );

    const present = (names: readonly string[]) =>
      wanted.filter(({ name }, position) => counts[position] && names.includes(name)).length;
    if (oneOf && present(oneOf) !== 1) report(parent, 'xml.choice', say.choice(oneOf));
    if (someOf && present(someOf) === 0) report(parent, 'xml.missing', say.missing(someOf.join(' / '), parent.name));
  }

  function check(element: XmlElement, shape: Shape) {
    checkAttributes(element, shape);
    if (shape.children || element.children.length > 0) checkChildren(element, shape);
    const problem = shape.text?.(element.text);
    if (problem) problems.push({ ...problem, place: placeOfElement(file, element) });
    else if (!shape.text && /[^ \t\r\n]/.test(element.text)) report(element, 'xml.text', say.text);
  }

  check(root, rootShape);
  return problems;
}
