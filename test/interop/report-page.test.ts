import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import type { Evidence } from '../../harness/results/model.js';
import { run as runSuite } from '../../index.js';
import { evidenceOf, failure, hostileEvidence, reported, result } from '../reports/fixtures.js';

let browser: Browser;

beforeAll(async () => {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!executablePath) throw new Error('put chromium on the PATH, or name a Chromium or Chrome in CHROMIUM');
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  browser = await chromium.launch({ executablePath, args });
}, 120_000);

afterAll(() => browser?.close());

/** The test fails if the page reports an error or asks for anything but itself. */
async function open(evidence: Evidence, hash = '', options: BrowserContextOptions = {}) {
  const url = pathToFileURL(join(reported(evidence), 'report.html')).href;
  const page = await browser.newPage({ offline: true, ...options });
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  page.on('request', (request) => /^(file|blob):/.test(request.url()) || problems.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(url + hash);
  return page;
}

const run = () =>
  evidenceOf([result('6.3.5.2/a'), failure('6.3.5.2/b'), failure('7.3.3/c', 'absent'), result('7.3.3/d')]);

test('a reader filters to one failure, and opens its ladder and its message', async () => {
  const page = await open(run());
  expect(await page.textContent('.conclusion')).toBe('2 of 4 applicable scenarios failed.');
  await page.getByRole('button', { name: 'Fail 2' }).click();
  expect(await page.locator('.tree a').count()).toBe(2);
  await page.getByRole('searchbox').fill('absent');
  await page.locator('.tree a').click();

  expect(await page.getAttribute('.arrow.fail', 'aria-label')).toBe('server to bob: INVITE (fail)');
  expect(page.url()).toMatch(/#7\.3\.3\/c@server$/);
  expect(await page.locator('.bytes mark').allTextContents()).toEqual([
    '<emergency-ind>',
    '<mcpttBoolean>false</mcpttBoolean>',
    '</emergency-ind>',
  ]);
  expect(await page.locator('.arrow').count()).toBe(3);
  await page.getByRole('button', { name: 'Preamble · 2 messages' }).click();
  expect(await page.locator('.arrow').count()).toBe(5);

  await page.getByRole('button', { name: 'alice to server: PUBLISH poc-settings' }).click();
  await page.getByRole('button', { name: 'As sent' }).click();
  const sent = run().traces.get('7.3.3/c@server')![0]!.bytes.toString();
  expect((await page.locator('.bytes .line').allTextContents()).join('\r\n')).toBe(sent);
});

test('a real run with failures shows the element at fault', async () => {
  const selectors = [fileURLToPath(new URL('wrong-expectations.feature', import.meta.url))];
  const page = await open(await runSuite({ selectors, topologies: ['server'] }));
  await page.getByRole('button', { name: 'Fail 2' }).click();
  await page.getByRole('searchbox').fill('session-type');
  await page.locator('.tree a').click();
  await page.getByRole('button', { name: 'alice to server: INVITE' }).click();
  expect(await page.textContent('.bytes .start')).toMatch(/^INVITE sip:participating@/);
  await page.getByRole('button', { name: 'server to bob: INVITE (fail)' }).click();
  expect(await page.textContent('.bytes mark')).toBe('<session-type>prearranged</session-type>');
});

test('the keyboard alone gets from the search to a message', async () => {
  const page = await open(run());
  await page.keyboard.type('/5.2/b');
  for (const key of ['Tab', 'Tab', 'Tab', 'End', 'Enter']) await page.keyboard.press(key);
  await page.waitForSelector('.arrow');
  for (let tabs = 0; tabs < 10 && (await page.locator('.arrow:focus').count()) === 0; tabs++)
    await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  expect(await page.textContent('.message h3')).toBe('403 Forbidden (INVITE) warning 150');
});

test('it follows the dark theme, and prints as a light test report from any view', async () => {
  const page = await open(run(), '#6.3.5.2/b@server', { colorScheme: 'dark' });
  const ink = () => page.evaluate('getComputedStyle(document.body).color');
  expect(await ink()).toBe('rgb(221, 227, 236)');
  expect(await page.isVisible('#overview')).toBe(false);
  await page.emulateMedia({ media: 'print' });
  expect(await ink()).toBe('rgb(27, 35, 48)');
  const text = await page.innerText('body');
  for (const fact of [
    'Example server',
    'private-call: no',
    'TNG1: 3s',
    'V18.5.0',
    'Workarounds',
    '1.2.3',
    'Seed',
    '2026-01-15 09:30:00 UTC',
  ])
    expect(text).toContain(fact);
  expect(text).toMatch(/7\.3\.3\/d\s+a call is refused\s+server\s+Pass/);
  expect(await page.isVisible('nav')).toBe(false);
});

test('without scripts it still lists every verdict', async () => {
  const page = await open(run(), '', { javaScriptEnabled: false });
  expect(await page.innerText('.verdicts')).toContain('7.3.3/d');
});

test('what a target sends stays text, even without the security policy', async () => {
  const page = await open(hostileEvidence(), '', { bypassCSP: true });
  expect(await page.innerText('#overview')).toContain('<script>window.hacked=1</script>');
  await page.click('.failures a');
  const message = await page.innerText('.bytes');
  expect(message).toContain('Server: </script><script>window.hacked=1</script>');
  expect(message).toContain('\\x1b[2J\\x00');
  expect(message).toContain('\\xff\\xc3(');
  expect(await page.evaluate('window.hacked')).toBeUndefined();
  expect(await page.locator('img').count()).toBe(0);
  expect((await page.innerText('body')).replace(/[\n\t]/g, '')).not.toMatch(/[\p{Cc}\u202e]/u);
});
