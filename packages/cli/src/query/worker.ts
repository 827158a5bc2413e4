import { parentPort, workerData } from 'node:worker_threads'
import { answer } from './job.ts'

parentPort?.postMessage(await answer(workerData))
