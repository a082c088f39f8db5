/** A time zone: its offset from UTC in milliseconds at a given moment. */
export type Zone = (moment: number) => number;

const [minute, hour, day] = [60_000, 3_600_000, 86_400_000];

/** Hours ahead of UTC. `CST`, `IST` and `AST` are left out, since each names zones on several continents. */
const abbreviations: Record<string, number> = {
  ...{ Z: 0, UT: 0, UTC: 0, GMT: 0, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, MET: 1, MEST: 2, MEZ: 1, MESZ: 2 },
  ...{ EET: 2, EEST: 3, MSK: 3, SAST: 2, HKT: 8, SGT: 8, JST: 9, KST: 9, AWST: 8, ACST: 9.5, ACDT: 10.5 },
  ...{ AEST: 10, AEDT: 11, NZST: 12, NZDT: 13, EST: -5, EDT: -4, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 },
  ...{ AKST: -9, AKDT: -8, HST: -10 },
};

/** American names that cover both standard and summer time. */
const regions: Record<string, string> = {
  ET: 'America/New_York',
  CT: 'America/Chicago',
  MT: 'America/Denver',
  PT: 'America/Los_Angeles',
};

const offsetPattern = String.raw`(?:(?:UTC|GMT) ?)?[+\-−–] ?\d\d?(?:[:.]?\d\d)?(?::00)?`;
const namePattern = String.raw`[a-z]+(?:/[\w+-]+)+|${Object.keys({ ...abbreviations, ...regions }).join('|')}`;
const remarkPattern = String.raw` ?\([^()]+\)| ?\[[^[\]]+\]`;

/** The source of a regular expression for a zone after a time: `CEST`, `(UTC)`, `+0000 UTC`, `Z[Europe/Oslo]`. */
export const zonePattern = String.raw`${offsetPattern}(?: [a-z][\w/]+|${remarkPattern})?|(?:${namePattern})(?:${remarkPattern})?|[([](?:${offsetPattern}|${namePattern})[)\]]`;

/** A zone with one offset all year: `UTC`, `CEST`, `GMT+2`, `-07:00`. */
export function fixedZone(name: string): Zone | undefined {
  const known = abbreviations[name.toUpperCase()];
  if (known !== undefined) return () => known * hour;
  const [, sign, hours, minutes = '0'] =
    /^(?:(?:UTC|GMT) ?)?([+\-−–]) ?(\d\d?)(?:[:.]?([0-5]\d))?(?::00)?$/i.exec(name) ?? [];
  if (!sign || Number(hours) > 23) return undefined;
  const offset = (sign === '+' ? 1 : -1) * (Number(hours) * hour + Number(minutes) * minute);
  return () => offset;
}

/** A zone of the IANA database, such as `Europe/Oslo`. It throws a `RangeError` for any other name. */
export function ianaZone(timeZone: string): Zone {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const offsetAt: Zone = (moment) =>
    fixedZone(/GMT(?:[+-]\d\d:\d\d)?/.exec(format.format(moment))?.[0] ?? '')?.(0) ?? 0;
  // Intl is slow, so it is asked once for each day on which the clocks do not change.
  const byDay = new Map<number, number | 'changes'>();
  return (moment) => {
    const start = Math.floor(moment / day) * day;
    let offset = byDay.get(start);
    if (offset === undefined)
      byDay.set(start, (offset = offsetAt(start) === offsetAt(start + day) ? offsetAt(start) : 'changes'));
    return offset === 'changes' ? offsetAt(moment) : offset;
  };
}

const ianaZones = new Map<string, Zone>();

/** The zone of a whole column, by any name. `CET` then means Central European time with its summer time. */
export function zoneNamed(name: string): Zone | undefined {
  const region = regions[name.toUpperCase()];
  if (region) return zoneNamed(region);
  if (!/\/|^[CEW]ET$/i.test(name)) return fixedZone(name);
  try {
    if (!ianaZones.has(name)) ianaZones.set(name, ianaZone(name));
    return ianaZones.get(name);
  } catch {
    return undefined;
  }
}

const leadingZone = new RegExp(String.raw`^[([]?(${offsetPattern}|[\w/+-]+)`, 'i');

/** The zone that `zonePattern` matched. Its first part decides, since a name after an offset only explains it. */
export function zoneAfterTime(text: string): Zone | undefined {
  const name = leadingZone.exec(text)?.[1] ?? '';
  return fixedZone(name) ?? zoneNamed(name);
}

/** The moment at which a zone's clocks show a time. That time is given as if it were in UTC. */
export const momentIn = (zone: Zone, shown: number): number => shown - zone(shown - zone(shown));
