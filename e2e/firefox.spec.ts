import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { findFirefox } from '../scripts/browser.mjs';
import { caseAnswers, linesOf } from '../test/dac7';

// Playwright drives only its own build of Firefox, so Puppeteer drives the installed one.

test("DAC7's worked case is imported, outlasts a reload and gives its file in Firefox", async ({ baseURL }, info) => {
  test.setTimeout(180_000);
  const downloads = info.outputPath('downloads');
  mkdirSync(downloads, { recursive: true });
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    timeout: 90_000,
    extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': downloads },
  });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 900 });
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    const find = (element, text) => page.locator(`::-p-xpath(//${element}[contains(., "${text}")])`);
    const fill = async (answers) => {
      for (const [key, text] of Object.entries(answers)) await page.locator(`#field-${key}`).fill(text);
    };

    await page.goto(`${baseURL}da/dac7/`);
    await find('button', 'Start en ny indberetning').click();
    await find('button', 'Tast sælgere og kvartalssummer selv').click();
    await fill({ year: '2025' });
    await find('a', 'Din virksomhed').click();
    await fill({ operatorName: 'Kystly Udlejning ApS', seNumber: '12345674', platformName: 'Kystly', city: 'Ry' });
    await find('button', 'Fortsæt').click();
    await find('button', 'Indlæs et regneark').wait();
    await (await page.$('input[type=file]')).uploadFile(resolve('test/cases/dac7/sellers.csv'));
    await find('main', 'Filen er indlæst').wait();
    await page.reload();
    await find('a', 'Hent og indberet').click();
    await find('button', 'Hent CSV').click();

    const lines = () => readdirSync(downloads).flatMap((name) => linesOf(readFileSync(join(downloads, name))));
    await expect(() => expect(lines()).toMatchObject(caseAnswers)).toPass({ timeout: 15_000 });
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
