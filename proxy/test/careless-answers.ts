// Raw HTTP answers for both ways of signing in, and a server that sends them. A character stands for one byte.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { deflateSync, gzipSync } from 'node:zlib';

export const PAGE = `<html><body><h1>Pruefungsamt</h1><div class="divloginstatus"></div>
<form method="post" action="rds?state=user&amp;type=1"><input name="asdf"><input type="password" name="fdsa"></form>`;

const utf8 = (text) => Buffer.from(text).toString('latin1');
const LENGTH = `Content-Length: ${PAGE.length}`;
const OK = 'HTTP/1.1 200 OK';
const answer = (lines, body = PAGE) => `${[lines].flat().join('\r\n')}\r\n\r\n${body}`;
const ok = (...lines) => answer([OK, ...lines]);
const redirect = (...lines) => answer(['HTTP/1.1 302 Found', 'Content-Length: 0', ...lines], '');
const withCookie = (line) => redirect(line, 'Location: /next');
const chunked = (body, ...lines) => answer([OK, 'Transfer-Encoding: chunked', ...lines], body);
const HEX = PAGE.length.toString(16);
const CHUNKS = `${HEX}\r\n${PAGE}\r\n0\r\n\r\n`;
const packed = (encoding, bytes) =>
  answer([OK, `Content-Encoding: ${encoding}`, `Content-Length: ${bytes.length}`], bytes.toString('latin1'));
export const WELL = ok(LENGTH);

/** Each gives `PAGE`. `next` is part of the request that follows; `closes` ends the connection after the answer. */
export const READABLE = [
  ['a cookie', withCookie('Set-Cookie: id=1; Path=/'), { next: 'id=1\r' }],
  [
    'two cookies',
    redirect('Set-Cookie: a=1; Path=/', 'Set-Cookie: b=2; Path=/', 'Location: /next'),
    { next: 'a=1; b=2\r' },
  ],
  ['a header of 100 kB', ok(`X-Note: ${'x'.repeat(100_000)}`, LENGTH)],
  [
    'spaces in Location',
    redirect('Location: /next/a b%C3%BC?state=user&q=c d'),
    { next: '/next/a%20b%C3%BC?state=user&q=c%20d ' },
  ],
  ['a redirect with no length', answer(['HTTP/1.1 302 Found', 'Location: /next'], ''), { next: '/next ' }],
  ['a redirect without its body', answer(['HTTP/1.1 302 Found', 'Location: /next', LENGTH], ''), { next: '/next ' }],
  ['an empty redirect called gzip', withCookie('Content-Encoding: gzip'), { next: '/next ' }],
  ['no length', ok(), { closes: true }],
  ['no reason phrase', answer(['HTTP/1.1 200', LENGTH])],
  ['HTTP/1.0', answer('HTTP/1.0 200 OK'), { closes: true }],
  ['chunks', chunked(CHUNKS)],
  ['gzip', packed('gzip', gzipSync(PAGE))],
  ['X-GZIP', packed('X-GZIP', gzipSync(PAGE))],
  ['deflate', packed('deflate', deflateSync(PAGE))],
  ['a charset for an encoding', ok('Content-Encoding: UTF-8', LENGTH)],
];

/** The server reads these. epoxy refuses every header that is not ASCII. */
export const NOT_ASCII = [
  ['non-ASCII headers', ok('X-Amt: Pr\xfcfung', utf8('X-Office: Prüfung'), LENGTH)],
  ['a Latin-1 cookie', withCookie('Set-Cookie: id=M\xfcller; Path=/'), { next: 'id=M\xfcller\r' }],
  [
    'UTF-8 in Location',
    redirect(utf8('Location: /next/Prüfung?q=€à')),
    { next: '/next/Pr%C3%BCfung?q=%E2%82%AC%C3%A0 ' },
  ],
  ['Latin-1 in Location', redirect('Location: /next/Pr\xfcfung?q=\xe4'), { next: '/next/Pr%FCfung?q=%E4 ' }],
];

const CUT = /closed the connection before its answer was complete/;

/** With the server's message. The connection is closed after each. */
export const REFUSED = [
  ['two different lengths', ok(LENGTH, 'Content-Length: 3'), /malformed.*repeats Content-Length/],
  ['a space before the colon', ok(`Content-Length : ${PAGE.length}`), /malformed/],
  ['a zero byte in a header', ok('X-Note: a\0b', LENGTH), /malformed.*header value/],
  ['a header of 500 kB', ok(`X-Note: ${'x'.repeat(500_000)}`, LENGTH), /malformed.*Overflow/],
  ['no HTTP', 'SSH-2.0-OpenSSH_5.3\r\n', /malformed.*Expected HTTP/],
  ['a chunk size that is no number', chunked(`${HEX}\r\n${PAGE}\r\nzz\r\n\r\n`), /malformed.*chunk size/],
  ['a page called gzip', packed('gzip', Buffer.from(PAGE)), /malformed.*damaged/],
  ['damaged gzip', packed('gzip', gzipSync(PAGE).fill(0xff, 10, 20)), /malformed.*damaged/],
  ['cut gzip', packed('gzip', gzipSync(PAGE).subarray(0, -30)), /malformed.*cut/],
  ['a page shorter than its length', ok('Content-Length: 9999'), CUT],
  ['a last page shorter than its length', ok('Connection: close', 'Content-Length: 9999'), CUT],
  ['no last chunk', chunked(`${HEX}\r\n${PAGE}\r\n`), CUT],
  ['no last chunk of a last page', chunked(`${HEX}\r\n${PAGE}\r\n`, 'Connection: close'), CUT],
  ['half a head', `${OK}\r\nContent-Le`, CUT],
  ['nothing', '', CUT],
];

/** Hands each whole request to `server.respond`, with its socket and how many that socket had before. */
export async function startRawServer(respond, tls) {
  const sockets = new Set();
  const server = { respond, requests: [], sockets };
  const serve = (socket) => {
    let [text, count] = ['', 0];
    socket.setNoDelay().on('error', () => undefined);
    socket.on('data', (bytes) => {
      text += bytes.toString('latin1');
      const [head, body] = text.split('\r\n\r\n');
      if (body === undefined || body.length < Number(/^content-length: (\d+)/im.exec(head)?.[1] ?? 0)) return;
      const request = text;
      text = '';
      server.requests.push(request);
      server.respond(socket, request, count++);
    });
  };
  const listener = (tls ? createTlsServer(tls, serve) : createServer(serve)).listen(0, '127.0.0.1');
  listener.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))));
  await once(listener, 'listening');
  const { port } = listener.address();
  const close = () => {
    listener.close();
    for (const socket of sockets) socket.destroy();
  };
  return Object.assign(server, { listener, port, origin: `${tls ? 'https' : 'http'}://127.0.0.1:${port}`, close });
}

/** Answers with `raw`, and well where that redirects to. */
export const answering = (raw, closes) => (socket, request) => {
  if (request.startsWith('GET /next')) socket.write(WELL);
  else socket[closes ? 'end' : 'write'](raw, 'latin1');
};
