import { execFileSync } from 'node:child_process';
import { expect } from '@playwright/test';
import { pagesOf } from '../test/pdf';
import { hostFolder, readyOffline } from './server';
import { download, follow, press, test } from './support';

test.use({ serviceWorkers: 'allow', locale: 'da-DK' });

test('a site built for a sub-path works there on a plain host, and then offline', async ({ page }) => {
  test.setTimeout(300_000);
  const env = {
    ...process.env,
    KLARFIL_BASE_PATH: '/tools/klarfil',
    KLARFIL_SITE_DIR: 'test-results/host/tools/klarfil',
  };
  execFileSync(process.execPath, ['scripts/build-site.mjs'], { env });
  const host = await hostFolder('test-results/host');
  const pdfOfExample = async () => {
    await page.goto(`${host.origin}/tools/klarfil/`, { waitUntil: 'commit' });
    await follow(page, 'PAL 07.073');
    await press(page, 'Prøv med et eksempel');
    await follow(page, 'Fortsæt');
    return (await pagesOf(await download(page, /^Hent PDF/)))[0].text;
  };

  expect(await pdfOfExample()).toContain('Eksempel Sparekasse');
  await readyOffline(page);
  host.stop();
  expect(host.requests.map(({ url }) => url).filter((url) => !/^\/(tools\/klarfil\/|favicon)/.test(url))).toEqual([]);
  expect(await pdfOfExample()).toContain('Eksempel Sparekasse');
});

test('the app is installable', async ({ page, context }) => {
  await page.goto('da/');
  const { installabilityErrors } = await (await context.newCDPSession(page)).send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
});
