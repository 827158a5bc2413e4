import type { Dialect } from './dialects.ts'
import { cast, parameter, quoteName, type Row, type Run } from './statement.ts'

/** A column as the database describes it. */
export interface CatalogColumn {
  name: string
  /** In lower case. A domain gives its base type, and every enum is `enum`. */
  type: string
  /** PostgreSQL's full name for the type, if this user may write it in a cast. */
  typeName?: string
  /** An enum's labels, in their order. */
  labels?: string[]
  /** How many decimals it keeps, where it is a decimal that says so. */
  scale?: number
  /** Whether its collation takes some different texts for equal. */
  isNondeterministic?: boolean
}

export async function readCatalog(table: readonly string[], dialect: Dialect, run: Run): Promise<CatalogColumn[]> {
  const name = table.map(quoteName).join('.')
  const rows = await run(dialect.name === 'postgres' ? postgresColumns(name) : `DESCRIBE ${name}`)
  return rows.map(readColumn)
}

function readColumn(row: Row): CatalogColumn {
  const name = row.column_name ?? row.Column
  const type = row.column_type ?? row.Type
  if (typeof name !== 'string' || typeof type !== 'string')
    throw new TypeError('"query" must resolve to a list of objects, each with a property for each column.')
  if (/^ENUM\(.*\)$/s.test(type)) {
    const labels = Array.from(type.matchAll(/'((?:[^']|'')*)'/g), ([, label = '']) => label.replaceAll("''", "'"))
    return { name, type: 'enum', labels }
  }
  const scale = /^(?:numeric|decimal)\(\d+, ?(\d+)\)$/i.exec(String(row.declared_type ?? type))?.[1]
  return {
    name,
    type: type.toLowerCase(),
    scale: scale === undefined ? undefined : Number(scale),
    typeName: typeof row.type_name === 'string' ? row.type_name : undefined,
    labels: typeof row.labels === 'string' ? JSON.parse(row.labels) : undefined,
    isNondeterministic: row.is_deterministic === 'false',
  }
}

/** Unlike `information_schema`, this follows the search path, and knows materialized views and domains of domains. */
function postgresColumns(table: string): string {
  return `WITH RECURSIVE typed AS (
  SELECT attnum, attname, attcollation, atttypid AS type_id, atttypmod AS modifier FROM pg_catalog.pg_attribute
  WHERE attrelid = ${cast(cast(parameter(table), 'text'), 'regclass')} AND attnum > 0 AND NOT attisdropped
  UNION ALL
  SELECT attnum, attname, attcollation, typbasetype, typtypmod FROM typed JOIN pg_catalog.pg_type ON pg_type.oid = type_id
  WHERE typtype = 'd'
)
SELECT CAST(attname AS text) AS column_name,
  CASE WHEN typtype = 'e' THEN 'enum' WHEN typname IN ('citext', 'ltree') THEN CAST(typname AS text)
    ELSE format_type(type_id, NULL) END AS column_type,
  format_type(type_id, modifier) AS declared_type,
  CASE WHEN has_schema_privilege(typnamespace, 'USAGE')
    THEN CAST(CAST(typnamespace AS regnamespace) AS text) || '.' || quote_ident(typname) END AS type_name,
  (SELECT CAST(json_agg(enumlabel ORDER BY enumsortorder) AS text) FROM pg_catalog.pg_enum WHERE enumtypid = type_id)
    AS labels,
  (SELECT CAST(collisdeterministic AS text) FROM pg_catalog.pg_collation WHERE oid = attcollation) AS is_deterministic
FROM typed JOIN pg_catalog.pg_type ON pg_type.oid = type_id
WHERE typtype <> 'd'
ORDER BY attnum`
}
