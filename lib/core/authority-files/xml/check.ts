import type { XmlElement } from '@/lib/intake/xml';
import { memoize } from '@/lib/values/memoize';
import type { Problem } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';
import type { Layout } from './layout';
import { placeOfElement } from './read';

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
    t(`${name} må kun stå én gang her. Fjern de øvrige.`, `${name} may appear only once here. Remove the others.`),
  choice: (names: readonly string[]) =>
    t(
      `Der skal stå præcis ét af disse: ${names.join(', ')}.`,
      `There must be exactly one of these: ${names.join(', ')}.`,
    ),
  text: t(
    'Elementet må kun indeholde andre elementer. Fjern teksten.',
    'The element may hold only other elements. Remove the text.',
  ),
};

const positionsIn = memoize((children: readonly Layout[]) => new Map(children.map(({ name }, at) => [name, at])));

const schemaHint = /^\{http:\/\/www\.w3\.org\/2001\/XMLSchema-instance\}(?:noNamespaceS|s)chemaLocation$/;

/** Validates an element and its descendants against a layout, and reports every violation. */
export function layoutProblems(file: string, root: XmlElement, rootLayout: Layout): Problem[] {
  const problems: Problem[] = [];
  const report = (element: XmlElement, code: string, message: Wording, key = element.name) =>
    void problems.push({ code, severity: 'error', message, place: { table: file, row: element.line, key } });

  function checkAttributes(element: XmlElement, { attributes: wanted = {} }: Layout) {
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

  function checkChildren(parent: XmlElement, { children: wanted = [], oneOf, someOf }: Layout) {
    const [counts, positions] = [wanted.map(() => 0), positionsIn(wanted)];
    let reached = 0;
    for (const element of parent.children) {
      const position = positions.get(element.name) ?? -1;
      const child = wanted[position];
      if (!child) {
        report(element, 'xml.unknown', say.unknown(element.name, parent.name));
        continue;
      }
      const namespace = child.namespace?.uri ?? parent.namespace;
      if (element.namespace !== namespace) report(element, 'xml.namespace', say.namespace(namespace));
      if ((counts[position] = (counts[position] ?? 0) + 1) > child.most)
        report(element, 'xml.repeated', say.repeated(child.name));
      else if (position < reached) report(element, 'xml.order', say.order(child.name, wanted[reached]?.name ?? ''));
      reached = Math.max(reached, position);
      check(element, child);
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

  function check(element: XmlElement, layout: Layout) {
    checkAttributes(element, layout);
    if (layout.children || element.children.length > 0) checkChildren(element, layout);
    const problem = layout.text?.(element.text);
    if (problem) problems.push({ ...problem, place: placeOfElement(file, element) });
    else if (!layout.text && /[^ \t\r\n]/.test(element.text)) report(element, 'xml.text', say.text);
  }

  check(root, rootLayout);
  return problems;
}
