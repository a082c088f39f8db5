/** Four or five digits, and the Swedish, Polish, Portuguese and Dutch forms. */
const postCodeAndCity =
  /^(.*?\S),?\s+(?:[A-Z]{1,2}-)?(\d{4} ?[A-Z]{2}(?= \p{Lu})|\d{4,5}|(?<=, )\d{3} \d\d|\d\d-\d{3}|\d{4}-\d{3})\s+(\p{L}\D*)$/su;

/** Ways to split a cell that holds several fields. Nothing is dropped: what cannot be placed stays in the first part. */
export const splitters = {
  /** First names, last name, and the full text as a company's name. "Prøvesen, Åse" has the last name first. */
  name(text: string): string[] {
    const [last = '', first] = text.split(/,\s*(.*)/s);
    if (first) return [first, last, text];
    const [, given = text, family = ''] = /^(.+?)\s+((?:(?:van|von|de|der|den|af|la|el|al)\s+)*\S+)$/s.exec(text) ?? [];
    return [given, family, text];
  },

  /** Street, house number with its floor and door, post code, and city: "Klitvej 4, 2. tv, 6950 Ringkøbing". */
  address(text: string): string[] {
    const oneLine = text.replace(/\s*\n\s*/g, ', ');
    const [, before = oneLine, postCode = '', city = ''] = postCodeAndCity.exec(oneLine) ?? [];
    const [, street = before, building = ''] = /^(.*?\p{L}\.?)\s+(\d.*)$/su.exec(before) ?? [];
    return [street, building, postCode, city];
  },
};
