import { open, stat } from 'node:fs/promises';
import { GRADE_SYSTEMS } from '@hftl/connectors/grade-portal/systems';
import { pageOf } from '@hftl/connectors/http/failed-page';
import { MalformedAnswer } from '@hftl/connectors/http/send';
import type { Page } from '@hftl/connectors/http/transport';
import { writeReport } from '@hftl/connectors/report/file';
import { AppError } from '@hftl/shared/protocol/errors';
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import { adviceFor, BROKEN_CHAIN, TLS_FAULT } from '../doctor/advice.ts';
import { proposeProfile } from '../doctor/recognise.ts';
import { type Report, readReport } from '../doctor/report-file.ts';
import { certificateFinding, versionFinding } from '../doctor/sealing.ts';
import { describeVerdict, type Step } from '../doctor/step.ts';
import { stepsFor } from '../doctor/steps.ts';
import { isClosed } from '../profiles/closed.ts';
import { bundledProfiles } from '../profiles/load.ts';
import { Profile } from '../profiles/schema.ts';
import { CampusServices } from '../services/campus-services.ts';
import { describeProfile } from './campuses.ts';
import { examineReport } from './doctor-report.ts';
import { examineServer, isAppServer } from './doctor-server.ts';
import { describePage } from './findings.ts';
import { openCampuses } from './named-campuses.ts';
import { isPageKind, profileNamed, readSavedPage, tryParse } from './parse.ts';
import { PROFILE_FOLDER } from './paths.ts';
import { ask } from './prompt.ts';

export interface DoctorOptions {
  user?: string;
  report?: string;
  campus?: string;
  server?: boolean;
}

const INDENT = ''.padEnd(14);

const looksLikeAddress = (target: string): boolean =>
  /^https?:\/\//i.test(target) ||
  /^[\w-]+(\.[\w-]+)+\/(?!.*\.json$)|^[\w-]+(\.[\w-]+)*\.(de|at|ch|eu|edu)$/.test(target);

async function askForCredentials(user: string | undefined): Promise<Credentials | null> {
  const username =
    user ?? (process.stdin.isTTY ? (await ask('User name for a trial login (empty to skip): ')).trim() : '');
  const password =
    username &&
    (await ask(`Password for ${username} (not shown, not stored, sent again only if it works): `, { hidden: true }));
  return password ? { username, password } : null;
}

async function findingFor({ message }: AppError, url: string): Promise<string> {
  if (BROKEN_CHAIN.test(message)) return certificateFinding(url);
  return TLS_FAULT.test(message) ? versionFinding(url) : '';
}

async function profileFromAddress(address: string): Promise<Profile> {
  console.log('Recognising the system …');
  const url = /^https?:/i.test(address) ? address : `https://${address}`;
  const { profile, remarks } = await proposeProfile(url).catch(async (failure: unknown) => {
    if (!(failure instanceof AppError)) throw failure;
    const finding = await findingFor(failure, url);
    throw new AppError(failure.code, [failure.message, finding, adviceFor(failure)].filter(Boolean).join('\n'));
  });
  for (const remark of remarks) console.log(remark);
  const next = profile.news ? ' and set "name"' : ', set "name", and add "news"';
  console.log(`Proposed profile. Save it as a .json file${next}:\n${JSON.stringify(profile, null, 2)}\n`);
  return Profile.parse(profile);
}

/** A file that exists keeps its mode when it is opened, so the mode is set before anything is written. */
async function writePrivately(file: string, text: string): Promise<void> {
  const handle = await open(file, 'w', 0o600);
  try {
    if ((await handle.stat()).isFile()) await handle.chmod(0o600);
    await handle.writeFile(text);
  } finally {
    await handle.close();
  }
}

async function saveReport(file: string, text: string | undefined): Promise<void> {
  if (!text) return console.log('No report written: no step failed on a page that the campus sent.');
  await writePrivately(file, text).catch(({ code }: NodeJS.ErrnoException) => {
    throw new AppError('bad-request', `--report: ${file} cannot be written (${code}).`);
  });
  console.log(`Wrote ${file}, with all but the table's headings replaced. Read it before you pass it on.`);
}

