import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type TypeScript from "typescript";

type Compiler = typeof TypeScript;

const sourceFiles = new Map<string, { modified: number; parsed: TypeScript.SourceFile | undefined }>();

/** Loaded late, since every run of Vite and Vitest loads this file. */
export const loadCompiler = (): Compiler => createRequire(import.meta.url)("typescript") as Compiler;

/** A program of these files under the repository's tsconfig.json. Only what has changed is parsed again. */
export function createProgram(root: string, files: readonly string[]): TypeScript.Program {
  const ts = loadCompiler();
  const tsconfig = ts.readConfigFile(join(root, "tsconfig.json"), (path) => ts.sys.readFile(path));
  const { compilerOptions } = (tsconfig.config ?? {}) as { compilerOptions?: object };
  const options = { ...ts.convertCompilerOptionsFromJson(compilerOptions, root).options, types: [] };
  const host = ts.createCompilerHost(options, true);
  return ts.createProgram(
    files.map((file) => join(root, file)),
    options,
    {
      ...host,
      getCurrentDirectory: () => root,
      getSourceFile(path, version) {
        const modified = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
        if (sourceFiles.get(path)?.modified !== modified)
          sourceFiles.set(path, { modified, parsed: host.getSourceFile(path, version) });
        return sourceFiles.get(path)?.parsed;
      },
    },
  );
}

/** What a file of the program exports, by name, with re-exports followed to their declarations. */
export function exportsOf(program: TypeScript.Program, path: string): Map<string, TypeScript.Symbol> {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(path);
  const module = source && checker.getSymbolAtLocation(source);
  const symbols = module ? checker.getExportsOfModule(module) : [];
  return new Map(symbols.map((symbol) => [symbol.name, declaredSymbol(checker, symbol)]));
}

export const declaredSymbol = (
  checker: TypeScript.TypeChecker,
  symbol: TypeScript.Symbol,
): TypeScript.Symbol =>
  symbol.flags & loadCompiler().SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
