import { ItemModel } from 'rowan-grid/model'
import { messageOf } from '#model'
import { XmlModel } from '../../document/xml-model.ts'
import { readXml } from '../../reading/read-xml.ts'
import { Fault } from '../fault.ts'
import { resolveIfPossible } from '../functions/uris.ts'
import { DomNode } from '../trees/dom-node.ts'
import { ModelNode } from '../trees/model-node.ts'
import type { TreeNode } from '../trees/tree-node.ts'
import type { Branches } from './branches.ts'
import type { QueryContext, QueryDocument } from './context.ts'

/** The trees that one evaluation has opened. The same model or URI always gives the same nodes. */
export class Documents {
  /** Settles when the document that stopped the last run has come. */
  awaited: Promise<void> | undefined
  readonly #context: QueryContext
  readonly #branches: Branches
  readonly #byModel = new Map<ItemModel<unknown>, TreeNode>()
  readonly #byUri = new Map<string, TreeNode | Fault>()

  constructor(context: QueryContext, branches: Branches) {
    this.#context = context
    this.#branches = branches
  }

  treeOf(model: ItemModel<unknown>): TreeNode {
    const tree =
      this.#byModel.get(model) ??
      (model instanceof XmlModel
        ? new DomNode(model.document, model)
        : ModelNode.documentOf({
            model,
            reached: this.#branches.reached,
            keptRows: (node) => this.#branches.rangesOf(model).keptRows(node),
          }))
    this.#byModel.set(model, tree)
    return tree
  }

  /** The XML documents among them. No other model has namespaces. */
  xml(): TreeNode[] {
    return [...new Set([...this.#byModel.values(), ...this.#byUri.values()])].filter((tree) => tree instanceof DomNode)
  }

  open(uri: string): TreeNode {
    const document = this.#find(uri)
    if (document instanceof Fault) throw document
    return document
  }

  isAvailable(uri: string): boolean {
    return !(this.#find(uri) instanceof Fault)
  }

  parse(text: string): TreeNode {
    try {
      return new DomNode(readXml(text))
    } catch (cause) {
      throw new Fault('FODC0006', `parse-xml() was not given XML: ${messageOf(cause)}`, undefined, { cause })
    }
  }

  #find(given: string): TreeNode | Fault {
    const uri = resolveIfPossible(given, this.#context.baseUri)
    // A run that has seen only part of a model may ask for what the query never would.
    if (!this.#byUri.has(uri) && !this.#branches.incomplete) this.#request(uri)
    const document = this.#byUri.get(uri)
    if (!document) throw new Error('The run must wait.')
    return document
  }

  #request(uri: string): void {
    const { resolver, signal } = this.#context
    const refuse = (cause: unknown): void => {
      this.#byUri.set(uri, new Fault('FODC0002', `Cannot open "${uri}": ${messageOf(cause)}`, undefined, { cause }))
    }
    const accept = (document: QueryDocument): void => {
      if (document === undefined || document === null) throw new Error('there is no such document.')
      const tree = document instanceof ItemModel ? this.treeOf(document) : new DomNode(readXml(document))
      tree.uri ??= uri
      this.#byUri.set(uri, tree)
    }
    try {
      if (!resolver) throw new Error('a query has no access to documents unless it is given a resolver.')
      const answer = resolver(uri, { signal })
      if (answer instanceof Promise) this.awaited = answer.then(accept).catch(refuse)
      else accept(answer)
    } catch (error) {
      refuse(error)
    }
  }
}
