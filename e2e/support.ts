import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test as base } from '@playwright/test';

/** Any test fails on an uncaught error in a page, on a request to another origin, or on anything that the policy stops. */
export const test = base.extend({
  context: async ({ context }, use) => {
    const problems = [];
    context.on('weberror', (error) => problems.push(error.error().message));
    context.on('console', (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()));
    context.on(
      'request',
      (request) => /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || problems.push(request.url()),
    );
    await use(context);
    expect(problems).toEqual([]);
  },
});

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();
export const field = (page, label) =>
  page.getByLabel(new RegExp(`^${label.replace(/[.()?]/g, '\\$&')}( \\((frivilligt|optional)\\))?$`));
export const answer = (page, question, name) =>
  page.getByRole('group', { name: question }).getByRole('radio', { name }).check();

export async function fill(page, answers) {
  for (const [label, text] of Object.entries(answers)) await field(page, label).fill(text);
}

/** Waits for the screen with that heading to finish loading. */
export async function onScreen(page, heading) {
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading);
  await expect(page.locator('.busy')).toHaveCount(0);
}

/** Holds the screen against axe, and against the width of the window. */
export async function audit(page, heading) {
  await onScreen(page, heading);
  const { violations } = await new AxeBuilder({ page })
    // The pages have no frames, so axe need not open a second page to gather its results.
    .setLegacyMode()
    .options({ resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } })
    .analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`)).toEqual([]);
  expect(await page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
}

export const importFile = (page, contents, name = 'ark.csv') =>
  page
    .locator('input[type=file]:enabled:not(.schemas *)')
    .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(contents) });

/** Imports a sheet that needs no answers, from a step in Danish. */
export async function importList(page, contents) {
  await importFile(page, contents);
  await expect(page.getByText('Filen er indlæst')).toBeVisible();
}

/** Drops files on the page at once. `files` has their contents by name. */
export async function dropFiles(page, files, target = '.drop-zone:not([role=status])') {
  const dataTransfer = await page.evaluateHandle(
    (all) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of all) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, contents]) => [name, [...Buffer.from(contents)]]),
  );
  await page.locator(target).dispatchEvent('drop', { dataTransfer });
}

/** Drops files on the front page or on a filing's first page. */
export async function dropOn(page, address, files) {
  await page.goto(address);
  await expect(page.getByRole('button', { name: /^(Vælg filer|Choose files)$/ })).toBeEnabled();
  await dropFiles(page, files);
}

/** Ends an import on its screen, with the new rows in place of the old. */
export async function replaceList(page) {
  await page.getByRole('radio', { name: /^(Erstat listen|Replace the list)$/ }).check();
  await page.getByRole('button', { name: /^(Fortsæt|Continue)$/ }).click();
}

export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export const download = (page, name = /^(Hent|Download) [A-Z]{3}/) =>
  downloaded(page, () => page.getByRole('button', { name }).click());

export const klarfilJson = (...args) =>
  JSON.parse(execFileSync(process.execPath, ['dist/klarfil.js', ...args, '--json']).toString());

/** Sets a download's status and waits until it is stored, since leaving the page or the draft ends the worker. */
export async function mark(page, status, select = page.getByLabel('Status', { exact: true }).first()) {
  await select.selectOption(status);
  await expect(page.getByText(/^(Markeringen er gemt|The mark is saved)/)).toBeVisible();
}

/** Makes every write of the page's latest worker throw. */
export const fillStore = (page) =>
  page
    .workers()
    .at(-1)
    .evaluate(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    });

/** Every record in the browser's storage, by store. */
export const storedIn = (page) =>
  page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('klarfil'));
    const stores = [...database.objectStoreNames].map(async (name) => [
      name,
      await result(database.transaction(name).objectStore(name).getAll()),
    ]);
    const all = Object.fromEntries(await Promise.all(stores));
    database.close();
    return all;
  });

export const caseFile = (name, file) => readFileSync(`test/cases/${name}/${file}`, 'utf8');

/** Presses Tab until the element has focus, as somebody with no mouse would. */
export async function tabTo(page, element, key = 'Tab') {
  await expect(element).toBeEnabled();
  for (let presses = 0; presses < 120; presses++) {
    if (await element.evaluate((node) => node === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  throw new Error(`The keyboard does not reach ${element}`);
}

/** Opens a page of a long form. */
export const openPage = (page, name) => page.locator('.form-pages').getByRole('button', { name }).click();

/** Opens a client's own page, from any page in Danish. */
export async function openClient(page, name) {
  await follow(page, 'Kunder');
  await page.getByRole('rowheader').getByRole('link', { name, exact: true }).first().click();
  await onScreen(page, name);
}
