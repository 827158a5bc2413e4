/**
 * One state of an entry, as stored. Every write makes a record under a new key and deletes the one that it was made
 * from. So two tabs that change one entry at once leave two records, and neither can overwrite the other.
 */
export interface StoredRecord {
  /** Begins with the shelf's name and a slash. */
  key: string
  /** The same in all states of an entry. */
  id: string
  name: string
  changed: number
  version: number
  data: unknown
}

export interface FoundRecord extends StoredRecord {
  /** Stored apart, under `id`, so that a change to `data` does not copy it again. */
  file?: File
}

const STORES = ['records', 'files', 'imports']

export const uniqueKey = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-')

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })
}

function endOf(transaction: IDBTransaction): Promise<void> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve()
    transaction.onabort = () => reject(transaction.error ?? new Error('The write was interrupted.'))
  })
}

export async function openDatabase(): Promise<IDBDatabase> {
  const request = indexedDB.open('rowan-demo', 1)
  request.onupgradeneeded = () => {
    for (const store of STORES) request.result.createObjectStore(store)
  }
  const database = await resultOf(request)
  database.onversionchange = () => database.close()
  return database
}

const keysOn = (shelf: string): IDBKeyRange => IDBKeyRange.bound(`${shelf}/`, `${shelf}/\uffff`)

/** The keys of all of a shelf's records, and the records whose keys are not `known`. */
export async function readShelf(
  database: IDBDatabase,
  shelf: string,
  known: Set<string>,
): Promise<{ keys: Set<string>; found: FoundRecord[] }> {
  const transaction = database.transaction(STORES)
  const records = transaction.objectStore('records')
  const keys = (await resultOf(records.getAllKeys(keysOn(shelf)))) as string[]
  async function read(key: string): Promise<FoundRecord> {
    const record: StoredRecord = await resultOf(records.get(key))
    return { ...record, file: await resultOf(transaction.objectStore('files').get(record.id)) }
  }
  return { keys: new Set(keys), found: await Promise.all(keys.filter((key) => !known.has(key)).map(read)) }
}

/** Reads nothing, so the whole write is with the browser before this returns, even if the tab then closes. */
export async function writeRecord(
  database: IDBDatabase,
  record: StoredRecord,
  replaced: string[],
  file: File | undefined,
): Promise<void> {
  const transaction = database.transaction(STORES, 'readwrite')
  transaction.objectStore('records').put(record, record.key)
  if (file) transaction.objectStore('files').put(file, record.id)
  for (const key of replaced) transaction.objectStore('records').delete(key)
  transaction.commit()
  return endOf(transaction)
}

export async function deleteRecords(database: IDBDatabase, shelf: string, id: string, keys: string[]): Promise<void> {
  const transaction = database.transaction(STORES, 'readwrite')
  const records = transaction.objectStore('records')
  for (const key of keys) records.delete(key)
  const left = records.getAll(keysOn(shelf))
  left.onsuccess = () => {
    if (!left.result.some((record: StoredRecord) => record.id === id)) transaction.objectStore('files').delete(id)
  }
  return endOf(transaction)
}

/** Adds the records that were made from `text`, unless this or another tab has done so before. */
export async function importOnce(
  database: IDBDatabase,
  shelf: string,
  text: string,
  records: StoredRecord[],
): Promise<void> {
  const transaction = database.transaction(STORES, 'readwrite')
  const imported = transaction.objectStore('imports').get(shelf)
  imported.onsuccess = () => {
    if (imported.result === text) return
    transaction.objectStore('imports').put(text, shelf)
    for (const record of records) transaction.objectStore('records').put(record, record.key)
  }
  return endOf(transaction)
}
