import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { XmlElement } from '@/lib/intake/xml';

/** The specification names no roots, so a message is known by a child that only it has, in any case. */
const marks = {
  list: ['tilmeldingliste', 'ingentilmeldingliste'],
  notification: ['udfyldelsesstatustekst'],
  processing: ['behandlingsstatus'],
};

export type MessageKind = keyof typeof marks;

/** Deep enough for a SOAP envelope and its body. */
const deepest = 3;

function within(element: XmlElement, names: readonly string[], depth: number): XmlElement[] {
  if (element.children.some(({ name }) => names.includes(name.toLowerCase()))) return [element];
  return depth < deepest ? element.children.flatMap((child) => within(child, names, depth + 1)) : [];
}

export const messagesIn = (file: FinishedFile, kind: MessageKind): XmlElement[] =>
  'xml' in file ? within(file.xml.root, marks[kind], 0) : [];

export const recognises = (file: FinishedFile): boolean =>
  'xml' in file && within(file.xml.root, Object.values(marks).flat(), 0).length > 0;
