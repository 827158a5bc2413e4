import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { articles } from '../pages'

interface Params {
  slug?: string[]
}

export function generateStaticParams(): Params[] {
  return articles.map(({ id }) => ({ slug: id.split('/').slice(2) }))
}

export default async function Article({ params }: { params: Promise<Params> }): Promise<ReactNode> {
  const { slug = [] } = await params
  const article = articles.find(({ id }) => id === ['/docs', ...slug].join('/')) ?? notFound()
  return (
    <article>
      <h1 style={{ marginTop: 0 }}>{article.title}</h1>
      <p>{article.text}</p>
    </article>
  )
}
