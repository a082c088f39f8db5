import { expect } from '@playwright/test';
import { hostFolder, readyOffline } from './server';
import { audit, fill, follow, onScreen, press, test } from './support';

test.use({ serviceWorkers: 'allow', viewport: { width: 390, height: 800 } });

test("a draft's guide opens beside it, offline and with its pictures, and stays open under the lock", async ({
  page,
  context,
}) => {
  const site = await hostFolder('out');
  await page.goto(`${site.origin}/en/storage/`);
  await readyOffline(page);
  site.stop();
  const passphrase = 'four words in a row';
  await press(page, 'Turn the lock on');
  await fill(page, { 'New passphrase for the lock': passphrase, 'Repeat the passphrase': passphrase });
  await press(page, 'Encrypt my data');
  await expect(page.getByRole('button', { name: 'Lock now' })).toBeVisible();

  await page.goto(`${site.origin}/en/dac7/`);
  await press(page, 'Start a new report');
  await onScreen(page, 'Your files');
  const [guide] = await Promise.all([context.waitForEvent('page'), page.getByRole('link', { name: /^Guide/ }).click()]);
  await audit(guide, 'DAC7 from an export');
  await onScreen(page, 'Your files');

  await press(page, 'Lock now');
  await onScreen(page, 'Klarfil is locked');
  await follow(guide, 'Dansk');
  await onScreen(guide, 'DAC7 fra et udtræk');
  const picture = guide.getByRole('img', { name: /afstemningen/ });
  await picture.scrollIntoViewIfNeeded();
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await follow(guide, 'Alle vejledninger');
  await audit(guide, 'Hjælp');
});
