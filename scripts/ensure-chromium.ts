// Browser tests are never skipped: this finds a Chromium, installs one, or says what to run.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from './chromium.ts';

const APT = 'apt-get update && apt-get install -y chromium chromium-headless-shell';
const mayUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');

for (const command of [...(mayUseApt ? [APT] : []), 'playwright install chromium']) {
  if (findChromium()) break;
  console.log(`No Chromium found. Running: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

if (!findChromium()) {
  console.error(
    `The browser tests need Chromium. Run "sudo sh -c '${APT}'", or set CHROMIUM_PATH to a Chrome or Chromium.`,
  );
  process.exitCode = 1;
}
