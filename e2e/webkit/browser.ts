// Drives WebKitGTK by WebDriver, which is JSON over HTTP. Playwright drives only its own build of WebKit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '../fixtures.ts';

/** Starting a browser on a busy machine takes long. */
const PATIENCE = { timeout: 60_000 };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A browser that has stored nothing. It needs a display, such as that of `xvfb-run`. */
export async function startWebKit(baseUrl) {
  const port = await freePort();
  // The locale makes the app start in English everywhere. There is no graphics card to draw with.
  const env = { ...process.env, LC_ALL: 'C.UTF-8', WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
  const driver = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    env,
    stdio: 'ignore',
    detached: true,
  });
  await once(driver, 'spawn');
  // The browser's processes are in the driver's group.
  const close = () => process.kill(-driver.pid, 'SIGKILL');

  const call = async (path, body) => {
    const options = { method: body ? 'POST' : 'GET', body: JSON.stringify(body), signal: AbortSignal.timeout(90_000) };
    const answer = await fetch(`http://127.0.0.1:${port}${path}`, options);
    const { value } = await answer.json();
    if (!answer.ok) throw new Error(`WebDriver: ${value.error} ${value.message}`);
    return value;
  };
  const startSession = async () => {
    await expect(() => call('/status')).toPass(PATIENCE);
    return call('/session', { capabilities: { alwaysMatch: { timeouts: { implicit: PATIENCE.timeout } } } });
  };
  const { sessionId } = await startSession().catch((failure) => {
    close();
    throw failure;
  });

  const send = (path, body) => call(`/session/${sessionId}${path}`, body);
  const run = (work, ...args) => send('/execute/sync', { script: `return (${work})(...arguments)`, args });
  /** Waits for the element, and returns its path in the driver. */
  const find = async (xpath) =>
    `/element/${Object.values(await send('/element', { using: 'xpath', value: xpath }))[0]}`;
  return {
    close,
    run,
    open: (path) => send('/url', { url: baseUrl + path }),
    // biome-ignore lint/performance/useDomNodeTextContent: Only text that is shown counts.
    shows: (text) => expect.poll(() => run(() => document.body.innerText), PATIENCE).toContain(text),
    /** A click fails while its target is covered or drawn anew, and is then tried again. */
    click: (text) =>
      expect(async () => {
        const controls = `//*[self::a or self::button or self::label][contains(., "${text}")]`;
        await send(`${await find(`(${controls})[last()]`)}/click`, {});
      }).toPass(PATIENCE),
    /** For a file field, `text` is the file's path. */
    async type(label, text) {
      const named = `//label[starts-with(normalize-space(), "${label}")]`;
      await send(`${await find(`${named}//input | //input[@id = ${named}/@for]`)}/value`, { text });
    },
    screenshot: async () => Buffer.from(await send('/screenshot'), 'base64'),
  };
}
