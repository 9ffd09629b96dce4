import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pageOf } from '@hftl/connectors/http/failed-page';
import { NotSent } from '@hftl/connectors/http/send';
import { AppError, UnconfirmedSignIn } from '@hftl/shared/protocol/errors';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { READER_LIMITS, readingOnThreads } from '../src/reader/threads.ts';
import { temporaryFolder } from './files.ts';
import { DEMO_LOGIN, NOW, startDemo, startProxy, startServer } from './harness.ts';

/** A job that signs in, opens the pages that it is given, does what each says, and signs out. */
const WALKER = `
  import { threadId } from 'node:worker_threads';
  import { takeSteps } from './reader/steps.ts';
  takeSteps(async ({ args }, { send }) => {
    const open = async (path, form) => {
      const { bytes } = await send({ url: new URL(path, 'https://campus.example'), headers: {}, form }, 'public');
      const text = new TextDecoder().decode(bytes);
      while (text === 'endless');
      for (const kept = []; text === 'greedy'; ) kept.push(new Array(10_000).fill(kept.length));
    };
    await open('login?' + Math.random(), new URLSearchParams('password=secret'));
    try {
      for (const path of args) await open(path);
      return threadId;
    } finally {
      await open('logout').catch(() => {});
    }
  });`;

async function startWalker({ quick, slow, ...others }) {
  const outfile = join(temporaryFolder(), 'walker.mjs');
  const stdin = { contents: WALKER, resolveDir: 'proxy/src' };
  await build({ stdin, outfile, bundle: true, platform: 'node', format: 'esm' });
  const patient = { stepMs: 50_000, heapMegabytes: 24, idleMs: 5000 };
  const limits = { ...READER_LIMITS, ...others, quick: { ...patient, ...quick }, slow: { ...patient, ...slow } };
  const reader = readingOnThreads(outfile, limits);
  /** The campus answers with the page's name, and for "waiting" only once `release` is called. */
  return (...args) => {
    const walk = { sent: [] };
    const released = new Promise((resolve) => Object.assign(walk, { release: resolve }));
    const send = async ({ url }) => {
      const name = url.pathname.slice(1);
      walk.sent.push(name);
      if (name === 'waiting') await released;
      return { status: 200, headers: {}, bytes: new TextEncoder().encode(name) };
    };
    return Object.assign(walk, { done: reader({ name: 'news', args }, { send }) });
  };
}

test.each([
  ['endless', { quick: { stepMs: 200 }, slow: { stepMs: 300 } }],
  ['greedy', {}],
])('a page that is %s is too large, its job signs out, and no job sends anything twice', async (page, limits) => {
  const walk = await startWalker(limits);
  const innocent = walk('waiting', 'list');
  await expect.poll(() => innocent.sent, { timeout: 30_000 }).toContain('waiting');
  const odd = walk('menu', page, 'list');
  await expect(odd.done).rejects.toMatchObject({ code: 'too-large' });
  innocent.release();
  await expect(innocent.done).resolves.toEqual(expect.any(Number));
  expect(odd.sent).toEqual(['login', 'menu', page, 'logout']);
  expect(innocent.sent).toEqual(['login', 'waiting', 'list', 'logout']);
});

test('a large page is read on another thread than the usual ones, and only so many bytes are held', async () => {
  const walk = await startWalker({ quickBytes: 20, heldBytes: 100 });
  const usual = await walk('list').done;
  const large = walk('x'.repeat(60));
  expect(await large.done).not.toBe(usual);
  expect(large.sent).toHaveLength(3);
  await expect(walk('x'.repeat(60), 'y'.repeat(60)).done).rejects.toMatchObject({ code: 'rate-limited' });
  expect(await walk('list').done).toBe(usual);
});

const LOGIN_FORM =
  '<form method="post" action="?state=user&type=1"><input name="asdf"><input type="password" name="fdsa">';
const onThreads = readingOnThreads('./dist/reader-worker.js');

