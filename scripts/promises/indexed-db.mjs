// These run in a page. They copy its IndexedDB database to and from JSON, and use none of the demo's code.

/** Throws on a value that it cannot carry, so that a fixture never differs from what the browser held. */
export async function readDatabase(name) {
  const resultOf = (request) =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result)
      request.onerror = () => reject(request.error)
    })
  async function encode(value) {
    if (value === undefined) return { $: 'undefined' }
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) return Promise.all(value.map(encode))
    if (value instanceof File) {
      const base64 = btoa(String.fromCharCode(...new Uint8Array(await value.arrayBuffer())))
      return { $: 'File', name: value.name, type: value.type, base64 }
    }
    if (value.constructor !== Object) throw new Error(`A fixture cannot hold a ${value.constructor.name}.`)
    return Object.fromEntries(await encode(Object.entries(value)))
  }

  const database = await resultOf(indexedDB.open(name))
  const stores = {}
  for (const storeName of database.objectStoreNames) {
    const store = database.transaction(storeName).objectStore(storeName)
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(resultOf))
    stores[storeName] = await encode(Object.fromEntries(keys.map((key, at) => [key, values[at]])))
  }
  database.close()
  return { name, version: database.version, stores }
}

export function writeDatabase({ name, version, stores }) {
  function decode(value) {
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) return value.map(decode)
    if (value.$ === 'undefined') return undefined
    if (value.$ !== 'File') return Object.fromEntries(decode(Object.entries(value)))
    const bytes = Uint8Array.from(atob(value.base64), (character) => character.charCodeAt(0))
    return new File([bytes], value.name, { type: value.type })
  }

  return new Promise((resolve, reject) => {
    const request = indexedDB.open(name, version)
    request.onupgradeneeded = () => {
      for (const [storeName, values] of Object.entries(stores)) {
        const store = request.result.createObjectStore(storeName)
        for (const [key, value] of Object.entries(values)) store.put(decode(value), key)
      }
    }
    request.onsuccess = () => resolve(request.result.close())
    request.onerror = () => reject(request.error)
  })
}
