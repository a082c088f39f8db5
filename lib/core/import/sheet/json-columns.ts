import { TextColumn } from '@/lib/intake/text-column';
import { tidy } from '@/lib/values/reading';

const mostKeys = 50;

/** The plain values of a JSON object by their paths, such as `address.city`. */
function leavesOf(value: unknown, path: readonly string[] = []): [string, string][] {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
    return [[path.join('.'), tidy(String(value))]];
  if (typeof value !== 'object' || value === null || Array.isArray(value) || path.length > 2) return [];
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key]));
}

function parsed(text: string): Map<string, string> {
  try {
    return new Map(text.startsWith('{') ? leavesOf(JSON.parse(text)) : []);
  } catch {
    return new Map();
  }
}

/** A column for each key of the JSON objects in a column's cells. Some exports keep their custom fields that way. */
export function jsonColumnsOf(column: TextColumn, length: number): Map<string, TextColumn> {
  const objects = column.texts.map(parsed);
  const keys = [...new Set(objects.flatMap((object) => [...object.keys()]))].slice(0, mostKeys);
  return new Map(keys.map((key) => [key, TextColumn.of(length, (row) => objects[column.codeAt(row)]?.get(key) ?? '')]));
}
