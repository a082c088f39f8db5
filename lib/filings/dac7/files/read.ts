import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { memoize } from '@/lib/values/memoize';
import { readCsvReport } from '../csv/read';
import { readXmlReport } from '../xml/read';
import type { ParsedFile } from './parsed-file';

export const parseFile = memoize((file: FinishedFile): ParsedFile =>
  'xml' in file ? readXmlReport(file.name, file.xml.root) : readCsvReport(file.name, file.sheet),
);
