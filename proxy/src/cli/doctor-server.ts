// `hftl-app doctor --server ADDRESS` checks a running server from outside.
import { AppError } from '@hftl/shared/protocol/errors';
import { ServerSteps } from '../doctor/server-steps.ts';
import { describeVerdict } from '../doctor/step.ts';
import { ask } from './prompt.ts';

/** The code can come with an invitation's link, but there other users of this machine see it in the list of processes. */
async function findCode({ hash }: URL): Promise<string> {
  const given = new URLSearchParams(hash.slice(1)).get('invite') ?? process.env.HFTL_INVITE;
  return given ?? (process.stdin.isTTY ? ask('Invitation code (not shown; empty to skip): ', { hidden: true }) : '');
}

function stepsAt(address: string): ServerSteps {
  const url = URL.parse(address.includes('://') ? address : `https://${address}`);
  if (!url || !/^https?:$/.test(url.protocol))
    throw new AppError('bad-request', "--server needs the app's address, such as https://app.campus.example.");
  return new ServerSteps(url, () => findCode(url));
}

export async function isAppServer(address: string): Promise<boolean> {
  const server = stepsAt(address);
  await server.steps[0]?.run().catch(() => undefined);
  await server.close();
  return Boolean(server.list);
}

export async function examineServer(address: string): Promise<void> {
  const server = stepsAt(address);
  let failures = 0;
  for (const { name, run } of server.steps) {
    const outcome = await run().then(describeVerdict, (failure: unknown) => {
      if (!(failure instanceof AppError)) throw failure;
      failures += 1;
      return `FAILED: ${failure.message}`;
    });
    console.log(`${name.padEnd(12)}… ${outcome}`);
    if (!server.list) break;
  }
  await server.close();
  console.log(failures === 0 ? 'Every step that ran works.' : `Failed steps: ${failures}.`);
  if (failures > 0) process.exitCode = 1;
}
