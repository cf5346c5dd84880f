/** Throws if the project's Vite is too old for a plugin. The builds use Rolldown's options, which came with Vite 8. */
export function checkViteVersion(plugin: string, version: string): void {
  if (parseInt(version) < 8)
    throw new Error(`${plugin} needs vite 8 or later (found ${version}). Run: npm install --save-dev vite@8`);
}
