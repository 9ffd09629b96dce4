// Turns the students' manual into the page that the app links to. It is not precached: few open it, and it has pictures.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { marked } from 'marked';

const STYLE = `:root { color-scheme: light dark }
body { max-width: 44rem; margin: 0 auto; padding: 16px; font: 1rem/1.6 Roboto, system-ui, sans-serif }
img { width: 260px; max-width: 46%; border: 1px solid #8886; border-radius: 16px }
table { border-collapse: collapse } th, td { padding: 6px 8px 6px 0; border-bottom: 1px solid #8886; text-align: left; vertical-align: top }`;

export function buildManual(outDir: string): void {
  const folder = `${outDir}/handbuch`;
  const source = new URL('../docs/', import.meta.url);
  cpSync(new URL('images', source), `${folder}/images`, { recursive: true });
  writeFileSync(`${folder}/style.css`, STYLE);
  writeFileSync(
    `${folder}/index.html`,
    `<!doctype html><html lang="de"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Benutzerhandbuch</title><link rel="icon" href="/icons/icon.svg"><link rel="stylesheet" href="style.css"><main>${marked.parse(readFileSync(new URL('handbuch.md', source), 'utf8'), { async: false })}</main></html>`,
  );
}
