import { readFileSync } from 'node:fs';
import { CFB, utils, write } from '@e965/xlsx';
import { expect, onTestFinished, test, vi } from 'vitest';
import { storedNumber } from '@/lib/intake/sheet';
import { rowsOf } from '@/test/workbook';
import { readWorkbook } from './read';

/** LibreOffice's xls file, with the records of its workbook changed in place. */
function changedXls(change) {
  const container = CFB.read(readFileSync('test/cases/libreoffice/saved.xls'), { type: 'buffer' });
  const stream = CFB.find(container, 'Workbook');
  const bytes = (stream.content = Buffer.from(stream.content));
  for (let at = 0; at + 4 <= bytes.length; at += 4 + bytes.readUInt16LE(at + 2))
    change(bytes.readUInt16LE(at), bytes.subarray(at));
  return CFB.write(container, { type: 'buffer' });
}

const records = { boundSheet: 0x85, printHeaders: 0x2a };

test('a very hidden sheet is hidden', async () => {
  const bytes = changedXls((type, record) => type === records.boundSheet && record[8] === 1 && (record[8] = 2));
  expect((await readWorkbook(bytes)).hidden).toEqual(['Gammel']);
});

test('a record that SheetJS does not know prints nothing', async () => {
  const logged = vi.spyOn(console, 'error');
  onTestFinished(() => logged.mockRestore());
  const book = await readWorkbook(
    changedXls((type, record) => type === records.printHeaders && record.writeUInt16LE(0x7777)),
  );
  expect([book.names.length, logged.mock.calls, console.error]).toEqual([3, [], logged]);
});

test("a built-in format's dollar sign is no currency, but another format's is", async () => {
  const codes = ['"$"#,##0.00_);\\("$"#,##0.00\\)', '"$"0.0'];
  const book = { ...utils.book_new(), SSF: { 0: 'General', 7: codes[0] } };
  utils.book_append_sheet(book, utils.aoa_to_sheet([codes.map((z) => ({ t: 'n', v: 5, z }))]), 'Ark');
  const read = await readWorkbook(write(book, { type: 'buffer', bookType: 'xls' }));
  expect(rowsOf(read.sheet('Ark'))).toEqual([[`${storedNumber}5`, `${storedNumber}5 USD`]]);
});
