// Stores the student's own calendars and appointments. They have their own vault (encrypted store), so that they
// survive a sign-out. If the login has a passphrase or passkey, that vault has the same one.

import { uniqueBy } from '@hftl/shared/collections';
import type { Appointment } from '@hftl/shared/timetable/appointments';
import { Problem } from '../../api/problem.ts';
import { leftoverScope, type OWN_RECORDS, ownScope } from '../../storage/vault-format.ts';
import type { OwnCalendar, Records } from '../../vault/records.ts';
import { readHeader, VaultReplaced } from '../../vault/store.ts';
import { Vault } from '../../vault/vault.ts';

export interface CalendarAccess {
  campus: string;
  /** The keys of the locks that are open. Only a page has any. */
  lockKeys?: CryptoKey[];
}

export type OwnRecords = Pick<Records, (typeof OWN_RECORDS)[number]>;

/** The lists hold only what can be read now, so they are empty while the vault is locked. */
export interface OwnEntries extends OwnRecords {
  lock: 'none' | 'open' | 'closed';
  isDamaged: boolean;
}

export const NO_ENTRIES: OwnEntries = { calendars: [], appointments: [], lock: 'none', isDamaged: false };

export const OWN_LOCK = 'own-calendars';

/** The vault is created with its first entry and deleted with its last, so only one writer may run at a time. */
const withLock = async <Value>(work: () => Promise<Value>): Promise<Value> => navigator.locks.request(OWN_LOCK, work);

/** Portals write the same address with https:, with webcal:, and even with both. */
export const asHttps = (address: string): string =>
  address.trim().replace(/^(webcals?:(\/\/https?:)?|http:)/i, 'https:');

/** The one part of an address that is no secret. */
export const hostOf = (address: string): string => new URL(asHttps(address)).hostname;

/** False for an imported file, which only the student can renew. */
export const isFetched = ({ address, student }: OwnCalendar): boolean => Boolean(address ?? student);

export const isEmpty = ({ calendars, appointments }: OwnRecords): boolean =>
  calendars.length === 0 && appointments.length === 0;

function calendarsIn({ calendars, calendar }: Partial<Records>): OwnCalendar[] {
  return calendars ?? (calendar ? [{ ...calendar, id: '', name: hostOf(calendar.address) }] : []);
}

async function entriesIn(vault: Vault | 'locked' | null): Promise<OwnEntries> {
  if (!(vault instanceof Vault)) return { ...NO_ENTRIES, lock: vault ? 'closed' : 'none' };
  const { records, damaged } = await vault.read();
  const own = { calendars: calendarsIn(records), appointments: records.appointments ?? [] };
  // A vault that was emptied on purpose still has both records. If one is missing, data was lost.
  const isLost = isEmpty(own) && !(records.calendars && records.appointments);
  return { ...own, lock: vault.mode === 'locked' ? 'open' : 'none', isDamaged: isLost || damaged.length > 0 };
}

export async function readOwn(access: CalendarAccess): Promise<OwnEntries> {
  try {
    return await entriesIn(await Vault.open(ownScope(access.campus), access.lockKeys));
  } catch (failure) {
    if (failure instanceof VaultReplaced) return readOwn(access);
    throw failure;
  }
}

/** Returns the records that it changes. */
type Change = (own: OwnRecords) => Partial<OwnRecords>;

const isUnlocked = (vault: Vault | 'locked' | null): vault is Vault =>
  vault instanceof Vault && vault.mode === 'locked';

/** Replaces the vault, and with it whatever was damaged. */
async function recreateVault({ campus, lockKeys }: CalendarAccess, own: OwnRecords): Promise<void> {
  const vaults = await Promise.all([Vault.open(campus, lockKeys), Vault.open(ownScope(campus), lockKeys)]);
  const locked = vaults.find(isUnlocked);
  // If the login has no lock, keep even an empty vault: only it remembers the lock for the next entry.
  const keepsLock = locked?.scope === ownScope(campus);
  if (isEmpty(own) && !keepsLock) await Vault.remove(ownScope(campus));
  else await Vault.create(ownScope(campus), locked?.protection ?? { mode: 'device' }, own);
}