/** Of a step's pages, those that it read its result from. */
function pagesRead({ signsInFor: kind }: Step, pages: Page[], profile: Profile): Page[] {
  const read = pages.filter((page) => kind && !(tryParse(kind, page, profile) instanceof AppError));
  return (profile.grades && GRADE_SYSTEMS[profile.grades.system].listsAmong?.(read)) ?? read;
}

async function examine(profile: Profile, { user, report }: DoctorOptions): Promise<number> {
  console.log(describeProfile(profile));
  const takesPassword = profile.grades && !profile.grades.signOn && !isClosed(profile, 'grades');
  const credentials = takesPassword ? await askForCredentials(user) : null;
  const pages: Page[] = [];
  const campus = new CampusServices(profile, Date.now, { onPage: (page) => pages.push(page) });
  let reportText: string | undefined;
  let failures = 0;
  for (const step of stepsFor(campus, profile, credentials)) {
    const { name, run, signsInFor } = step;
    const kind = signsInFor ?? (isPageKind(name) ? name : 'page');
    const describe = (page: Page): void => {
      for (const line of describePage(kind, page, profile)) console.log(line.replace(/^/gm, INDENT));
    };
    process.stdout.write(`${name.padEnd(12)}… `);
    pages.length = 0;
    try {
      const verdict = await campus.withWords(run);
      console.log(describeVerdict(verdict));
      const read = pagesRead(step, pages, profile);
      for (const [index, page] of read.entries()) {
        if (read.length > 1) console.log(`${INDENT}List ${index + 1} of ${read.length}:`);
        describe(page);
      }
    } catch (failure) {
      if (!(failure instanceof AppError)) throw failure;
      failures += 1;
      console.log(`FAILED (${failure.code}): ${failure.message}\n${INDENT}${adviceFor(failure)}`);
      const hasNoPage = failure.code === 'campus-unreachable' || failure instanceof MalformedAnswer;
      const page = hasNoPage ? undefined : (pageOf(failure) ?? pages.at(-1));
      if (!page) continue;
      describe(page);
      const evidence = { kind, page, error: failure.toBody().error, request: signsInFor ? undefined : name };
      const secrets = Object.values(credentials ?? {});
      if (report) reportText ??= writeReport(evidence, { from: 'doctor', campus: profile.id, secrets }).text;
    }
  }
  await campus.close();
  if (report) await saveReport(report, reportText);
  return failures;
}

/** Undefined for any other file, and for a name that is no file. */
async function reportIn(file: string): Promise<Report | undefined> {
  const isFile = (await stat(file).catch(() => undefined))?.isFile();
  return isFile ? readReport(await readSavedPage(file)) : undefined;
}

export async function doctor(target: string, options: DoctorOptions): Promise<void> {
  if (options.server) return examineServer(target);
  const report = await reportIn(target);
  if (report) {
    // The report's own campus is never taken for a file's name, since a stranger wrote it.
    const profile = options.campus
      ? await profileNamed(options.campus)
      : (await bundledProfiles(PROFILE_FOLDER)).find(({ id }) => id === report.facts.campus);
    if (!examineReport(report, profile)) process.exitCode = 1;
    return;
  }
  if (options.campus) throw new AppError('bad-request', `--campus is for reading a report, and ${target} is none.`);
  if (options.report && (await reportIn(options.report))?.facts.from === 'app') {
    throw new AppError(
      'bad-request',
      `--report would overwrite a student's report. To read it, run: hftl-app doctor ${options.report} --campus ${target}`,
    );
  }
  let proposed: Profile | undefined;
  try {
    if (looksLikeAddress(target)) proposed = await profileFromAddress(target);
  } catch (failure) {
    // An address that answers and is no campus may be the operator's own server.
    if ((failure as AppError).code === 'page-not-understood' && (await isAppServer(target)))
      return examineServer(target);
    throw failure;
  }
  const { profiles, demo } = proposed ? { profiles: [proposed], demo: undefined } : await openCampuses([target]);
  for (const profile of profiles) {
    const failures = await examine(profile, options);
    console.log(failures === 0 ? 'Every step that ran works.' : `Failed steps: ${failures}.`);
    if (failures > 0) process.exitCode = 1;
  }
  await demo?.close();
}
