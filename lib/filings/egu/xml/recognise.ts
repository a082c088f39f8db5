import { withoutSoapEnvelope } from '@/lib/core/authority-files/xml/soap';
import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { XmlElement } from '@/lib/intake/xml';

export const operations = { plan: 'OpretOpdaterPlan', placement: 'OpretOpdaterPlanElement' } as const;

export const messagesIn = (file: FinishedFile): readonly XmlElement[] =>
  'xml' in file ? withoutSoapEnvelope(file.xml.root) : [];

/** An envelope must hold nothing but requests, so that no part of it goes unchecked. */
export function recognises(file: FinishedFile): boolean {
  const messages = messagesIn(file);
  return messages.length > 0 && messages.every(({ name }) => Object.values<string>(operations).includes(name));
}
