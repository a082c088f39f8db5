import { expect } from '@playwright/test';
import { importSellers, startWorkedCase, downloadWorkedCase } from './dac7-steps';
import {
  audit,
  caseFile,
  download,
  dropFiles,
  field,
  fill,
  fillStore,
  follow,
  importFile,
  onScreen,
  press,
  storedIn,
  test,
} from './support';

const passphrase = 'blåbærgrød med fløde';
const locked = 'Klarfil er låst';
const cpr = '010385-9891';
const seller = (page) => page.getByRole('gridcell', { name: 'Bo Testesen' });

/** Every key and value of the origin's storage as one text, with bytes read as UTF-8. */
const rawStorage = (page) =>
  page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const all = [{ ...sessionStorage }, { ...localStorage }, document.cookie];
    for (const { name } of await indexedDB.databases()) {
      const database = await result(indexedDB.open(name));
      for (const store of database.objectStoreNames)
        for (const method of ['getAllKeys', 'getAll'])
          all.push(await result(database.transaction(store).objectStore(store)[method]()));
      database.close();
    }
    return JSON.stringify(all, (_, value) => (value instanceof Uint8Array ? new TextDecoder().decode(value) : value));
  });

async function choosePassphrase(page) {
  await press(page, 'Slå låsen til');
  await fill(page, { 'Ny adgangskode til låsen': passphrase, 'Gentag adgangskoden': passphrase });
}

async function turnOn(page) {
  await choosePassphrase(page);
  await press(page, 'Kryptér mine data');
  await expect(page.getByText('Låsen er slået til')).toBeVisible();
}

async function unlock(page, typed = passphrase) {
  await field(page, 'Låsens adgangskode').fill(typed);
  await press(page, 'Lås op');
}

async function tabAt(context, address) {
  const page = await context.newPage();
  await page.goto(address);
  return page;
}

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the lock leaves nothing readable, and is asked for once per visit', async ({ page, context }) => {
    const filed = await downloadWorkedCase(page);
    await follow(page, 'Sælgere');
    await page.getByRole('gridcell', { name: '12.400,50' }).click();
    await page.keyboard.type('31.500,75');
    const [draft, secrets] = [page.url(), ['Testesen', cpr, 'Kystly', '12345674', '31.500,75']];
    const before = await rawStorage(page);
    expect(secrets.filter((secret) => before.includes(secret))).toEqual(secrets);

    const other = await tabAt(context, 'da/storage/');
    await expect(other.getByText('virker også uden internet')).toBeVisible({ timeout: 60_000 });
    await press(other, 'Slå låsen til');
    await expect(other.getByText('Hent først en sikkerhedskopi')).toBeVisible();
    await download(other, 'Hent sikkerhedskopi');
    await press(other, 'Annullér');
    await turnOn(other);
    await audit(other, 'Dine data');
    await other.close();
    const readable = async () => ((text) => secrets.filter((secret) => text.includes(secret)))(await rawStorage(page));
    await expect.poll(readable).toEqual([]);

    await page.reload();
    await expect(page.getByRole('grid').getByRole('textbox')).toHaveValue('31.500,75');
    expect(await readable()).toEqual([]);
    await page.keyboard.press('Escape');
    await page.goto('da/check/');
    await expect(page.getByRole('button', { name: 'Lås nu' })).toBeVisible();
    await page.goto(draft);
    await expect(seller(page)).toBeVisible();
    const second = await tabAt(context, draft);
    await follow(second, 'Hent og indberet');
    expect(await download(second, /^Hent igen/)).toEqual(filed);

    await press(second, 'Lås nu');
    await audit(page, locked);
    await expect.poll(() => page.workers().length + second.workers().length).toBe(0);
    expect(await page.content()).not.toContain('Testesen');
    await page.reload();
    await unlock(page, 'Blåbærgrød med fløde');
    await expect(page.getByText('Adgangskoden er forkert')).toBeVisible();
    await unlock(page);
    await expect(seller(page)).toBeVisible();
    await expect(second.getByRole('button', { name: /^Hent igen/ })).toBeVisible();

    await Promise.all([page.close(), second.close()]);
    const later = await tabAt(context, 'da/');
    await onScreen(later, locked);
    await follow(later, 'Kontrollér en fil');
    await onScreen(later, 'Kontrollér en fil');
  });
});

