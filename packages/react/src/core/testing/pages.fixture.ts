export interface Page {
  id: string
  title: string
  children?: Page[]
}

function page(title: string, ...children: Page[]): Page {
  return { id: title.toLowerCase().replaceAll(' ', '-'), title, ...(children.length > 0 && { children }) }
}

export const pages: Page[] = [
  page('Welcome'),
  page(
    'Engineering',
    page('Architecture'),
    page('Runbooks', page('Deploying'), page('What to do when the database is down')),
    page('Code review'),
  ),
  page('Design', page('Type'), page('Colour')),
  page('Time off'),
]
