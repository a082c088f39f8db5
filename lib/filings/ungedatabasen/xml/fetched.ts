import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { childOf, type XmlElement } from '@/lib/intake/xml';
import { calendarDate, danishDate, type CalendarDate } from '@/lib/values/calendar';

const within = (element: XmlElement, name: string): XmlElement[] =>
  element.name === name ? [element] : element.children.flatMap((child) => within(child, name));

/** By local name and at any depth, since the guide shows neither the root nor the namespace. */
export const elementsIn = (file: FinishedFile, name: string): XmlElement[] =>
  'xml' in file ? within(file.xml.root, name) : [];

export const isLeaf = ({ children }: XmlElement): boolean => children.length === 0;

export const leavesOf = (element: XmlElement): XmlElement[] =>
  isLeaf(element) ? [element] : element.children.flatMap(leavesOf);

export const textOf = (element: XmlElement | undefined): string => element?.text.trim().replace(/\s+/g, ' ') ?? '';

export const textAt = (parent: XmlElement, name: string): string => textOf(childOf(parent, name));

export const isTrue = (text: string): boolean => /^(?:true|1)$/i.test(text);
export const isBoolean = (text: string): boolean => isTrue(text) || /^(?:false|0)$/i.test(text);

export const EDUCATION = 'HaendelseUddannelsesForloeb';
export const CONTACT = 'KontaktJobOgUddannelsesonsker';

/** The guide names more kinds of event than it shows, so any part of a person but the contact is taken for one. */
export const eventsOf = (person: XmlElement): XmlElement[] =>
  person.children.filter((child) => !isLeaf(child) && child.name !== CONTACT);

/** The day in Denmark of an XML date, or of a time with or without an offset. */
export function dayOf(text: string): CalendarDate | undefined {
  const [, year, month, day, time, offset] = /^(\d{4})-(\d\d)-(\d\d)(T[\d:.]+)?(Z|[+-]\d\d:\d\d)?$/.exec(text) ?? [];
  const written = calendarDate(Number(year), Number(month), Number(day));
  if (!written || !time || !offset) return written;
  return Number.isNaN(Date.parse(text)) ? undefined : danishDate(new Date(text));
}
