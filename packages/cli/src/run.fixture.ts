import { run } from './run.ts'

/** Runs `rowan` in this process, and gives what it printed. */
export async function rowan(
  args: string[],
  { stdin, cwd = process.cwd() }: { stdin?: string | Uint8Array; cwd?: string } = {},
): Promise<{ code: number; out: string; err: string }> {
  const out: Uint8Array[] = []
  let err = ''
  const code = await run(args, {
    cwd,
    stdin: stdin === undefined ? undefined : async () => Buffer.from(stdin),
    out: (chunk) => void out.push(Buffer.from(chunk)),
    err(text) {
      err += text
    },
  })
  return { code, out: Buffer.concat(out).toString(), err }
}
