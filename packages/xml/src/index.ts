export { XmlModel, type XmlNode } from './document/xml-model.ts'
export type { XmlInput } from './reading/byte-decoder.ts'
export { XmlError } from './reading/xml-error.ts'
