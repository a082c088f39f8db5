import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test as base } from '../../e2e/support';

/** In the filing season, so that no deadline has passed. */
const now = Date.parse('2026-01-12T09:30:00Z');
const margin = 6;

/** Playwright's clock does not reach a worker, so this goes in front of the worker's script. */
const stopClock = `globalThis.Date = class extends Date {
  constructor(...given) { super(...(given.length > 0 ? given : [${now}])); }
  static now() { return ${now}; }
};`;

export async function settle(page) {
  await expect(page.locator('.busy, [aria-busy=true], .chart:not(:has(.chart-label))')).toHaveCount(0);
  await page.mouse.move(0, 0);
  await page.evaluate(async () => {
    document.activeElement?.blur();
    window.scrollTo(0, 0);
    await document.fonts.ready;
  });
}

/** The smallest rectangle of the page that holds all the parts. */
async function around(parts) {
  const boxes = await Promise.all(parts.map((part) => part.boundingBox()));
  const x = Math.floor(Math.min(...boxes.map((box) => box.x))) - margin;
  const y = Math.floor(Math.min(...boxes.map((box) => box.y))) - margin;
  const right = Math.ceil(Math.max(...boxes.map((box) => box.x + box.width))) + margin;
  const bottom = Math.ceil(Math.max(...boxes.map((box) => box.y + box.height))) + margin;
  return { x, y, width: right - x, height: bottom - y };
}

function recordSize(language, name, { width, height }) {
  const path = `components/help/picture-sizes.${language}.json`;
  const sizes = Object.entries({ ...JSON.parse(readFileSync(path, 'utf8')), [name]: { width, height } });
  const lines = sizes.map(([key, size]) => `  "${key}": { "width": ${size.width}, "height": ${size.height} }`);
  writeFileSync(path, `{\n${lines.sort().join(',\n')}\n}\n`);
}

export const test = base.extend({
  context: async ({ context }, use) => {
    await context.clock.setFixedTime(now);
    await context.route('**/turbopack-worker-*', async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: stopClock + (await response.text()) });
    });
    await use(context);
  },

  /** Drives the app in the project's language. Each name is given in Danish and in English. */
  app: async ({ page }, use, { project: { name: language } }) => {
    const say = (da, en) => (language === 'da' ? da : en);
    const named = (role, ...name) => page.getByRole(role, { name: say(...name), exact: true }).first();
    await use({
      say,
      open: (path) => page.goto(`${language}/${path}`),
      press: (...name) => named('button', ...name).click(),
      follow: (...name) => named('link', ...name).click(),
      heading: (...name) => named('heading', ...name),
      card: (...title) => page.locator('.surface', { has: named('heading', ...title) }).first(),
      async choose(...name) {
        // The screen moves while an answer is being read.
        await settle(page);
        await page
          .getByRole('radio', { name: say(...name) })
          .first()
          .check();
      },
      /** Saves the part of the screen that holds the locators. */
      async take(name, ...parts) {
        for (const part of parts) await expect(part).toBeVisible();
        await settle(page);
        const clip = await around(parts);
        mkdirSync(`public/help/${language}`, { recursive: true });
        const path = `public/help/${language}/${name}.webp`;
        await page.screenshot({ path, clip, fullPage: true, type: 'webp', quality: 60, animations: 'disabled' });
        recordSize(language, name, clip);
      },
    });
  },
});
