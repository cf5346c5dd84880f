import { ifPermitted } from "../client/page.js";

/** Each draft has a key of its own, so that two tabs never write over each other. */
const PREFIX = "solid-responder-docs:draft:1:";

/** This page's own drafts, which it keeps even where storage is full or forbidden. */
const own = new Map<string, string>();

/** An id is the time at which the draft was begun, followed by a random suffix. */
export const newDraftId = (): string => `${Date.now()}-${Math.random().toString(36).slice(2, 8)}`;

export const timeOfDraft = (id: string): Date => new Date(parseInt(id));

/** Returns the ids of all drafts, the latest first. */
export function draftIds(): string[] {
  const keys = ifPermitted(() => Object.keys(localStorage)) ?? [];
  const stored = keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  return [...new Set([...stored, ...own.keys()])].sort().reverse();
}

export const readDraft = (id: string): string | undefined =>
  own.get(id) ?? ifPermitted(() => localStorage.getItem(PREFIX + id)) ?? undefined;

export function deleteDraft(id: string): void {
  own.delete(id);
  ifPermitted(() => localStorage.removeItem(PREFIX + id));
}

/** Returns whether the draft will outlast the page. */
export function writeDraft(id: string, code: string): boolean {
  own.set(id, code);
  const isStored = ifPermitted(() => {
    localStorage.setItem(PREFIX + id, code);
    return true;
  });
  return isStored ?? false;
}
