import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { derived } from '@/lib/values/memoize';
import { readCsvReport } from '../csv/read';
import { readXmlReport } from '../xml/read';
import type { Filed } from './parsed-file';

export const filedOf = derived((file: FinishedFile): Filed =>
  'xml' in file ? readXmlReport(file.name, file.xml.root) : readCsvReport(file.name, file.sheet),
);
