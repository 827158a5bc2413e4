export { UntypedText } from './running/variables.ts'
