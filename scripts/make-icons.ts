// Renders the PNG icons from icon.svg. Run it after changing that file: npx tsx scripts/make-icons.ts
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from './chromium.ts';

const FOLDER = 'web/public/icons';
const icon = readFileSync(`${FOLDER}/icon.svg`, 'utf8');
// A launcher cuts a maskable icon to its own shape, so the colour must fill the square.
const variants = { icon, maskable: icon.replace(/ rx="22"/, '') };

const browser = await chromium.launch(launchOptions());
for (const size of [192, 512]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  for (const [name, svg] of Object.entries(variants)) {
    await page.setContent(`<body style="margin:0;line-height:0">${svg}`);
    await page.screenshot({ path: `${FOLDER}/${name}-${size}.png`, omitBackground: true });
  }
}
// Android draws the small icon of a notification from its outline alone.
const page = await browser.newPage({ viewport: { width: 96, height: 96 } });
await page.setContent(
  `<body style="margin:0;line-height:0">${icon.replace(/<rect[^>]*>/, '').replace('0 0 96 96', '14 14 68 68')}`,
);
await page.screenshot({ path: `${FOLDER}/badge-96.png`, omitBackground: true });
await browser.close();
