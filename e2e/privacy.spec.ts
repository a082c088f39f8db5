import { existsSync } from 'node:fs';
import { get } from 'node:http';
import { read } from '@e965/xlsx';
import { expect, test as unguarded } from '@playwright/test';
import { pagesOf } from '../test/pdf';
import { downloadWorkedCase, importSellers, startWorkedCase } from './dac7-steps';
import { caseFile, download, follow, openClient, test } from './support';

test("a whole filing asks only for the site's own files, and sends nothing with the requests", async ({
  page,
  context,
  baseURL,
}) => {
  const requests = [];
  context.on('request', (request) => request.url().startsWith('blob:') || requests.push(request));
  await downloadWorkedCase(page);
  await download(page, 'Hent : S1');
  await openClient(page, 'Kystly Udlejning ApS');
  await download(page, /^Hent igen/);

  expect(requests.length).toBeGreaterThan(20);
  for (const request of requests) {
    const { origin, pathname, search } = new URL(request.url());
    expect([`${origin}/`, request.method(), request.postData(), search]).toEqual([baseURL, 'GET', null, '']);
    expect(existsSync(`out${pathname}`), pathname).toBe(true);
    expect(JSON.stringify([request.url(), request.headers()])).not.toMatch(
      /Kystly|12345674|0103859891|Testesen|cookie|draft=/,
    );
  }
  expect(await page.title()).toBe('Kunder – Klarfil');
  expect(page.url()).toMatch(/workspace\/#client=[\da-f]{16}$/);
});

unguarded(
  'the policy stops an inline script, and a request to another origin from a page or a worker',
  async ({ page, baseURL }) => {
    await startWorkedCase(page);
    // The test's own server under another name is another origin.
    const elsewhere = baseURL.replace('127.0.0.1', 'localhost');
    const stopped = (url) =>
      new Promise((resolve) => {
        self.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => resolve(effectiveDirective));
        fetch(url, { mode: 'no-cors' }).then(
          () => resolve('sent'),
          () => undefined,
        );
      });
    expect(await page.evaluate(stopped, elsewhere)).toBe('connect-src');
    expect(await page.workers()[0].evaluate(stopped, elsewhere)).toBe('connect-src');
    const hasRun = await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.hasRun = true' }));
      return window.hasRun;
    });
    expect(hasRun).toBeUndefined();
  },
);

test('the server sends the security headers, and nothing from outside the export', async ({ baseURL, request }) => {
  const { port } = new URL(baseURL);
  const answerTo = (path) =>
    new Promise((resolve) => get({ host: '127.0.0.1', port, path }, (response) => resolve(response.resume())));
  for (const path of [
    '/../package.json',
    '/%2e%2e/package.json',
    '/..%2fpackage.json',
    '/..%5cpackage.json',
    '/%',
    '/%00',
  ])
    expect((await answerTo(path)).statusCode, path).toBe(404);
  for (const path of ['/da/', '/service-worker.js', '/nothing'])
    expect((await answerTo(path)).headers).toMatchObject({
      'content-security-policy': expect.stringMatching(
        /^default-src 'none'; script-src 'self' 'wasm-unsafe-eval';.*frame-ancestors 'none'$/,
      ),
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
    });
  expect((await request.post('da/')).status()).toBe(405);
});

test('markup and formulas typed as names stay text on screen, in PDFs and in workbooks', async ({ page }) => {
  const [markup, formula] = ['<img src=x onerror=alert(1)><b>Skov</b>', '+SUM(1,2)'];
  await startWorkedCase(page);
  await importSellers(
    page,
    caseFile('dac7', 'sellers.csv').replace('Skov & Sø ApS', markup).replace('Testesen', formula),
  );
  await expect(page.getByRole('gridcell', { name: markup }).first()).toBeVisible();
  const { Sheets, SheetNames } = read((await download(page, /med fejlene markeret/)).bytes);
  const cells = Object.values(Sheets[SheetNames[0]]).filter((cell) => [markup, formula].includes(cell?.v));
  expect(cells.map(({ t, f }) => [t, f])).toEqual([
    ['s', undefined],
    ['s', undefined],
  ]);

  await follow(page, 'Hent og indberet');
  await expect(page.getByText(`S2 · ${markup}`).first()).toBeVisible();
  await expect(page.locator('main img, main b')).toHaveCount(0);
  expect((await pagesOf(await download(page, 'Hent : S2')))[0].text).toContain(markup);
  expect((await pagesOf(await download(page, 'Hent : S4')))[0].text).toContain(formula);
});
