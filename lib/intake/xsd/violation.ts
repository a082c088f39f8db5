import { t, type Wording } from '@/lib/values/wording';

/** What a schema has against one element. */
export interface Violation {
  readonly line: number;
  readonly element?: string;
  /** Whether it is the element's text that is wrong, and not the structure. */
  readonly isAboutText: boolean;
  /** The text, where the validator quotes it. */
  readonly value?: string;
  readonly message: Wording;
}

const oneOf = (names: string) => {
  const list = (language: string) => new Intl.ListFormat(language, { type: 'disjunction' }).format(names.split(', '));
  return t(list('da'), list('en'));
};

type Translation = readonly [pattern: RegExp, say: (name: string, part: string) => Wording];

/** libxml2's usual messages. `part` is what the pattern captures. */
const translations: readonly Translation[] = [
  [
    /^This element is not expected\. Expected is (?:one of )?\( (.*) \)/,
    (name, part) =>
      t(
        `Skemaet tillader ikke elementet ${name} her. Det forventer ${oneOf(part).da}.`,
        `The schema does not allow the element ${name} here. It expects ${oneOf(part).en}.`,
      ),
  ],
  [
    /^This element is not expected/,
    (name) => t(`Skemaet tillader ikke elementet ${name} her.`, `The schema does not allow the element ${name} here.`),
  ],
  [
    /^Missing child element\(s\)\. Expected is (?:one of )?\( (.*) \)/,
    (name, part) =>
      t(
        `Skemaet kræver elementet ${oneOf(part).da} i ${name}.`,
        `The schema requires the element ${oneOf(part).en} in ${name}.`,
      ),
  ],
  [
    /^The attribute '(.*)' is required but missing/,
    (name, part) =>
      t(`Skemaet kræver attributten ${part} på ${name}.`, `The schema requires the attribute ${part} on ${name}.`),
  ],
  [
    /^The attribute '.*' is not allowed/,
    (name) => t(`Skemaet tillader ikke attributten ${name}.`, `The schema does not allow the attribute ${name}.`),
  ],
  [
    /is not an element of the set \{(.{1,200})\}\.$/,
    (name, part) =>
      t(`Skemaet tillader kun ${oneOf(part).da} i ${name}.`, `The schema allows only ${oneOf(part).en} in ${name}.`),
  ],
  [
    /is not an element of the set/,
    (name) => t(`Værdien i ${name} står ikke på skemaets liste.`, `The value of ${name} is not in the schema's list.`),
  ],
  [
    /is not accepted by the pattern '(.*)'/,
    (name, part) =>
      t(
        `Værdien i ${name} har ikke den form, skemaet kræver: ${part}`,
        `The value of ${name} does not have the form that the schema requires: ${part}`,
      ),
  ],
  [
    /exceeds the allowed maximum length of '(\d+)'/,
    (name, part) =>
      t(`Skemaet tillader højst ${part} tegn i ${name}.`, `The schema allows at most ${part} characters in ${name}.`),
  ],
  [
    /underruns the allowed minimum length of '(\d+)'/,
    (name, part) =>
      t(
        `Skemaet kræver mindst ${part} tegn i ${name}.`,
        `The schema requires a length of at least ${part} in ${name}.`,
      ),
  ],
  [
    /differs from the allowed length of '(\d+)'/,
    (name, part) =>
      t(`Skemaet kræver præcis ${part} tegn i ${name}.`, `The schema requires a length of exactly ${part} in ${name}.`),
  ],
  [
    /is greater than the maximum value allowed \('(.*)'\)/,
    (name, part) => t(`Skemaet tillader højst ${part} i ${name}.`, `The schema allows at most ${part} in ${name}.`),
  ],
  [
    /is less than the minimum value allowed \('(.*)'\)/,
    (name, part) => t(`Skemaet kræver mindst ${part} i ${name}.`, `The schema requires at least ${part} in ${name}.`),
  ],
  [
    /is not a valid value of the (?:local )?(?:atomic|union|list) type(?: '(.*)')?/,
    (name, part) =>
      t(
        `Værdien i ${name} er ikke af den type, skemaet kræver${part && ` (${part})`}.`,
        `The value of ${name} is not of the type that the schema requires${part && ` (${part})`}.`,
      ),
  ],
];

/** Where the namespace is all that differs, it has to be shown. */
function withoutNamespaces(text: string, element: string): string {
  const isOnlyNamespace = text.startsWith('This element is not expected') && new RegExp(`[ }]${element},? `).test(text);
  return isOnlyNamespace ? text : text.replace(/\{[a-z]+:[^{}\s]*\}(?=\p{L})/gu, '');
}

/** Reads one of libxml2's messages. */
export function violationOf(line: number, text: string): Violation {
  const [, element, attribute, rest = text] =
    /^Element '(?:\{[^}]*\})?([^']+)'(?:, attribute '(?:\{[^}]*\})?([^']+)')?: (.*)/s.exec(text) ?? [];
  const name = attribute ? `${element}/@${attribute}` : (element ?? 'XML');
  const cause = withoutNamespaces(rest, element ?? '');
  const value = /(?:^|The value )'(.*?)' (?:is|has|must) /s.exec(rest)?.[1];
  const isAboutText = value !== undefined || rest.startsWith('[facet');
  for (const [pattern, say] of translations) {
    const match = pattern.exec(cause);
    if (match) return { line, element, isAboutText, value, message: say(name, match[1] ?? '') };
  }
  const message = t(`Skemaet afviser ${name}. Årsag: ${cause}`, `The schema rejects ${name}. Cause: ${cause}`);
  return { line, element, isAboutText, value, message };
}
