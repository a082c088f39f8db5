import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeAny } from '@/lib/intake/decode';
import { buildCase, folderWith, klarfil } from '@/test/run';

const bytesOf = (text) => Buffer.from(text, 'latin1');

test.each([
  ['Søren;Kjær;Århus', 'cp1252', 'S\xf8ren;Kj\xe6r;\xc5rhus'],
  ['Åse;Nielsen;Ry', 'cp1252', '\xc5se;Nielsen;Ry'],
  ['BÆK;HØGH;KØGE', 'cp1252', 'B\xc6K;H\xd8GH;K\xd8GE'],
  ['Håkan;Sjögren;Växjö', 'cp1252', 'H\xe5kan;Sj\xf6gren;V\xe4xj\xf6'],
  ['Jürgen;Weiß;Köln', 'cp1252', 'J\xfcrgen;Wei\xdf;K\xf6ln'],
  ['Hélène;Lemaître;Besançon', 'cp1252', 'H\xe9l\xe8ne;Lema\xeetre;Besan\xe7on'],
  ['Noël;Muñoz;São Paulo', 'cp1252', 'No\xebl;Mu\xf1oz;S\xe3o Paulo'],
  ['Guðrún;Þórðarson;Sørvágur', 'cp1252', 'Gu\xf0r\xfan;\xde\xf3r\xf0arson;S\xf8rv\xe1gur'],
  ['Sean;O’Brien;100 €', 'cp1252', 'Sean;O\x92Brien;100 \x80'],
  ['Søren;Kjær;Århus', 'cp850', 'S\x9bren;Kj\x91r;\x8frhus'],
  ['Åse;Nielsen;Ry', 'cp850', '\x8fse;Nielsen;Ry'],
  ['BÆK;HØGH;KØGE', 'cp850', 'B\x92K;H\x9dGH;K\x9dGE'],
  ['Jürgen;Weiß;Köln', 'cp850', 'J\x81rgen;Wei\xe1;K\x94ln'],
  ['Søren;Kjær;Århus', 'mac_roman', 'S\xbfren;Kj\xber;\x81rhus'],
  ['Åse;Nielsen;Ry', 'mac_roman', '\x81se;Nielsen;Ry'],
  ['Håkan;Sjögren;Växjö', 'mac_roman', 'H\x8ckan;Sj\x9agren;V\x8axj\x9a'],
  ['Michał;Nowak;Warszawa', 'cp1250', 'Micha\xb3;Nowak;Warszawa'],
  ['Bożena;Wiśniewska;Gdańsk', 'cp1250', 'Bo\xbfena;Wi\x9cniewska;Gda\xf1sk'],
  ['Jiří;Dvořák;Brno', 'cp1250', 'Ji\xf8\xed;Dvo\xf8\xe1k;Brno'],
  ['Zdeněk;Kučera;Plzeň', 'cp1250', 'Zden\xeck;Ku\xe8era;Plze\xf2'],
  ['Ivan;Petrović;Split', 'cp1250', 'Ivan;Petrovi\xe6;Split'],
  ['Paweł;Dąbrowski;Łódź', 'iso8859_2', 'Pawe\xb3;D\xb1browski;\xa3\xf3d\xbc'],
  ['Jānis;Bērziņš;Rīga', 'cp1257', 'J\xe2nis;B\xe7rzi\xf2\xf0;R\xeega'],
  ['Eglė;Žukauskienė;Klaipėda', 'cp1257', 'Egl\xeb;\xdeukauskien\xeb;Klaip\xebda'],
  ['Ayşe;Yılmaz;İzmir', 'cp1254', 'Ay\xfee;Y\xfdlmaz;\xddzmir'],
  ['Mehmet;Doğan;Muğla', 'cp1254', 'Mehmet;Do\xf0an;Mu\xf0la'],
  ['Иван;Петров;София', 'cp1251', '\xc8\xe2\xe0\xed;\xcf\xe5\xf2\xf0\xee\xe2;\xd1\xee\xf4\xe8\xff'],
  ['Νίκος;Γεωργίου;Αθήνα', 'cp1253', '\xcd\xdf\xea\xef\xf2;\xc3\xe5\xf9\xf1\xe3\xdf\xef\xf5;\xc1\xe8\xde\xed\xe1'],
])('%s is told from its bytes in %s', async (text, _, bytes) =>
  expect((await decodeAny(bytesOf(`Name;Surname;City\n${bytes}`))).text).toBe(`Name;Surname;City\n${text}`),
);

test('a Polish seller is filed with his own letters', async () => {
  const sellers = readFileSync('test/cases/reading/cp1250.csv');
  const { files, findings } = await buildCase('dac7', 'dac7', { 'sellers.csv': sellers });
  expect(files[0].bytes.toString()).toMatch(/Paweł.*Dąbrowski/);
  expect(findings.find(({ code }) => code === 'import.code-page').message).toMatch(/Windows-1250.*--encoding/);
});

test('a chosen encoding is used in a build', async () => {
  const sellers = bytesOf(
    readFileSync('test/cases/reading/cp1250.csv', 'latin1')
      .replace(/Pawe.*?owski/, 'P\xf8emysl;Nowak')
      .replace('\xa3\xf3d\x9f', 'Opole'),
  );
  const filed = async (...flags) =>
    (await buildCase('dac7', 'dac7', { 'sellers.csv': sellers }, ...flags)).files[0].bytes.toString();
  expect(await filed()).toContain('Pøemysl');
  expect(await filed('--encoding', 'sellers:windows-1250')).toContain('Přemysl');
});

const read = (bytes, name) => klarfil('read', join(folderWith({ 'a.csv': bytes }), 'a.csv'), '--encoding', name);

test.each([
  ['CP1250', bytesOf('a;P\xf8emysl'), 'Přemysl'],
  ['865', bytesOf('a;\xaf\x9b'), '¤ø'],
  ['latin1', bytesOf('a;Pawe\xb3'), 'Pawe³'],
  ['windows-1250', Buffer.from('a;Søren'), 'Søren'],
  ['utf-8', Buffer.from('a;Søren'), 'Søren'],
])('read --encoding %s', async (name, bytes, text) =>
  expect(JSON.parse((await read(bytes, name)).out)).toEqual([['a', text]]),
);

test('an unknown encoding is a wrong call that lists the known ones', async () =>
  expect(await read('a;b', 'ebcdic')).toMatchObject({ code: 2, err: expect.stringContaining('windows-1257') }));

test('UTF-8 with a line in another encoding is refused, also with no Danish letter', () =>
  expect(decodeAny(Buffer.concat([Buffer.from('Paweł\n'), bytesOf('Micha\xb3')]))).rejects.toThrow('line 2'));
