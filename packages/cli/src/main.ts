#!/usr/bin/env node
import { buffer } from 'node:stream/consumers'
import { run } from './run.ts'

// A closed pipe, as after piping to `head`, is not an error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
  process.exit(0)
})

process.exitCode = await run(process.argv.slice(2), {
  cwd: process.cwd(),
  stdin: process.stdin.isTTY ? undefined : () => buffer(process.stdin),
  out: (chunk) => void process.stdout.write(chunk),
  err: (text) => void process.stderr.write(text),
})
