export * from './query/internal.ts'
