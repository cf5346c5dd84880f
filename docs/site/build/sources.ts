import type { Embed } from "./links.js";
import { createMemberReader, type Members } from "./members.js";
import { Repository } from "./repository.js";

/** What pages are made from: the repository's files, and the members of its exported types. */
export interface Sources {
  readonly repository: Repository;
  readonly membersOf: (file: string, name: string) => Members;
}

export function createSources(root: string): Sources {
  const repository = new Repository(root);
  return { repository, membersOf: createMemberReader(repository) };
}

export function checkEmbedExists(repository: Repository, { file, text }: Embed): void {
  if (repository.kindOf(file) !== "file") throw new Error(`[${text}] shows ${file}, which is missing.`);
}
