import type { GeneratorConfig } from '../../contract/generators';

export interface OrderField {
  field: string;
  descending: boolean;
}

/** A query as the app runs it: `currentUser()` and saved filters were resolved as its author. */
export interface Query {
  where: string;
  /** The text after ORDER BY. It ends with the key, so no two issues tie. */
  orderBy: string;
  /** The same by field id, as far as Lens knows the fields. */
  order: OrderField[];
}

export interface Generator {
  config: GeneratorConfig;
  paused: boolean;
  authorId: string;
  query?: Query;
  /** The query covers only its author's projects. One that release 1.0.0 stored covers the whole site. */
  scoped?: boolean;
  /** By id, so that renaming the link type changes nothing. */
  link?: { typeId: string; label: string };
}
