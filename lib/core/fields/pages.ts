import type { Wording } from '@/lib/values/wording';
import { isShown, type Known, type Section } from './table';

/** A part of a form that is on the screen at one time. */
export interface Page {
  /** The key of its first field. */
  readonly id: string;
  readonly title?: Wording;
  readonly sections: Section[];
  readonly keys: string[];
}

/** The sections that the answers call for, by page. Most forms have one. */
export function pagesOf(sections: readonly Section[], values: Known): Page[] {
  const pages: Page[] = [];
  for (const section of sections.filter((one) => isShown(one, values))) {
    const { startsPage, title, fields } = section;
    if (startsPage || pages.length === 0) pages.push({ id: fields[0] ?? '', title, sections: [], keys: [] });
    pages.at(-1)?.sections.push(section);
    pages.at(-1)?.keys.push(...fields);
  }
  return pages;
}
