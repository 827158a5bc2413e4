export function importedLibraries(folders: string[], options: { tests: boolean }): string[]
