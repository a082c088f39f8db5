// Finds a browser for the tests, and gets one where there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const require = createRequire(import.meta.url);

const onPath = (commands) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => commands.map((command) => join(folder, command)));

function installedBrowser() {
  const { KLARFIL_BROWSER, PROGRAMFILES, LOCALAPPDATA } = process.env;
  return [
    KLARFIL_BROWSER,
    ...onPath(['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].map(
      (folder) => folder && join(folder, 'Google/Chrome/Application/chrome.exe'),
    ),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

/** Debian's Chromium, for a bare container: only root gets it, and nobody is asked for a password. */
function debianBrowser() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return undefined;
  console.log('No browser was found. Installing Chromium with apt-get.');
  const options = {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  spawnSync('apt-get', ['update', '-qq'], options);
  for (const name of ['chromium', 'chromium-headless-shell'])
    spawnSync('apt-get', ['install', '-y', '-qq', name], options);
  return installedBrowser();
}

function downloadedBrowser() {
  const command = [require.resolve('@playwright/test/cli'), 'install', '--no-shell', 'chromium'];
  spawnSync(process.execPath, command, { stdio: 'inherit', timeout: 300_000 });
  return installedBrowser();
}

function wholeBrowser() {
  const path = installedBrowser() ?? debianBrowser() ?? downloadedBrowser();
  if (!path)
    throw new Error('No browser could be found or downloaded. Install Chrome, or set KLARFIL_BROWSER to its path.');
  return path;
}

/**
 * The paths of a whole browser and of a quick one: Chromium's headless shell, where that is installed and no browser has
 * been named. They are kept in the environment, where the test runner's own processes find them.
 */
export function findBrowsers() {
  const { env } = process;
  const named = env.KLARFIL_QUICK_BROWSER ?? env.KLARFIL_BROWSER;
  env.KLARFIL_BROWSER = wholeBrowser();
  env.KLARFIL_QUICK_BROWSER = named ?? onPath(['chromium-headless-shell']).find(existsSync) ?? env.KLARFIL_BROWSER;
  return { whole: env.KLARFIL_BROWSER, quick: env.KLARFIL_QUICK_BROWSER };
}

/** An installed Firefox, if there is one. */
export const findFirefox = () =>
  [
    process.env.KLARFIL_FIREFOX,
    ...onPath(['firefox', 'firefox-esr']),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    process.env.PROGRAMFILES && join(process.env.PROGRAMFILES, 'Mozilla Firefox/firefox.exe'),
  ].find((path) => path && existsSync(path));