test('every part of the demo reads the same on the threads', async () => {
  const inPlace = await startDemo();
  const beside = await startProxy(inPlace.campus.profile, { now: () => NOW, reader: onThreads });
  const first = async (path, list) => (await inPlace.get(path)).json()[list][0].id;
  const paths = [
    `/news/${await first('/news', 'items')}`,
    `/timetable/${await first('/programmes', 'programmes')}`,
    `/rooms/${await first('/rooms', 'rooms')}`,
    `/mensa/${await first('/mensa', 'canteens')}`,
    '/evidence/programmes',
  ];
  const readAll = async ({ get, post }) =>
    (await Promise.all([...paths.map(get), post('/grades'), post('/exams')])).map((answer) => {
      expect(answer.statusCode, answer.body).toBe(200);
      return { ...answer.json(), fetchedAt: null, version: null };
    });
  expect(await readAll(beside)).toEqual(await readAll(inPlace));
  expect(inPlace.campus.qis.openSessions).toBe(0);
});

test('an error keeps its page across threads, and whether the password went out', async () => {
  const { grades } = (await startDemo()).campus.profile;
  const signIn = (text, failure?) => {
    const send = async (request) =>
      request.form ? Promise.reject(failure) : { status: 200, headers: {}, bytes: Buffer.from(text) };
    return onThreads({ name: 'transcript', args: [grades, DEMO_LOGIN] }, { send }).catch((thrown) => thrown);
  };
  expect(pageOf(await signIn('<h1>Umzug</h1>'))).toMatchObject({ text: '<h1>Umzug</h1>' });
  expect(await signIn(LOGIN_FORM, new AppError('campus-unreachable', 'Cut.'))).toBeInstanceOf(UnconfirmedSignIn);
  expect(await signIn(LOGIN_FORM, new NotSent('campus-unreachable', 'Refused.'))).not.toBeInstanceOf(UnconfirmedSignIn);
});

/** The real worker, except that the answer "greedy" exhausts its heap. */
const GREEDY_READER = `
  import { parentPort } from 'node:worker_threads';
  import '${pathToFileURL('dist/reader-worker.js')}';
  parentPort.on('message', ([, { answer }]) => {
    const text = new TextDecoder().decode(answer?.value?.bytes);
    for (const kept = []; text === 'greedy'; ) kept.push(new Array(10_000).fill(kept.length));
  });`;
const PATIENT = { stepMs: 50_000, heapMegabytes: 64, idleMs: 5000 };
const LONG_PAGE = 'x'.repeat(2000);

test.each([
  ['overruns both threads', 200, 'greedy', {}, 'too much time or memory'],
  ['finds no room among the waiting pages', 200, LONG_PAGE, { heldBytes: 1000 }, 'waiting to be read'],
  ['is longer than the profile allows', 200, LONG_PAGE, { maxBytes: 1000 }, 'more than 1000 bytes'],
  ['has status 502', 502, '', {}, 'status 502'],
])("if a login's answer %s, the sign-out still has its cookie", async (_, status, page, ownLimits, reason) => {
  const { heldBytes = READER_LIMITS.heldBytes, ...limits } = ownLimits;
  const signOuts: (string | undefined)[] = [];
  const origin = await startServer(({ method, url, headers }, response) => {
    if (url.includes('logout')) signOuts.push(headers.cookie);
    if (method === 'POST') response.writeHead(status, { 'set-cookie': 'JSESSIONID=signed-in' }).end(page);
    else response.end(LOGIN_FORM);
  });
  const worker = join(temporaryFolder(), 'greedy.mjs');
  writeFileSync(worker, GREEDY_READER);
  const reader = readingOnThreads(worker, { ...READER_LIMITS, heldBytes, quick: PATIENT, slow: PATIENT });
  const grades = { system: 'qis', url: `${origin}/qisserver/rds` };
  const { post, log } = await startProxy({ id: 'x', name: 'X', grades, limits }, { reader, logLevel: 'info' });
  const answer = await post('/grades');
  expect(answer.json().error).toMatchObject({ message: expect.stringContaining(reason), passwordSent: true });
  expect(signOuts).toEqual(['JSESSIONID=signed-in']);
  expect(answer.body + log.join()).not.toContain('signed-in');
});

test('a small page whose result repeats a long text is too large', async () => {
  const { campus, get } = await startDemo();
  const entry = (index) => `<div><h2><a href="${index}">Meldung Nummer ${index}</a></h2><time>01.10.2026</time></div>`;
  const entries = Array.from({ length: 100 }, (_, index) => entry(index)).join('');
  campus.replacements.set('news', `<base href="/${'a'.repeat(110_000)}/"><h1>Aktuelles</h1>${entries}`);
  expect((await get('/news')).json().error).toMatchObject({
    code: 'too-large',
    message: expect.stringContaining('in its result'),
  });
});
