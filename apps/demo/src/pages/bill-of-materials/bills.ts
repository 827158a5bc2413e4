import { KeptWork } from '../../shell/keep/index.ts'
import { type Part, parts } from './parts.ts'
import { PretendServer } from './server.ts'

/** The pretend server's disk is this browser's storage. */
export const bills = new KeptWork<PretendServer, Part[]>({
  name: 'bill-of-materials',
  version: 1,
  sample: () => ({ name: 'Touring bicycle', value: new PretendServer(parts) }),
  save: (server) => server.fetchParts(),
  load: ({ data }) => new PretendServer(data),
  watch: (server, changed) => server.subscribe(changed),
})
