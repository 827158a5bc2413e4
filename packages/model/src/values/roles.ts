import type { Role } from '../contract/roles.ts'

// Roles that only the kit asks for, so that editors and exports read a value as its column does. Proxies pass them on.
export const NUMBER_KIND = 'rowan:numberKind' as Role
export const HOLDS_DAYS = 'rowan:holdsDays' as Role