async function applyChange(access: CalendarAccess, change: Change): Promise<void> {
  const vault = await Vault.open(ownScope(access.campus), access.lockKeys);
  if (vault === 'locked') throw new Problem('password-needed');
  const { calendars, appointments, lock, isDamaged } = await entriesIn(vault);
  const before = { calendars, appointments };
  const changed = change(before);
  // An unreadable list reads as empty. A change that leaves it empty has nothing to write.
  if (calendars.length === 0 && changed.calendars?.length === 0 && !changed.appointments) return;
  const addsEntry = changed.appointments || (changed.calendars?.length ?? 0) > calendars.length;
  if (addsEntry && lock === 'none' && (await Vault.open(access.campus, access.lockKeys)) === 'locked')
    throw new Problem('password-needed');
  const after = { ...before, ...changed };
  const hasUnreadable = isDamaged && vault !== null && (await vault.read()).damaged.length > 0;
  if (!vault || (!hasUnreadable && (isEmpty(before) || isEmpty(after)))) return recreateVault(access, after);
  // Write only the changed record. A damaged one stays until the student discards it.
  await vault.update(() => changed);
  if (changed.calendars && calendars.some(({ id }) => id === '')) await vault.drop('calendar');
}

/** While the login is locked, calendars can be updated or removed, but adding one throws. */
export function changeCalendars(
  access: CalendarAccess,
  change: (calendars: OwnCalendar[]) => OwnCalendar[],
): Promise<void> {
  return withLock(() => applyChange(access, ({ calendars }) => ({ calendars: change(calendars) })));
}

/** Throws while the login or the own entries are locked. */
export function changeAppointments(
  access: CalendarAccess,
  change: (appointments: Appointment[]) => Appointment[],
): Promise<void> {
  return withLock(() => applyChange(access, ({ appointments }) => ({ appointments: change(appointments) })));
}

/** Keeps what can still be read. */
export function dropDamagedOwn(access: CalendarAccess): Promise<void> {
  return withLock(async () => {
    const { calendars, appointments, isDamaged } = await readOwn(access);
    if (isDamaged) await recreateVault(access, { calendars, appointments });
  });
}

/** Takes the writers' lock, so that a running check cannot write the entries back. */
export function removeOwn(campus: string): Promise<void> {
  return withLock(() => Vault.remove(ownScope(campus)));
}

/**
 * Gives the own entries the same lock as `login`, or removes their lock if it has none. Does nothing while they are
 * locked.
 */
export function protectOwn({ campus, lockKeys }: CalendarAccess, login?: Vault): Promise<void> {
  return withLock(async () => {
    const vault = await Vault.open(ownScope(campus), lockKeys);
    if (!(vault instanceof Vault) || vault.lockKey === login?.lockKey) return;
    const { isDamaged, ...own } = await entriesIn(vault);
    if (isEmpty(own) && !isDamaged) await Vault.remove(vault.scope);
    else await vault.protect(login?.mode === 'locked' ? login.protection : { mode: 'device' });
  });
}

/** Finishes the upgrade from version 1 of the database, as soon as the entries are open. */
export async function mergeLeftoverVault(access: CalendarAccess): Promise<void> {
  const scope = leftoverScope(access.campus);
  if (!(await readHeader(scope))) return;
  await withLock(async () => {
    if ((await readOwn(access)).lock === 'closed') return;
    const vault = await Vault.open(scope);
    const leftover = await entriesIn(vault);
    const unreadable = vault instanceof Vault ? (await vault.read()).damaged : [];
    if (isEmpty(leftover) && unreadable.length > 0) return;
    await applyChange(access, ({ calendars, appointments }) => ({
      calendars: uniqueBy([...calendars, ...leftover.calendars], ({ id }) => id),
      appointments: uniqueBy([...appointments, ...leftover.appointments], ({ id }) => id),
    }));
    const moved = (['calendar', 'calendars', 'appointments'] as const).filter((name) => !unreadable.includes(name));
    await (vault instanceof Vault && unreadable.length > 0 ? vault.drop(...moved) : Vault.remove(scope));
  });
}
