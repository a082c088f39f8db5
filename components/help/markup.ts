/** A run of a guide's text: plain, `**words on Klarfil's screen**`, or `[a link](help/terms#amounts)`. */
interface Run {
  readonly text: string;
  readonly isLabel?: boolean;
  /** A page's path under the language, with a section after `#`. */
  readonly to?: string;
}

export const parseMarkup = (marked: string): Run[] =>
  marked.split(/(\*\*.+?\*\*|\[.+?\]\(.+?\))/).map((part) => {
    const [, text, to] = /^\[(.+)\]\((.+)\)$/.exec(part) ?? [];
    if (text) return { text, to };
    return part.startsWith('**') ? { text: part.slice(2, -2), isLabel: true } : { text: part };
  });