test('a tab that is closed while the lock is being turned on leaves everything as it was', async ({
  page,
  context,
}) => {
  await downloadWorkedCase(page);
  await follow(page, 'Dine data');
  await download(page, 'Hent sikkerhedskopi');
  await choosePassphrase(page);
  const before = await storedIn(page);
  // It is held up after the drafts have been encrypted and their plain records deleted.
  await page
    .workers()
    .at(-1)
    .evaluate(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (record) {
        if (record.store !== 'files') return put.call(this, record);
        console.log('halfway');
        for (;;);
      };
    });
  const halfway = page.waitForEvent('console', (message) => message.text() === 'halfway');
  await Promise.all([halfway, press(page, 'Kryptér mine data')]);
  await page.close();

  const again = await tabAt(context, 'da/storage/');
  await expect(again.getByRole('button', { name: 'Slå låsen til' })).toBeVisible();
  expect(await storedIn(again)).toEqual(before);
});

test('it locks after 15 minutes with no use in any tab, and keeps an import and what could not be saved', async ({
  page,
  context,
}) => {
  const wait = async (minutes) =>
    context.clock.setSystemTime((await page.evaluate(() => Date.now())) + minutes * 60_000);
  await context.clock.install();
  const other = await tabAt(context, 'da/storage/');
  await turnOn(other);
  await startWorkedCase(page);
  await importSellers(page);
  await importFile(page, caseFile('dac7', 'sellers.csv').replace('Testesen', 'Anden'), 'ny.csv');
  await page.getByRole('radio', { name: 'Erstat listen' }).check();

  await wait(10);
  await other.keyboard.press('Shift');
  await wait(10);
  await page.keyboard.press('Shift');
  await expect(page.getByRole('button', { name: 'Lås nu' })).toBeVisible();
  // As after sleep, no timer has run. The first key pressed must not count as use.
  await wait(15);
  await page.keyboard.press('Shift');
  await onScreen(page, locked);
  await onScreen(other, locked);
  await unlock(page);
  await expect(page.getByRole('radio', { name: 'Erstat listen' })).toBeChecked();

  await fillStore(page);
  await press(page, 'Fortsæt');
  await expect(page.getByText('lager er fuldt')).toBeVisible();
  await press(other, 'Lås nu');
  await expect(page.getByText('Denne fane har arbejde')).toBeVisible();
  expect(await page.content()).not.toContain('Bo Anden');
  await unlock(other);
  await expect(page.getByRole('gridcell', { name: 'Bo Anden' })).toBeVisible();

  await press(other, 'Lås nu');
  await other.getByText('Har du glemt adgangskoden?', { exact: true }).click();
  await press(other, 'Slet alt, og fjern låsen');
  await press(other, 'Ja, slet for altid');
  await expect(page.getByText('Gemmes, mens du skriver')).toBeVisible();
  expect(await page.content()).not.toContain('Bo Anden');
});

test('the passphrase is changed, forgotten and got past with a dropped backup, and the lock is turned off', async ({
  page,
}) => {
  await startWorkedCase(page);
  await follow(page, 'Dine data');
  const backup = await download(page, 'Hent sikkerhedskopi');
  await turnOn(page);
  await press(page, 'Skift adgangskode');
  const chosen = 'en helt anden kode';
  await fill(page, {
    'Nuværende adgangskode': passphrase,
    'Ny adgangskode til låsen': chosen,
    'Gentag adgangskoden': chosen,
  });
  await press(page, 'Gem den nye adgangskode');
  await press(page, 'Slå låsen fra');
  await field(page, 'Nuværende adgangskode').fill(passphrase);
  await press(page, 'Fjern krypteringen');
  await expect(page.getByText('Adgangskoden er forkert')).toBeVisible();
  await field(page, 'Nuværende adgangskode').fill(chosen);
  await press(page, 'Fjern krypteringen');
  await expect(page.getByText('Låsen er slået fra, og')).toBeVisible();
  expect(await rawStorage(page)).toContain('Kystly');

  await turnOn(page);
  await page.goto('da/');
  await onScreen(page, locked);
  await dropFiles(page, { 'min.backup': backup.bytes }, 'h1');
  await expect(page.getByText('min.backup kan gendannes')).toBeVisible();
  await page.getByText('Har du glemt adgangskoden?', { exact: true }).click();
  await press(page, 'Slet alt, og fjern låsen');
  await press(page, 'Ja, slet for altid');
  await press(page, 'Gendan');
  await expect.poll(() => rawStorage(page)).toContain('Kystly');
});

test.describe('in Safari', () => {
  test.use({
    userAgent: 'Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Safari/605.1.15',
  });

  test('the seven days are told of, unless nothing is stored', async ({ page }) => {
    await page.goto('en/storage/');
    const notice = page.getByRole('heading', { name: 'Safari may erase your data after seven days' });
    await expect(notice).toBeVisible();
    await press(page, 'Store nothing on this computer');
    await expect(notice).toBeHidden();
  });
});
