import { useSyncExternalStore } from 'react';
import { giveKeyToWorkers, isAnyWorkerBusy, onKeyWanted } from '@/lib/worker/start';
import type { LockKey } from '@/lib/workspace/lock/keyring';
import { dropTicket, leaveForNextPage, leaveNothing, takeFromLastPage, type Visit } from './next-page';
import { hasUnsavedWork, noteTyping } from './unsaved-work';

/**
 * - `off`: no lock is known. A page learns of one from a worker that finds the store locked, or by getting its key.
 * - `open`: the page has the key.
 * - `closing`: the page is hidden, and its workers are finishing.
 * - `locked`: the key, the page and its workers are gone.
 * - `held`: the key is gone, but the page has unsaved work and lives on out of sight.
 */
export type LockStatus = 'off' | 'open' | 'closing' | 'locked' | 'held';

type TabMessage =
  | { readonly kind: 'key'; readonly visit: Visit }
  | { readonly kind: 'active'; readonly at: number }
  | { readonly kind: 'key-wanted' | 'locked' | 'turned-off' | 'erased' };

export const idleMinutes = 15;
const checkEveryMs = 5000;
/** How long another tab gets to answer, and how long the workers must be idle to count as finished. */
const quietMs = 250;
const maxClosingMs = 300_000;

/** A page is started anew when `erasures` changes. */
const initial = { status: 'off' as LockStatus, erasures: 0 };
let state = initial;
let key: LockKey | undefined;
let activeAt = 0;
let otherTabs: BroadcastChannel | undefined;
const listeners = new Set<() => void>();

const tell = (message: TabMessage) => otherTabs?.postMessage(message);
const pause = () => new Promise((resolve) => setTimeout(resolve, quietMs));
export const isHidden = (status: LockStatus): boolean => status !== 'off' && status !== 'open';

// The clock is compared, since timers stand still in sleep. A clock that is set back must not keep Klarfil open.
const isIdleSince = (at: number) => Math.abs(Date.now() - at) >= idleMinutes * 60_000;

function update(changes: Partial<typeof state>) {
  state = { ...state, ...changes };
  for (const listener of listeners) listener();
  return state;
}

function setKey(to: LockKey | undefined): void {
  key = to;
  giveKeyToWorkers(to);
}

/** The cipher for sessionStorage is not among the front page's scripts. */
async function updateTabTexts(from: LockKey | undefined, isErased = false): Promise<void> {
  try {
    const { rewriteTexts, clearTexts } = await import('./tab-texts');
    if (isErased) clearTexts();
    else if (!isHidden(state.status)) rewriteTexts(from, key);
  } catch {
    // Blocked storage holds no texts, and the next page tries again.
  }
}

function open(visit: Visit): void {
  if (isIdleSince(visit.activeAt)) return;
  activeAt = Math.max(visit.activeAt, state.status === 'open' ? activeAt : 0);
  setKey(visit.key);
  update({ status: 'open' });
  void updateTabTexts(visit.key);
}

async function close(): Promise<void> {
  dropTicket();
  if (isHidden(state.status)) return;
  // A field that saves on losing the focus must do so while there is a key.
  if (key && document.activeElement instanceof HTMLElement) document.activeElement.blur();
  const [closing, since] = [update({ status: 'closing' }), Date.now()];
  // One piece of work may be several calls in a row. Without a key, none of them can finish.
  for (
    let quiet = 0;
    quiet < 2 && Date.now() - since < maxClosingMs;
    quiet = key && isAnyWorkerBusy() ? 0 : quiet + 1
  ) {
    await pause();
    if (state !== closing) return;
  }
  const isUnfinished = key !== undefined && isAnyWorkerBusy();
  setKey(undefined);
  update({ status: isUnfinished || hasUnsavedWork() ? 'held' : 'locked' });
}

function end(isErased: boolean): void {
  const before = key;
  leaveNothing();
  // Erasing takes no passphrase, so it must not bring a hidden page back.
  update({ status: 'off', erasures: state.erasures + Number(isErased && isHidden(state.status)) });
  void updateTabTexts(before, isErased);
  // A hidden page's workers must be stopped before they find the store open, and save into it.
  key = undefined;
  void pause().then(() => giveKeyToWorkers(key));
}

function lockIfIdle(): void {
  if (state.status === 'open' && isIdleSince(activeAt)) void close();
}

function noteActivity(): void {
  lockIfIdle();
  if (state.status !== 'open' || Math.abs(Date.now() - activeAt) < checkEveryMs) return;
  activeAt = Date.now();
  tell({ kind: 'active', at: activeAt });
}

function currentVisit(): Visit | undefined {
  lockIfIdle();
  return key && state.status === 'open' ? { key, activeAt } : undefined;
}

function receive(message: TabMessage): void {
  if (message.kind === 'key') open(message.visit);
  else if (message.kind === 'active') activeAt = message.at;
  else if (message.kind === 'locked') void (state.status === 'off' ? dropTicket() : close());
  else if (message.kind !== 'key-wanted') end(message.kind === 'erased');
  else {
    const visit = currentVisit();
    if (visit) tell({ kind: 'key', visit });
  }
}

/** Joins the visit that is under way, if any, and follows the user and the other tabs from then on. */
export function watchLock(): void {
  if (otherTabs) return;
  otherTabs = new BroadcastChannel('klarfil.lock');
  otherTabs.onmessage = ({ data }: MessageEvent<TabMessage>) => receive(data);
  tell({ kind: 'key-wanted' });
  const joined = takeFromLastPage().then((visit) => visit && open(visit));

  onKeyWanted((id) => {
    if (key?.id === id || isHidden(state.status)) return;
    const before = state;
    tell({ kind: 'key-wanted' });
    void Promise.all([joined, pause()]).then(() => {
      if (state !== before) return;
      setKey(undefined);
      return close();
    });
  });

  const leave = () => {
    const visit = currentVisit();
    if (visit) leaveForNextPage(visit);
  };
  // The first comes in good time, and the second is all that some phones send.
  window.addEventListener('beforeunload', leave);
  window.addEventListener('pagehide', ({ persisted }) => {
    leave();
    // A page that is kept for the Back button hears nothing of the lock meanwhile.
    if (!persisted || state.status === 'off') return;
    setKey(undefined);
    update({ status: 'held' });
    window.addEventListener('pageshow', () => window.location.reload());
  });
  for (const type of ['pointerdown', 'pointermove', 'keydown', 'wheel', 'input'])
    window.addEventListener(type, noteActivity, { capture: true, passive: true });
  window.addEventListener('input', noteTyping, { capture: true });
  document.addEventListener('visibilitychange', lockIfIdle);
  setInterval(lockIfIdle, checkEveryMs);
}

/** Each of these takes effect in every tab. */
export const everyTab = {
  unlock(given: LockKey): void {
    const visit = { key: given, activeAt: Date.now() };
    open(visit);
    tell({ kind: 'key', visit });
  },
  lock(): void {
    leaveNothing();
    tell({ kind: 'locked' });
    void close();
  },
  noteLockGone(how: 'turned-off' | 'erased'): void {
    end(how === 'erased');
    tell({ kind: how });
  },
};

/** The key to what the tab stores. It is `missing` where nothing may be stored, since it could not be encrypted. */
export const tabKey = (): LockKey | 'missing' | undefined => key ?? (state.status === 'off' ? undefined : 'missing');

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useLock = () =>
  useSyncExternalStore(
    subscribe,
    () => state,
    () => initial,
  );
