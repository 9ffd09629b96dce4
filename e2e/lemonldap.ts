// Debian's LemonLDAP::NG on loopback, behind TLS, and a portal's door that checks what it issues.
import { spawn } from 'node:child_process';
import { createHash, createHmac, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:https';
import { createServer as createTcpServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { SAML } from '@node-saml/node-saml';
import { expect } from '@playwright/test';
import { makeCertificate as makeTlsCertificate } from '../demo/src/certificate.ts';
import { makeCertificate as makeSelfSigned } from '../proxy/test/certificate.ts';

const HOME = '/usr/share/lemonldap-ng/portal';
export const hasLemonLdap = existsSync(`${HOME}/htdocs/index.psgi`);

/** Base32 writes twenty bytes of ones as 32 sevens. */
const TOTP_SEED = { bytes: Buffer.alloc(20, 255), base32: '7'.repeat(32) };

export function totp() {
  const period = Buffer.alloc(8);
  period.writeUInt32BE(Math.floor(Date.now() / 30_000), 4);
  const digest = createHmac('sha1', TOTP_SEED.bytes).update(period).digest();
  return String(digest.readUInt32BE(digest.at(-1) % 16) % 2 ** 31)
    .slice(-6)
    .padStart(6, '0');
}

async function portOf(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

function configure(folder, { origin, saml, key, cert }) {
  const write = (path, content) => {
    mkdirSync(join(folder, path, '..'), { recursive: true });
    writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content));
  };
  const storage = (name) => {
    mkdirSync(join(folder, name), { recursive: true });
    return { Directory: join(folder, name), LockDirectory: folder };
  };
  const ini = {
    all: ['logLevel=error', 'logger=Lemonldap::NG::Common::Logger::Std'],
    configuration: ['type=File', `dirName=${folder}/conf`],
    portal: ['staticPrefix=/static', `templateDir=${HOME}/templates`, 'languages=en,de'],
  };
  write(
    'llng.ini',
    Object.entries(ini)
      .map(([section, lines]) => `[${section}]\n${lines.join('\n')}\n`)
      .join(''),
  );
  // Its own captcha module is always loaded, and needs ImageMagick.
  write(
    'Empty/Captcha.pm',
    "package Empty::Captcha; use Mouse; extends 'Lemonldap::NG::Portal::Main::Plugin'; sub init { 1 } 1;",
  );
  write('conf/lmConf-1.json', {
    ...{ cfgNum: 1, cfgDate: 1, portal: `${origin}/`, domain: '127.0.0.1', key: randomBytes(16).toString('hex') },
    ...{
      authentication: 'Demo',
      userDB: 'Same',
      whatToTrace: 'uid',
      locationRules: { '127.0.0.1': { default: 'accept' } },
    },
    ...{ globalStorage: 'Apache::Session::File', globalStorageOptions: storage('sessions'), localSessionStorage: '' },
    ...{ persistentStorage: 'Apache::Session::File', persistentStorageOptions: storage('users') },
    ...{ captcha: 'Empty::Captcha', captcha_mail_enabled: 0, captcha_register_enabled: 0 },
    ...{ totp2fActivation: 1, issuerDBCASActivation: 1, issuerDBSAMLActivation: 1 },
    ...{ samlServicePrivateKeySig: key, samlServicePublicKeySig: cert, samlIDPSSODescriptorWantAuthnRequestsSigned: 0 },
    samlSPMetaDataXML: { portal: { samlSPMetaDataXML: saml.generateServiceProviderMetadata(null) } },
    samlSPMetaDataOptions: {
      portal: { samlSPMetaDataOptionsCheckSSOMessageSignature: 0, samlSPMetaDataOptionsSignSSOMessage: 1 },
    },
  });
  // Of its demo accounts, dwho gets a token and rtyler none.
  const id = createHash('md5').update('dwho').digest('hex');
  const devices = [{ type: 'TOTP', name: 'phone', epoch: 1, _secret: TOTP_SEED.base32 }];
  write(`users/${id}`, {
    _session_id: id,
    _session_kind: 'Persistent',
    _session_uid: 'dwho',
    _2fDevices: JSON.stringify(devices),
  });
}

export async function startLemonLdap() {
  const folder = mkdtempSync(join(tmpdir(), 'hftl-lemonldap-'));
  const tls = await makeTlsCertificate();
  const spare = createTcpServer();
  const port = await portOf(spare);
  await once(spare.close(), 'close');
  /** `enter` gives the address at which the campus lets a student in. */
  const provider = { root: tls.root, posted: [], enter: undefined };

  const front = createServer(tls, async (incoming, outgoing) => {
    const body = await text(incoming);
    provider.posted.push(...['password', 'code'].filter((name) => new URLSearchParams(body).has(name)));
    const { method, url: path, headers } = incoming;
    request({ host: '127.0.0.1', port, method, path, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.rawHeaders)),
    )
      .on('error', () => outgoing.destroy())
      .end(body);
  });
  const door = createServer(tls, async (incoming, outgoing) => {
    const { pathname, searchParams } = new URL(incoming.url, provider.door);
    const service = `${provider.door}/cas`;
    const routes = {
      '/saml': () => saml.getAuthorizeUrlAsync('', undefined, {}),
      '/acs': async () => {
        await saml.validatePostResponseAsync(Object.fromEntries(new URLSearchParams(await text(incoming))));
        return provider.enter();
      },
      '/cas': async () => {
        const ticket = searchParams.get('ticket');
        if (!ticket) return `${provider.origin}/cas/login?${new URLSearchParams({ service })}`;
        const verdict = await fetch(
          `http://127.0.0.1:${port}/cas/serviceValidate?${new URLSearchParams({ service, ticket })}`,
        );
        expect(await verdict.text()).toContain('<cas:user>');
        return provider.enter();
      },
    };
    outgoing.writeHead(302, { location: await routes[pathname]() }).end();
  });
  provider.origin = `https://127.0.0.1:${await portOf(front)}`;
  provider.door = `https://127.0.0.1:${await portOf(door)}`;
  const files = makeSelfSigned(folder, ['rsa:2048']);
  const [key, cert] = [files.key, files.cert].map((file) => readFileSync(file, 'utf8'));
  const saml = new SAML({
    ...{
      issuer: provider.door,
      callbackUrl: `${provider.door}/acs`,
      entryPoint: `${provider.origin}/saml/singleSignOn`,
    },
    ...{ idpCert: cert, disableRequestedAuthnContext: true },
  });
  configure(folder, { origin: provider.origin, saml, key, cert });

  // Without --host it would listen on every address.
  const options = [
    '-I',
    folder,
    '--host',
    '127.0.0.1',
    '--port',
    port,
    '-E',
    'deployment',
    `${HOME}/htdocs/index.psgi`,
  ];
  const server = spawn('plackup', options, {
    env: { ...process.env, LLNG_DEFAULTCONFFILE: join(folder, 'llng.ini') },
    stdio: 'ignore',
  });
  provider.sessions = () =>
    readdirSync(join(folder, 'sessions')).filter((name) =>
      /"_session_kind":"SSO"/.test(readFileSync(join(folder, 'sessions', name), 'utf8')),
    ).length;
  provider.close = async () => {
    server.kill();
    for (const one of [front, door]) one.close().closeAllConnections();
    await once(server, 'exit');
    rmSync(folder, { recursive: true });
  };
  await expect.poll(() => fetch(`http://127.0.0.1:${port}`).then(Boolean, () => false), { timeout: 60_000 }).toBe(true);
  return provider;
}
