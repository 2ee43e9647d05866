import { execute as reference } from 'graphql/index.js';
import { expect, test } from 'vitest';
import { buildSchema, execute, parse } from './engine/execute.js';

const schema = buildSchema(`
  type Query { item(id: Int = 1): Item  items: [Item]  strictItems: [Item!]  strict: Cat! }
  type Mutation { rename(name: String!): Cat }
  union Item = Cat | Dog
  type Cat { id: ID!  name: String!  age: Int }
  type Dog { id: ID! }
`);

const ITEMS = [
  { kind: 'Cat', id: 1, name: 'Tom', age: 3 },
  { kind: 'Dog', id: 2 },
  { kind: 'Cat', id: 3, age: 2 ** 40 },
];

function fieldResolver(source, args, _, { fieldName }) {
  if (fieldName === 'item' && !ITEMS[args.id - 1]) throw new Error(`No item ${args.id}`);
  const root = { item: ITEMS[args.id - 1], items: ITEMS, strictItems: ITEMS, rename: args };
  return source.kind || source.name ? source[fieldName] : root[fieldName];
}

test.each([
  '{ item { __typename ...A ... on Cat { age } ... on Dog { dog: id } } } fragment A on Cat { id name }',
  '{ a: item(id: 9) { __typename } b: item(id: 2) { __typename } c: item(id: 8) { __typename } }',
  '{ items { ... on Cat { age name } } }',
  '{ strictItems { ... on Cat { name } } item { __typename } }',
  '{ item(id: 9) { __typename } strict { id } }',
  'mutation($name: String!) { a: rename(name: $name) { name } b: rename(name: "b") { name } }',
  'query($absent: Int!) { item(id: $absent) { __typename } }',
])('the faster execute answers as graphql-js does: %s', (query) => {
  const args = {
    schema,
    document: parse(query),
    rootValue: {},
    fieldResolver,
    typeResolver: ({ kind }) => kind,
  };
  for (const name of ['first', 'second']) {
    const [ours, theirs] = [execute, reference].map((run) => {
      const { data, errors } = run({ ...args, variableValues: { name } });
      return JSON.stringify({ data, errors: errors?.map(({ path, message }) => ({ path, message })) });
    });
    expect(ours).toBe(theirs);
  }
});
