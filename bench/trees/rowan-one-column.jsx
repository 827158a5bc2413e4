// Rowan with the name column alone, which is all that some peers draw and all that any of them searches.
import { mount as mountRowan } from './rowan.jsx'

export { nameSelector } from './rowan.jsx'

export const features = []
const columns = [{ field: 'name' }]

export const mount = (host, roots, options) => mountRowan(host, roots, options, (props) => ({ ...props, columns }))
