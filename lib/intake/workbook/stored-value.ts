// Values as the XML of a workbook spells them. Each function gives NaN for a text that is not wholly such a value.

const millisecondsInDay = 86_400_000;

export const parseNumber = (text: string): number =>
  /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : NaN;

/** `2025-04-03`, `2025-04-03T10:30:00` or `10:30:00` as a serial. A time with a zone is given in UTC. */
export function parseIsoDate(text: string, from1904: boolean): number {
  const found = /^(?=T?\d)(\d{4}-\d\d-\d\d)?[T ]?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?(Z|[+-]\d\d:\d\d)?$/.exec(text);
  if (!found) return NaN;
  const [, date, time = '00:00', zone = 'Z'] = found;
  const instant = Date.parse(`${date ?? '1970-01-01'}T${time}${zone}`);
  if (!date) return instant / millisecondsInDay;
  const serial = (instant - (from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30))) / millisecondsInDay;
  // The 1900 system counts a 29 February that never was.
  return !from1904 && serial < 61 ? serial - 1 : serial;
}

/** `PT160H30M00S` as a number of days. */
export function parseIsoDuration(text: string): number {
  const found = /^(-?)P(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/.exec(text);
  if (!found) return NaN;
  const [, sign, days = 0, hours = 0, minutes = 0, seconds = 0] = found;
  const total = ((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds);
  return (sign ? -total : total) / 86_400;
}
